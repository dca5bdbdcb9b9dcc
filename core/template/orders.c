/* Gap j holds s_j = k + j - 1 - kappa_j short edges, among which n_j further midpoints have
 * (s_j + 1)...(s_j + n_j) orders. We want the sum, over all ways to give each edge a gap that it
 * spans, of the product of these over the gaps.
 *
 * An edge of length 1 has no choice: it gives its factor and then counts as a short edge. For a
 * longer edge a->b, "in a gap up to b" less "in a gap up to a" leaves the gaps that it spans.
 * Multiplied out, every edge is bounded on the right only, by a or by b, and such edges can be put
 * in one by one in the order of their bounds: the one bounded by v has
 *
 *     (s_1 + 1) + ... + (s_v + 1) + (the number put in before it)
 *
 * places. So we go from gap to gap. At its start an edge is either put in, with a minus sign, or
 * waits for its end. A state is the number that wait for each later vertex, and all states together
 * are one dense array, with the nearest vertex as the leading index.
 *
 * The entries have a fixed number of words and wrap around: the signs cancel, and the sum fits. */
#include "core/template/orders.h"

#include <math.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/template/template.h"

_Static_assert(FLINT_BITS == 64, "the number of places in a template must fit in one word");

enum { POLL_WORDS = 1 << 18, STEPS_WORTH_A_STAGE = 100000000 };

typedef struct {
    ulong *words; /* `width` for each state */
    int *waiting; /* for each state, how many edges wait */
} StateTable;

/* A vertex, and the gap before it. */
typedef struct {
    int due;      /* the most edges that can be waiting for it */
    int from_0;   /* the long edges to it from vertex 0, which have no place at their start */
    ulong places; /* s_j + 1, and one for each edge of length 1 in the gap */
} Stop;

typedef struct {
    Task *task;
    const Graph *graph; /* the template or its mirror image */
    slong width;
    StateTable table, spare;
    size_t states;
    Stop *stops;
    ulong open; /* the places up to this vertex, if no edge waits */
    slong unpolled;
    bool shows_progress; /* a short count leaves the stage to its caller */
} Orders;

static bool can_wait(Edge edge)
{
    return edge.from > 0 && edge_length(edge) > 1;
}

static ulong *entry(const Orders *orders, const StateTable *table, size_t state)
{
    return table->words + state * (size_t)orders->width;
}

static ulong places_open(const Orders *orders, size_t state)
{
    return orders->open - (ulong)orders->table.waiting[state];
}

/* Called once for each entry that is computed. */
static bool stopped(Orders *orders)
{
    orders->unpolled += orders->width;
    if (orders->unpolled < POLL_WORDS)
        return false;
    task_advance(orders->task, orders->shows_progress ? (uint64_t)orders->unpolled : 0);
    orders->unpolled = 0;
    return task_stopped(orders->task);
}

/* The index of `end` grows by one value: [outer][due][inner] becomes [outer][due + 1][inner]. */
static bool start_edge(Orders *orders, int end)
{
    size_t inner = 1;
    for (int v = end + 1; v <= orders->graph->last; v++)
        inner *= (size_t)orders->stops[v].due + 1;
    const size_t block = inner * ((size_t)orders->stops[end].due + 1);
    const size_t bytes = (size_t)orders->width * sizeof(ulong);
    const StateTable old = orders->table, new = orders->spare;
    size_t to = 0;
    for (size_t from = 0; from < orders->states; from += block, to += block + inner) {
        memset(entry(orders, &new, to), 0, inner * bytes);
        memcpy(entry(orders, &new, to + inner), entry(orders, &old, from), block * bytes);
        for (size_t i = 0; i < block; i++) {
            mpn_submul_1(entry(orders, &new, to + i), entry(orders, &old, from + i), orders->width,
                         places_open(orders, from + i));
            new.waiting[to + i] = old.waiting[from + i];
            new.waiting[to + i + inner] = old.waiting[from + i] + 1;
            if (stopped(orders))
                return false;
        }
    }
    orders->table = new;
    orders->spare = old;
    orders->states = to;
    orders->stops[end].due++;
    orders->open++;
    return true;
}

