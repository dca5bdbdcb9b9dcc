/* Building all templates at once, gap by gap from the left, modulo primes. What is done in a gap
 * is up to the caller's moves; the exact totals of the classes come out. */
#ifndef FDS_CORE_CLASSES_WALK_H
#define FDS_CORE_CLASSES_WALK_H

#include "core/classes/fronts.h"

#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

/* The walk modulo one prime. */
typedef struct {
    Task *task;
    const BagTable *bags;
    int delta;
    int gap; /* from 1 */
    nmod_t mod;
    uint64_t units;    /* its share of the progress */
    const void *rules; /* the tables of the moves */
    FrontTable *next;  /* where the current move sends fronts */
    FrontTable finished;
} Walk;

/* Sends one front on, by walk_emit and walk_finish. Where it sends it must not depend on the row
 * or the prime, so that all primes meet the classes in the same order. */
typedef void Move(Walk *walk, Front front, const ulong *row);

typedef struct {
    const BagTable *bags; /* its budget is the largest cogenus */
    size_t lanes;
    flint_bitcnt_t bits; /* no total reaches 2^bits in absolute value */
    double fronts;       /* an estimate of the room that one prime needs */
    /* Makes the rules for walk->mod and calls walk_run. */
    void (*run)(Walk *walk, const void *parameters);
    const void *parameters;
} WalkPlan;

typedef struct {
    int delta, kmin, ell, eps;
    fmpz *lanes;
} ClassTotal;

/* Sorted by cogenus, k_min, length and eps. */
typedef struct {
    size_t count, lanes;
    ClassTotal *items;
} ClassTotals;

/* The units by which one plan advances the progress. Its caller begins the stage. */
enum { WALK_UNITS = 1 << 20 };

bool class_totals_init(ClassTotals *totals, Task *task, const WalkPlan *plan);
void class_totals_clear(ClassTotals *totals);

/* From the empty front, whose lanes are 1, through the moves of every gap. */
void walk_run(Walk *walk, const void *rules, Move *const *moves, size_t count);
/* The template ends with the current gap. */
void walk_finish(Walk *walk, Front front, const ulong *row, ulong factor);
void walk_add_row(Walk *walk, FrontTable *table, FrontKey key, const ulong *row, ulong factor);

/* Hands factor * row to the next move. */
static inline void walk_emit(Walk *walk, Front front, const ulong *row, ulong factor)
{
    walk_add_row(walk, walk->next, front_pack(front), row, factor);
}

/* Takes kappa, now complete, into k_min. */
static inline Front walk_close_gap(const Walk *walk, Front front)
{
    front.kmin = FLINT_MAX(front.kmin, front.kappa - walk->gap + 1);
    return front;
}

/* A residue, prepared for Shoup's multiplication. */
typedef struct {
    ulong value, quotient;
} Multiplier;

static inline Multiplier multiplier_new(ulong value, ulong prime)
{
    return (Multiplier){value, n_mulmod_precomp_shoup(value, prime)};
}

static inline ulong multiplier_apply(Multiplier multiplier, ulong residue, ulong prime)
{
    return n_mulmod_shoup(multiplier.value, residue, multiplier.quotient, prime);
}

#endif
