/* A diagram as a row of templates: D' without its short edges falls into them. */
#ifndef FDS_CORE_DIAGRAM_DECOMPOSE_H
#define FDS_CORE_DIAGRAM_DECOMPOSE_H

#include "core/base/task.h"
#include "core/graph/graph.h"

/* A template whose vertex 0 lies on floor k. */
typedef struct {
    Graph *template;
    int k;
} Part;

/* Owns its templates, which run from left to right. */
typedef struct {
    Part *items;
    size_t count;
} Decomposition;

Decomposition diagram_decompose(const Graph *diagram);
void decomposition_clear(Decomposition *parts);

/* The inverse. A failure names the part that does not fit, and where it would. */
Graph *diagram_compose(Task *task, int degree, const Part *parts, size_t count);

#endif
