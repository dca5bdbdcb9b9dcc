/* The builtins for the leading coefficients of N_delta(d) with delta left general. */
#include "core/algebra/arithmetic.h"
#include "core/algebra/polynomials.h"
#include "core/counts/cache.h"
#include "core/leading/matrix.h"
#include "core/leading/series.h"
#include "core/leading/vectors.h"
#include "lang/builtins/call.h"
#include "lang/builtins/groups.h"

typedef enum { LEADING_AUTO, LEADING_SERIES, LEADING_TYPES } LeadingMethod;

static const char *const LEADING_METHODS[] = {"auto", "series", "types", NULL};

static ClassCache *class_cache(const Call *call)
{
    return count_cache_classes(call_cache(call));
}

/* Frees the polynomials, and lists them unless the task has failed. */
static Value *take_polynomials(Task *task, fmpq_poly_struct *polynomials, int count)
{
    Value *list = task_stopped(task) ? NULL : value_list();
    for (int i = 0; list && i < count; i++)
        list_push(&list, task, value_fmpq_poly(polynomials + i, VARIABLE_DELTA));
    polynomials_free(polynomials, count);
    return list;
}

static Value *run_leading(Call *call)
{
    const int size = call_int(call, 0);
    const bool by_types = call_choice(call, 1) == LEADING_TYPES;
    fmpq_poly_struct *const coefficients = polynomials_new(size);
    if (!by_types)
        leading_by_sweep(coefficients, call->task, call_cache(call), size);
    else if (!leading_by_types(coefficients, call->task, class_cache(call), size) &&
             call->task->status != TASK_WRONG)
        call_hint(call, "leading(%d, method=\"series\") reaches further", size);
    return take_polynomials(call->task, coefficients, size);
}

static Value *matrix_entry(Task *task, const StepMatrix *matrix, int row, int column)
{
    fmpq_poly_t polynomial;
    Quotient entry, denominator;
    fmpq_poly_init(polynomial);
    quotient_init(&entry);
    quotient_init(&denominator);
    step_matrix_numerator(polynomial, matrix, row, column);
    quotient_set_fmpq_poly(&entry, polynomial, VARIABLE_A);
    step_matrix_denominator(polynomial, matrix, row);
    quotient_set_fmpq_poly(&denominator, polynomial, VARIABLE_A);
    const bool divided = quotient_div(&entry, task, &entry, &denominator);
    quotient_clear(&denominator);
    fmpq_poly_clear(polynomial);
    return value_take_result(&entry, divided);
}

static Value *run_step_matrix(Call *call)
{
    const int size = call_int(call, 1);
    StepMatrix matrix;
    const bool found = step_matrix_init(&matrix, call->task, class_cache(call), call_int(call, 0),
                                        call_flag(call, 2), size);
    Value *rows = found ? value_list() : NULL;
    for (int row = 0; rows && row < size; row++) {
        Value *entries = value_list();
        for (int column = 0; entries && column < size; column++)
            list_push(&entries, call->task, matrix_entry(call->task, &matrix, row, column));
        list_push(&rows, call->task, entries);
    }
    step_matrix_clear(&matrix);
    return rows;
}

/* Reads [tau_2, tau_3, ...]. `*rows` starts as the size and loses the defect, down to 0. */
static bool read_type(CollectionType *type, int *rows, const Call *call)
{
    const List *const list = call_list(call, 0);
    size_t top = 0;
    for (size_t i = 0, cogenus = 2; i < list->length; i++, cogenus++) {
        const Value *const item = list->items[i];
        if (!value_is_integer(item) || fmpq_sgn(item->number) < 0) {
            call_fail(call, 0, "entry %zu of tau must be an integer that is at least 0", i + 1);
            call_hint(call, "tau counts the templates of cogenus 2, 3, ...: [1, 0, 2]");
            return false;
        }
        slong count;
        if (!value_get_si(&count, item, 0, *rows))
            count = *rows;
        *rows = (int)FLINT_MAX(*rows - count * (slong)(cogenus - 1), 0);
        top = count > 0 ? cogenus : top;
        if (cogenus <= MAX_CLASS_DELTA)
            type->counts[cogenus] = (int)count;
    }
    return *rows == 0 || class_delta_check(call->task, (int)top);
}

