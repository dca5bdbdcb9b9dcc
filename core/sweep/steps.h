/* The four steps of sweep.h, in vectors of residues.
 *
 * Each kernel_*.c includes this after defining Vector, its number of LANES, the attribute KERNEL
 * and the vector_* functions. Rows are read in whole vectors, so stray residues ride along above
 * the last coefficient wanted. They do no harm: no step moves a term to a lower power of x. */

#include "core/sweep/kernel.h"

/* Memory is the bottleneck, and the processor cannot follow so many streams by itself. */
#if defined(__GNUC__)
#define FETCH_AHEAD(residue) __builtin_prefetch(residue, 0, 2)
#else
#define FETCH_AHEAD(residue) ((void)0)
#endif

/* The partition of a state that a step leaves alone, and the room that it leaves the other. */
typedef struct {
    int heavy, lights;
    int weight, excess; /* of the heavy edges */
    int room;           /* the rest of the width */
    int budget;         /* the cogenus left once its edges have crossed the floor and ended */
    int partners;       /* the heavy partitions that fit beside it have numbers below this */
    int stride;         /* of the table's rows */
} Bystander;

KERNEL static inline int smaller(int a, int b)
{
    return a < b ? a : b;
}

KERNEL static inline Bystander bystander_new(const Workspace *work, int heavy, int lights)
{
    const Heavies *const heavies = &work->plan->heavies;
    const Heavy own = heavies->all[heavy];
    const int room = work->level.width - own.weight - lights;
    const int budget =
        work->plan->sweep->cogenus - own.weight - lights - workspace_debt(work, own.excess);
    return (Bystander){.heavy = heavy,
                       .lights = lights,
                       .weight = own.weight,
                       .excess = own.excess,
                       .room = room,
                       .budget = budget,
                       .partners = heavies_within(heavies, room, budget),
                       .stride = (budget / LANES + 1) * LANES};
}

/* Gives a partner its rows at `next` in the table, and returns what follows them. */
KERNEL static inline uint32_t *shelve(Shelf *shelf, uint32_t *next, Bystander by, Heavy partner)
{
    *shelf = (Shelf){next, light_choices(by.room - partner.weight, by.budget - partner.excess)};
    return next + (ptrdiff_t)shelf->rows * by.stride;
}

KERNEL static inline void add_rows(uint32_t *sum, const uint32_t *term, int length, Vector prime)
{
    for (int x = 0; x < length; x += LANES)
        vector_store(sum + x, vector_add(vector_load(sum + x), vector_load(term + x), prime));
}

/* Along each chain of partitions that differ only in their copies of one part, Pascal's triangle
 * done in place: entry n gains C(n, k) times entry k if `growing`, and otherwise gives as much. */
KERNEL static inline void spread_heavy_edges(const Workspace *work, Bystander by, bool growing)
{
    const Heavies *const heavies = &work->plan->heavies;
    const Shelf *const shelves = work->shelves;
    const Vector prime = vector_repeat(work->prime);
    for (int part = smaller(by.room, by.budget + 1); part >= 2; part--) {
        for (int copies = smaller(by.room / part, by.budget / (part - 1)); copies > 0; copies--) {
            const HeavyLink *link = heavy_links(heavies, part, copies);
            const HeavyLink *const end = heavy_links(heavies, part, copies + 1);
            for (; link < end && link->larger < by.partners; link++) {
                const Shelf more = shelves[link->larger], fewer = shelves[link->smaller];
                add_rows(growing ? more.first : fewer.first, growing ? fewer.first : more.first,
                         more.rows * by.stride, prime);
            }
        }
    }
}

/* Step 1, from the level to the table. There a series is multiplied by x^(excess of its marked
 * edges), as if they had all paid for ending, so that ending takes only additions. */
