#include "core/counts/residues.h"

#include <math.h>
#include <string.h>

#include "core/algebra/primes.h"
#include "core/base/memory.h"
#include "core/counts/store.h"

/* True of the first 600,000 primes below 2^31, and the limits of a sweep ask for far fewer. */
static const double BITS_PER_PRIME = 30.99;

Sweep plane_sweep(int degree, int cogenus)
{
    return (Sweep){.growth = 1, .floors = degree, .cogenus = cogenus, .every_level = true};
}

/* Without nodes, the sweep gives the orders of the moving contacts times their squares. */
static double smooth_bits(const Sweep *sweep)
{
    double bits = 0;
    int placed = 0;
    for (int w = 1; sweep->moving && w <= sweep_width(sweep, sweep->floors); w++)
        for (int copy = 1; copy <= sweep->moving[w]; copy++)
            bits += log2((double)++placed * w * w / copy);
    return bits;
}

double sweep_result_bits(const Sweep *sweep)
{
    const double six_areas =
        3.0 * sweep->floors * (sweep->bottom + sweep_width(sweep, sweep->floors));
    double bits = smooth_bits(sweep) + 1;
    for (int node = 1; node <= sweep->cogenus && node < six_areas; node++)
        bits += log2(six_areas / node);
    return bits;
}

int primes_for_bits(double bits)
{
    return (int)ceil((bits + 1) / BITS_PER_PRIME);
}

/* `missing` lists the primes to sweep for, by position. */
static bool sweep_missing(Residues *residues, Task *task, Memo *memo, const Sweep *sweep,
                          Traces traces, const int *missing, int count)
{
    SweepPass *const passes =
        task_alloc(task, (size_t)count * (size_t)traces.count, sizeof *passes);
    if (!passes)
        return false;
    size_t total = 0;
    for (int i = 0; i < count; i++)
        for (int trace = traces.first; trace < traces.first + traces.count; trace++)
            passes[total++] = (SweepPass){(uint32_t)residues->primes[missing[i]], trace};
    uint32_t *const results = sweep_run(task, sweep, passes, total);
    memory_free(passes);
    if (!results)
        return false;
    for (int i = 0; i < count; i++) {
        const uint32_t *const result = results + (size_t)i * residues->length;
        memcpy(residues_modulo(residues, missing[i]), result, residues->length * sizeof *result);
        memo_keep(memo, result, sweep, traces, (uint32_t)residues->primes[missing[i]]);
    }
    memory_free(results);
    return true;
}

static bool recall_or_sweep(Residues *residues, Task *task, Memo *memo, const Sweep *sweep,
                            Traces traces)
{
    int *const missing = memory_alloc((size_t)residues->count, sizeof *missing);
    int count = 0;
    for (int i = 0; i < residues->count; i++)
        if (!memo_recall(residues_modulo(residues, i), memo, sweep, traces,
                         (uint32_t)residues->primes[i]))
            missing[count++] = i;
    const bool done =
        count == 0 || sweep_missing(residues, task, memo, sweep, traces, missing, count);
    memory_free(missing);
    return done;
}

bool residues_init(Residues *residues, Task *task, CountCache *cache, const Sweep *sweep,
                   Traces traces, int count)
{
    *residues =
        (Residues){.count = count, .length = (size_t)traces.count * sweep_result_length(sweep)};
    residues->values = task_alloc(task, (size_t)count, residues->length * sizeof(uint32_t));
    if (!residues->values)
        return false;
    residues->primes = primes_below(UWORD(1) << 31, (size_t)count);
    residues->column = memory_alloc((size_t)count, sizeof(ulong));
    fmpz_comb_init(residues->comb, residues->primes, count);
    fmpz_comb_temp_init(residues->comb_temp, residues->comb);
    if (recall_or_sweep(residues, task, &cache->sweeps, sweep, traces))
        return true;
    residues_clear(residues);
    return false;
}

bool residues_init_exact(Residues *residues, Task *task, CountCache *cache, const Sweep *sweep,
                         int trace)
{
    return sweep_check(task, sweep) &&
           residues_init(residues, task, cache, sweep, (Traces){trace, 1},
                         primes_for_bits(sweep_result_bits(sweep)));
}

void residues_clear(Residues *residues)
{
    fmpz_comb_temp_clear(residues->comb_temp);
    fmpz_comb_clear(residues->comb);
    memory_free(residues->primes);
    memory_free(residues->values);
    memory_free(residues->column);
}

void residues_lift(fmpz_t result, Residues *residues, size_t index)
{
    for (int i = 0; i < residues->count; i++)
        residues->column[i] = residues_modulo(residues, i)[index];
    fmpz_multi_CRT_ui(result, residues->column, residues->comb, residues->comb_temp, 1);
}

void residues_lift_table(fmpz_mat_t table, Residues *residues, int rows, int columns)
{
    size_t index = 0;
    for (int row = 0; row < rows; row++)
        for (int column = 0; column < columns; column++)
            residues_lift(fmpz_mat_entry(table, row, column), residues, index++);
}

bool sweep_exactly(fmpz_t result, Task *task, CountCache *cache, const Sweep *sweep)
{
    Residues residues;
    if (!residues_init_exact(&residues, task, cache, sweep, TRACE_COMPLEX))
        return false;
    residues_lift(result, &residues, residues.length - 1);
    residues_clear(&residues);
    return true;
}
