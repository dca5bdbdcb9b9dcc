/* What diagrams and templates share in being built and changed. */
#ifndef FDS_CORE_GRAPH_EDIT_H
#define FDS_CORE_GRAPH_EDIT_H

#include "core/base/task.h"
#include "core/graph/graph.h"

/* At most MAX_EDGES edges, each pointing right and of positive weight. */
bool bundles_check(Task *task, const Bundle *bundles, size_t count);

/* The same vertices with one edge more, or one fewer. The result is not checked. */
Graph *graph_with_edge(const Graph *graph, Edge edge);
Graph *graph_without_edge(Task *task, const Graph *graph, Edge edge);

#endif
