/* Faulhaber's formula, as an integral: with B_1 = +1/2,
 *
 *     1^s + ... + n^s  =  the integral from 0 to n of  sum over t of  C(s, t) B_t x^(s - t). */
#include "core/algebra/faulhaber.h"

#include <math.h>

#include <flint/arith.h>
#include <flint/fmpq_vec.h>
#include <flint/fmpz_vec.h>

/* B_0 + B_1 x + ... with `count` terms. */
static void bernoulli_numbers(fmpq_poly_t result, slong count)
{
    fmpq_poly_zero(result);
    if (count < 1)
        return;
    fmpq *const numbers = _fmpq_vec_init(count);
    arith_bernoulli_number_vec(numbers, count);
    if (count > 1)
        fmpq_neg(numbers + 1, numbers + 1);
    fmpq_poly_fit_length(result, count);
    for (slong t = 0; t < count; t++)
        fmpz_lcm(result->den, result->den, fmpq_denref(numbers + t));
    for (slong t = 0; t < count; t++) {
        fmpz_divexact(result->coeffs + t, result->den, fmpq_denref(numbers + t));
        fmpz_mul(result->coeffs + t, result->coeffs + t, fmpq_numref(numbers + t));
    }
    _fmpq_poly_set_length(result, count);
    _fmpq_poly_normalise(result);
    _fmpq_vec_clear(numbers, count);
}

/* Adds the numerators of the integrand that belongs to coefficient * k^power. */
static void add_power(fmpz *integrand, const fmpz_t coefficient, slong power,
                      const fmpq_poly_t bernoulli)
{
    fmpz_t term;
    fmpz_init_set(term, coefficient);
    for (slong t = 0; t <= power && t < bernoulli->length; t++) {
        fmpz_addmul(integrand + power - t, term, bernoulli->coeffs + t);
        fmpz_mul_si(term, term, power - t);
        fmpz_divexact_si(term, term, t + 1);
    }
    fmpz_clear(term);
}

static bool afford_sum(Task *task, const fmpq_poly_t summand)
{
    const slong length = summand->length;
    const slong given = FLINT_ABS(_fmpz_vec_max_bits(summand->coeffs, length));
    const double bits = (double)given + (double)length * log2((double)length + 1);
    return task_afford(task, 3 * (double)length * bits / 8);
}

bool faulhaber_sum(fmpq_poly_t result, Task *task, const fmpq_poly_t summand)
{
    if (!afford_sum(task, summand))
        return false;
    const slong length = summand->length;
    fmpq_poly_t bernoulli, integrand;
    fmpq_poly_init(bernoulli);
    fmpq_poly_init2(integrand, length);
    _fmpq_poly_set_length(integrand, length);
    bernoulli_numbers(bernoulli, length);
    for (slong power = 0; power < length && !task_stopped(task); power++)
        if (!fmpz_is_zero(summand->coeffs + power))
            add_power(integrand->coeffs, summand->coeffs + power, power, bernoulli);
    const bool done = !task_stopped(task);
    if (done) {
        fmpz_mul(integrand->den, summand->den, bernoulli->den);
        fmpq_poly_canonicalise(integrand);
        fmpq_poly_integral(result, integrand);
    }
    fmpq_poly_clear(integrand);
    fmpq_poly_clear(bernoulli);
    return done;
}
