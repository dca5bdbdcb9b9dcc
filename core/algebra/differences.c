#include "core/algebra/differences.h"

#include "core/algebra/arithmetic.h"
#include "core/algebra/faulhaber.h"
#include "core/algebra/substitute.h"

/* In place: f becomes f(1) + ... + f(variable), for a polynomial in that alone. */
static bool sum_from_one(Quotient *f, Task *task, Variable variable)
{
    fmpq_poly_t polynomial;
    fmpq_poly_init(polynomial);
    quotient_get_fmpq_poly(polynomial, f, variable);
    const bool done = faulhaber_sum(polynomial, task, polynomial);
    quotient_set_fmpq_poly(f, polynomial, variable);
    fmpq_poly_clear(polynomial);
    return done;
}

/* The same with other indeterminates in the coefficients, a power at a time. */
static bool sum_by_powers(Quotient *sum, Task *task, const Quotient *f, Variable variable)
{
    Quotient power, coefficient;
    quotient_init(&power);
    quotient_init(&coefficient);
    bool done = true;
    for (slong exponent = quotient_degree(f, variable); done && exponent >= 0; exponent--) {
        quotient_set_power(&power, variable, exponent);
        done =
            quotient_coefficient(&coefficient, task, f, variable, exponent) &&
            (quotient_is_zero(&coefficient) || (sum_from_one(&power, task, variable) &&
                                                quotient_addmul(sum, task, &coefficient, &power)));
    }
    quotient_clear(&power);
    quotient_clear(&coefficient);
    return done;
}

static bool sum_by_formula(Quotient *sum, Task *task, const Quotient *f, Variable variable,
                           const Quotient *low, const Quotient *high)
{
    if (quotient_degree(f, variable) > MAX_SUMMAND_DEGREE)
        return task_fail(task, TASK_TOO_LARGE, "the degree in %s may be at most %d",
                         variable_name(variable), MAX_SUMMAND_DEGREE);
    const bool is_univariate = quotient_is_polynomial_in(f, variable);
    if (is_univariate)
        quotient_set(sum, f);
    Quotient before;
    quotient_init(&before);
    const bool done = (is_univariate ? sum_from_one(sum, task, variable)
                                     : sum_by_powers(sum, task, f, variable)) &&
                      quotient_apply_si(&before, task, quotient_sub, low, 1) &&
                      quotient_substitute(&before, task, sum, variable, &before) &&
                      quotient_substitute(sum, task, sum, variable, high) &&
                      quotient_sub(sum, task, sum, &before);
    quotient_clear(&before);
    return done;
}

/* f(low + from) + ... + f(low + to), by halves, which keeps most denominators small. */
static bool sum_part(Quotient *sum, Task *task, const Quotient *f, Variable variable,
                     const Quotient *low, slong from, slong to)
{
    if (from == to)
        return quotient_apply_si(sum, task, quotient_add, low, from) &&
               quotient_substitute(sum, task, f, variable, sum);
    Quotient half;
    quotient_init(&half);
    const bool done = sum_part(&half, task, f, variable, low, from, (from + to) / 2) &&
                      sum_part(sum, task, f, variable, low, (from + to) / 2 + 1, to) &&
                      quotient_add(sum, task, sum, &half);
    quotient_clear(&half);
    return done;
}

/* `span` is high - low if both are numbers, and otherwise NULL. */
static bool sum_over(Quotient *sum, Task *task, const Quotient *f, Variable variable,
                     const Quotient *low, const Quotient *high, const fmpz *span)
{
    if (span && fmpz_sgn(span) < 0)
        return true;
    if (fmpz_mpoly_degree_si(f->denominator, variable, quotient_ring()) == 0)
        return sum_by_formula(sum, task, f, variable, low, high);
    if (span && fmpz_cmp_si(span, MAX_SUMMED_TERMS) >= 0)
        return task_fail(task, TASK_TOO_LARGE,
                         "a sum of terms that are not polynomial in %s may have %d of them",
                         variable_name(variable), MAX_SUMMED_TERMS);
    if (span)
        return sum_part(sum, task, f, variable, low, 0, fmpz_get_si(span));
    return task_fail(task, TASK_INVALID,
                     "the summand is not a polynomial in %s, so the limits must be integers",
                     variable_name(variable));
}