KERNEL static void end_edges(Workspace *work, Bystander unmarked)
{
    const Plan *const plan = work->plan;
    const Vector prime = vector_repeat(work->prime);
    uint32_t *next = work->table;
    for (int heavy = 0; heavy < unmarked.partners; heavy++) {
        const Heavy marked = plan->heavies.all[heavy];
        next = shelve(&work->shelves[heavy], next, unmarked, marked);
        const Shelf shelf = work->shelves[heavy];
        if (shelf.rows == 0)
            continue;
        const int lights = unmarked.room - marked.weight;
        const int length = plan->sweep->cogenus + 1 - unmarked.excess - marked.excess;
        const uint32_t *const series =
            workspace_level_rows(work, unmarked.heavy, heavy) + (ptrdiff_t)unmarked.lights * length;
        const Scalar *const binomials = workspace_binomials(work, lights);
        for (int x = 0; x < unmarked.stride; x += LANES) {
            const Vector terms = vector_load_after(series + x - marked.excess, marked.excess - x);
            FETCH_AHEAD(series + length + x);
            uint32_t *cell = shelf.first + x;
            vector_store(cell, terms);
            for (int going_on = 1; going_on < shelf.rows; going_on++) {
                cell += unmarked.stride;
                vector_store(cell, vector_scale(terms, binomials[going_on], prime));
            }
        }
    }
    spread_heavy_edges(work, unmarked, false);
}

/* Step 2, from the table to the crossing: keeps the terms that can afford to cross. */
KERNEL static void cross_floor(Workspace *work, Bystander unmarked)
{
    for (int heavy = 0; heavy < unmarked.partners; heavy++) {
        const Block block = workspace_crossing_block(work, unmarked.heavy, heavy);
        const uint32_t *series = work->shelves[heavy].first + work->plan->heavies.all[heavy].excess;
        Queue *queue = workspace_queues(work, heavy);
        for (int lights = unmarked.lights; lights <= block.lights; lights++, queue++) {
            const int length = block.length - lights;
            uint32_t *const row = queue->back;
            queue->back += length;
            for (int x = 0; x < length; x += LANES) {
                vector_store(row + x, vector_load(series + x));
                FETCH_AHEAD(row + x + FETCH_NEAR);
            }
            series += unmarked.stride;
        }
    }
}

/* From the crossing to the table, where a series has the factor x^|u| but not yet x^|m|. */
KERNEL static inline void gather_crossing(Workspace *work, Bystander marked)
{
    Queue *const queue = workspace_queues(work, marked.heavy) + marked.lights;
    uint32_t *next = work->table;
    for (int heavy = 0; heavy < marked.partners; heavy++) {
        const Heavy unmarked = work->plan->heavies.all[heavy];
        const Block block = workspace_crossing_block(work, heavy, marked.heavy);
        uint32_t *cell = next;
        next = shelve(&work->shelves[heavy], next, marked, unmarked);
        for (int lights = 0; marked.lights + lights <= block.lights; lights++) {
            const uint32_t *const row = queue_take(queue, block.length - marked.lights - lights);
            const int shift = unmarked.weight + lights;
            FETCH_AHEAD(row + FETCH_FAR);
            for (int x = 0; x < marked.stride; x += LANES, cell += LANES)
                vector_store(cell, vector_load_after(row + x - shift, shift - x));
        }
        for (; cell < next; cell += LANES)
            vector_store(cell, vector_repeat(0));
    }
}

/* Step 3, from the crossing to the level, which holds zeros: first the heavy edges, and then as
 * many light ones as fill the width. */
KERNEL static void start_edges(Workspace *work, Bystander marked)
{
    const Plan *const plan = work->plan;
    const Vector prime = vector_repeat(work->prime);
    gather_crossing(work, marked);
    spread_heavy_edges(work, marked, true);
    for (int heavy = 0; heavy < marked.partners; heavy++) {
        const Shelf shelf = work->shelves[heavy];
        if (shelf.rows == 0)
            continue;
        const Heavy unmarked = plan->heavies.all[heavy];
        const int lights = marked.room - unmarked.weight;
        const Scalar *const binomials = workspace_binomials(work, lights);
        const int shift = marked.weight + marked.lights;
        const int length = marked.budget + 1 - unmarked.excess;
        uint32_t *const series = workspace_level_rows(work, heavy, marked.heavy) +
                                 (ptrdiff_t)lights * (shift + length) + shift;
        for (int x = 0; x < length; x += LANES) {
            const uint32_t *cell = shelf.first + x;
            Vector sum = vector_load(cell);
            for (int old = 1; old < shelf.rows; old++) {
                cell += marked.stride;
                sum =
                    vector_add(sum, vector_scale(vector_load(cell), binomials[old], prime), prime);
            }
            vector_store_first(series + x, sum, length - x);
        }
    }
}

