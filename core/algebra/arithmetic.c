#include "core/algebra/arithmetic.h"

#include <math.h>

#include "core/algebra/guarded.h"
#include "core/algebra/rational.h"

/* Below these, a call takes some tens of milliseconds at most. */
static const double quick_word_products = 1e8, quick_gcd_words = 2e4, quick_power_bytes = 1e5;

static void remove_common_content(Quotient *quotient)
{
    const fmpz_mpoly_ctx_struct *const ring = quotient_ring();
    fmpz_t common;
    fmpz_init(common);
    fmpz_abs(common, quotient->denominator->coeffs);
    for (slong i = 0; i < quotient->numerator->length && !fmpz_is_one(common); i++)
        fmpz_gcd(common, common, quotient->numerator->coeffs + i);
    if (!fmpz_is_one(common)) {
        fmpz_mpoly_scalar_divexact_fmpz(quotient->numerator, quotient->numerator, common, ring);
        fmpz_mpoly_scalar_divexact_fmpz(quotient->denominator, quotient->denominator, common, ring);
    }
    fmpz_clear(common);
}

static void make_denominator_positive(Quotient *quotient)
{
    if (fmpz_sgn(quotient->denominator->coeffs) < 0) {
        fmpz_mpoly_neg(quotient->numerator, quotient->numerator, quotient_ring());
        fmpz_mpoly_neg(quotient->denominator, quotient->denominator, quotient_ring());
    }
}

static bool cancel(Quotient *quotient)
{
    bool done = true;
    if (quotient_is_polynomial(quotient)) {
        remove_common_content(quotient);
    } else {
        Quotient reduced;
        quotient_init(&reduced);
        fmpz_mpoly_t common;
        fmpz_mpoly_init(common, quotient_ring());
        done =
            fmpz_mpoly_gcd_cofactors(common, reduced.numerator, reduced.denominator,
                                     quotient->numerator, quotient->denominator, quotient_ring());
        if (done)
            quotient_swap(quotient, &reduced);
        fmpz_mpoly_clear(common, quotient_ring());
        quotient_clear(&reduced);
    }
    make_denominator_positive(quotient);
    return done;
}

static bool raw_add(Quotient *result, const Quotient *a, const Quotient *b)
{
    const fmpz_mpoly_ctx_struct *const ring = quotient_ring();
    if (fmpz_mpoly_equal(a->denominator, b->denominator, ring)) {
        fmpz_mpoly_add(result->numerator, a->numerator, b->numerator, ring);
        fmpz_mpoly_set(result->denominator, a->denominator, ring);
    } else {
        fmpz_mpoly_mul(result->numerator, a->numerator, b->denominator, ring);
        fmpz_mpoly_mul(result->denominator, b->numerator, a->denominator, ring);
        fmpz_mpoly_add(result->numerator, result->numerator, result->denominator, ring);
        fmpz_mpoly_mul(result->denominator, a->denominator, b->denominator, ring);
    }
    return cancel(result);
}

static bool raw_mul(Quotient *result, const Quotient *a, const Quotient *b)
{
    fmpz_mpoly_mul(result->numerator, a->numerator, b->numerator, quotient_ring());
    fmpz_mpoly_mul(result->denominator, a->denominator, b->denominator, quotient_ring());
    return cancel(result);
}

static bool raw_gcd(Quotient *result, const Quotient *a, const Quotient *b)
{
    fmpz_t multiple;
    fmpz_init(multiple);
    fmpz_lcm(multiple, a->denominator->coeffs, b->denominator->coeffs);
    fmpz_mpoly_set_fmpz(result->denominator, multiple, quotient_ring());
    fmpz_clear(multiple);
    return fmpz_mpoly_gcd(result->numerator, a->numerator, b->numerator, quotient_ring()) &&
           cancel(result);
}

static bool raw_pow(Quotient *result, const Quotient *base, const Quotient *exponent)
{
    const ulong times = fmpz_get_ui(exponent->numerator->coeffs);
    return fmpz_mpoly_pow_ui(result->numerator, base->numerator, times, quotient_ring()) &&
           fmpz_mpoly_pow_ui(result->denominator, base->denominator, times, quotient_ring());
}

static double words(const Extent *extent)
{
    return 1 + extent->bits / FLINT_BITS;
}

static Extent product_extent(const Extent *a, const Extent *b)
{
    Extent product = {.terms = a->terms * b->terms, .bits = a->bits + b->bits};
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        product.degrees[variable] = a->degrees[variable] + b->degrees[variable];
    return product;
}

static bool needs_long_gcd(const Extent *product)
{
    return extent_box(product) * words(product) > quick_gcd_words;
}

/* Of two coefficients, in word products. GMP's cost grows slowly past a few hundred words. */
static double product_cost(const Extent *a, const Extent *b)
{
    return fmax(words(a), words(b)) * fmin(fmin(words(a), words(b)), 500);
}

/* Whether so many products of coefficients, and the cancelling that follows, may take long. */
static bool is_long(const Quotient *a, const Quotient *b, const Extent *result, double cost)
{
    if (result->terms * cost > quick_word_products)
        return true;
    return !(quotient_is_laurent(a) && quotient_is_laurent(b)) && needs_long_gcd(result);
}

