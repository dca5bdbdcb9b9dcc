/* Weighted multigraphs on a row of vertices: the shape of floor diagrams and of templates. */
#ifndef FDS_CORE_GRAPH_GRAPH_H
#define FDS_CORE_GRAPH_GRAPH_H

#include <stdbool.h>
#include <stddef.h>

enum {
    MAX_DEGREE = 1000,  /* of a diagram */
    MAX_LENGTH = 1000,  /* of a template */
    MAX_WEIGHT = 1000,  /* of an edge of a template; in a diagram the degree bounds it */
    MAX_EDGES = 500000, /* no diagram of degree MAX_DEGREE has more */
};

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

static inline int edge_length(Edge edge)
{
    return edge.to - edge.from;
}

static inline bool edge_is_short(Edge edge)
{
    return edge_length(edge) == 1 && edge.weight == 1;
}

/* What the edge adds to the cogenus of a template. */
static inline int edge_cogenus(Edge edge)
{
    return edge_length(edge) * edge.weight - 1;
}

typedef struct {
    char text[40];
} EdgeText;

/* "1->2", "2->3:2" */
EdgeText edge_text(Edge edge);

/* Sorts and merges the bundles, and drops the empty ones. It checks nothing. */
Graph *graph_new(int first, int last, const Bundle *bundles, size_t count);
Graph *graph_copy(const Graph *graph);
void graph_free(Graph *graph);

/* The size of the block of a graph with so many bundles. */
size_t graph_bytes(size_t bundle_count);
size_t graph_edge_count(const Graph *graph);
/* The index of the edge's bundle, or -1. */
int graph_find(const Graph *graph, Edge edge);
/* By vertices, then by the sorted lists of edges, lexicographically. */
int graph_compare(const Graph *a, const Graph *b);

#endif