/* Puts in the edges that wait for the vertex, by Horner's rule along the leading index. */
static bool end_edges(Orders *orders, int vertex)
{
    const StateTable *const table = &orders->table;
    const size_t rest = orders->states / ((size_t)orders->stops[vertex].due + 1);
    for (size_t state = orders->states - 1; state >= rest; state--) {
        mpn_addmul_1(entry(orders, table, state - rest), entry(orders, table, state), orders->width,
                     places_open(orders, state));
        if (stopped(orders))
            return false;
    }
    orders->states = rest;
    orders->stops[vertex].due = 0;
    for (int i = 0; i < orders->stops[vertex].from_0; i++, orders->open++)
        for (size_t state = 0; state < rest; state++) {
            ulong *const words = entry(orders, table, state);
            mpn_mul_1(words, words, orders->width, places_open(orders, state));
            if (stopped(orders))
                return false;
        }
    return true;
}

static bool place_long_edges(fmpz_t count, Orders *orders)
{
    const Graph *const graph = orders->graph;
    memset(orders->table.words, 0, (size_t)orders->width * sizeof(ulong));
    orders->table.words[0] = 1;
    orders->table.waiting[0] = 0;
    orders->states = 1;
    orders->open = 0;
    for (int vertex = 1, i = 0; vertex <= graph->last; vertex++) {
        orders->open += orders->stops[vertex].places;
        if (!end_edges(orders, vertex))
            return false;
        for (; i < graph->bundle_count && graph->bundles[i].edge.from <= vertex; i++) {
            const Bundle bundle = graph->bundles[i];
            for (int copy = 0; can_wait(bundle.edge) && copy < bundle.count; copy++)
                if (!start_edge(orders, bundle.edge.to))
                    return false;
        }
    }
    fmpz_set_ui_array(count, orders->table.words, orders->width);
    return true;
}

/* Fills `places`, and gives the orders of the edges of length 1. */
static void place_neighbours(fmpz_t count, Orders *orders, const Graph *template, int k)
{
    const int length = template->last;
    int kappa[MAX_LENGTH];
    template_kappa(kappa, template);
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_one(count);
    for (int j = 1, i = 0; j <= length; j++) {
        const ulong places = (ulong)((slong)k + j - kappa[j - 1]);
        ulong neighbours = 0;
        for (; i < template->bundle_count && template->bundles[i].edge.from < j; i++)
            if (template->bundles[i].edge.to == j)
                neighbours += (ulong) template->bundles[i].count;
        if (neighbours) {
            fmpz_rfac_uiui(factor, places, neighbours);
            fmpz_mul(count, count, factor);
        }
        orders->stops[orders->graph == template ? j : length + 1 - j].places = places + neighbours;
    }
    fmpz_clear(factor);
}

typedef struct {
    double states; /* the most at one time */
    double entries;
} Cost;

/* Sets the count up to go through `graph`, and says what that will take for each k. */
static Cost aim_at(Orders *orders, const Graph *graph)
{
    Stop *const stops = orders->stops;
    orders->graph = graph;
    memset(stops, 0, ((size_t)graph->last + 1) * sizeof *stops);
    Cost cost = {1, 0};
    double states = 1;
    for (int vertex = 0, i = 0; vertex <= graph->last; vertex++) {
        cost.entries += stops[vertex].due ? states : 1;
        states /= stops[vertex].due + 1;
        stops[vertex].due = 0;
        cost.entries += stops[vertex].from_0 ? states * stops[vertex].from_0 : 0;
        for (; i < graph->bundle_count && graph->bundles[i].edge.from == vertex; i++) {
            const Bundle bundle = graph->bundles[i];
            if (vertex == 0 && bundle.edge.to > 1)
                stops[bundle.edge.to].from_0 += bundle.count;
            if (!can_wait(bundle.edge))
                continue;
            states = states / (stops[bundle.edge.to].due + 1) *
                     (stops[bundle.edge.to].due + bundle.count + 1);
            stops[bundle.edge.to].due += bundle.count;
            cost.entries += states * bundle.count;
            cost.states = fmax(cost.states, states);
        }
    }
    return cost;
}

