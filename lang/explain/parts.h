/* The picture of a decomposition. */
#ifndef FDS_LANG_EXPLAIN_PARTS_H
#define FDS_LANG_EXPLAIN_PARTS_H

#include "core/diagram/decompose.h"
#include "lang/picture/figure.h"

/* D' with each template in its colour, with or without the short edges. */
Figure figure_of_parts(const Graph *diagram, const Decomposition *parts, bool short_edges);

#endif
