/* N_delta(d; y) is a polynomial of degree delta in z = y + 1/y. So run the template formula at
 * delta + 1 integers z, interpolate by Newton's differences, and expand in y. */
#include "core/classes/refined.h"

#include "core/algebra/polynomials.h"
#include "core/classes/store.h"
#include "core/classes/walk.h"

static NestedSum *severi_at(Task *task, int delta, int z)
{
    ClassList lists[MAX_CLASS_DELTA + 1] = {{0}};
    NestedSum *const sums =
        class_lists_fill(lists, task, delta, z) ? nested_severi_new(task, lists, delta) : NULL;
    for (int i = 1; i <= delta; i++)
        class_list_clear(&lists[i]);
    return sums;
}

/* Multiplies a symmetric Laurent polynomial, whose last term is 0, by y + 1/y - root. */
static fmpq_poly_struct *times_linear(const fmpq_poly_struct *terms, int count, int root)
{
    fmpq_poly_struct *const product = polynomials_new(count);
    for (int i = 0; i < count; i++) {
        fmpq_poly_scalar_mul_si(product + i, terms + i, -root);
        fmpq_poly_add(product + i, product + i, terms + (i > 0 ? i - 1 : 1));
        if (i + 1 < count)
            fmpq_poly_add(product + i, product + i, terms + i + 1);
    }
    return product;
}

/* samples[i] belongs to z = first_z + i. */
static fmpq_poly_struct *interpolate(NestedSum *const *samples, int first_z, int delta)
{
    const int count = delta + 1;
    fmpq_poly_struct *const differences = polynomials_new(count);
    for (int i = 0; i < count; i++)
        fmpq_poly_set(differences + i, samples[i][delta].polynomial);
    for (int order = 1; order < count; order++)
        for (int i = delta; i >= order; i--) {
            fmpq_poly_sub(differences + i, differences + i, differences + i - 1);
            fmpq_poly_scalar_div_si(differences + i, differences + i, order);
        }
    fmpq_poly_struct *terms = polynomials_new(count);
    fmpq_poly_set(terms, differences + delta);
    for (int i = delta - 1; i >= 0; i--) {
        fmpq_poly_struct *const product = times_linear(terms, count, first_z + i);
        polynomials_free(terms, count);
        terms = product;
        fmpq_poly_add(terms, terms, differences + i);
    }
    polynomials_free(differences, count);
    return terms;
}

const fmpq_poly_struct *refined_nodepoly_by_templates(Task *task, ClassCache *cache, int delta)
{
    if (delta > MAX_REFINED_NODEPOLY_DELTA)
        task_fail(task, TASK_TOO_LARGE, "refined node polynomials reach cogenus %d, not %d",
                  MAX_REFINED_NODEPOLY_DELTA, delta);
    if (task_stopped(task) || !class_delta_check(task, delta))
        return NULL;
    if (cache->refined[delta])
        return cache->refined[delta];
    /* Small values of z need fewer primes. */
    const int first_z = -(delta / 2);
    NestedSum *samples[MAX_CLASS_DELTA + 1] = {0};
    bool done = true;
    task_begin(task, "summing refined template classes", (uint64_t)(delta + 1) * WALK_UNITS);
    for (int i = 0; done && i <= delta; i++) {
        samples[i] = severi_at(task, delta, first_z + i);
        done = samples[i] != NULL;
    }
    for (int i = 0; done && i <= delta; i++) {
        if (!cache->refined[i])
            cache->refined[i] = interpolate(samples, first_z, i);
        done = !task_stopped(task);
    }
    for (int i = 0; i <= delta; i++)
        nested_sums_free(samples[i], delta + 1);
    return done ? cache->refined[delta] : NULL;
}
