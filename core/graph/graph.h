/* Weighted multigraphs on a row of vertices: the shape of floor diagrams and of templates. */
#ifndef FDS_CORE_GRAPH_GRAPH_H
#define FDS_CORE_GRAPH_GRAPH_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    int from, to, weight;
} Edge;

/* `count` identical edges. A diagram of degree d has about d^2/2 edges, in about d bundles. */
typedef struct {
    Edge edge;
    int count;
} Bundle;

/* One block, never changed once built. The vertices are first..last: 1..d for a diagram and
 * 0..l for a template. The bundles are distinct and sorted by start, end and weight. */
typedef struct {
    int first, last;
    int bundle_count;
    Bundle bundles[];
} Graph;

/* By start, end and weight. */
int edge_compare(Edge a, Edge b);

/* Sorts and merges the bundles, and drops the empty ones. It checks nothing. */
Graph *graph_new(int first, int last, const Bundle *bundles, size_t count);
Graph *graph_copy(const Graph *graph);
void graph_free(Graph *graph);

size_t graph_edge_count(const Graph *graph);
/* By vertices, then by the sorted lists of edges, lexicographically. */
int graph_compare(const Graph *a, const Graph *b);

#endif
