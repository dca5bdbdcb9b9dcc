#include "core/algebra/rational.h"

#include <math.h>

#include <flint/arith.h>

bool number_size_allowed(Task *task, double bits)
{
    return bits * log10(2) < MAX_NUMBER_DIGITS ||
           task_fail(task, TASK_TOO_LARGE, "the result is too large: a number may have %d digits",
                     MAX_NUMBER_DIGITS);
}

double integer_log2(const fmpz_t number)
{
    slong exponent = 0;
    if (fmpz_is_zero(number))
        return 0;
    const double mantissa = fmpz_get_d_2exp(&exponent, number);
    return (double)exponent + log2(fabs(mantissa));
}

bool fail_for_zero_divisor(Task *task)
{
    return task_fail(task, TASK_INVALID, "division by zero");
}

static double height_log2(const fmpq_t number)
{
    return fmax(integer_log2(fmpq_numref(number)), integer_log2(fmpq_denref(number)));
}

/* The operands are within the limit, so computing the result first is cheap enough. */
static bool is_allowed(Task *task, const fmpq_t number)
{
    return fmpq_height_bits(number) < MAX_NUMBER_DIGITS ||
           number_size_allowed(task, height_log2(number));
}

bool rational_add(fmpq_t result, Task *task, const fmpq_t a, const fmpq_t b)
{
    fmpq_add(result, a, b);
    return is_allowed(task, result);
}

bool rational_sub(fmpq_t result, Task *task, const fmpq_t a, const fmpq_t b)
{
    fmpq_sub(result, a, b);
    return is_allowed(task, result);
}

bool rational_mul(fmpq_t result, Task *task, const fmpq_t a, const fmpq_t b)
{
    fmpq_mul(result, a, b);
    return is_allowed(task, result);
}

bool rational_div(fmpq_t result, Task *task, const fmpq_t a, const fmpq_t b)
{
    if (fmpq_is_zero(b))
        return fail_for_zero_divisor(task);
    fmpq_div(result, a, b);
    return is_allowed(task, result);
}

bool rational_mod(fmpq_t result, Task *task, const fmpq_t a, const fmpq_t b)
{
    if (fmpq_is_zero(b))
        return fail_for_zero_divisor(task);
    fmpz_t left, right;
    fmpz_init(left);
    fmpz_init(right);
    fmpz_mul(left, fmpq_numref(a), fmpq_denref(b));
    fmpz_mul(right, fmpq_numref(b), fmpq_denref(a));
    fmpz_fdiv_r(left, left, right);
    fmpz_mul(right, fmpq_denref(a), fmpq_denref(b));
    fmpq_set_fmpz_frac(result, left, right);
    fmpz_clear(left);
    fmpz_clear(right);
    return is_allowed(task, result);
}

/* Too large to be a size, and small enough to multiply. */
static double magnitude(const fmpz_t number)
{
    return fmpz_bits(number) > 100 ? 1e30 : fabs(fmpz_get_d(number));
}

bool rational_pow(fmpq_t result, Task *task, const fmpq_t base, const fmpz_t exponent)
{
    if (fmpq_is_zero(base) && fmpz_sgn(exponent) < 0)
        return fail_for_zero_divisor(task);
    if (fmpz_is_zero(exponent)) {
        fmpq_one(result);
    } else if (fmpq_height_bits(base) <= 1) {
        fmpq_pow_si(result, base, fmpz_is_even(exponent) ? 2 : 1);
    } else {
        if (!number_size_allowed(task, height_log2(base) * magnitude(exponent)))
            return false;
        fmpq_pow_si(result, base, fmpz_get_si(exponent));
    }
    return true;
}

bool integer_factorial(fmpz_t result, Task *task, const fmpz_t n)
{
    if (!number_size_allowed(task, lgamma(magnitude(n) + 1) / log(2)))
        return false;
    fmpz_fac_ui(result, fmpz_get_ui(n));
    return true;
}

/* For 0 <= k <= n - k. */
static bool choose(fmpz_t result, Task *task, const fmpz_t n, const fmpz_t k)
{
    const double few = magnitude(k), all = magnitude(n);
    const double bits = all < 1e12
                            ? (lgamma(all + 1) - lgamma(few + 1) - lgamma(all - few + 1)) / log(2)
                            : few * integer_log2(n) - lgamma(few + 1) / log(2);
    if (!number_size_allowed(task, fmax(bits, few)))
        return false;
    mpz_t number;
    mpz_init(number);
    fmpz_get_mpz(number, n);
    if (fmpz_abs_fits_ui(n))
        mpz_bin_uiui(number, fmpz_get_ui(n), fmpz_get_ui(k));
    else
        mpz_bin_ui(number, number, fmpz_get_ui(k));
    fmpz_set_mpz(result, number);
    mpz_clear(number);
    return true;
}

bool integer_binomial(fmpz_t result, Task *task, const fmpz_t n, const fmpz_t k)
{
    /* C(n, k) = (-1)^k C(k - n - 1, k) */
    const bool negated = fmpz_sgn(n) < 0 && fmpz_is_odd(k);
    fmpz_t top, rest;
    fmpz_init_set(top, n);
    fmpz_init(rest);
    if (fmpz_sgn(n) < 0) {
        fmpz_sub(top, k, n);
        fmpz_sub_ui(top, top, 1);
    }
    fmpz_sub(rest, top, k);
    bool done = true;
    if (fmpz_sgn(k) < 0 || fmpz_sgn(rest) < 0)
        fmpz_zero(result);
    else
        done = choose(result, task, top, fmpz_cmp(k, rest) < 0 ? k : rest);
    if (negated)
        fmpz_neg(result, result);
    fmpz_clear(top);
    fmpz_clear(rest);
    return done;
}

void rational_bernoulli(fmpq_t result, ulong index)
{
    arith_bernoulli_number(result, index);
    if (index == 1)
        fmpq_abs(result, result);
}
