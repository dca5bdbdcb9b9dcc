/* The type alpha of a template: how many edges it has of each length and weight. */
#ifndef FDS_CORE_TEMPLATE_TYPE_H
#define FDS_CORE_TEMPLATE_TYPE_H

#include "core/base/task.h"
#include "core/graph/list.h"

/* A type is held as Gamma_0, its one template whose edges all start at vertex 0: the entry
 * alpha[length][weight] is the size of the bundle 0->length:weight. So template_new checks a type,
 * and the cogenus and multiplicity of Gamma_0 are those of all its templates. */
Graph *template_type(const Graph *template);
/* The columns of the matrix alpha. Its rows are the length of Gamma_0. */
int type_largest_weight(const Graph *type);

/* All types of a small cogenus: one for each way to split it into edges. */
GraphList types_of_cogenus(int cogenus);

#endif
