/* Builtins on polynomials and their quotients. */
#include <limits.h>

#include "core/algebra/arithmetic.h"
#include "core/algebra/differences.h"
#include "core/algebra/series.h"
#include "core/algebra/substitute.h"
#include "lang/builtins/call.h"
#include "lang/builtins/groups.h"
#include "lang/value/print.h"

typedef Value *Entrywise(const Call *call, const Value *entry);

/* On a list, however nested, it works entry by entry. */
static Value *map_entries(const Call *call, Entrywise *function, const Value *value)
{
    if (value_is(value, KINDS_ALGEBRAIC))
        return function(call, value);
    if (value->kind != VALUE_LIST)
        return call_fail(call, 0, "the entries must be numbers or polynomials, not %s",
                         value_describe(value).text);
    Value *images = list_with_room(call->task, (double)value->list->length);
    for (size_t i = 0; images && i < value->list->length; i++)
        list_push(&images, call->task, map_entries(call, function, value->list->items[i]));
    return images;
}

static Value *factor_entry(const Call *call, const Value *entry)
{
    Value *const factored = value_factored(call->task, entry);
    if (factored && factored->factors && factored->factors->unfinished)
        call->host->warn(call->host,
                         "warning: factor gave up: the largest factor may be composite\n");
    return factored;
}

static Value *run_factor(Call *call)
{
    return map_entries(call, factor_entry, call_value(call, 0));
}

static Value *expand_entry(const Call *call, const Value *entry)
{
    (void)call;
    return value_expanded(entry);
}

static Value *run_expand(Call *call)
{
    return map_entries(call, expand_entry, call_value(call, 0));
}

static Value *substitute_entry(const Call *call, const Value *entry)
{
    Quotient f = value_to_quotient(entry), point = value_to_quotient(call_value(call, 2));
    const bool done = quotient_substitute(&f, call->task, &f, call_variable(call, 1), &point);
    quotient_clear(&point);
    return value_take_evaluation(&f, done);
}

static Value *run_subst(Call *call)
{
    return map_entries(call, substitute_entry, call_value(call, 0));
}

static Value *run_coeff(Call *call)
{
    Quotient f = value_to_quotient(call_value(call, 0));
    return value_take_evaluation(
        &f, quotient_coefficient(&f, call->task, &f, call_variable(call, 1), call_si(call, 2)));
}

static Value *run_degree(Call *call)
{
    Quotient f = value_to_quotient(call_value(call, 0));
    Variable variable;
    const bool is_clear = quotient_count_variables(&variable, &f) <= 1 || call_has(call, 1);
    const slong degree = quotient_degree(&f, call_has(call, 1) ? call_variable(call, 1) : variable);
    quotient_clear(&f);
    return is_clear ? value_si(degree)
                    : call_fail(call, 0, "p has several indeterminates, so name one");
}

/* A constant that comes from numbers alone is a number. */
static Value *take_like(Quotient *result, bool done, const Value *source)
{
    return source->kind == VALUE_NUMBER ? value_take_evaluation(result, done)
                                        : value_take_result(result, done);
}

static Value *run_gcd(Call *call)
{
    Quotient f = value_to_quotient(call_value(call, 0)), g = value_to_quotient(call_value(call, 1));
    const bool done =
        quotient_is_polynomial(&f) && quotient_is_polynomial(&g)
            ? quotient_gcd(&f, call->task, &f, &g)
            : call_fail(call, quotient_is_polynomial(&f),
                        "this must be a number or a polynomial, not a rational function") != NULL;
    quotient_clear(&g);
    return take_like(&f, done, call_value(call, 0));
}

static Value *run_numer(Call *call)
{
    Quotient f = value_to_quotient(call_value(call, 0));
    quotient_set_mpoly(&f, f.numerator);
    return take_like(&f, true, call_value(call, 0));
}

static Value *run_denom(Call *call)
{
    Quotient f = value_to_quotient(call_value(call, 0));
    const bool is_number = quotient_is_polynomial(&f);
    quotient_set_mpoly(&f, f.denominator);
    return is_number ? value_take_evaluation(&f, true) : value_take_quotient(&f);
}

static bool read_points(QuotientVector points, const Call *call, size_t index)
{
    for (slong i = 0; i < points.length && !task_stopped(call->task); i++) {
        const Value *const item = call_list(call, index)->items[i];
        if (!value_is(item, KINDS_ALGEBRAIC) ||
            (item->kind == VALUE_QUOTIENT && quotient_uses(item->quotient, call_variable(call, 2))))
            return call_fail(call, index, "item %ld must be a number or free of %s, not %s",
                             (long)i + 1, variable_name(call_variable(call, 2)),
                             value_describe(item).text);
        value_get_quotient(&points.at[i], item);
    }
    return !task_stopped(call->task);
}

static Value *run_interpolate(Call *call)
{
    const size_t count = call_list(call, 0)->length;
    if (count < 1 || count > MAX_INTERPOLATION_POINTS)
        return call_fail(call, 0, "there must be 1 to %d points, not %zu", MAX_INTERPOLATION_POINTS,
                         count);
    if (call_list(call, 1)->length != count)
        return call_fail(call, 1, "xs has %zu items, but ys has %zu", count,
                         call_list(call, 1)->length);
    const QuotientVector points = quotient_vector_new((slong)count),
                         values = quotient_vector_new((slong)count);
    Quotient result;
    quotient_init(&result);
    const bool done =
        read_points(points, call, 0) && read_points(values, call, 1) &&
        quotient_interpolate(&result, call->task, points, values, call_variable(call, 2));
    quotient_vector_free(points);
    quotient_vector_free(values);
    return value_take_result(&result, done);
}

