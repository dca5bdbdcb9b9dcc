/* Reading N_delta, Q_delta and N^(d,delta) off the nested sums. */
#include "core/classes/nodepoly.h"

#include "core/algebra/polynomials.h"
#include "core/algebra/rational.h"
#include "core/classes/store.h"

/* The sums for each cogenus up to delta. */
static const NestedSum *severi_sums(Task *task, ClassCache *cache, int delta)
{
    const ClassList *const lists = class_lists(task, cache, delta);
    if (!lists)
        return NULL;
    if (delta >= cache->severi_count) {
        NestedSum *const sums = nested_severi_new(task, lists, delta);
        if (!sums)
            return NULL;
        nested_sums_free(cache->severi, cache->severi_count);
        cache->severi = sums;
        cache->severi_count = delta + 1;
    }
    return cache->severi;
}

bool nodepoly_by_templates(fmpq_poly_t result, Task *task, ClassCache *cache, int delta)
{
    const NestedSum *const sums = severi_sums(task, cache, delta);
    if (sums)
        fmpq_poly_set(result, sums[delta].polynomial);
    return sums != NULL;
}

/* n N_n is the sum of j Q_j N_(n-j) over j from 1 to n. */
bool qpoly_by_templates(fmpq_poly_t result, Task *task, ClassCache *cache, int delta)
{
    const NestedSum *const sums = severi_sums(task, cache, delta);
    if (!sums)
        return false;
    fmpq_poly_struct *const scaled = polynomials_new(delta + 1);
    for (int n = 1; n <= delta; n++) {
        fmpq_poly_scalar_mul_si(scaled + n, sums[n].polynomial, n);
        for (int j = 1; j < n; j++) {
            fmpq_poly_mul(result, scaled + j, sums[n - j].polynomial);
            fmpq_poly_sub(scaled + n, scaled + n, result);
        }
    }
    fmpq_poly_scalar_div_si(result, scaled + delta, FLINT_MAX(delta, 1));
    polynomials_free(scaled, delta + 1);
    return true;
}

bool severi_by_templates(fmpz_t result, Task *task, ClassCache *cache, const fmpz_t degree,
                         int delta)
{
    if (fmpz_sgn(degree) <= 0)
        return task_fail(task, TASK_INVALID, "the degree must be at least 1");
    if (!class_delta_check(task, delta) ||
        !number_size_allowed(task, 2 * integer_log2(degree) * delta))
        return false;
    const NestedSum *const sums = severi_sums(task, cache, delta);
    if (!sums)
        return false;
    if (fmpz_cmp_si(degree, sums[delta].horizon) <= 0) {
        fmpz_set(result, sums[delta].values + fmpz_get_si(degree));
        return true;
    }
    fmpq_t value;
    fmpq_init(value);
    fmpq_poly_evaluate_fmpz(value, sums[delta].polynomial, degree);
    fmpz_set(result, fmpq_numref(value));
    fmpq_clear(value);
    return number_size_allowed(task, integer_log2(result));
}
