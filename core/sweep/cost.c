#include "core/sweep/cost.h"

#include <math.h>

#include "core/base/memory.h"
#include "core/base/numbers.h"
#include "core/sweep/block.h"
#include "core/sweep/workspace.h"

/* How many heavy partitions, or pairs of them, have each weight and excess. */
typedef struct {
    int max_weight, max_excess;
    double *counts;
} Census;

static double *census_at(const Census *census, int weight, int excess)
{
    return census->counts + (size_t)weight * (size_t)(census->max_excess + 1) + excess;
}

/* Multiplies the generating function by 1/(1 - t), where t stands for the part. */
static void allow_part(const Census *census, int part)
{
    for (int weight = part; weight <= census->max_weight; weight++)
        for (int excess = part - 1; excess <= census->max_excess; excess++)
            *census_at(census, weight, excess) +=
                *census_at(census, weight - part, excess - part + 1);
}

/* Multiplies it by 1 - t^copies. */
static void forbid_copies(const Census *census, int part, int copies)
{
    const int heavier = copies * part, dearer = copies * (part - 1);
    for (int weight = census->max_weight; weight >= heavier; weight--)
        for (int excess = dearer; excess <= census->max_excess; excess++)
            *census_at(census, weight, excess) -=
                *census_at(census, weight - heavier, excess - dearer);
}

typedef enum { SINGLES, PAIRS, PAIRS_THAT_REACH_THE_TOP } Counted;

static Census census_new(const Sweep *sweep, Counted counted)
{
    const int width = sweep_built_width(sweep);
    Census census = {FLINT_MIN(width, 2 * sweep->cogenus), FLINT_MIN(width, sweep->cogenus), NULL};
    census.counts = memory_alloc((size_t)(census.max_weight + 1) * (size_t)(census.max_excess + 1),
                                 sizeof(double));
    census.counts[0] = 1;
    for (int partition = counted == SINGLES ? 1 : 2; partition > 0; partition--) {
        for (int part = 2; part <= census.max_weight; part++) {
            allow_part(&census, part);
            if (counted == PAIRS_THAT_REACH_THE_TOP)
                forbid_copies(&census, part, sweep_top_edges(sweep, part) + 1);
        }
    }
    return census;
}

typedef size_t BlockSize(int width, int cogenus, int weight, int excess);

static double census_total(const Census *census, BlockSize *size, int width, int cogenus)
{
    double total = 0;
    for (int weight = 0; weight <= FLINT_MIN(width, census->max_weight); weight++)
        for (int excess = weight / 2; excess <= FLINT_MIN(weight, census->max_excess); excess++)
            total +=
                *census_at(census, weight, excess) * (double)size(width, cogenus, weight, excess);
    return total;
}

static size_t in_level(int width, int cogenus, int weight, int excess)
{
    return level_block_size(level_block(width, cogenus, weight, excess));
}

static size_t in_crossing(int width, int cogenus, int weight, int excess)
{
    return crossing_block_size(crossing_block(width, cogenus, weight, excess));
}

static size_t in_last_crossing(int width, int cogenus, int weight, int excess)
{
    (void)excess;
    return in_crossing(width, cogenus, weight, 0);
}

static size_t in_queues(int width, int cogenus, int weight, int excess)
{
    return (size_t)light_choices(width - weight, cogenus - excess);
}

/* Also totals, in `heavies`, the partitions themselves. */
static double count_numbered_pairs(double *heavies, const Census *singles, int width, int cogenus)
{
    double up_to[2 * SWEEP_MAX_SPREAD + 1] = {0}, pairs = 0;
    *heavies = 0;
    for (int weight = 0; weight <= singles->max_weight; weight++) {
        for (int excess = 0; excess <= singles->max_excess; excess++)
            *heavies += *census_at(singles, weight, excess);
        up_to[weight] = *heavies;
    }
    for (int weight = 0; weight <= singles->max_weight; weight++)
        for (int excess = 0; excess <= singles->max_excess; excess++)
            pairs += *census_at(singles, weight, excess) *
                     up_to[FLINT_MIN(width - weight, 2 * (cogenus - excess))];
    return pairs;
}