bool quotient_add(Quotient *result, Task *task, const Quotient *a, const Quotient *b)
{
    const Extent left = quotient_extent(a), right = quotient_extent(b);
    Extent sum = product_extent(&left, &right);
    if (quotient_is_laurent(a) && quotient_is_laurent(b))
        sum.terms = left.terms + right.terms;
    const bool integral = fmpz_mpoly_is_one(a->denominator, quotient_ring()) &&
                          fmpz_mpoly_is_one(b->denominator, quotient_ring());
    return task_afford(task, 2 * extent_bytes(&sum)) &&
           guarded_run(result, task, raw_add, a, b,
                       !integral && is_long(a, b, &sum, product_cost(&left, &right)));
}

bool quotient_sub(Quotient *result, Task *task, const Quotient *a, const Quotient *b)
{
    Quotient opposite;
    quotient_init(&opposite);
    quotient_neg(&opposite, b);
    const bool done = quotient_add(result, task, a, &opposite);
    quotient_clear(&opposite);
    return done;
}

bool quotient_mul(Quotient *result, Task *task, const Quotient *a, const Quotient *b)
{
    const Extent left = quotient_extent(a), right = quotient_extent(b);
    Extent product = product_extent(&left, &right);
    const bool may_be_long = is_long(a, b, &product, product_cost(&left, &right));
    /* With a denominator, the product may cancel to less than this bound. */
    const bool bounded = quotient_is_polynomial(a) && quotient_is_polynomial(b);
    if (bounded ? !extent_allowed(task, &product)
                : !may_be_long && !task_afford(task, 2 * extent_bytes(&product)))
        return false;
    return guarded_run(result, task, raw_mul, a, b, may_be_long);
}

static void invert(Quotient *result, const Quotient *quotient)
{
    quotient_set(result, quotient);
    fmpz_mpoly_swap(result->numerator, result->denominator, quotient_ring());
    make_denominator_positive(result);
}

bool quotient_div(Quotient *result, Task *task, const Quotient *a, const Quotient *b)
{
    if (quotient_is_zero(b))
        return fail_for_zero_divisor(task);
    Quotient inverse;
    quotient_init(&inverse);
    invert(&inverse, b);
    const bool done = quotient_mul(result, task, a, &inverse);
    quotient_clear(&inverse);
    return done;
}

bool quotient_gcd(Quotient *result, Task *task, const Quotient *a, const Quotient *b)
{
    const Extent left = quotient_extent(a), right = quotient_extent(b);
    const Extent product = product_extent(&left, &right);
    return guarded_run(result, task, raw_gcd, a, b, needs_long_gcd(&product));
}

static Extent power_extent(const Quotient *base, double times)
{
    Extent power = quotient_extent(base);
    const double terms = power.terms;
    /* There are C(terms - 1 + times, times) ways to pick the factors. */
    power.terms = exp(fmin(100, lgamma(terms + times) - lgamma(terms) - lgamma(times + 1)));
    power.bits = times * (power.bits + log2(terms));
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        power.degrees[variable] *= times;
    return power;
}

static bool constant_pow(Quotient *result, Task *task, const Quotient *base, const fmpz_t exponent)
{
    fmpq_t number;
    fmpq_init(number);
    quotient_get_fmpq(number, base);
    const bool done = rational_pow(number, task, number, exponent);
    if (done)
        quotient_set_fmpq(result, number);
    fmpq_clear(number);
    return done;
}

bool quotient_pow(Quotient *result, Task *task, const Quotient *base, const fmpz_t exponent)
{
    if (quotient_is_constant(base))
        return constant_pow(result, task, base, exponent);
    if (fmpz_is_zero(exponent)) {
        quotient_set_si(result, 1);
        return true;
    }
    const double times = fmpz_bits(exponent) > 40 ? 1e12 : fabs(fmpz_get_d(exponent));
    const Extent power = power_extent(base, times);
    if (!extent_allowed(task, &power))
        return false;
    Quotient count;
    quotient_init(&count);
    quotient_set_si(&count, (slong)times);
    const bool done =
        guarded_run(result, task, raw_pow, base, &count, extent_bytes(&power) > quick_power_bytes);
    if (done && fmpz_sgn(exponent) < 0)
        invert(result, result);
    quotient_clear(&count);
    return done;
}

bool quotient_pow_si(Quotient *result, Task *task, const Quotient *base, slong exponent)
{
    fmpz_t wide;
    fmpz_init_set_si(wide, exponent);
    const bool done = quotient_pow(result, task, base, wide);
    fmpz_clear(wide);
    return done;
}

void quotient_neg(Quotient *result, const Quotient *quotient)
{
    fmpz_mpoly_neg(result->numerator, quotient->numerator, quotient_ring());
    fmpz_mpoly_set(result->denominator, quotient->denominator, quotient_ring());
}

bool quotient_addmul(Quotient *sum, Task *task, const Quotient *a, const Quotient *b)
{
    if (quotient_is_zero(a) || quotient_is_zero(b))
        return !task_stopped(task);
    Quotient product;
    quotient_init(&product);
    const bool done = quotient_mul(&product, task, a, b) && quotient_add(sum, task, sum, &product);
    quotient_clear(&product);
    return done;
}

bool quotient_apply_si(Quotient *result, Task *task, QuotientOperation *operation,
                       const Quotient *a, slong b)
{
    Quotient number;
    quotient_init(&number);
    quotient_set_si(&number, b);
    const bool done = operation(result, task, a, &number);
    quotient_clear(&number);
    return done;
}