static Value *run_series(const Call *call, SeriesFunction *function)
{
    Quotient f = value_to_quotient(call_value(call, 0));
    return value_take_result(
        &f, function(&f, call->task, &f, call_variable(call, 1), call_si(call, 2)));
}

static Value *run_series_exp(Call *call)
{
    return run_series(call, series_exp);
}

static Value *run_series_log(Call *call)
{
    return run_series(call, series_log);
}

#define FORMULA(label)                                                                             \
    {                                                                                              \
        .name = (label), .kinds = KINDS_ALGEBRAIC                                                  \
    }
#define FORMULAS(label)                                                                            \
    {                                                                                              \
        .name = (label), .kinds = KINDS_ALGEBRAIC | KIND(LIST)                                     \
    }
#define INDETERMINATE                                                                              \
    {                                                                                              \
        .name = "var", .type = TAKES_VARIABLE                                                      \
    }
#define ORDER                                                                                      \
    {                                                                                              \
        .name = "m", .type = TAKES_INTEGER, .least = 0, .most = MAX_SERIES_ORDER                   \
    }

static const Builtin builtins[] = {
    {.name = "factor",
     .signature = "factor(p)",
     .summary = "the same value, written as a product",
     .help =
         "A polynomial or quotient splits into irreducible factors over Q, a number into primes, and a list entry by entry. The result equals p; arithmetic on it gives expanded results.\nThe effort on a number is bounded: a warning says when a large factor is left that may be composite. A factor above 2^64 is a prime by the Baillie-PSW test.",
     .example = "factor(d^3 - d)\nfactor(360)",
     .parameters = {FORMULAS("p")},
     .run = run_factor},
    {.name = "expand",
     .signature = "expand(p)",
     .summary = "the same value, written as a sum",
     .help = "Undoes factor, in a list entry by entry.",
     .example = "expand(factor(d^3 - d))",
     .parameters = {FORMULAS("p")},
     .run = run_expand},
    {.name = "coeff",
     .signature = "coeff(p, var, i)",
     .summary = "the coefficient of var^i",
     .help =
         "p is a polynomial or Laurent polynomial in var. The coefficient may hold the other indeterminates.",
     .example = "coeff((d + x)^4, x, 2)",
     .parameters = {FORMULA("p"),
                    INDETERMINATE,
                    {.name = "i", .type = TAKES_INTEGER, .least = INT_MIN, .most = INT_MAX}},
     .run = run_coeff},
    {.name = "degree",
     .signature = "degree(p, var)\ndegree(p)",
     .summary = "the degree in an indeterminate",
     .help =
         "For a quotient, the degree of the numerator less that of the denominator. The degree of 0 is -1. var may be left out if p has only one indeterminate.",
     .example = "degree(d^3*y + y^2, y)",
     .parameters = {FORMULA("p"), {.name = "var", .type = TAKES_VARIABLE, .presence = OPTIONAL}},
     .run = run_degree},
    {.name = "subst",
     .signature = "subst(p, var, value)",
     .summary = "put a value in the place of an indeterminate",
     .help =
         "The value is a number, a polynomial or a quotient; a pole is an error. A list is taken entry by entry. With one indeterminate, p(value) does the same.",
     .example = "subst(d^2 + y, d, k + 1)",
     .parameters = {FORMULAS("p"), INDETERMINATE, FORMULA("value")},
     .run = run_subst},
    {.name = "gcd",
     .signature = "gcd(p, r)",
     .summary = "the greatest common divisor",
     .help =
         "Of two numbers or polynomials. As over Z, the common numerical factor is kept and the leading coefficient is positive.",
     .example = "gcd(2*d^2 - 2, 4*d + 4)",
     .parameters = {FORMULA("p"), FORMULA("r")},
     .run = run_gcd},
    {.name = "numer",
     .signature = "numer(p)",
     .summary = "the numerator, with integer coefficients",
     .help = "p is numer(p)/denom(p) in lowest terms over Z.",
     .example = "numer(d/2 + 1/3)",
     .parameters = {FORMULA("p")},
     .run = run_numer},
    {.name = "denom",
     .signature = "denom(p)",
     .summary = "the denominator, with integer coefficients",
     .help =
         "Its leading coefficient is positive. For a polynomial, it is the least common denominator of the coefficients.",
     .example = "denom(d/2 + 1/3)",
     .parameters = {FORMULA("p")},
     .run = run_denom},
    {.name = "interpolate",
     .signature = "interpolate(xs, ys, var)",
     .summary = "the polynomial through given points",
     .help =
         "The polynomial of least degree in var that is ys[i] at xs[i]. The entries may hold the other indeterminates.",
     .example = "interpolate([1, 2, 3], [1, 4, 9], d)",
     .parameters = {{.name = "xs", .kinds = KIND(LIST)},
                    {.name = "ys", .kinds = KIND(LIST)},
                    INDETERMINATE},
     .run = run_interpolate},
    {.name = "series_exp",
     .signature = "series_exp(f, var, m)",
     .summary = "the exponential of a power series",
     .help =
         "exp(f) up to and including var^m, as a polynomial. f is a polynomial or quotient that is 0 at var = 0.",
     .example = "series_exp(d*x, x, 3)",
     .parameters = {FORMULA("f"), INDETERMINATE, ORDER},
     .run = run_series_exp},
    {.name = "series_log",
     .signature = "series_log(f, var, m)",
     .summary = "the logarithm of a power series",
     .help =
         "log(f) up to and including var^m, as a polynomial. f is a polynomial or quotient that is 1 at var = 0.",
     .example = "series_log(1/(1 - x), x, 4)",
     .parameters = {FORMULA("f"), INDETERMINATE, ORDER},
     .run = run_series_log},
};

const BuiltinGroup algebra_builtins = {"Algebra", builtins, COUNT_OF(builtins)};
