/* The moves that count templates by class.
 *
 * An edge is given its length when it starts. From then on only its weight in each later gap
 * matters, so the bag `marked` has one part for each unit of weight: the number of vertices that it
 * has yet to cross. `heavy` speaks of the edges that reach furthest. */
#include "core/classes/sizes.h"

#include <math.h>

#include "core/base/memory.h"
#include "core/classes/classes.h"
#include "core/classes/count.h"

typedef ulong Ways[MAX_CLASS_DELTA + 1];

typedef struct {
    /* [total][n]: the partitions of a total into n parts. */
    Ways partitions[MAX_CLASS_DELTA + 1];
    /* [bag][extra]: the ways to bundle units of equal length into edges with sum(w - 1) = extra. */
    Ways *bundlings;
    /* [bag]: what is left of it after one more vertex. */
    BagId *crossed;
} Rules;

static void start_long_edges(Walk *walk, Front front, const ulong *row)
{
    const Rules *const rules = walk->rules;
    const BagTable *const table = walk->bags;
    const int reach = table->bags[front.marked].largest;
    walk_emit(walk, front, row, 1);
    for (BagId id = 1; id < table->count && front.cost + table->bags[id].cost <= walk->delta;
         id++) {
        const Bag *const bag = &table->bags[id];
        Front next = front;
        next.marked = bag_join(table, front.marked, id);
        next.kappa += bag->size;
        for (int extra = 0; extra <= walk->delta - front.cost - bag->cost; extra++) {
            /* Light: the longest of the new edges all have weight 1. */
            const ulong all = rules->bundlings[id][extra];
            const ulong light = bag->largest < reach ? all : rules->bundlings[bag->smaller][extra];
            next.cost = front.cost + bag->cost + extra;
            next.heavy = front.heavy && bag->largest <= reach;
            if (light > 0)
                walk_emit(walk, next, row, light);
            next.heavy = true;
            if (all > light)
                walk_emit(walk, next, row, all - light);
        }
    }
}

static void leave_gap(Walk *walk, Front front, const ulong *row, ulong ways)
{
    const Rules *const rules = walk->rules;
    front = walk_close_gap(walk, front);
    if (front.marked == EMPTY_BAG) {
        walk_finish(walk, front, row, ways);
        return;
    }
    front.kappa = walk->bags->bags[front.marked].size;
    front.marked = rules->crossed[front.marked];
    walk_emit(walk, front, row, ways);
}

static void start_local_edges(Walk *walk, Front front, const ulong *row)
{
    const Rules *const rules = walk->rules;
    leave_gap(walk, front, row, 1);
    for (int cost = 1; front.cost + cost <= walk->delta; cost++)
        for (int edges = 1; edges <= cost; edges++) {
            Front next = front;
            next.cost += cost;
            next.kappa += cost + edges;
            next.heavy = front.heavy || front.marked == EMPTY_BAG;
            leave_gap(walk, next, row, rules->partitions[cost][edges]);
        }
}

static void rules_init(Rules *rules, const BagTable *table)
{
    *rules = (Rules){.partitions = {{1}},
                     .bundlings = memory_alloc(table->count, sizeof(Ways)),
                     .crossed = memory_alloc(table->count, sizeof(BagId))};
    for (int total = 1; total <= table->budget; total++)
        for (int n = 1; n <= total; n++)
            rules->partitions[total][n] =
                rules->partitions[total - 1][n - 1] + rules->partitions[total - n][n];
    rules->bundlings[EMPTY_BAG][0] = 1;
    for (size_t id = 1; id < table->count; id++) {
        const Bag *const bag = &table->bags[id];
        for (int extra = 0; extra <= table->budget - bag->cost; extra++)
            for (int own = 0; own <= extra && own < bag->repeats; own++)
                rules->bundlings[id][extra] += rules->partitions[bag->repeats][bag->repeats - own] *
                                               rules->bundlings[bag->smaller][extra - own];
        if (bag->largest > 1)
            rules->crossed[id] = bag_plus(table, rules->crossed[bag->rest], bag->largest - 1);
    }
}

static void run(Walk *walk, const void *rules)
{
    static Move *const moves[] = {start_long_edges, start_local_edges};
    walk_run(walk, rules, moves, COUNT_OF(moves));
}

bool class_sizes_init(ClassTotals *totals, Task *task, int delta)
{
    BagTable bags;
    Rules rules;
    fmpz_t all;
    bag_table_init(&bags, delta, 1);
    rules_init(&rules, &bags);
    fmpz_init(all);
    bool done = template_count(all, task, delta);
    const WalkPlan plan = {.bags = &bags,
                           .lanes = 1,
                           .bits = fmpz_bits(all),
                           .fronts = 0.25 * exp(3 * sqrt(delta)), /* fitted up to cogenus 22 */
                           .run = run,
                           .parameters = &rules};
    done = done && class_totals_init(totals, task, &plan);
    fmpz_clear(all);
    memory_free(rules.bundlings);
    memory_free(rules.crossed);
    bag_table_clear(&bags);
    return done;
}
