/* Builtins that count plane curves: Severi degrees, node polynomials, Gromov-Witten invariants. */
#include "core/counts/gw.h"
#include "core/counts/relative.h"
#include "lang/builtins/counting.h"
#include "lang/builtins/groups.h"
#include "lang/picture/paint.h"
#include "lang/picture/table.h"
#include "lang/value/print.h"

enum { SEVERI_DEGREE, SEVERI_DELTA, SEVERI_METHOD, SEVERI_FIXED, SEVERI_MOVING };

/* The first two lists keep the order of CountMethod, so that a choice is a method. */
static const char *const all_methods[] = {"auto", "sweep", "templates", "diagrams", NULL};
static const char *const polynomial_methods[] = {"auto", "sweep", "templates", NULL};
static const char *const gw_methods[] = {"auto", "sweep", "diagrams", NULL};

/* Adds the listed orders to `total`, and to `counts` those that a curve of this degree can have. */
static bool read_orders(int *counts, fmpz_t total, const Call *call, size_t index, int degree)
{
    const List *const list = call_has(call, index) ? call_list(call, index) : NULL;
    for (size_t i = 0; list && i < list->length; i++) {
        const Value *const order = list->items[i];
        if (!value_is_integer(order) || fmpq_sgn(order->number) <= 0) {
            call_fail(call, index, "a contact order must be a positive integer, not %s",
                      value_describe(order).text);
            call_hint(call, "list one order for each contact: alpha = (2, 0, 1) is [1, 1, 3]");
            return false;
        }
        slong small = 0;
        if (value_get_si(&small, order, 1, degree))
            counts[small]++;
        fmpz_add(total, total, fmpq_numref(order->number));
    }
    return true;
}

static bool orders_add_up(const Call *call, const fmpz_t total, int degree)
{
    if (fmpz_equal_si(total, degree))
        return true;
    const size_t culprit = call_has(call, SEVERI_MOVING) ? SEVERI_MOVING : SEVERI_FIXED;
    if (fmpz_fits_si(total))
        call_fail(call, culprit, "the contact orders add up to %ld, not to the degree %d",
                  (long)fmpz_get_si(total), degree);
    else
        call_fail(call, culprit, "the contact orders add up to more than the degree %d", degree);
    if (fmpz_cmp_si(total, degree) < 0)
        call_hint(call, "a simple crossing is a contact of order 1: list those in moving too");
    return false;
}

static bool read_contacts(Contacts *contacts, const Call *call)
{
    const int degree = contacts->degree;
    fmpz_t total;
    fmpz_init(total);
    bool done = read_orders(contacts->fixed, total, call, SEVERI_FIXED, degree) &&
                read_orders(contacts->moving, total, call, SEVERI_MOVING, degree);
    if (done && !call_has(call, SEVERI_MOVING) && fmpz_cmp_si(total, degree) <= 0)
        contacts->moving[1] = degree - (int)fmpz_get_si(total);
    else
        done = done && orders_add_up(call, total, degree);
    fmpz_clear(total);
    return done;
}

static Value *run_relative(const Call *call)
{
    slong degree = 0;
    if (call_choice(call, SEVERI_METHOD) > METHOD_SWEEP)
        return call_fail(call, SEVERI_METHOD, "only the sweep counts curves with given contacts");
    if (!value_get_si(&degree, call_value(call, SEVERI_DEGREE), 1, MAX_RELATIVE_DEGREE))
        return call_fail(call, SEVERI_DEGREE, "with contacts, d must be at most %d",
                         MAX_RELATIVE_DEGREE);
    Contacts contacts = contacts_new((int)degree);
    fmpz_t count;
    fmpz_init(count);
    const bool done =
        read_contacts(&contacts, call) && count_relative(count, call->task, call_cache(call),
                                                         &contacts, call_fmpz(call, SEVERI_DELTA));
    contacts_clear(&contacts);
    return value_take_count(count, done);
}

static Value *run_severi(Call *call)
{
    if (call_has(call, SEVERI_FIXED) || call_has(call, SEVERI_MOVING))
        return run_relative(call);
    fmpz_t count;
    fmpz_init(count);
    return value_take_count(count, count_severi(count, call->task, call_cache(call),
                                                call_fmpz(call, SEVERI_DEGREE),
                                                call_fmpz(call, SEVERI_DELTA),
                                                (CountMethod)call_choice(call, SEVERI_METHOD)));
}

/* Leaves out the rows whose threshold, by Goettsche's bound, lies beyond the table. */
static bool find_thresholds(int *thresholds, const Call *call, int last_degree, int last_delta)
{
    for (int delta = last_delta; delta >= 0; delta--)
        if (gottsche_threshold(delta) <= FLINT_MAX(last_degree, 2) &&
            !count_threshold(&thresholds[delta], call->task, call_cache(call), delta))
            return false;
    return true;
}

