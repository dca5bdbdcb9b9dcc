#include "core/graph/edit.h"

#include <string.h>

#include "core/base/memory.h"

bool bundles_check(Task *task, const Bundle *bundles, size_t count)
{
    size_t edges = 0;
    for (size_t i = 0; i < count; i++) {
        const Edge edge = bundles[i].edge;
        if (edge.from >= edge.to)
            return task_fail(task, TASK_INVALID,
                             "the edge %s does not go from a smaller vertex to a larger one",
                             edge_text(edge).text);
        if (edge.weight < 1)
            return task_fail(task, TASK_INVALID, "the weight of the edge %s is not positive",
                             edge_text(edge).text);
        edges += (size_t)bundles[i].count;
        if (edges > MAX_EDGES)
            return task_fail(task, TASK_TOO_LARGE, "there are more edges than the limit of %d",
                             MAX_EDGES);
    }
    return true;
}

static Graph *with_change(const Graph *graph, Bundle change)
{
    const size_t count = (size_t)graph->bundle_count;
    Bundle *const bundles = memory_alloc(count + 1, sizeof *bundles);
    memcpy(bundles, graph->bundles, count * sizeof *bundles);
    const int index = graph_find(graph, change.edge);
    if (index < 0)
        bundles[count] = change;
    else
        bundles[index].count += change.count;
    Graph *const changed = graph_new(graph->first, graph->last, bundles, count + (index < 0));
    memory_free(bundles);
    return changed;
}

Graph *graph_with_edge(const Graph *graph, Edge edge)
{
    return with_change(graph, (Bundle){edge, 1});
}

Graph *graph_without_edge(Task *task, const Graph *graph, Edge edge)
{
    if (graph_find(graph, edge) >= 0)
        return with_change(graph, (Bundle){edge, -1});
    task_fail(task, TASK_INVALID, "there is no edge %s to remove", edge_text(edge).text);
    return NULL;
}
