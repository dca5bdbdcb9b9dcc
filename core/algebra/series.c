/* With e = exp(f) and D = x d/dx, De = e Df. FLINT has this for rational coefficients; ours may be
 * quotients in the other indeterminates. */
#include "core/algebra/series.h"

#include "core/algebra/arithmetic.h"
#include "core/algebra/guarded.h"
#include "core/algebra/substitute.h"
#include "core/algebra/vector.h"

enum { QUICK_ORDER = 100, QUICK_BITS = 1000 };

/* The terms 1..n of the convolution: sum += a_1 b_(n-1) + ... + a_n b_0. */
static bool convolve(Quotient *sum, Task *task, QuotientVector a, QuotientVector b, slong n)
{
    for (slong i = 1; i <= n; i++)
        if (!quotient_addmul(sum, task, &a.at[i], &b.at[n - i]))
            return false;
    return true;
}

/* In place: above /= below, whose constant term is not zero. */
static bool divide(QuotientVector above, Task *task, QuotientVector below)
{
    Quotient known;
    quotient_init(&known);
    bool done = true;
    for (slong n = 0; done && n < above.length; n++) {
        quotient_set_si(&known, 0);
        done = convolve(&known, task, below, above, n) &&
               quotient_sub(&above.at[n], task, &above.at[n], &known) &&
               quotient_div(&above.at[n], task, &above.at[n], &below.at[0]);
    }
    quotient_clear(&known);
    return done;
}

static bool expand(QuotientVector series, Task *task, const Quotient *f, Variable variable)
{
    const QuotientVector below = quotient_vector_new(series.length);
    for (slong n = 0; n < series.length; n++) {
        polynomial_coefficient(&series.at[n], f->numerator, variable, n);
        polynomial_coefficient(&below.at[n], f->denominator, variable, n);
    }
    const bool done = divide(series, task, below);
    quotient_vector_free(below);
    return done;
}

/* Applies D, or with quotient_div its inverse. */
static bool scale_by_exponent(QuotientVector result, Task *task, QuotientOperation *operation,
                              QuotientVector series)
{
    for (slong n = 1; n < series.length; n++)
        if (!quotient_apply_si(&result.at[n], task, operation, &series.at[n], n))
            return false;
    return true;
}

static bool exp_of_terms(QuotientVector result, Task *task, QuotientVector f)
{
    bool done = scale_by_exponent(f, task, quotient_mul, f);
    quotient_set_si(&result.at[0], 1);
    for (slong n = 1; done && n < f.length; n++)
        done = convolve(&result.at[n], task, f, result, n) &&
               quotient_apply_si(&result.at[n], task, quotient_div, &result.at[n], n);
    return done;
}

static bool log_of_terms(QuotientVector result, Task *task, QuotientVector f)
{
    return scale_by_exponent(result, task, quotient_mul, f) && divide(result, task, f) &&
           scale_by_exponent(result, task, quotient_div, result);
}

typedef void FlintSeries(fmpq_poly_t result, const fmpq_poly_t f, slong length);

/* `cut` is the first power of the indeterminate that is dropped. */
static bool call_flint(Quotient *result, FlintSeries *function, const Quotient *f,
                       const Quotient *cut)
{
    Variable variable;
    quotient_count_variables(&variable, cut);
    fmpq_poly_t series, image;
    fmpq_poly_init(series);
    fmpq_poly_init(image);
    quotient_get_fmpq_poly(series, f, variable);
    function(image, series, quotient_degree(cut, variable));
    quotient_set_fmpq_poly(result, image, variable);
    fmpq_poly_clear(series);
    fmpq_poly_clear(image);
    return true;
}

static bool raw_exp(Quotient *result, const Quotient *f, const Quotient *cut)
{
    return call_flint(result, fmpq_poly_exp_series, f, cut);
}

static bool raw_log(Quotient *result, const Quotient *f, const Quotient *cut)
{
    return call_flint(result, fmpq_poly_log_series, f, cut);
}

typedef struct {
    int constant_term;
    RawOperation *over_rationals;
    bool (*over_quotients)(QuotientVector result, Task *task, QuotientVector f);
} Method;

static bool apply_over_quotients(Quotient *result, Task *task, const Method *method,
                                 const Quotient *f, Variable variable, slong order)
{
    const QuotientVector series = quotient_vector_new(order + 1);
    const QuotientVector image = quotient_vector_new(order + 1);
    bool done = expand(series, task, f, variable) && method->over_quotients(image, task, series);
    for (slong n = 1; done && n <= order; n++) {
        quotient_set_power(&series.at[0], variable, n);
        done = quotient_addmul(&image.at[0], task, &image.at[n], &series.at[0]);
    }
    if (done)
        quotient_swap(result, &image.at[0]);
    quotient_vector_free(series);
    quotient_vector_free(image);
    return done;
}

static bool has_constant_term(Task *task, const Quotient *f, Variable variable, int wanted)
{
    Quotient start, expected;
    quotient_init(&start);
    quotient_init(&expected);
    bool done = quotient_substitute(&start, task, f, variable, &expected);
    quotient_set_si(&expected, wanted);
    if (done && !quotient_equal(&start, &expected))
        done = task_fail(task, TASK_INVALID, "the series must be %d at %s = 0", wanted,
                         variable_name(variable));
    quotient_clear(&start);
    quotient_clear(&expected);
    return done;
}

static bool apply(Quotient *result, Task *task, const Method *method, const Quotient *f,
                  Variable variable, slong order)
{
    if (!has_constant_term(task, f, variable, method->constant_term))
        return false;
    if (!quotient_is_polynomial_in(f, variable))
        return apply_over_quotients(result, task, method, f, variable, order);
    Quotient cut;
    quotient_init(&cut);
    quotient_set_power(&cut, variable, order + 1);
    const bool done = guarded_run(result, task, method->over_rationals, f, &cut,
                                  order > QUICK_ORDER || quotient_extent(f).bits > QUICK_BITS);
    quotient_clear(&cut);
    return done;
}

bool series_exp(Quotient *result, Task *task, const Quotient *f, Variable variable, slong order)
{
    return apply(result, task, &(Method){0, raw_exp, exp_of_terms}, f, variable, order);
}

bool series_log(Quotient *result, Task *task, const Quotient *f, Variable variable, slong order)
{
    return apply(result, task, &(Method){1, raw_log, log_of_terms}, f, variable, order);
}