static Value *run_type_vector(Call *call)
{
    const int size = call_int(call, 1);
    CollectionType type = {{0}};
    int rows = size;
    if (!read_type(&type, &rows, call))
        return NULL;
    fmpq_poly_struct *const entries = polynomials_new(rows);
    if (rows > 0)
        type_vector(entries, call->task, class_cache(call), &type, call_flag(call, 2), size);
    return take_polynomials(call->task, entries, rows);
}

static const Builtin builtins[] = {
    {
        .name = "leading",
        .signature = "leading(m)\nleading(m, method=\"types\")",
        .summary = "the first m coefficients of N_delta(d), for every delta",
        .help = "The polynomials c_1, ..., c_m in delta for which N_delta(d) is 3^delta/delta! "
                "times c_1*d^(2*delta) + c_2*d^(2*delta - 1) + ... They hold for every delta "
                "from 0 on.\n"
                "The method \"series\", which is the default (\"auto\"), expands the exponential "
                "of the Q_j from the sweep; it rests on Goettsche's threshold and the "
                "Goettsche-Yau-Zaslow formula. The method \"types\" is Block's Algorithm 3, "
                "which needs neither and is slower. Should one of its difference equations have "
                "no polynomial solution, it stops and names the type and the entry.",
        .example = "[factor(c) for c in leading(4)]",
        .parameters =
            {{.name = "m", .type = TAKES_INTEGER, .least = 1, .most = MAX_LEADING_BY_SERIES},
             {.name = "method",
              .type = TAKES_CHOICE,
              .presence = NAMED,
              .choices = LEADING_METHODS}},
        .run = run_leading,
    },
    {
        .name = "step_matrix",
        .signature = "step_matrix(i, m)\nstep_matrix(i, m, last=true)",
        .summary = "the m by m corner of the matrix M_i(a), as rows",
        .help = "Appending a template of cogenus i to a collection turns a polynomial f(k) of "
                "degree a into the sum of mu*P(k)*f(k), over these templates and over k up to n "
                "- ell. M_i(a) does that to the coefficients of f, the highest first. With "
                "last=true the sum goes up to n - ell + eps, as it does for the last template of "
                "a collection: that is M_i^end(a).\n"
                "The entries are quotients in a. At a given a the first a + i + 1 rows apply; "
                "the next one is for the constant term, which depends on the lower limits, and "
                "has a pole there.",
        .example = "step_matrix(1, 3)",
        .parameters =
            {{.name = "i", .type = TAKES_INTEGER, .least = 1, .most = MAX_CLASS_DELTA},
             {.name = "m", .type = TAKES_INTEGER, .least = 1, .most = MAX_STEP_MATRIX_SIZE},
             {.name = "last", .presence = NAMED, .kinds = KIND(BOOLEAN)}},
        .run = run_step_matrix,
    },
    {
        .name = "type_vector",
        .signature = "type_vector(tau, m)\ntype_vector(tau, m, last=true)",
        .summary = "what collections of one type give to the first m terms",
        .help = "A collection of templates has the type tau = [tau_2, tau_3, ...] if tau_i of "
                "them have cogenus i, with any number of cogenus 1. Its defect is the sum of (i "
                "- 1)*tau_i. The nested sums of all such collections of total cogenus delta add "
                "up to a polynomial of degree 2*delta minus the defect, whose coefficients, the "
                "highest first, are C_tau(delta).\n"
                "The result is the first m - defect of them, over 3^delta/delta!, as polynomials "
                "in delta; it is empty if the defect is m or more. With last=true it is "
                "C_tau^end. Shifted down by their defects, those add up to leading(m).",
        .example = "type_vector([1], 3)",
        .parameters =
            {{.name = "tau", .kinds = KIND(LIST)},
             {.name = "m", .type = TAKES_INTEGER, .least = 1, .most = MAX_TYPE_VECTOR_SIZE},
             {.name = "last", .presence = NAMED, .kinds = KIND(BOOLEAN)}},
        .run = run_type_vector,
    },
};

const BuiltinGroup leading_builtins = {"Leading coefficients", builtins, COUNT_OF(builtins)};
