#include "core/algebra/guarded.h"

#include <math.h>

#include <flint/fmpz_vec.h>

#include "core/algebra/arithmetic.h"
#include "core/algebra/rational.h"
#include "core/base/isolated.h"
#include "core/base/memory.h"

/* A term's exponents and the head of its coefficient. */
enum { BYTES_FOR_A_TERM = 24, WORKING_COPIES = 4 };

static void cover(Extent *extent, const fmpz_mpoly_t polynomial)
{
    slong degrees[VARIABLE_COUNT];
    fmpz_mpoly_degrees_si(degrees, polynomial, quotient_ring());
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        extent->degrees[variable] = fmax(extent->degrees[variable], (double)degrees[variable]);
    extent->terms = fmax(extent->terms, (double)polynomial->length);
    if (polynomial->length) {
        const slong largest = _fmpz_vec_height_index(polynomial->coeffs, polynomial->length);
        extent->bits = fmax(extent->bits, integer_log2(polynomial->coeffs + largest));
    }
}

Extent quotient_extent(const Quotient *quotient)
{
    Extent extent = {0};
    cover(&extent, quotient->numerator);
    cover(&extent, quotient->denominator);
    return extent;
}

double extent_box(const Extent *extent)
{
    double box = 1;
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        box *= extent->degrees[variable] + 1;
    return box;
}

double extent_bytes(const Extent *extent)
{
    return fmin(extent->terms, extent_box(extent)) * (BYTES_FOR_A_TERM + extent->bits / 8);
}

static bool extent_within_limits(Task *task, const Extent *extent)
{
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        if (extent->degrees[variable] > MAX_POLYNOMIAL_DEGREE)
            return task_fail(task, TASK_TOO_LARGE,
                             "the result is too large: the degree in %s may be at most %d",
                             variable_name(variable), MAX_POLYNOMIAL_DEGREE);
    if (!number_size_allowed(task, extent->bits))
        return false;
    return extent_bytes(extent) <= MAX_POLYNOMIAL_BYTES ||
           task_fail(task, TASK_TOO_LARGE, "the result is too large: a polynomial may take %s",
                     memory_size_text(MAX_POLYNOMIAL_BYTES).text);
}

bool extent_allowed(Task *task, const Extent *extent)
{
    return extent_within_limits(task, extent) &&
           task_afford(task, WORKING_COPIES * extent_bytes(extent));
}

static void write_polynomial(FILE *stream, const fmpz_mpoly_t polynomial)
{
    fwrite(&polynomial->length, sizeof polynomial->length, 1, stream);
    for (slong i = 0; i < polynomial->length; i++) {
        ulong exponents[VARIABLE_COUNT];
        fmpz_mpoly_get_term_exp_ui(exponents, polynomial, i, quotient_ring());
        fwrite(exponents, sizeof exponents, 1, stream);
        fmpz_out_raw(stream, polynomial->coeffs + i);
    }
}

static void read_polynomial(fmpz_mpoly_t result, FILE *stream)
{
    slong length = 0;
    ulong exponents[VARIABLE_COUNT];
    fmpz_t coefficient;
    fmpz_init(coefficient);
    fmpz_mpoly_zero(result, quotient_ring());
    if (fread(&length, sizeof length, 1, stream) == 1) {
        for (; length > 0 && fread(exponents, sizeof exponents, 1, stream) == 1; length--) {
            fmpz_inp_raw(coefficient, stream);
            fmpz_mpoly_push_term_fmpz_ui(result, coefficient, exponents, quotient_ring());
        }
    }
    fmpz_clear(coefficient);
}

void quotient_write(FILE *stream, const Quotient *quotient)
{
    write_polynomial(stream, quotient->numerator);
    write_polynomial(stream, quotient->denominator);
}

void quotient_read(Quotient *result, FILE *stream)
{
    read_polynomial(result->numerator, stream);
    read_polynomial(result->denominator, stream);
}

typedef struct {
    RawOperation *operation;
    const Quotient *a, *b;
    Quotient result;
    bool done;
} Job;

static void produce(FILE *stream, void *shared)
{
    Job *const job = shared;
    fputc(job->operation(&job->result, job->a, job->b), stream);
    quotient_write(stream, &job->result);
}

static void consume(FILE *stream, void *shared)
{
    Job *const job = shared;
    job->done = fgetc(stream) == true;
    quotient_read(&job->result, stream);
}

bool guarded_run(Quotient *result, Task *task, RawOperation *operation, const Quotient *a,
                 const Quotient *b, bool may_be_long)
{
    if (task_stopped(task))
        return false;
    Job job = {.operation = operation, .a = a, .b = b};
    quotient_init(&job.result);
    if (may_be_long)
        isolated_run(task, produce, consume, &job);
    else
        job.done = operation(&job.result, a, b);
    if (!job.done)
        task_fail(task, TASK_TOO_LARGE, "the polynomials are too large for FLINT");
    const Extent extent = quotient_extent(&job.result);
    const bool done = job.done && extent_within_limits(task, &extent);
    if (done)
        quotient_swap(result, &job.result);
    quotient_clear(&job.result);
    return done;
}
