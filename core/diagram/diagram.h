/* Labelled floor diagrams: graphs on the floors 1..d whose divergence is at most 1 everywhere.
 * The multiplicities are in core/graph/multiplicity.h. */
#ifndef FDS_CORE_DIAGRAM_DIAGRAM_H
#define FDS_CORE_DIAGRAM_DIAGRAM_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/graph/list.h"

/* These check their result. A failure names the edge, or the vertex and its divergence. */
Graph *diagram_new(Task *task, int degree, const Bundle *bundles, size_t count);
Graph *diagram_add_edge(Task *task, const Graph *diagram, Edge edge);
Graph *diagram_remove_edge(Task *task, const Graph *diagram, Edge edge);

/* Fails unless it is from 1 to MAX_DEGREE. */
bool diagram_check_degree(Task *task, int degree);

static inline int diagram_degree(const Graph *diagram)
{
    return diagram->last;
}

/* The cogenus of the diagram without edges, which is the largest. Each edge lowers it by 1. */
static inline int diagram_max_cogenus(int degree)
{
    return degree * (degree - 1) / 2;
}

int diagram_cogenus(const Graph *diagram);
/* (d - 1)(d - 2)/2 - delta, which may be negative if the diagram is disconnected. */
int diagram_genus(const Graph *diagram);
/* Weight out less weight in, of floor j at [j - 1]. */
void diagram_divergences(int *divergences, const Graph *diagram);
bool diagram_is_connected(const Graph *diagram);
/* By their lowest floors, each with its floors renumbered from 1. */
GraphList diagram_components(const Graph *diagram);

/* D': the diagram with a vertex d + 1, and 1 - div(j) edges to it from each floor j. */
Graph *diagram_with_sinks(const Graph *diagram);
/* nu, without listing the markings. */
bool diagram_count_markings(fmpz_t nu, Task *task, const Graph *diagram);

#endif
