/* The markings of a diagram: all of them, or one that a user gives. */
#ifndef FDS_CORE_DIAGRAM_MARKINGS_H
#define FDS_CORE_DIAGRAM_MARKINGS_H

#include "core/base/task.h"
#include "core/diagram/marking.h"

/* Owns its markings. */
typedef struct {
    Marking **items;
    size_t count;
} MarkingList;

/* One for each equivalence class, in the order of marking_compare. A list that is too large is
 * refused before it is started. */
bool diagram_markings(MarkingList *list, Task *task, const Graph *diagram);
void marking_list_clear(MarkingList *list);
/* The first of that list, in which every midpoint and sink stands as far left as it can. */
Marking *diagram_first_marking(const Graph *diagram);

/* Checked. A failure names the mark that is out of place, one too many or missing. */
Marking *marking_new(Task *task, const Graph *diagram, const Mark *order, size_t length);

#endif
