/* The moves that add up mu * P(k) over all templates.
 *
 * P is a sum over the ways to give each edge's midpoint a gap. A gap j with n midpoints and weight
 * kappa holds s = k + j - 1 - kappa short edges, and contributes (s + 1) ... (s + n). Edges are
 * taken as distinguishable, so c new edges that are alike come with 1/c!, and choosing among old
 * ones with a binomial coefficient. An edge of weight w costs w - 1 when it starts and w for each
 * vertex that it crosses; both are charged as early as they are known, which keeps the fronts few.
 * The bags hold the weights of edges that cross a vertex, at a cost of 2w - 1 each. */
#include "core/classes/sums.h"

#include <math.h>

#include "core/base/memory.h"
#include "core/classes/classes.h"
#include "core/classes/count.h"

enum { MAX_LANES = MAX_CLASS_DELTA + 1 };

typedef struct {
    /* [bag]: the multiplicity of these new edges, over their symmetries. */
    ulong *start;
    /* [cost][n]: the same, summed over all sets of n edges that start and end in one gap. */
    ulong local[MAX_LANES][MAX_LANES];
    /* [n][s + 2 delta]: (s + 1) ... (s + n), for s from -2 delta to 2 delta. */
    Multiplier orders[MAX_LANES][4 * MAX_LANES];
} Rules;

/* Eps matters only while the template could end here; forgetting it merges fronts. */
static inline void emit(Walk *walk, Front front, const ulong *row, ulong factor)
{
    if (front.unmarked != EMPTY_BAG || front.marked != EMPTY_BAG || front.reserved)
        front.heavy = false;
    walk_emit(walk, front, row, factor);
}

static bool spend(const Walk *walk, Front *front, int cost)
{
    if (front->cost + cost > walk->delta)
        return false;
    front->cost += cost;
    return true;
}

static void add_to_gap(Front *front, int weight, int midpoints)
{
    front->kappa += weight;
    front->midpoints += midpoints;
}

/* Some of the unmarked edges get their midpoints here. The others must cross the next vertex. */
static void mark_old_edges(Walk *walk, Front front, const ulong *row)
{
    const BagTable *const table = walk->bags;
    add_to_gap(&front, table->bags[front.unmarked].total + table->bags[front.marked].total, 0);
    const size_t *const first = table->first_split + front.unmarked;
    for (const Split *split = table->splits + first[0]; split < table->splits + first[1]; split++) {
        Front next = front;
        if (!spend(walk, &next, table->bags[split->left].total))
            continue;
        next.unmarked = split->left;
        next.marked = bag_join(table, front.marked, split->right);
        add_to_gap(&next, 0, table->bags[split->right].size);
        emit(walk, next, row, split->ways);
    }
}

/* Some of the marked edges end at the next vertex, and the others cross it. */
static void end_old_edges(Walk *walk, Front front, const ulong *row)
{
    const BagTable *const table = walk->bags;
    const size_t *const first = table->first_split + front.marked;
    for (const Split *split = table->splits + first[0]; split < table->splits + first[1]; split++) {
        Front next = front;
        if (!spend(walk, &next, table->bags[split->left].total))
            continue;
        next.marked = split->left;
        next.heavy = table->bags[split->right].largest > 1;
        emit(walk, next, row, split->ways);
    }
}

/* Edges of length 1, of which only the number and the total weight matter. */
static void start_local_edges(Walk *walk, Front front, const ulong *row)
{
    const Rules *const rules = walk->rules;
    emit(walk, front, row, 1);
    front.heavy = true;
    for (int cost = 1; spend(walk, &front, 1); cost++)
        for (int edges = 1; edges <= cost; edges++) {
            Front next = front;
            add_to_gap(&next, cost + edges, edges);
            emit(walk, next, row, rules->local[cost][edges]);
        }
}

/* Longer edges with their midpoints in their first gap. */
static void start_marked_edges(Walk *walk, Front front, const ulong *row)
{
    const Rules *const rules = walk->rules;
    const BagTable *const table = walk->bags;
    for (BagId id = 0; id < table->count; id++) {
        Front next = front;
        if (!spend(walk, &next, table->bags[id].cost))
            break;
        next.marked = bag_join(table, front.marked, id);
        add_to_gap(&next, table->bags[id].total, table->bags[id].size);
        emit(walk, next, row, rules->start[id]);
    }
}

/* The remaining new edges enter the count of orders only by their total weight. */
static void order_midpoints(Walk *walk, Front front, const ulong *row)
{
    const Rules *const rules = walk->rules;
    ulong ordered[MAX_LANES];
    do {
        const int first_s = walk->gap - 1 - front.kappa;
        const Multiplier *const orders = &rules->orders[front.midpoints][first_s + 2 * walk->delta];
        for (int k = 0; k <= walk->delta; k++)
            ordered[k] = multiplier_apply(orders[k], row[k], walk->mod.n);
        Front next = walk_close_gap(walk, front);
        next.kappa = next.midpoints = 0;
        emit(walk, next, ordered, 1);
        front.reserved++;
        front.kappa++;
    } while (spend(walk, &front, 1));
}

