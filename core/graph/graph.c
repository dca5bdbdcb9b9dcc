#include "core/graph/graph.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/base/order.h"

int edge_compare(Edge a, Edge b)
{
    if (a.from != b.from)
        return compare_integers(a.from, b.from);
    return a.to != b.to ? compare_integers(a.to, b.to) : compare_integers(a.weight, b.weight);
}

EdgeText edge_text(Edge edge)
{
    EdgeText name;
    if (edge.weight == 1)
        snprintf(name.text, sizeof name.text, "%d->%d", edge.from, edge.to);
    else
        snprintf(name.text, sizeof name.text, "%d->%d:%d", edge.from, edge.to, edge.weight);
    return name;
}

static int compare_bundles(const void *a, const void *b)
{
    return edge_compare(((const Bundle *)a)->edge, ((const Bundle *)b)->edge);
}

static bool is_sorted(const Bundle *bundles, size_t count)
{
    for (size_t i = 1; i < count; i++)
        if (edge_compare(bundles[i - 1].edge, bundles[i].edge) > 0)
            return false;
    return true;
}

Graph *graph_new(int first, int last, const Bundle *bundles, size_t count)
{
    Graph *const graph = memory_alloc(1, graph_bytes(count));
    Bundle *const own = graph->bundles;
    if (count)
        memcpy(own, bundles, count * sizeof *bundles);
    if (!is_sorted(own, count))
        qsort(own, count, sizeof *own, compare_bundles);
    int kept = 0;
    for (size_t i = 0; i < count; i++) {
        if (kept && edge_compare(own[kept - 1].edge, own[i].edge) == 0)
            own[kept - 1].count += own[i].count;
        else if (own[i].count)
            own[kept++] = own[i];
    }
    graph->first = first;
    graph->last = last;
    graph->bundle_count = kept;
    return graph;
}

Graph *graph_copy(const Graph *graph)
{
    return graph_new(graph->first, graph->last, graph->bundles, (size_t)graph->bundle_count);
}

void graph_free(Graph *graph)
{
    memory_free(graph);
}

size_t graph_bytes(size_t bundle_count)
{
    return sizeof(Graph) + bundle_count * sizeof(Bundle);
}

size_t graph_edge_count(const Graph *graph)
{
    size_t count = 0;
    for (int i = 0; i < graph->bundle_count; i++)
        count += (size_t)graph->bundles[i].count;
    return count;
}

int graph_find(const Graph *graph, Edge edge)
{
    const Bundle key = {edge, 1};
    const Bundle *const found =
        bsearch(&key, graph->bundles, (size_t)graph->bundle_count, sizeof key, compare_bundles);
    return found ? (int)(found - graph->bundles) : -1;
}

int graph_compare(const Graph *a, const Graph *b)
{
    if (a->first != b->first)
        return compare_integers(a->first, b->first);
    if (a->last != b->last)
        return compare_integers(a->last, b->last);
    for (int i = 0; i < a->bundle_count && i < b->bundle_count; i++) {
        const Bundle *const left = &a->bundles[i], *const right = &b->bundles[i];
        const int order = edge_compare(left->edge, right->edge);
        if (order)
            return order;
        /* The shorter run is followed by a larger edge, unless its list ends there. */
        if (left->count < right->count)
            return i + 1 < a->bundle_count ? 1 : -1;
        if (left->count > right->count)
            return i + 1 < b->bundle_count ? -1 : 1;
    }
    return compare_integers(a->bundle_count, b->bundle_count);
}
