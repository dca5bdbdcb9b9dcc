#include "core/algebra/factor.h"

#include <stdlib.h>

#include <flint/fmpz_factor.h>
#include <flint/fmpz_mpoly_factor.h>

#include "core/algebra/guarded.h"
#include "core/base/isolated.h"
#include "core/base/memory.h"
#include "core/base/order.h"

/* The effort on an integer, by its size in bits. fmpz_factor has no bound, and writes files. */
enum { SMALL_BITS = 400, SMALL_FACTOR_BITS = 44, LARGE_BITS = 4000, LARGE_FACTOR_BITS = 24 };
enum { TRIAL_PRIMES = 3500 };
/* Polynomials within these are factored in milliseconds. */
enum { QUICK_BOX = 64, QUICK_BITS = 512 };

typedef struct {
    const Quotient *quotient;
    Factorization *result;
    size_t capacity;
    bool done;
} Job;

static Quotient *add_factor(Job *job, slong exponent)
{
    Factorization *const result = job->result;
    result->factors =
        memory_grow(result->factors, &job->capacity, result->count + 1, sizeof(Factor));
    Factor *const factor = &result->factors[result->count++];
    quotient_init(&factor->base);
    factor->exponent = exponent;
    return &factor->base;
}

static void find_divisors(fmpz_factor_t found, const fmpz_t number)
{
    const flint_bitcnt_t bits = fmpz_bits(number);
    if (fmpz_abs_fits_ui(number))
        fmpz_factor(found, number);
    else if (bits <= LARGE_BITS)
        fmpz_factor_smooth(found, number,
                           bits <= SMALL_BITS ? SMALL_FACTOR_BITS : LARGE_FACTOR_BITS, 0);
    else
        fmpz_factor_trial(found, number, TRIAL_PRIMES);
}

static bool is_prime(const fmpz_t number)
{
    return fmpz_bits(number) <= LARGE_BITS && fmpz_is_probabprime(number);
}

/* FLINT's versions differ in how they report a cofactor, so we divide the primes out ourselves. */
static void factor_integer(Job *job, const fmpz_t number, slong sign)
{
    fmpz_t rest;
    fmpz_init(rest);
    fmpz_abs(rest, number);
    fmpz_factor_t found;
    fmpz_factor_init(found);
    find_divisors(found, rest);
    for (slong i = 0; i < found->num; i++) {
        const slong times = is_prime(found->p + i) ? fmpz_remove(rest, rest, found->p + i) : 0;
        if (times)
            quotient_set_fmpz(add_factor(job, sign * times), found->p + i);
    }
    if (!fmpz_is_one(rest)) {
        quotient_set_fmpz(add_factor(job, sign), rest);
        job->result->unfinished |= !is_prime(rest);
    }
    fmpz_factor_clear(found);
    fmpz_clear(rest);
}

static bool factor_polynomial(Job *job, fmpz_t content, const fmpz_mpoly_t polynomial, slong sign)
{
    fmpz_mpoly_factor_t found;
    fmpz_mpoly_factor_init(found, quotient_ring());
    const bool done = fmpz_mpoly_factor(found, polynomial, quotient_ring());
    for (slong i = 0; done && i < found->num; i++)
        quotient_set_mpoly(add_factor(job, sign * fmpz_get_si(found->exp + i)), found->poly + i);
    fmpz_set(content, found->constant);
    fmpz_mpoly_factor_clear(found, quotient_ring());
    return done;
}

static void factor_both_parts(Job *job)
{
    const Quotient *const quotient = job->quotient;
    fmpq *const unit = job->result->unit;
    job->done = true;
    if (quotient_is_constant(quotient)) {
        fmpq_set_si(unit, fmpz_sgn(quotient->numerator->coeffs), 1);
        factor_integer(job, quotient->numerator->coeffs, 1);
        factor_integer(job, quotient->denominator->coeffs, -1);
    } else {
        job->done = factor_polynomial(job, fmpq_numref(unit), quotient->numerator, 1) &&
                    factor_polynomial(job, fmpq_denref(unit), quotient->denominator, -1);
    }
}

