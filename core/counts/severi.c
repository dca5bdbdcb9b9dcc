#include "core/counts/severi.h"

#include "core/base/saturated.h"
#include "core/classes/nodepoly.h"
#include "core/counts/residues.h"
#include "core/counts/store.h"
#include "core/diagram/count.h"

bool severi_is_empty(const fmpz_t degree, const fmpz_t delta)
{
    fmpz_t most;
    fmpz_init(most);
    fmpz_sub_ui(most, degree, 1);
    fmpz_mul(most, most, degree);
    fmpz_fdiv_q_2exp(most, most, 1);
    const bool empty = fmpz_cmp(delta, most) > 0;
    fmpz_clear(most);
    return empty;
}

/* Finding the polynomial takes a sweep to one degree past the threshold, with half the primes. */
static bool polynomial_is_cheaper(const CountCache *cache, int degree, int delta)
{
    return degree >= gottsche_threshold(delta) + (delta > cache->series.reach);
}

bool count_severi(fmpz_t result, Task *task, CountCache *cache, const fmpz_t degree,
                  const fmpz_t delta, CountMethod method)
{
    const int d = saturated(degree), nodes = saturated(delta);
    if (severi_is_empty(degree, delta)) {
        fmpz_zero(result);
        return true;
    }
    if (method == METHOD_DIAGRAMS)
        return diagrams_severi(result, task, d, nodes);
    if (method == METHOD_TEMPLATES)
        return severi_by_templates(result, task, cache->classes, degree, nodes);
    if (method == METHOD_AUTO && polynomial_is_cheaper(cache, d, nodes))
        return nodepoly_value(result, task, cache, degree, nodes);
    const Sweep sweep = plane_sweep(d, nodes);
    return sweep_exactly(result, task, cache, &sweep);
}

static bool sweep_rows(fmpz_mat_t table, Task *task, CountCache *cache, int last_row)
{
    const slong most_nodes = (slong)last_row * (last_row - 1) / 2;
    const int cogenus = (int)FLINT_MIN(fmpz_mat_ncols(table) - 1, most_nodes);
    const Sweep sweep = plane_sweep(last_row, cogenus);
    Residues residues;
    if (!residues_init_exact(&residues, task, cache, &sweep, TRACE_COMPLEX))
        return false;
    residues_lift_table(table, &residues, last_row + 1, cogenus + 1);
    residues_clear(&residues);
    return true;
}

bool count_severi_table(fmpz_mat_t table, Task *task, CountCache *cache, CountMethod method)
{
    const int last_row = (int)fmpz_mat_nrows(table) - 1, delta = (int)fmpz_mat_ncols(table) - 1;
    fmpz_mat_zero(table);
    if (method == METHOD_SWEEP || !polynomial_is_cheaper(cache, last_row, delta))
        return sweep_rows(table, task, cache, last_row);
    fmpz_t degree;
    fmpz_init(degree);
    bool done = true;
    for (int row = gottsche_threshold(delta); done && row <= last_row; row++) {
        fmpz_set_si(degree, row);
        done = nodepoly_values(fmpz_mat_entry(table, row, 0), task, cache, degree, delta);
    }
    fmpz_clear(degree);
    return done && sweep_rows(table, task, cache, gottsche_threshold(delta) - 1);
}

/* A difference modulo the first prime, which is at hand, saves sweeping with all the others. */
static bool compare_with_sweep(bool *equal, Task *task, CountCache *cache, const fmpz_t value,
                               const Sweep *sweep)
{
    Residues first;
    if (!residues_init(&first, task, cache, sweep, COMPLEX_TRACE, 1))
        return false;
    *equal = fmpz_fdiv_ui(value, first.primes[0]) == first.values[first.length - 1];
    residues_clear(&first);
    if (!*equal)
        return true;
    fmpz_t count;
    fmpz_init(count);
    const bool done = sweep_exactly(count, task, cache, sweep);
    *equal = fmpz_equal(count, value);
    fmpz_clear(count);
    return done;
}

bool count_threshold(int *result, Task *task, CountCache *cache, int delta)
{
    fmpz_t degree, value;
    fmpz_init(degree);
    fmpz_init(value);
    bool done = true, equal = true;
    *result = gottsche_threshold(delta);
    while (done && equal && *result > 1) {
        const Sweep sweep = plane_sweep(*result - 1, delta);
        fmpz_set_si(degree, sweep.floors);
        done = nodepoly_value(value, task, cache, degree, delta) &&
               compare_with_sweep(&equal, task, cache, value, &sweep);
        *result -= equal;
    }
    fmpz_clear(degree);
    fmpz_clear(value);
    return done;
}