static void add_severi_cell(Table *table, const fmpz_t count, bool at_threshold)
{
    Text *const cell = table_cell(table);
    const bool painted = at_threshold && table->style.color;
    if (painted)
        paint_switch(cell, ROLE_GOOD);
    text_add(cell, at_threshold ? "[" : "");
    text_add_fmpz(cell, count);
    text_add(cell, at_threshold ? "]" : " ");
    if (painted)
        paint_switch(cell, ROLE_PLAIN);
}

static Value *write_severi_table(const Call *call, const fmpz_mat_t counts, const int *thresholds)
{
    Output output = call_output(call);
    const char *const delta_name = output.style.unicode ? "δ" : "delta";
    Table table = table_new(output.style, 0);
    table_add_column(&table, delta_name, ALIGN_RIGHT);
    for (int degree = 1; degree < fmpz_mat_nrows(counts); degree++) {
        char heading[32];
        snprintf(heading, sizeof heading, "%s%d ", degree == 1 ? "d = " : "", degree);
        table_add_column(&table, heading, ALIGN_RIGHT);
    }
    for (int delta = 0; delta < fmpz_mat_ncols(counts) && !task_stopped(call->task); delta++) {
        table_add(&table, "%d", delta);
        for (int degree = 1; degree < fmpz_mat_nrows(counts); degree++)
            add_severi_cell(&table, fmpz_mat_entry(counts, degree, delta),
                            degree == thresholds[delta]);
    }
    table_finish(&output.text, &table);
    text_printf(&output.text, "[ ] marks the threshold: from there on, the row is N_%s(d).\n",
                delta_name);
    return call_finish(&output);
}

static Value *run_severi_table(Call *call)
{
    const int last_degree = call_int(call, 0), last_delta = call_int(call, 1);
    if (!task_afford(call->task, (last_degree + 1.0) * (last_delta + 1.0) * sizeof(fmpz)))
        return NULL;
    int thresholds[MAX_TABLE_SIDE + 1] = {0};
    fmpz_mat_t counts;
    fmpz_mat_init(counts, last_degree + 1, last_delta + 1);
    const bool done = count_severi_table(counts, call->task, call_cache(call), METHOD_AUTO) &&
                      find_thresholds(thresholds, call, last_degree, last_delta);
    Value *const result = done ? write_severi_table(call, counts, thresholds) : NULL;
    fmpz_mat_clear(counts);
    return result;
}

typedef bool PolynomialCount(fmpq_poly_t result, Task *task, CountCache *cache, int delta,
                             CountMethod method);

static Value *run_polynomial(const Call *call, PolynomialCount *count)
{
    fmpq_poly_t polynomial;
    fmpq_poly_init(polynomial);
    const bool done = count(polynomial, call->task, call_cache(call), call_int(call, 0),
                            (CountMethod)call_choice(call, 1));
    Value *const result = done ? value_fmpq_poly(polynomial, VARIABLE_D) : NULL;
    fmpq_poly_clear(polynomial);
    return result;
}

static Value *run_nodepoly(Call *call)
{
    return run_polynomial(call, count_nodepoly);
}

static Value *run_qpoly(Call *call)
{
    return run_polynomial(call, count_qpoly);
}

static Value *run_threshold(Call *call)
{
    int threshold = 0;
    return count_threshold(&threshold, call->task, call_cache(call), call_int(call, 0))
               ? value_si(threshold)
               : NULL;
}

static Value *run_gw(Call *call)
{
    static const CountMethod methods[] = {METHOD_AUTO, METHOD_SWEEP, METHOD_DIAGRAMS};
    fmpz_t count;
    fmpz_init(count);
    return value_take_count(count, count_gw(count, call->task, call_cache(call), call_fmpz(call, 0),
                                            call_fmpz(call, 1), methods[call_choice(call, 2)]));
}

#define METHOD(list)                                                                               \
    {                                                                                              \
        .name = "method", .type = TAKES_CHOICE, .presence = NAMED, .choices = (list)               \
    }
#define ORDERS(word)                                                                               \
    {                                                                                              \
        .name = (word), .presence = NAMED, .kinds = KIND(LIST)                                     \
    }

