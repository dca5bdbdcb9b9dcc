/* A marked floor diagram, up to equivalence: its vertices from left to right. */
#ifndef FDS_CORE_DIAGRAM_MARKING_H
#define FDS_CORE_DIAGRAM_MARKING_H

#include "core/graph/graph.h"

/* Floor j is {j, j, 0}. Any other mark is the midpoint of its edge, or a sink if the edge ends at
 * d + 1. The order determines the diagram. */
typedef Edge Mark;

static inline bool mark_is_floor(Mark mark)
{
    return mark.weight == 0;
}

/* One block, never changed once built. */
typedef struct {
    int degree;
    int length;
    Mark order[];
} Marking;

/* The size of the block of a marking with so many marks. */
size_t marking_bytes(int length);
Marking *marking_copy(const Marking *marking);
void marking_free(Marking *marking);
int marking_compare(const Marking *a, const Marking *b);
Graph *marking_diagram(const Marking *marking);

#endif
