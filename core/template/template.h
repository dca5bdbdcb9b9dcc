/* Templates: graphs on 0..l without short edges, in which an edge passes over each inner vertex.
 * Gap j lies between the vertices j - 1 and j. The multiplicities are in
 * core/graph/multiplicity.h. */
#ifndef FDS_CORE_TEMPLATE_TEMPLATE_H
#define FDS_CORE_TEMPLATE_TEMPLATE_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/graph/graph.h"

#include <flint/fmpq_poly.h>

/* The degree of P is the number of edges. */
enum { MAX_POLYNOMIAL_EDGES = 500 };

/* These check their result, whose length is its furthest vertex. A failure names the condition. */
Graph *template_new(Task *task, const Bundle *bundles, size_t count);
Graph *template_add_edge(Task *task, const Graph *template, Edge edge);
Graph *template_remove_edge(Task *task, const Graph *template, Edge edge);

static inline int template_length(const Graph *template)
{
    return template->last;
}

long long template_cogenus(const Graph *template);
/* 1 if every edge into the last vertex has weight 1, and 0 if not. */
int template_epsilon(const Graph *template);
/* The weight over gap j, at [j - 1]. */
void template_kappa(int *kappa, const Graph *template);
/* The largest kappa_j - j + 1. */
int template_kmin(const Graph *template);
/* j_0, the first gap that attains k_min. */
int template_tightest_gap(const Graph *template);
/* The number of edges from j_0 - 1 to j_0. */
int template_s(const Graph *template);

/* Gamma_(k) before its edges are subdivided: the template with k + j - 1 - kappa_j short edges in
 * each gap j. It needs k_min <= k <= INT_MAX - MAX_LENGTH. */
Graph *template_with_short_edges(const Graph *template, int k);
/* The number P(template, k), for k >= k_min. */
bool template_count_markings(fmpz_t count, Task *task, const Graph *template, int k);
/* P as a polynomial in k. */
bool template_polynomial(fmpq_poly_t poly, Task *task, const Graph *template);

#endif