static const Builtin builtins[] = {
    {.name = "severi",
     .signature = "severi(d, delta, method=\"auto\")\nseveri(d, delta, fixed=[...], moving=[...])",
     .summary = "the number of plane curves of degree d with delta nodes",
     .help =
         "The Severi degree N^(d,delta): the curves of degree d with delta nodes, reducible ones included, through d(d+3)/2 - delta general points. It is 0 if delta is above d(d-1)/2.\n"
         "The method \"diagrams\" adds up mu*nu over the floor diagrams, \"templates\" uses the template formula, and \"sweep\" runs the Caporaso-Harris recursion forwards. They are independent, and the one you name really runs. \"auto\" sweeps, or evaluates the node polynomial where that is proved to be the count.\n"
         "With fixed or moving, the curves have given contacts with a line. Each is a list of contact orders, one entry for each contact: fixed at given points of the line, moving at points that are free. The orders must add up to d; without moving, the remaining contacts are free and simple. A contact of order w takes the place of w general points if it is fixed, and of w - 1 if it moves.\n"
         "The lists are not the alpha and beta of Caporaso and Harris, which count the contacts of each order: put the order i into fixed alpha_i times, and into moving beta_i times. So alpha = (2, 0, 1), beta = (0, 1) is fixed=[1, 1, 3], moving=[2].",
     .example = "severi(4, 3)\nseveri(3, 1, moving=[2, 1])",
     .parameters = {ANY_DEGREE, ANY_COGENUS, METHOD(all_methods), ORDERS("fixed"),
                    ORDERS("moving")},
     .run = run_severi},
    {.name = "severi_table",
     .signature = "severi_table(dmax, deltamax)",
     .summary = "print a table of Severi degrees",
     .help =
         "Prints N^(d,delta) with a row for each delta from 0 to deltamax and a column for each d from 1 to dmax. Brackets mark the threshold of a row: from there on it is the node polynomial.",
     .example = "severi_table(6, 6)",
     .parameters = {{.name = "dmax", .type = TAKES_INTEGER, .least = 1, .most = MAX_TABLE_SIDE},
                    UP_TO("deltamax", MAX_TABLE_SIDE)},
     .run = run_severi_table},
    {.name = "nodepoly",
     .signature = "nodepoly(delta, method=\"auto\")",
     .summary = "the node polynomial N_delta(d)",
     .help =
         "The polynomial in d that equals severi(d, delta) from d = threshold(delta) on.\n"
         "The method \"templates\" is Block's algorithm, and assumes nothing about the threshold or the polynomial's shape. \"sweep\", which \"auto\" takes, finds it from two degrees by the theorems of Tzeng and of Kleiman and Shende, and reaches much further. One run serves every smaller delta.",
     .example = "factor(nodepoly(2))\nnodepoly(3)(10)",
     .parameters = {UP_TO("delta", MAX_NODEPOLY_DELTA), METHOD(polynomial_methods)},
     .run = run_nodepoly},
    {.name = "qpoly",
     .signature = "qpoly(delta, method=\"auto\")",
     .summary = "Q_delta(d), from the logarithm of the node polynomials",
     .help =
         "The coefficient of x^delta in the logarithm of the sum of nodepoly(j)*x^j. It is quadratic in d. The methods are those of nodepoly: \"sweep\" relies on that shape, and \"templates\" does not.",
     .example = "qpoly(3)",
     .parameters = {UP_TO("delta", MAX_NODEPOLY_DELTA), METHOD(polynomial_methods)},
     .run = run_qpoly},
    {.name = "threshold",
     .signature = "threshold(delta)",
     .summary = "the degree from which the node polynomial is the count",
     .help =
         "The least d >= 1 such that severi(e, delta) == nodepoly(delta)(e) for every e >= d. From ceil(delta/2) + 1 on they agree by the theorem of Kleiman and Shende; below that the values are compared.",
     .example = "[threshold(j) for j in 1..8]",
     .parameters = {UP_TO("delta", MAX_NODEPOLY_DELTA)},
     .run = run_threshold},
    {.name = "gw",
     .signature = "gw(d, g, method=\"auto\")",
     .summary = "the number of irreducible curves of degree d and genus g",
     .help =
         "The Gromov-Witten invariant N_(d,g): the irreducible plane curves through 3d + g - 1 general points. It is 0 if g is above (d-1)(d-2)/2.\n"
         "The method \"diagrams\" adds up mu*nu over the connected diagrams, and \"sweep\" takes the logarithm of the Severi degrees. \"auto\" does the latter too, except that for genus 0 it uses Kontsevich's recursion.",
     .example = "[gw(e, 0) for e in 1..6]",
     .parameters = {ANY_DEGREE, ANY_GENUS, METHOD(gw_methods)},
     .run = run_gw},
};

const BuiltinGroup counts_builtins = {"Counts", builtins, COUNT_OF(builtins)};
