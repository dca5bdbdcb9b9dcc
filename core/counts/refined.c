#include "core/counts/refined.h"

#include <flint/nmod_vec.h>

#include "core/algebra/rational.h"
#include "core/base/saturated.h"
#include "core/classes/refined.h"
#include "core/counts/irreducible.h"
#include "core/counts/residues.h"
#include "core/counts/severi.h"

/* As a polynomial in y + 1/y, y^n + y^-n has coefficients below 2^(1 + this * n). */
static const double CHEBYSHEV_BITS = 0.7;

/* Overwrites the values at the traces, which are the rows of `values`, with the coefficients. */
static void interpolate_modulo(uint32_t *values, Task *task, Traces traces, size_t columns,
                               ulong prime)
{
    nmod_t mod;
    nmod_init(&mod, prime);
    /* Newton's divided differences; the traces are consecutive. */
    for (int order = 1; order < traces.count && !task_stopped(task); order++) {
        const ulong inverse = nmod_inv((ulong)order, mod);
        for (size_t at = (size_t)traces.count * columns - 1; at >= (size_t)order * columns; at--)
            values[at] =
                (uint32_t)nmod_mul(nmod_sub(values[at], values[at - columns], mod), inverse, mod);
    }
    for (int node = traces.count - 2; node >= 0 && !task_stopped(task); node--) {
        const ulong trace = (ulong)traces.first + (ulong)node;
        for (size_t at = (size_t)node * columns; at < (size_t)(traces.count - 1) * columns; at++)
            values[at] =
                (uint32_t)nmod_sub(values[at], nmod_mul(values[at + columns], trace, mod), mod);
    }
}

/* An entry with j nodes has degree at most j. */
static void lift_entry(fmpz_poly_t entry, Residues *residues, size_t index, size_t columns,
                       int nodes)
{
    fmpz_t coefficient;
    fmpz_init(coefficient);
    for (int power = nodes; power >= 0; power--) {
        residues_lift(coefficient, residues, (size_t)power * columns + index);
        fmpz_poly_set_coeff_fmpz(entry, power, coefficient);
    }
    fmpz_clear(coefficient);
}

/* The table has a row for each level read and a column for each cogenus. */
static bool sweep_table(fmpz_poly_mat_t table, Task *task, CountCache *cache, const Sweep *sweep)
{
    const Traces traces = {TRACE_COMPLEX, sweep->cogenus + 1};
    const size_t columns = sweep_result_length(sweep);
    const double bits = sweep_result_bits(sweep) + 1 + CHEBYSHEV_BITS * sweep->cogenus;
    Residues residues;
    if (!residues_init(&residues, task, cache, sweep, traces, primes_for_bits(bits)))
        return false;
    task_begin(task, "interpolating", (uint64_t)residues.count);
    for (int i = 0; i < residues.count; i++) {
        interpolate_modulo(residues_modulo(&residues, i), task, traces, columns,
                           residues.primes[i]);
        task_advance(task, 1);
    }
    size_t index = 0;
    for (slong row = 0; row < fmpz_poly_mat_nrows(table); row++)
        for (int nodes = 0; nodes <= sweep->cogenus && !task_stopped(task); nodes++)
            lift_entry(fmpz_poly_mat_entry(table, row, nodes), &residues, index++, columns, nodes);
    residues_clear(&residues);
    return !task_stopped(task);
}

/* y^n f(y + 1/y) for f of degree n, by Horner's rule. */
static void expand_in_y(fmpz_poly_t result, const fmpz_poly_t f)
{
    const slong degree = fmpz_poly_degree(f);
    fmpz_poly_t term;
    fmpz_poly_init(term);
    fmpz_poly_zero(result);
    for (slong power = degree; power >= 0; power--) {
        fmpz_poly_shift_left(term, result, 2);
        fmpz_poly_add(result, result, term);
        fmpz_poly_zero(term);
        fmpz_poly_set_coeff_fmpz(term, degree - power, f->coeffs + power);
        fmpz_poly_add(result, result, term);
    }
    fmpz_poly_clear(term);
}

static bool by_sweep(fmpz_poly_t poly, Task *task, CountCache *cache, int degree, int delta,
                     bool irreducible)
{
    Sweep sweep = plane_sweep(degree, delta);
    sweep.every_level = irreducible;
    if (!sweep_check(task, &sweep))
        return false;
    fmpz_poly_mat_t table;
    fmpz_poly_mat_init(table, irreducible ? degree + 1 : 1, delta + 1);
    fmpz_poly_t connected;
    fmpz_poly_init(connected);
    const bool done = sweep_table(table, task, cache, &sweep) &&
                      (!irreducible || irreducible_count(connected, task, table));
    if (done)
        expand_in_y(poly, irreducible ? connected : fmpz_poly_mat_entry(table, 0, delta));
    fmpz_poly_clear(connected);
    fmpz_poly_mat_clear(table);
    return done;
}

static bool by_polynomial(fmpz_poly_t poly, Task *task, CountCache *cache, const fmpz_t degree,
                          int delta)
{
    if (!number_size_allowed(task, 2 * integer_log2(degree) * delta))
        return false;
    const fmpq_poly_struct *const coefficients =
        refined_nodepoly_by_templates(task, count_cache_classes(cache), delta);
    if (!coefficients)
        return false;
    fmpq_t value;
    fmpq_init(value);
    fmpz_poly_zero(poly);
    for (int power = 0; power <= delta && !task_stopped(task); power++) {
        fmpq_poly_evaluate_fmpz(value, coefficients + power, degree);
        fmpz_poly_set_coeff_fmpz(poly, delta + power, fmpq_numref(value));
        fmpz_poly_set_coeff_fmpz(poly, delta - power, fmpq_numref(value));
    }
    fmpq_clear(value);
    return !task_stopped(task);
}

bool count_refined_severi(fmpz_poly_t poly, Task *task, CountCache *cache, const fmpz_t degree,
                          const fmpz_t delta)
{
    const int d = saturated(degree), nodes = saturated(delta);
    if (severi_is_empty(degree, delta)) {
        fmpz_poly_zero(poly);
        return true;
    }
    if (nodes <= MAX_REFINED_NODEPOLY_DELTA && d > 2 * nodes + REFINED_ALWAYS_SWEPT)
        return by_polynomial(poly, task, cache, degree, nodes);
    return by_sweep(poly, task, cache, d, nodes, false);
}

bool count_refined_gw(fmpz_poly_t poly, Task *task, CountCache *cache, const fmpz_t degree,
                      const fmpz_t genus)
{
    fmpz_t delta;
    fmpz_init(delta);
    bool done = true;
    if (!cogenus_of_genus(delta, degree, genus))
        fmpz_poly_zero(poly);
    else if (always_irreducible(degree, delta))
        done = count_refined_severi(poly, task, cache, degree, delta);
    else
        done = by_sweep(poly, task, cache, saturated(degree), saturated(delta), true);
    fmpz_clear(delta);
    return done;
}
