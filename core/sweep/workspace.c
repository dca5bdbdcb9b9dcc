#include "core/sweep/workspace.h"

#include <string.h>
#if defined(__linux__)
#include <sys/mman.h>
#endif

#include "core/base/memory.h"
#include "core/base/numbers.h"

enum { HUGE_PAGE = 2 * 1024 * 1024, ZEROED_BETWEEN_POLLS = 1024 * 1024 };

static bool reaches_top(const Plan *plan, int heavy)
{
    int counts[SWEEP_MAX_SPREAD + 2];
    heavy_count_parts(counts, &plan->heavies, heavy);
    for (int part = 2; part <= plan->heavies.max_part; part++)
        if (counts[part] > sweep_top_edges(plan->sweep, part))
            return false;
    return true;
}

int plan_partners(const Plan *plan, int heavy, int width)
{
    const Heavy own = plan->heavies.all[heavy];
    return heavies_within(&plan->heavies, width - own.weight, plan->sweep->cogenus - own.excess);
}

void plan_init(Plan *plan, const Sweep *sweep)
{
    const int width = sweep_built_width(sweep);
    plan->sweep = sweep;
    heavies_init(&plan->heavies, width, sweep->cogenus);
    const size_t count = (size_t)plan->heavies.count;
    plan->first_pair = memory_alloc(count, sizeof *plan->first_pair);
    plan->reaches_top = memory_alloc(count, sizeof *plan->reaches_top);
    plan->first_queue = memory_alloc(count, sizeof *plan->first_queue);
    size_t pairs = 0, queues = 0;
    for (int heavy = 0; heavy < plan->heavies.count; heavy++) {
        plan->first_pair[heavy] = pairs;
        pairs += (size_t)plan_partners(plan, heavy, width);
        const Heavy own = plan->heavies.all[heavy];
        plan->first_queue[heavy] = queues;
        queues += (size_t)light_choices(width - own.weight, sweep->cogenus - own.excess);
        plan->reaches_top[heavy] = reaches_top(plan, heavy);
    }
}

void plan_clear(Plan *plan)
{
    heavies_clear(&plan->heavies);
    memory_free(plan->first_pair);
    memory_free(plan->first_queue);
    memory_free(plan->reaches_top);
}

/* Vectors are read from before the start of a row and past its end. */
static size_t margin(const Sweep *sweep)
{
    return 2 * ((size_t)sweep->cogenus + MAX_LANES) + FETCH_FAR;
}

static double arena_length(const Sweep *sweep, const SweepCost *cost)
{
    return cost->table + cost->level + cost->crossing + cost->queues * MAX_LANES +
           3 * (double)margin(sweep);
}

static size_t count_binomials(const Sweep *sweep)
{
    return (size_t)(sweep_built_width(sweep) + 1) * (size_t)workspace_binomials_per_row(sweep);
}

double workspace_bytes(const Sweep *sweep, const SweepCost *cost)
{
    return arena_length(sweep, cost) * sizeof(uint32_t) + cost->pairs * sizeof(size_t) +
           cost->queues * sizeof(Queue) + cost->heavies * sizeof(Shelf) +
           (double)count_binomials(sweep) * sizeof(Scalar);
}

static size_t gap_to_multiple(const void *address, size_t alignment)
{
    return (alignment - (uintptr_t)address % alignment) % alignment;
}

/* Fewer page faults, and fewer misses of the address cache among scattered blocks. */
static void ask_for_huge_pages(uint32_t *arena, size_t length)
{
#if defined(MADV_HUGEPAGE)
    const size_t bytes = length * sizeof *arena, gap = gap_to_multiple(arena, HUGE_PAGE);
    if (bytes >= gap + HUGE_PAGE)
        madvise((char *)arena + gap, (bytes - gap) / HUGE_PAGE * HUGE_PAGE, MADV_HUGEPAGE);
#else
    (void)arena;
    (void)length;
#endif
}

bool workspace_init(Workspace *work, Task *task, const Plan *plan, const SweepCost *cost)
{
    const Sweep *const sweep = plan->sweep;
    const size_t length = (size_t)arena_length(sweep, cost);
    *work = (Workspace){
        .task = task,
        .plan = plan,
        .binomials = memory_try_alloc(count_binomials(sweep), sizeof(Scalar)),
        .level.starts = memory_try_alloc((size_t)cost->pairs, sizeof(size_t)),
        .crossing.queues = memory_try_alloc((size_t)cost->queues, sizeof(Queue)),
        .shelves = memory_try_alloc((size_t)plan->heavies.count, sizeof(Shelf)),
        .arena = memory_try_alloc(length, sizeof(uint32_t)),
    };
    if (!work->binomials || !work->level.starts || !work->crossing.queues || !work->shelves ||
        !work->arena)
        return false;
    ask_for_huge_pages(work->arena, length);
    const size_t vector_bytes = MAX_LANES * sizeof(uint32_t);
    work->table = work->arena + gap_to_multiple(work->arena, vector_bytes) / sizeof(uint32_t);
    work->level.residues = work->table + (size_t)cost->table + margin(sweep);
    work->crossing.residues = work->level.residues + (size_t)cost->level;
    return true;
}