static Graph *mirror_image(const Graph *graph)
{
    Graph *const draft = graph_copy(graph);
    for (int i = 0; i < graph->bundle_count; i++) {
        draft->bundles[i].edge.from = graph->last - graph->bundles[i].edge.to;
        draft->bundles[i].edge.to = graph->last - graph->bundles[i].edge.from;
    }
    Graph *const image = graph_copy(draft);
    graph_free(draft);
    return image;
}

/* Put in one after another, no long edge finds more places than its gaps hold at the end. */
static slong words_needed(const Graph *template, slong largest_k)
{
    const slong edges = (slong)graph_edge_count(template);
    slong bits = 0;
    for (int i = 0; i < template->bundle_count; i++) {
        const Edge edge = template->bundles[i].edge;
        const slong places = edge_length(edge) * (largest_k + edge.to) + edges;
        if (edge_length(edge) > 1)
            bits += template->bundles[i].count * (slong)FLINT_BIT_COUNT((ulong)places);
    }
    return bits / FLINT_BITS + 1;
}

static bool make_tables(Orders *orders, Cost cost, int points)
{
    const double steps = cost.entries * (double)orders->width * points;
    if (steps > MAX_ORDER_STEPS)
        return task_fail(orders->task, TASK_TOO_LARGE,
                         "too many long edges overlap: counting the markings would pass the limit "
                         "of %.0f steps",
                         MAX_ORDER_STEPS);
    orders->shows_progress = steps > STEPS_WORTH_A_STAGE;
    if (orders->shows_progress)
        task_begin(orders->task, "counting markings", (uint64_t)steps);
    const size_t states = (size_t)cost.states, words = states * (size_t)orders->width;
    ulong *const block = task_alloc(orders->task, 2 * words + states, sizeof *block);
    if (!block)
        return false;
    int *const waiting = (int *)(block + 2 * words);
    orders->table = (StateTable){block, waiting};
    orders->spare = (StateTable){block + words, waiting + states};
    return true;
}

static bool count_at_points(fmpz *counts, Orders *orders, const Graph *template, int k, int points)
{
    fmpz_t factor;
    fmpz_init(factor);
    bool ok = true;
    for (int i = 0; ok && i < points; i++) {
        place_neighbours(factor, orders, template, k + i);
        ok = place_long_edges(counts + i, orders) && !task_stopped(orders->task);
        fmpz_mul(counts + i, counts + i, factor);
    }
    fmpz_clear(factor);
    return ok;
}

bool template_count_orders(fmpz *counts, Task *task, const Graph *template, int k, int points)
{
    enum { WORTH_MIRRORING = 200 };
    Orders orders = {.task = task,
                     .width = words_needed(template, (slong)k + points),
                     .stops = memory_alloc((size_t) template->last + 1, sizeof(Stop))};

    /* Edges that share their end are cheap, so from the right those that share their start are. */
    Cost cost = aim_at(&orders, template);
    Graph *const image = cost.entries > WORTH_MIRRORING ? mirror_image(template) : NULL;
    if (image) {
        const Cost mirrored = aim_at(&orders, image);
        cost = mirrored.entries < cost.entries ? mirrored : aim_at(&orders, template);
    }
    bool ok = make_tables(&orders, cost, points);
    if (ok) {
        ulong *const block = orders.table.words;
        ok = count_at_points(counts, &orders, template, k, points);
        memory_free(block);
    }
    graph_free(image);
    memory_free(orders.stops);
    return ok;
}