static bool is_fraction(const Quotient *limit)
{
    return quotient_is_constant(limit) && !fmpz_is_one(limit->denominator->coeffs);
}

bool quotient_sum(Quotient *result, Task *task, const Quotient *f, Variable variable,
                  const Quotient *low, const Quotient *high)
{
    if (is_fraction(low) || is_fraction(high))
        return task_fail(task, TASK_INVALID, "a limit that is a number must be an integer");
    const bool numeric = quotient_is_constant(low) && quotient_is_constant(high);
    fmpz_t first, span;
    fmpz_init(first);
    fmpz_init(span);
    if (numeric) {
        fmpz_mpoly_get_fmpz(first, low->numerator, quotient_ring());
        fmpz_mpoly_get_fmpz(span, high->numerator, quotient_ring());
        fmpz_sub(span, span, first);
    }
    Quotient sum;
    quotient_init(&sum);
    const bool done = sum_over(&sum, task, f, variable, low, high, numeric ? span : NULL);
    if (done)
        quotient_swap(result, &sum);
    quotient_clear(&sum);
    fmpz_clear(first);
    fmpz_clear(span);
    return done;
}

/* The product of (top - i)/(i + 1) for from <= i < to, by halves. */
static bool binomial_part(Quotient *result, Task *task, const Quotient *top, slong from, slong to)
{
    if (to - from == 1)
        return quotient_apply_si(result, task, quotient_sub, top, from) &&
               quotient_apply_si(result, task, quotient_div, result, to);
    Quotient half;
    quotient_init(&half);
    const bool done = binomial_part(&half, task, top, from, (from + to) / 2) &&
                      binomial_part(result, task, top, (from + to) / 2, to) &&
                      quotient_mul(result, task, result, &half);
    quotient_clear(&half);
    return done;
}

bool quotient_binomial(Quotient *result, Task *task, const Quotient *top, slong count)
{
    Quotient product;
    quotient_init(&product);
    quotient_set_si(&product, count == 0);
    const bool done = count <= 0 || binomial_part(&product, task, top, 0, count);
    if (done)
        quotient_swap(result, &product);
    quotient_clear(&product);
    return done;
}

/* Newton's divided differences, in place. */
static bool divide_differences(QuotientVector values, Task *task, QuotientVector points)
{
    Quotient width;
    quotient_init(&width);
    bool done = true;
    for (slong gap = 1; done && gap < points.length; gap++) {
        for (slong i = points.length - 1; done && i >= gap; i--) {
            done = quotient_sub(&width, task, &points.at[i], &points.at[i - gap]) &&
                   (!quotient_is_zero(&width) ||
                    task_fail(task, TASK_INVALID, "points %ld and %ld are the same",
                              (long)(i - gap + 1), (long)(i + 1))) &&
                   quotient_sub(&values.at[i], task, &values.at[i], &values.at[i - 1]) &&
                   quotient_div(&values.at[i], task, &values.at[i], &width);
        }
    }
    quotient_clear(&width);
    return done;
}

bool quotient_interpolate(Quotient *result, Task *task, QuotientVector points,
                          QuotientVector values, Variable variable)
{
    Quotient factor;
    quotient_init(&factor);
    bool done = divide_differences(values, task, points);
    for (slong i = points.length - 2; done && i >= 0; i--) {
        quotient_set_power(&factor, variable, 1);
        done = quotient_sub(&factor, task, &factor, &points.at[i]) &&
               quotient_addmul(&values.at[i], task, &values.at[i + 1], &factor);
        quotient_set_si(&values.at[i + 1], 0);
    }
    if (done)
        quotient_swap(result, &values.at[0]);
    quotient_clear(&factor);
    return done;
}
