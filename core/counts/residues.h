/* A sweep's results modulo the largest primes below 2^31, and the integers behind them.
 *
 * The primes cannot be too few, because their number comes from a proved bound. A node of the
 * curve f = 0 in the torus solves f = x df/dx = y df/dy = 0, three equations that are linear in f
 * and have f's Newton polygon, of area A. By the theorems of Bezout and Bernstein, a family of
 * degree N^0 therefore has at most N^0 (6A)^delta / delta! members with delta nodes through the
 * right number of points. The real count, and each coefficient of the refined one, lies between 0
 * and the complex count. */
#ifndef FDS_CORE_COUNTS_RESIDUES_H
#define FDS_CORE_COUNTS_RESIDUES_H

#include "core/base/numbers.h"
#include "core/counts/cache.h"
#include "core/counts/memo.h"

#include <flint/fmpz_mat.h>

#define COMPLEX_TRACE ((Traces){TRACE_COMPLEX, 1})

typedef struct {
    int count;
    ulong *primes;
    size_t length;    /* for each prime: the sweep's result at one trace after another */
    uint32_t *values; /* [prime][length] */
    ulong *column;
    fmpz_comb_t comb;
    fmpz_comb_temp_t comb_temp;
} Residues;

/* Every level of the plane up to that degree. */
Sweep plane_sweep(int degree, int cogenus);

/* The bound above, in bits, for all that a sweep that has passed sweep_check reads at y = 1. */
double sweep_result_bits(const Sweep *sweep);
/* Enough to tell apart the integers of that many bits, with their signs. */
int primes_for_bits(double bits);

/* Sweeps modulo those of the first `count` primes that the cache does not have. On failure there
 * is nothing to clear. */
bool residues_init(Residues *residues, Task *task, CountCache *cache, const Sweep *sweep,
                   Traces traces, int count);
/* The same for one trace from -2 to 2, with enough primes for the results themselves. */
bool residues_init_exact(Residues *residues, Task *task, CountCache *cache, const Sweep *sweep,
                         int trace);
void residues_clear(Residues *residues);

static inline uint32_t *residues_modulo(const Residues *residues, int prime)
{
    return residues->values + (size_t)prime * residues->length;
}

/* The integer of least size with the residues at this index. */
void residues_lift(fmpz_t result, Residues *residues, size_t index);
/* Lifts the results at one trace into the top left corner of the table. */
void residues_lift_table(fmpz_mat_t table, Residues *residues, int rows, int columns);

/* The last coefficient that the sweep reads: that of its cogenus, at its top. */
bool sweep_exactly(fmpz_t result, Task *task, CountCache *cache, const Sweep *sweep);

#endif
