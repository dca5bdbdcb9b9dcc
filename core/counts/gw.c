#include "core/counts/gw.h"

#include "core/base/saturated.h"
#include "core/counts/irreducible.h"
#include "core/counts/kontsevich.h"
#include "core/counts/residues.h"
#include "core/diagram/count.h"

static bool irreducible_number(fmpz_t result, Task *task, const fmpz_mat_t table)
{
    fmpz_poly_mat_t constants;
    fmpz_poly_t count;
    fmpz_poly_mat_init(constants, fmpz_mat_nrows(table), fmpz_mat_ncols(table));
    fmpz_poly_init(count);
    for (slong row = 0; row < fmpz_mat_nrows(table); row++)
        for (slong column = 0; column < fmpz_mat_ncols(table); column++)
            fmpz_poly_set_fmpz(fmpz_poly_mat_entry(constants, row, column),
                               fmpz_mat_entry(table, row, column));
    const bool done = irreducible_count(count, task, constants);
    fmpz_poly_get_coeff_fmpz(result, count, 0);
    fmpz_poly_mat_clear(constants);
    fmpz_poly_clear(count);
    return done;
}

static bool gw_by_logarithm(fmpz_t result, Task *task, CountCache *cache, int degree, int delta,
                            CountMethod method)
{
    /* As delta >= d - 1, this also bounds the size of the table. */
    const int swept = method == METHOD_AUTO ? FLINT_MIN(degree, gottsche_threshold(delta)) : degree;
    const Sweep sweep = plane_sweep(swept, delta);
    if (!sweep_check(task, &sweep))
        return false;
    fmpz_mat_t table;
    fmpz_mat_init(table, degree + 1, delta + 1);
    const bool done =
        count_severi_table(table, task, cache, method) && irreducible_number(result, task, table);
    fmpz_mat_clear(table);
    return done;
}

bool count_gw(fmpz_t result, Task *task, CountCache *cache, const fmpz_t degree, const fmpz_t genus,
              CountMethod method)
{
    const int d = saturated(degree);
    fmpz_t delta;
    fmpz_init(delta);
    bool done = true;
    if (!cogenus_of_genus(delta, degree, genus))
        fmpz_zero(result);
    else if (method == METHOD_DIAGRAMS)
        done = diagrams_gw(result, task, d, saturated(genus));
    else if (method == METHOD_AUTO && fmpz_is_zero(genus))
        done = count_rational_curves(result, task, cache, d);
    else if (always_irreducible(degree, delta))
        done = count_severi(result, task, cache, degree, delta, method);
    else
        done = gw_by_logarithm(result, task, cache, d, saturated(delta), method);
    fmpz_clear(delta);
    return done;
}

bool count_welschinger(fmpz_t result, Task *task, CountCache *cache, const fmpz_t degree)
{
    const int d = FLINT_MIN(saturated(degree), SWEEP_MAX_FLOORS + 1);
    const Sweep sweep = plane_sweep(d, (d - 1) * (d - 2) / 2);
    Residues residues;
    if (!residues_init_exact(&residues, task, cache, &sweep, TRACE_REAL))
        return false;
    fmpz_mat_t table;
    fmpz_mat_init(table, d + 1, sweep.cogenus + 1);
    residues_lift_table(table, &residues, d + 1, sweep.cogenus + 1);
    residues_clear(&residues);
    const bool done = irreducible_number(result, task, table);
    fmpz_mat_clear(table);
    return done;
}
