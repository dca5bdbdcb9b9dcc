/* Algorithm 1 as a recurrence on the last template of a collection:
 *
 *     C_0 = 1,    C_delta = sum over i of step_i(C_(delta - i)),
 *     N^(n,delta) = sum over i of last_i(C_(delta - i)). */
#include "core/classes/nested.h"

#include <flint/fmpz_vec.h>

#include "core/algebra/faulhaber.h"
#include "core/algebra/polynomials.h"
#include "core/base/memory.h"

int nested_horizon(int delta)
{
    return 2 * delta;
}

static slong step_value_count(const ClassStep *step)
{
    return (slong)step->shifts * (step->horizon + 1);
}

static void class_step_init(ClassStep *step, int delta, int horizon)
{
    *step = (ClassStep){.delta = delta, .horizon = horizon, .shifts = delta + 2};
    step->polynomials = polynomials_new(step->shifts);
    step->values = _fmpz_vec_init(step_value_count(step));
}

static void class_step_clear(ClassStep *step)
{
    polynomials_free(step->polynomials, step->shifts);
    _fmpz_vec_clear(step->values, step_value_count(step));
}

static fmpz *step_value(const ClassStep *step, int shift, int k)
{
    return step->values + (slong)shift * (step->horizon + 1) + k;
}

static void add_class(ClassStep *inner, ClassStep *last, const TemplateClass *item)
{
    const int shift = item->ell, last_shift = item->ell - item->eps;
    fmpq_poly_add(inner->polynomials + shift, inner->polynomials + shift, item->sum);
    fmpq_poly_add(last->polynomials + last_shift, last->polynomials + last_shift, item->sum);
    fmpq_t value;
    fmpq_init(value);
    for (int k = item->kmin; k + last_shift <= inner->horizon; k++) {
        polynomial_value(value, item->sum, k);
        fmpz *const sums[] = {step_value(inner, shift, k), step_value(last, last_shift, k)};
        for (size_t i = 0; i < COUNT_OF(sums); i++)
            fmpz_add(sums[i], sums[i], fmpq_numref(value));
    }
    fmpq_clear(value);
}

ClassSteps *class_steps_new(Task *task, const ClassList *lists, int delta, int horizon)
{
    ClassSteps *const steps = memory_alloc(1, sizeof(ClassSteps));
    steps->delta = delta;
    for (int i = 1; i <= delta; i++) {
        class_step_init(&steps->inner[i], i, horizon);
        class_step_init(&steps->last[i], i, horizon);
        for (size_t c = 0; c < lists[i].count && !task_stopped(task); c++)
            add_class(&steps->inner[i], &steps->last[i], &lists[i].items[c]);
    }
    if (!task_stopped(task))
        return steps;
    class_steps_free(steps);
    return NULL;
}

void class_steps_free(ClassSteps *steps)
{
    for (int i = 1; steps && i <= steps->delta; i++) {
        class_step_clear(&steps->inner[i]);
        class_step_clear(&steps->last[i]);
    }
    memory_free(steps);
}

NestedSum *nested_sums_new(int count, int horizon)
{
    NestedSum *const sums = memory_alloc((size_t)count, sizeof(NestedSum));
    for (NestedSum *sum = sums; sum < sums + count; sum++) {
        sum->horizon = horizon;
        sum->values = _fmpz_vec_init(horizon + 1);
        for (int n = 0; n <= horizon; n++)
            fmpz_one(sum->values + n);
        fmpq_poly_init(sum->polynomial);
        fmpq_poly_one(sum->polynomial);
    }
    return sums;
}

void nested_sums_free(NestedSum *sums, int count)
{
    for (int i = 0; sums && i < count; i++) {
        _fmpz_vec_clear(sums[i].values, sums[i].horizon + 1);
        fmpq_poly_clear(sums[i].polynomial);
    }
    memory_free(sums);
}

/* Adds what the term gains from n - 1 to n. */
static void add_increments(NestedSum *increments, NestedTerm term)
{
    fmpq_poly_t product;
    fmpq_poly_init(product);
    for (int shift = 1; shift < term.step->shifts; shift++) {
        for (int k = 1; k + shift <= increments->horizon; k++)
            fmpz_addmul(increments->values + k + shift, step_value(term.step, shift, k),
                        term.inside->values + k);
        fmpq_poly_mul(product, term.step->polynomials + shift, term.inside->polynomial);
        polynomial_translate(product, product, -shift);
        fmpq_poly_add(increments->polynomial, increments->polynomial, product);
    }
    fmpq_poly_clear(product);
}

bool nested_sum_set(NestedSum *result, Task *task, const NestedTerm *terms, int count)
{
    const int horizon = result->horizon;
    _fmpz_vec_zero(result->values, horizon + 1);
    fmpq_poly_zero(result->polynomial);
    for (int i = 0; i < count && !task_stopped(task); i++)
        add_increments(result, terms[i]);
    for (int n = 1; n <= horizon; n++)
        fmpz_add(result->values + n, result->values + n, result->values + n - 1);
    if (!faulhaber_sum(result->polynomial, task, result->polynomial))
        return false;
    fmpq_t constant;
    fmpq_init(constant);
    polynomial_value(constant, result->polynomial, horizon);
    fmpq_neg(constant, constant);
    fmpq_add_fmpz(constant, constant, result->values + horizon);
    fmpq_poly_set_coeff_fmpq(result->polynomial, 0, constant);
    fmpq_clear(constant);
    return true;
}

static bool append_template(NestedSum *result, Task *task, const ClassStep *steps,
                            const NestedSum *collections, int delta)
{
    NestedTerm terms[MAX_CLASS_DELTA];
    for (int i = 1; i <= delta; i++)
        terms[i - 1] = (NestedTerm){&steps[i], &collections[delta - i]};
    return nested_sum_set(result, task, terms, delta);
}

NestedSum *nested_severi_new(Task *task, const ClassList *lists, int delta)
{
    const int horizon = nested_horizon(delta);
    ClassSteps *const steps = class_steps_new(task, lists, delta, horizon);
    NestedSum *const collections = nested_sums_new(delta + 1, horizon);
    NestedSum *const severi = nested_sums_new(delta + 1, horizon);
    bool done = steps != NULL;
    for (int i = 1; done && i <= delta; i++)
        done = append_template(&severi[i], task, steps->last, collections, i) &&
               (i == delta || append_template(&collections[i], task, steps->inner, collections, i));
    nested_sums_free(collections, delta + 1);
    class_steps_free(steps);
    if (done)
        return severi;
    nested_sums_free(severi, delta + 1);
    return NULL;
}