static void produce(FILE *stream, void *shared)
{
    Job *const job = shared;
    factor_both_parts(job);
    fputc(job->done, stream);
    fputc(job->result->unfinished, stream);
    fmpz_out_raw(stream, fmpq_numref(job->result->unit));
    fmpz_out_raw(stream, fmpq_denref(job->result->unit));
    for (size_t i = 0; i < job->result->count; i++) {
        fwrite(&job->result->factors[i].exponent, sizeof(slong), 1, stream);
        quotient_write(stream, &job->result->factors[i].base);
    }
}

static void consume(FILE *stream, void *shared)
{
    Job *const job = shared;
    job->done = fgetc(stream) == true;
    job->result->unfinished = fgetc(stream) == true;
    fmpz_inp_raw(fmpq_numref(job->result->unit), stream);
    fmpz_inp_raw(fmpq_denref(job->result->unit), stream);
    for (slong exponent = 0; fread(&exponent, sizeof exponent, 1, stream) == 1;)
        quotient_read(add_factor(job, exponent), stream);
}

static int compare_terms(const fmpz_mpoly_t a, const fmpz_mpoly_t b, slong index)
{
    slong left[VARIABLE_COUNT], right[VARIABLE_COUNT];
    fmpz_mpoly_get_term_exp_si(left, a, index, quotient_ring());
    fmpz_mpoly_get_term_exp_si(right, b, index, quotient_ring());
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        if (left[variable] != right[variable])
            return compare_integers(right[variable], left[variable]);
    const int order = fmpz_cmpabs(a->coeffs + index, b->coeffs + index);
    return order ? order : fmpz_cmp(a->coeffs + index, b->coeffs + index);
}

/* As papers write them: d, d - 1, d + 1, d - 2, 2d - 1, d^2 + 1. */
static int compare_factors(const void *left, const void *right)
{
    const fmpz_mpoly_struct *const a = ((const Factor *)left)->base.numerator;
    const fmpz_mpoly_struct *const b = ((const Factor *)right)->base.numerator;
    int order = compare_integers(fmpz_mpoly_total_degree_si(a, quotient_ring()),
                                 fmpz_mpoly_total_degree_si(b, quotient_ring()));
    if (!order)
        order = compare_integers(a->length, b->length);
    for (slong i = 0; !order && i < a->length; i++)
        order = compare_terms(a, b, i);
    return order;
}

static bool is_quick(const Quotient *quotient)
{
    const Extent extent = quotient_extent(quotient);
    return extent_box(&extent) <= QUICK_BOX &&
           extent.bits < (quotient_is_constant(quotient) ? FLINT_BITS : QUICK_BITS);
}

Factorization *quotient_factor(Task *task, const Quotient *quotient)
{
    Factorization *const result = memory_alloc(1, sizeof *result);
    fmpq_init(result->unit);
    if (quotient_is_zero(quotient))
        return result;
    Job job = {.quotient = quotient, .result = result};
    if (is_quick(quotient))
        factor_both_parts(&job);
    else
        isolated_run(task, produce, consume, &job);
    if (!job.done) {
        task_fail(task, TASK_TOO_LARGE, "the polynomial is too large for FLINT to factor");
        factorization_free(result);
        return NULL;
    }
    if (result->count)
        qsort(result->factors, result->count, sizeof(Factor), compare_factors);
    return result;
}

void factorization_free(Factorization *factorization)
{
    if (!factorization)
        return;
    for (size_t i = 0; i < factorization->count; i++)
        quotient_clear(&factorization->factors[i].base);
    fmpq_clear(factorization->unit);
    memory_free(factorization->factors);
    memory_free(factorization);
}
