/* The multiplicities of a diagram or template: products over its edges. */
#ifndef FDS_CORE_GRAPH_MULTIPLICITY_H
#define FDS_CORE_GRAPH_MULTIPLICITY_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/graph/graph.h"

#include <flint/fmpz_poly.h>

enum { MAX_REFINED_DEGREE = 2000 };

/* mu, the product of w^2. */
void graph_multiplicity(fmpz_t mu, const Graph *graph);
/* The product of [w]^2, where [w] = y^((w-1)/2) + ... + y^(-(w-1)/2), as poly(y) / y^n. It is
 * symmetric, so n is half the degree of `poly`. */
bool graph_refined_multiplicity(fmpz_poly_t poly, Task *task, const Graph *graph);
/* The refined multiplicity at y = -1: 1 if every weight is odd, and 0 if not. */
int graph_real_multiplicity(const Graph *graph);
/* The ways to permute identical edges: the product of the factorials of the bundles' sizes. */
void graph_symmetries(fmpz_t order, const Graph *graph);

#endif