/* The reserved weight becomes unmarked edges. If nothing crosses the vertex, the template ends. */
static void start_unmarked_edges(Walk *walk, Front front, const ulong *row)
{
    const Rules *const rules = walk->rules;
    const BagTable *const table = walk->bags;
    const int weight = front.reserved;
    if (weight == 0 && front.unmarked == EMPTY_BAG && front.marked == EMPTY_BAG) {
        walk_finish(walk, front, row, 1);
        return;
    }
    front.reserved = 0;
    front.cost -= weight;
    for (BagId id = 0; id < table->count && table->bags[id].cost <= 2 * weight; id++) {
        Front next = front;
        if (!spend(walk, &next, table->bags[id].cost))
            break;
        if (table->bags[id].total != weight)
            continue;
        next.unmarked = bag_join(table, front.unmarked, id);
        emit(walk, next, row, rules->start[id]);
    }
}

/* [w + 1]^2 = z [w]^2 - [w - 1]^2 + 2 */
static void tabulate_multiplicities(ulong *mu, int heaviest, int z, nmod_t mod)
{
    mu[0] = 0;
    mu[1] = 1;
    for (int w = 1; w < heaviest; w++)
        mu[w + 1] =
            nmod_add(nmod_mul(nmod_set_si(z, mod), mu[w], mod), nmod_sub(2, mu[w - 1], mod), mod);
}

static void tabulate_starts(Rules *rules, const Walk *walk, const ulong *mu)
{
    const nmod_t mod = walk->mod;
    rules->start[EMPTY_BAG] = 1;
    for (size_t id = 1; id < walk->bags->count; id++) {
        const Bag *const bag = &walk->bags->bags[id];
        const ulong product = nmod_mul(rules->start[bag->rest], mu[bag->largest], mod);
        rules->start[id] = nmod_div(product, (ulong)bag->repeats, mod);
    }
    rules->local[0][0] = 1;
    for (int cost = 1; cost <= walk->delta; cost++)
        for (int n = 1; n <= cost; n++) {
            ulong sum = 0;
            for (int w = 2; w - 1 <= cost; w++)
                sum = nmod_add(sum, nmod_mul(mu[w], rules->local[cost - w + 1][n - 1], mod), mod);
            rules->local[cost][n] = nmod_div(sum, (ulong)n, mod);
        }
}

static void tabulate_orders(Rules *rules, const Walk *walk)
{
    for (int column = 0; column <= 4 * walk->delta; column++) {
        const int s = column - 2 * walk->delta;
        ulong product = 1;
        for (int n = 0; n <= walk->delta; n++) {
            rules->orders[n][column] = multiplier_new(product, walk->mod.n);
            product = nmod_mul(product, nmod_set_si(s + n + 1, walk->mod), walk->mod);
        }
    }
}

static void run(Walk *walk, const void *z)
{
    static Move *const moves[] = {mark_old_edges,     end_old_edges,   start_local_edges,
                                  start_marked_edges, order_midpoints, start_unmarked_edges};
    Rules *const rules = memory_alloc(1, sizeof(Rules));
    rules->start = memory_alloc(walk->bags->count, sizeof(ulong));
    ulong mu[MAX_CLASS_DELTA + 2] = {0};
    tabulate_multiplicities(mu, walk->delta + 1, *(const int *)z, walk->mod);
    tabulate_starts(rules, walk, mu);
    tabulate_orders(rules, walk);
    walk_run(walk, rules, moves, COUNT_OF(moves));
    memory_free(rules->start);
    memory_free(rules);
}

/* A template has at most delta edges, and each adds a factor s + i between -2 delta and 2 delta.
 * An edge of length l and weight w has l gaps for its midpoint, and [w]^2 is monic in z with its
 * w - 1 roots between -2 and 2; so l [w]^2 is at most |z| + 2 to the power of its cogenus. Hence
 * no class sum exceeds (2 delta (|z| + 2))^delta times the number of templates. */
static bool bound_sums(flint_bitcnt_t *bits, Task *task, int delta, int z)
{
    fmpz_t bound;
    fmpz_init(bound);
    const bool counted = template_count(bound, task, delta);
    for (int i = 0; i < delta; i++)
        fmpz_mul_si(bound, bound, (slong)2 * delta * (FLINT_ABS(z) + 2));
    *bits = fmpz_bits(bound);
    fmpz_clear(bound);
    return counted;
}

bool class_sums_init(ClassTotals *totals, Task *task, int delta, int z)
{
    BagTable bags;
    WalkPlan plan = {.bags = &bags,
                     .lanes = (size_t)delta + 1,
                     .fronts = 0.75 * exp(3 * sqrt(delta)), /* fitted up to cogenus 22 */
                     .run = run,
                     .parameters = &z};
    if (!bound_sums(&plan.bits, task, delta, z))
        return false;
    bag_table_init(&bags, delta, 2);
    bag_table_split(&bags);
    const bool done = class_totals_init(totals, task, &plan);
    bag_table_clear(&bags);
    return done;
}