static double largest_crossing(const Census *pairs, const Sweep *sweep)
{
    const int width = sweep_built_width(sweep);
    const Census reaching = census_new(sweep, PAIRS_THAT_REACH_THE_TOP);
    const double last = census_total(&reaching, in_last_crossing, width, sweep->cogenus);
    memory_free(reaching.counts);
    return fmax(last, census_total(pairs, in_crossing, width - sweep->growth, sweep->cogenus));
}

static void measure_memory(SweepCost *cost, const Census *pairs, const Sweep *sweep)
{
    const int width = sweep_built_width(sweep), cogenus = sweep->cogenus;
    const Census singles = census_new(sweep, SINGLES);
    cost->level = census_total(pairs, in_level, width, cogenus);
    cost->crossing = largest_crossing(pairs, sweep);
    cost->queues = census_total(&singles, in_queues, width, cogenus);
    cost->table = cost->queues * (cogenus + MAX_LANES); /* it has no more rows than that */
    cost->pairs = count_numbered_pairs(&cost->heavies, &singles, width, cogenus);
    cost->shared_bytes = heavies_bytes(cost->heavies, width, cogenus);
    cost->worker_bytes = workspace_bytes(sweep, cost);
    memory_free(singles.counts);
}

static bool measure_work(SweepCost *cost, Task *task, const Census *pairs, const Sweep *sweep,
                         size_t passes)
{
    cost->work = 0;
    double level = 0;
    for (int floor = 1; floor < sweep->floors; floor++) {
        if (floor == 1 || sweep->growth > 0)
            level = census_total(pairs, in_level, sweep_width(sweep, floor), sweep->cogenus);
        cost->work += level;
    }
    const double work = cost->work * (double)passes;
    return work <= pow(10, SWEEP_MAX_WORK_DIGITS) ||
           task_fail(task, TASK_TOO_LARGE,
                     "this sweep would compute about 10^%.0f coefficients; the limit is 10^%d",
                     ceil(log10(work)), SWEEP_MAX_WORK_DIGITS);
}

static bool within_limits(Task *task, const Sweep *sweep)
{
    if (sweep->floors > SWEEP_MAX_FLOORS)
        return task_fail(task, TASK_TOO_LARGE, "the sweep is limited to %d floors",
                         SWEEP_MAX_FLOORS);
    if (sweep->bottom + (int64_t)sweep->floors * sweep->growth > SWEEP_MAX_WIDTH)
        return task_fail(task, TASK_TOO_LARGE, "the sweep is limited to levels of width %d",
                         SWEEP_MAX_WIDTH);
    if (sweep->cogenus > SWEEP_MAX_COGENUS)
        return task_fail(task, TASK_TOO_LARGE, "the sweep is limited to %d nodes",
                         SWEEP_MAX_COGENUS);
    if (FLINT_MIN(sweep_built_width(sweep), sweep->cogenus) > SWEEP_MAX_SPREAD)
        return task_fail(task, TASK_TOO_LARGE,
                         "this needs a sweep of width %d with %d nodes, far beyond any memory; "
                         "the limit for the smaller of the two is %d",
                         sweep_built_width(sweep), sweep->cogenus, SWEEP_MAX_SPREAD);
    return true;
}

bool sweep_cost(SweepCost *cost, Task *task, const Sweep *sweep, size_t passes)
{
    if (!within_limits(task, sweep))
        return false;
    const Census pairs = census_new(sweep, PAIRS);
    measure_memory(cost, &pairs, sweep);
    cost->shared_bytes += (double)passes * (double)sweep_result_length(sweep) * sizeof(uint32_t);
    const bool fits = task_afford(task, cost->shared_bytes + cost->worker_bytes) &&
                      measure_work(cost, task, &pairs, sweep, passes);
    memory_free(pairs.counts);
    return fits;
}

bool sweep_check(Task *task, const Sweep *sweep)
{
    SweepCost cost;
    return sweep_cost(&cost, task, sweep, 1);
}
