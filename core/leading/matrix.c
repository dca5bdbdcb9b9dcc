/* Up to a constant, the sum of k^m as far as n - shift is B_(m+1)(n + 1 - shift) / (m + 1), with
 * the Bernoulli polynomials. Its coefficient of n^(m+1-q) is C(m, q) B_q(1 - shift) / (m + 1 - q).
 * So with p_(shift,t) for the coefficient of k^t in a step, row r of column 0 has the numerator
 *
 *     sum over t of  C(a + t, q)  sum over shifts of  p_(shift,t) B_q(1 - shift),
 *
 * where q = r + t - delta. The lower limits touch only the constant, which no row is for while a is
 * large. */
#include "core/leading/matrix.h"

#include <flint/arith.h>

#include "core/algebra/polynomials.h"

static void weigh_shifts(fmpq_t result, const ClassStep *step, int t, const fmpq_poly_t bernoulli)
{
    fmpq_t coefficient, value;
    fmpq_init(coefficient);
    fmpq_init(value);
    fmpq_zero(result);
    for (int shift = 1; shift < step->shifts; shift++) {
        fmpq_poly_get_coeff_fmpq(coefficient, step->polynomials + shift, t);
        polynomial_value(value, bernoulli, 1 - shift);
        fmpq_addmul(result, coefficient, value);
    }
    fmpq_clear(value);
    fmpq_clear(coefficient);
}

/* `binomial` is C(a, q). */
static void add_order(StepMatrix *matrix, const ClassStep *step, int q, const fmpq_poly_t binomial)
{
    fmpq_poly_t bernoulli, term;
    fmpq_t weight;
    fmpq_poly_init(bernoulli);
    fmpq_poly_init(term);
    fmpq_init(weight);
    arith_bernoulli_polynomial(bernoulli, (ulong)q);
    for (int t = step->delta, row = q; t >= 0 && row < matrix->size; t--, row++) {
        weigh_shifts(weight, step, t, bernoulli);
        polynomial_translate(term, binomial, t);
        fmpq_poly_scalar_mul_fmpq(term, term, weight);
        fmpq_poly_add(matrix->numerators + row, matrix->numerators + row, term);
    }
    fmpq_clear(weight);
    fmpq_poly_clear(term);
    fmpq_poly_clear(bernoulli);
}

bool step_matrix_init_step(StepMatrix *matrix, Task *task, const ClassStep *step, int size)
{
    *matrix = (StepMatrix){step->delta, size, polynomials_new(size)};
    fmpq_poly_t binomial;
    fmpq_poly_init(binomial);
    fmpq_poly_one(binomial);
    for (int q = 0; q < size && !task_stopped(task); q++) {
        add_order(matrix, step, q, binomial);
        polynomial_mul_linear(binomial, binomial, 1, -q);
        fmpq_poly_scalar_div_si(binomial, binomial, q + 1);
    }
    fmpq_poly_clear(binomial);
    return !task_stopped(task);
}

bool step_matrix_init(StepMatrix *matrix, Task *task, ClassCache *cache, int delta, bool last,
                      int size)
{
    *matrix = (StepMatrix){0};
    const ClassList *const lists = class_lists(task, cache, delta);
    ClassSteps *const steps = lists ? class_steps_new(task, lists, delta, 0) : NULL;
    const bool done = steps && step_matrix_init_step(
                                   matrix, task, &(last ? steps->last : steps->inner)[delta], size);
    class_steps_free(steps);
    return done;
}

void step_matrix_clear(StepMatrix *matrix)
{
    polynomials_free(matrix->numerators, matrix->size);
}

void step_matrix_numerator(fmpq_poly_t result, const StepMatrix *matrix, int row, int column)
{
    if (column > row)
        fmpq_poly_zero(result);
    else
        polynomial_translate(result, matrix->numerators + row - column, -column);
}

void step_matrix_denominator(fmpq_poly_t result, const StepMatrix *matrix, int row)
{
    fmpq_poly_one(result);
    polynomial_mul_linear(result, result, 1, matrix->delta + 1 - row);
}