/* Marking an edge of this weight leads from one block to another of the same shape. */
KERNEL static inline void mark_heavy_edge(Workspace *work, int marked, int part, int partners)
{
    const Heavies *const heavies = &work->plan->heavies;
    const int fewer = heavies->without[heavy_cell(heavies, marked, part)];
    const Scalar factor = work->edge_factors[part];
    const Vector prime = vector_repeat(work->prime);
    for (int unmarked = 0; fewer != HEAVY_NONE && unmarked < partners; unmarked++) {
        const int size = (int)level_block_size(workspace_level_block(work, unmarked, marked));
        if (size == 0)
            continue;
        const int more = heavies->with[heavy_cell(heavies, unmarked, part)];
        const uint32_t *const before = workspace_level_rows(work, more, fewer);
        uint32_t *const after = workspace_level_rows(work, unmarked, marked);
        for (int x = 0; x < size; x += LANES) {
            FETCH_AHEAD(before + x + FETCH_FAR);
            const Vector terms = vector_scale(vector_load(before + x), factor, prime);
            vector_store_first(after + x, vector_add(vector_load(after + x), terms, prime),
                               size - x);
        }
    }
}

/* Marking a light edge leads from each row of a block to the one before: a running sum. */
KERNEL static inline void mark_light_edges(uint32_t *rows, Block block, Vector prime)
{
    for (int x = 0; x < block.length; x += LANES) {
        Vector sum = vector_repeat(0);
        for (int row = block.lights; row >= 0; row--) {
            uint32_t *const cell = rows + (ptrdiff_t)row * block.length + x;
            sum = vector_add(sum, vector_load(cell), prime);
            vector_store_first(cell, sum, block.length - x);
        }
    }
}

/* Step 4, within the level, for the states with these marked heavy edges. */
KERNEL static void mark_edges(Workspace *work, int marked)
{
    const int partners = plan_partners(work->plan, marked, work->level.width);
    for (int part = 2; part <= work->plan->heavies.all[marked].largest && !task_stopped(work->task);
         part++)
        mark_heavy_edge(work, marked, part, partners);
    for (int unmarked = 0; unmarked < partners; unmarked++)
        mark_light_edges(workspace_level_rows(work, unmarked, marked),
                         workspace_level_block(work, unmarked, marked), vector_repeat(work->prime));
}

KERNEL static void leave_level(Workspace *work)
{
    const Plan *const plan = work->plan;
    const int count = heavies_within(&plan->heavies, work->level.width, plan->sweep->cogenus);
    for (int heavy = 0; heavy < count; heavy++) {
        if (work->last_floor && !plan->reaches_top[heavy])
            continue;
        for (Bystander unmarked = bystander_new(work, heavy, 0); unmarked.partners > 0;
             unmarked = bystander_new(work, heavy, unmarked.lights + 1)) {
            if (task_stopped(work->task))
                return;
            end_edges(work, unmarked);
            cross_floor(work, unmarked);
        }
    }
}

KERNEL static void enter_level(Workspace *work)
{
    const Plan *const plan = work->plan;
    const int count = heavies_within(&plan->heavies, work->level.width, plan->sweep->cogenus);
    for (int heavy = 0; heavy < count && !task_stopped(work->task); heavy++) {
        const size_t computed = workspace_zero_blocks(work, heavy);
        for (Bystander marked = bystander_new(work, heavy, 0); marked.partners > 0;
             marked = bystander_new(work, heavy, marked.lights + 1)) {
            if (task_stopped(work->task))
                return;
            start_edges(work, marked);
        }
        mark_edges(work, heavy);
        task_advance(work->task, computed);
    }
}
