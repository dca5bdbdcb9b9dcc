/* Building all templates at once, gap by gap from the left, modulo primes. What is done in a gap
 * is up to the caller's moves; the exact totals of the classes come out. */
#ifndef FDS_CORE_CLASSES_WALK_H
#define FDS_CORE_CLASSES_WALK_H

#include "core/classes/fronts.h"

#include <flint/nmod_vec.h>

/* The walk modulo one prime. */
typedef struct {
    Task *task;
    const BagTable *bags;
    int delta;
    int gap; /* from 1 */
    nmod_t mod;
    const void *rules; /* the tables of the moves */
    FrontTable now, next, finished;
} Walk;

/* Sends one front on, by walk_emit and walk_finish. Where it sends it must not depend on the row
 * or the prime, so that all primes meet the classes in the same order. */
typedef void Move(Walk *walk, Front front, const ulong *row);

typedef struct {
    const char *stage;
    const BagTable *bags; /* its budget is the largest cogenus */
    size_t lanes;
    flint_bitcnt_t bits; /* no total reaches 2^bits in absolute value */
    double fronts;       /* an estimate of the most that are alive at once */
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

bool class_totals_init(ClassTotals *totals, Task *task, const WalkPlan *plan);
void class_totals_clear(ClassTotals *totals);

/* From the empty front, whose lanes are 1, through the moves of every gap. */
void walk_run(Walk *walk, const void *rules, Move *const *moves, size_t count);
/* Hands factor * row to the next move. */
void walk_emit(Walk *walk, Front front, const ulong *row, ulong factor);
/* The template ends with the current gap. */
void walk_finish(Walk *walk, Front front, const ulong *row, ulong factor);
/* Takes kappa, now complete, into k_min. */
Front walk_close_gap(const Walk *walk, Front front);

#endif