void workspace_clear(Workspace *work)
{
    memory_free(work->binomials);
    memory_free(work->level.starts);
    memory_free(work->crossing.queues);
    memory_free(work->shelves);
    memory_free(work->arena);
}

static Scalar scalar_new(uint64_t value, uint32_t prime)
{
    value %= prime;
    return (Scalar){(uint32_t)value, (uint32_t)((value << 32) / prime)};
}

/* [w + 1]^2 = (y + 1/y) [w]^2 - [w - 1]^2 + 2. Nothing is divided by, so [w] may vanish. */
void sweep_edge_factors(Scalar *factors, int count, SweepPass pass)
{
    const uint64_t trace = (uint64_t)((int64_t)pass.prime + pass.trace) % pass.prime;
    for (int w = 0; w < count; w++)
        factors[w] = scalar_new(w < 2 ? (uint64_t)w
                                      : trace * factors[w - 1].value +
                                            (pass.prime - factors[w - 2].value) + 2,
                                pass.prime);
}

void workspace_set_pass(Workspace *work, SweepPass pass)
{
    const Sweep *const sweep = work->plan->sweep;
    const int per_row = workspace_binomials_per_row(sweep);
    work->prime = pass.prime;
    sweep_edge_factors(work->edge_factors, work->plan->heavies.max_part + 1, pass);
    Scalar *row = work->binomials;
    for (int n = 0; n <= sweep_built_width(sweep); n++, row += per_row) {
        row[0] = scalar_new(1, pass.prime);
        for (int k = 1; k < per_row && k <= n; k++)
            row[k] = scalar_new((uint64_t)row[k - per_row - 1].value + row[k - per_row].value,
                                pass.prime);
    }
}

void workspace_lay_out_level(Workspace *work, int width)
{
    const Plan *const plan = work->plan;
    const int cogenus = plan->sweep->cogenus;
    work->level.width = width;
    size_t next = 0;
    for (int marked = 0; marked < heavies_within(&plan->heavies, width, cogenus); marked++) {
        size_t *const starts = work->level.starts + plan->first_pair[marked];
        const int partners = plan_partners(plan, marked, width);
        for (int unmarked = 0; unmarked < partners; unmarked++) {
            starts[unmarked] = next;
            next += level_block_size(workspace_level_block(work, unmarked, marked));
        }
    }
}

/* The length of the queue for each number of marked light edges, added to `lengths`. */
static void measure_queues(size_t *lengths, const Workspace *work, int marked)
{
    const int partners = plan_partners(work->plan, marked, work->crossing.width);
    for (int unmarked = 0; unmarked < partners; unmarked++) {
        const Block block = workspace_crossing_block(work, unmarked, marked);
        for (int lights = 0; lights <= block.lights; lights++)
            lengths[lights] += crossing_rows_size(block, lights);
    }
}

void workspace_lay_out_crossing(Workspace *work, bool last_floor)
{
    const Plan *const plan = work->plan;
    const int width = work->crossing.width = work->level.width;
    work->last_floor = last_floor;
    uint32_t *next = work->crossing.residues;
    for (int marked = 0; marked < heavies_within(&plan->heavies, width, plan->sweep->cogenus);
         marked++) {
        size_t lengths[SWEEP_MAX_SPREAD + 1] = {0};
        measure_queues(lengths, work, marked);
        Queue *const queues = workspace_queues(work, marked);
        for (int lights = 0; lights <= SWEEP_MAX_SPREAD && lengths[lights] > 0; lights++) {
            queues[lights] = (Queue){next, next};
            /* Rows are written in whole vectors. */
            next += lengths[lights] + MAX_LANES;
        }
    }
}

size_t workspace_zero_blocks(Workspace *work, int marked)
{
    const int last = plan_partners(work->plan, marked, work->level.width) - 1;
    uint32_t *const start = workspace_level_rows(work, HEAVY_EMPTY, marked);
    const size_t length = (size_t)(workspace_level_rows(work, last, marked) - start) +
                          level_block_size(workspace_level_block(work, last, marked));
    for (size_t done = 0; done < length && !task_stopped(work->task); done += ZEROED_BETWEEN_POLLS)
        memset(start + done, 0, FLINT_MIN(length - done, ZEROED_BETWEEN_POLLS) * sizeof *start);
    return length;
}
