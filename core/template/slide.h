/* Block's Algorithm 2: the tree of the graphs that come from Gamma_0 by sliding edges right.
 *
 * The edges are ordered by length, then weight. A child slides one edge by one vertex: the edge
 * that its parent slid, or a later one. Identical edges never overtake each other. So each graph of
 * the type is in the tree once. */
#ifndef FDS_CORE_TEMPLATE_SLIDE_H
#define FDS_CORE_TEMPLATE_SLIDE_H

#include "core/graph/graph.h"

typedef enum {
    VERDICT_KEPT,      /* a template */
    VERDICT_PASSED,    /* none itself, but there may be one below it */
    VERDICT_ADRIFT,    /* pruned: no edge starts at vertex 0 */
    VERDICT_UNCOVERED, /* pruned: some vertex is uncovered here and everywhere below */
} Verdict;

static inline bool verdict_prunes(Verdict verdict)
{
    return verdict == VERDICT_ADRIFT || verdict == VERDICT_UNCOVERED;
}

/* A walk through the tree, parents first. It does not go below a pruned graph. */
typedef struct {
    Edge *edges;
    int edge_count;
    int moved; /* the edge that this graph slid */
    int depth;
    Verdict verdict;
    int *spare;    /* at [i], how many vertices the edges from i on can cover */
    int *covering; /* at [v], how many edges pass over v */
    Bundle *sorted;
} Slide;

/* Starts at Gamma_0. The type's longest template must be within MAX_LENGTH. */
void slide_init(Slide *slide, const Graph *type);
void slide_clear(Slide *slide);
/* False after the last graph. */
bool slide_next(Slide *slide);
Graph *slide_graph(const Slide *slide);

/* The length of the longest template of the type. */
long long type_reach(const Graph *type);

#endif
