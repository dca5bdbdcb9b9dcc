/* P term by term, as one works it out by hand: a placement gives the midpoint of each edge one of
 * the gaps that the edge spans. There are exponentially many; template.h has the quick way. */
#ifndef FDS_CORE_TEMPLATE_PLACEMENT_H
#define FDS_CORE_TEMPLATE_PLACEMENT_H

#include "core/template/template.h"

/* Identical edges take their gaps in rising order, so no two placements are equivalent. */
typedef struct {
    const Graph *template;
    size_t count;
    Edge *edges; /* in their sorted order, each as often as the template has it */
    int *gaps;
} Placement;

/* The first has each midpoint in the first gap of its edge. */
void placement_init(Placement *placement, const Graph *template);
void placement_clear(Placement *placement);
/* False after the last. */
bool placement_next(Placement *placement);

/* n_j */
int placement_midpoints(const Placement *placement, int gap);
/* The ways to permute identical edges whose midpoints share a gap. */
void placement_symmetries(fmpz_t order, const Placement *placement);
/* The product of (s_j + 1)...(s_j + n_j) over the gaps, divided by the symmetries, where
 * s_j = k + j - 1 - kappa_j. */
void placement_term(fmpq_poly_t term, const Placement *placement);

#endif
