/* All diagrams of a degree and cogenus, one at a time or as a list.
 *
 * The order is that of their sorted lists of edges, lexicographically: graph_compare. */
#ifndef FDS_CORE_DIAGRAM_ENUMERATE_H
#define FDS_CORE_DIAGRAM_ENUMERATE_H

#include "core/base/task.h"
#include "core/graph/list.h"

/* A cogenus that no diagram has makes the family empty. */
typedef struct {
    int degree, cogenus;
    bool connected; /* only those */
} Family;

Family family_of_genus(int degree, int genus);

/* The diagram is on loan until the call returns. False ends the visit early. */
typedef bool DiagramVisitor(void *context, const Graph *diagram);

bool family_visit(Task *task, Family family, DiagramVisitor *visit, void *context);
/* Adds the family's size, but stops once `size` is past `bound` in count or in bytes. */
bool family_measure(ListSize *size, Task *task, Family family, ListSize bound);

/* These fill an empty list, and refuse one that is too large before they start. */
bool family_list(GraphList *list, Task *task, Family family);
/* Every diagram of the degree, by rising cogenus. */
bool diagrams_of_degree(GraphList *list, Task *task, int degree);

#endif
