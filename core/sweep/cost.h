/* What a sweep will take, found by counting its states without listing them. The figures are
 * doubles, which cannot overflow, and are exact whenever the sweep could fit in memory. */
#ifndef FDS_CORE_SWEEP_COST_H
#define FDS_CORE_SWEEP_COST_H

#include "core/sweep/sweep.h"

typedef struct {
    /* Residues in the largest level, crossing and table; see workspace.h. */
    double level, crossing, table;
    double heavies, pairs, queues; /* how many are numbered */
    double work;                   /* the residues of all levels, in one pass */
    double shared_bytes, worker_bytes;
} SweepCost;

/* Fails if the sweep is past a limit or one worker does not fit in memory. */
bool sweep_cost(SweepCost *cost, Task *task, const Sweep *sweep, size_t passes);

/* The width of the widest level that is built. */
static inline int sweep_built_width(const Sweep *sweep)
{
    return sweep_width(sweep, sweep->floors > 0 ? sweep->floors - 1 : 0);
}

/* How many edges of a weight above 1 the state read at the top has. */
static inline int sweep_top_edges(const Sweep *sweep, int weight)
{
    return sweep->moving ? sweep->fixed[weight] + sweep->moving[weight] : 0;
}

#endif
