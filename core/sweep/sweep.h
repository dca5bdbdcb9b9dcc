/* The sweep: all marked floor diagrams at once, floor by floor, modulo a prime.
 *
 * It is the recursion of Caporaso and Harris run forwards. Level k lies above floor k. A state is
 * the pair (u, m) of partitions formed by the weights of the unmarked and of the marked edges
 * there, so |u| + |m| is the level's width. Its value is a series in x, which counts the cogenus.
 * From one level to the next:
 *
 *   1. End.    Of m_w marked edges of weight w, t go on:  C(m_w, t) x^((w - 1)(m_w - t)).
 *   2. Cross.  What goes on crosses the floor:            x^(|u| + |m|).
 *   3. Start.  c_w new unmarked edges fill the width:     C(u_w + c_w, c_w).
 *   4. Mark.   f(u, m) += sum over w of [w]^2 f(u + w, m - w), for growing m.
 *
 * [w] is the quantum number (y^(w/2) - y^(-w/2)) / (y^(1/2) - y^(-1/2)). At y = 1, the coefficient
 * of x^delta in f(u, m) is the Severi degree with fixed contacts u and moving contacts m, times
 * the product of the parts of m.
 *
 * An edge of weight w below the top level is certain to cost w - 1 or more, so only the
 * coefficients, and the states, that can still afford this are kept. The top level is never built:
 * the one state wanted there is read off the edges that cross the last floor. */
#ifndef FDS_CORE_SWEEP_SWEEP_H
#define FDS_CORE_SWEEP_SWEEP_H

#include <stdint.h>

#include "core/base/task.h"

enum {
    SWEEP_MAX_FLOORS = 10000,
    SWEEP_MAX_WIDTH = 10000,
    SWEEP_MAX_COGENUS = 10000,
    /* The smaller of the width and the cogenus. No machine has the memory to get near this. */
    SWEEP_MAX_SPREAD = 100,
    /* A sweep computes at most 10^this coefficients, over all its passes: some days of one core. */
    SWEEP_MAX_WORK_DIGITS = 14,
};

typedef enum { VECTORS_BEST, VECTORS_PLAIN, VECTORS_AVX2, VECTORS_AVX512 } VectorSet;

typedef struct {
    /* Level k has the width bottom + k * growth, for k up to `floors`. At level 0 every edge has
     * weight 1. The plane is bottom = 0, growth = 1. */
    int bottom, growth, floors;
    int cogenus;
    /* The state read at the top: fixed[w] unmarked and moving[w] marked edges, for w from 1 to the
     * top's width. If both are NULL, all edges are marked and of weight 1. */
    const int *fixed, *moving;
    /* Also read each lower level, at its state of marked edges of weight 1. */
    bool every_level;
    VectorSet vectors;
} Sweep;

/* One run through all the levels. */
typedef struct {
    uint32_t prime; /* between SWEEP_MAX_WIDTH and 2^31 */
    int trace;      /* y + 1/y */
} SweepPass;

enum { TRACE_COMPLEX = 2, TRACE_REAL = -2 };

static inline int sweep_width(const Sweep *sweep, int level)
{
    return sweep->bottom + level * sweep->growth;
}

/* A pass gives cogenus + 1 residues for each level read, from the lowest. */
static inline size_t sweep_result_length(const Sweep *sweep)
{
    return (size_t)(sweep->every_level ? sweep->floors + 1 : 1) * (size_t)(sweep->cogenus + 1);
}

bool sweep_supports(VectorSet vectors);

/* Fails, at once, if the sweep is past a limit above or cannot fit in memory. The fields may hold
 * any numbers that are not negative; everything else here takes a sweep that has passed. */
bool sweep_check(Task *task, const Sweep *sweep);

/* The results of the passes, one after another, to be freed with memory_free. Each thread takes a
 * pass at a time, and fewer threads are used if that makes it fit in memory. */
uint32_t *sweep_run(Task *task, const Sweep *sweep, const SweepPass *passes, size_t count);

#endif
