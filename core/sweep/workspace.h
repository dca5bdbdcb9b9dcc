/* What one thread needs for a pass. It is allocated once, for the widest level, and reused. */
#ifndef FDS_CORE_SWEEP_WORKSPACE_H
#define FDS_CORE_SWEEP_WORKSPACE_H

#include "core/sweep/block.h"
#include "core/sweep/cost.h"
#include "core/sweep/heavy.h"

/* The most residues in a vector. */
enum { MAX_LANES = 16 };
/* How many residues ahead to fetch: in each of many streams, and in a single one. */
enum { FETCH_NEAR = 32, FETCH_FAR = 512 };

/* What all threads share, and none changes. */
typedef struct {
    const Sweep *sweep;
    Heavies heavies;
    size_t *first_pair;  /* [marked]: the pair (unmarked, marked) has this number plus `unmarked` */
    size_t *first_queue; /* [marked] */
    bool *reaches_top;   /* [heavy]: are all its edges among those of the state read there? */
} Plan;

void plan_init(Plan *plan, const Sweep *sweep);
void plan_clear(Plan *plan);
/* The heavy partitions that can share a level with this one have numbers below the result. */
int plan_partners(const Plan *plan, int heavy, int width);

/* A residue to multiply by, with floor(value * 2^32 / prime) for Shoup's method. */
typedef struct {
    uint32_t value, quotient;
} Scalar;

/* The blocks, one after another, ordered by marked and then by unmarked heavy edges. */
typedef struct {
    int width;
    size_t *starts; /* [pair] */
    uint32_t *residues;
} Level;

/* Step 2 makes the rows in the order of their unmarked edges, and step 3 takes them in the order
 * of the marked ones. So each partition of marked edges has a queue, and memory, which is what
 * limits the speed, is only ever read and written forwards. */
typedef struct {
    uint32_t *front, *back;
} Queue;

typedef struct {
    int width;
    Queue *queues; /* see workspace_queues */
    uint32_t *residues;
} Crossing;

/* The rows of one heavy partition in the table, one for each number of light edges. */
typedef struct {
    uint32_t *first;
    int rows;
} Shelf;

typedef struct {
    Task *task;
    const Plan *plan;
    uint32_t prime;
    Scalar *binomials;                         /* see workspace_binomials */
    Scalar edge_factors[SWEEP_MAX_SPREAD + 2]; /* [w]^2 */
    Level level;
    Crossing crossing;
    bool last_floor; /* then only what reaches the top crosses */
    /* Steps 1 and 3 each change one partition of a state. They do so in this table, which holds
     * all states that share the other one and is small enough to stay in the cache. */
    uint32_t *table;
    Shelf *shelves;  /* [heavy] */
    uint32_t *arena; /* owns all the residues */
} Workspace;

double workspace_bytes(const Sweep *sweep, const SweepCost *cost);
/* False if the system refuses the memory. It must be cleared either way. */
bool workspace_init(Workspace *work, Task *task, const Plan *plan, const SweepCost *cost);
void workspace_clear(Workspace *work);

void workspace_set_pass(Workspace *work, SweepPass pass);
/* Fills factors[w] with [w]^2 for w below `count`. */
void sweep_edge_factors(Scalar *factors, int count, SweepPass pass);

void workspace_lay_out_level(Workspace *work, int width);
/* For the floor above the current level. */
void workspace_lay_out_crossing(Workspace *work, bool last_floor);
/* Zeroes the level's blocks with these marked heavy edges, and returns their total size. */
size_t workspace_zero_blocks(Workspace *work, int marked);

static inline int workspace_binomials_per_row(const Sweep *sweep)
{
    const int width = sweep_built_width(sweep);
    return (width < sweep->cogenus ? width : sweep->cogenus) + 1;
}

/* C(n, 0), C(n, 1), ..., up to the cogenus. */
static inline const Scalar *workspace_binomials(const Workspace *work, int n)
{
    return work->binomials + (size_t)n * (size_t)workspace_binomials_per_row(work->plan->sweep);
}

/* What edges of this excess still owe after crossing the floor. Above the last, none ends. */
static inline int workspace_debt(const Workspace *work, int excess)
{
    return work->last_floor ? 0 : excess;
}

static inline Block workspace_level_block(const Workspace *work, int unmarked, int marked)
{
    const Heavy *const all = work->plan->heavies.all;
    return level_block(work->level.width, work->plan->sweep->cogenus,
                       all[unmarked].weight + all[marked].weight,
                       all[unmarked].excess + all[marked].excess);
}

static inline Block workspace_crossing_block(const Workspace *work, int unmarked, int marked)
{
    const Plan *const plan = work->plan;
    const Heavy *const all = plan->heavies.all;
    if (work->last_floor && !(plan->reaches_top[unmarked] && plan->reaches_top[marked]))
        return (Block){.lights = -1};
    return crossing_block(work->crossing.width, plan->sweep->cogenus,
                          all[unmarked].weight + all[marked].weight,
                          workspace_debt(work, all[unmarked].excess + all[marked].excess));
}

/* One for each number of marked light edges beside these heavy ones. */
static inline Queue *workspace_queues(const Workspace *work, int marked)
{
    return work->crossing.queues + work->plan->first_queue[marked];
}

static inline uint32_t *workspace_level_rows(const Workspace *work, int unmarked, int marked)
{
    const Level *const level = &work->level;
    return level->residues + level->starts[work->plan->first_pair[marked] + (size_t)unmarked];
}

static inline const uint32_t *queue_take(Queue *queue, int length)
{
    queue->front += length;
    return queue->front - length;
}

#endif
