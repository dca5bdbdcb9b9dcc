/* Which items of a list are shown, and in what order. */
#ifndef FDS_REPL_VIEWER_SELECTION_H
#define FDS_REPL_VIEWER_SELECTION_H

#include "lang/value/value.h"

/* With its arrays NULL it is the whole list as it stands, so the longest opens at once. */
typedef struct {
    const List *list;
    size_t count;
    size_t *kept;  /* the indices that passed the filter, rising */
    Value **keys;  /* of those */
    size_t *order; /* positions in `kept`, by rising key */
} Selection;

Selection selection_of_all(const List *list);
void selection_clear(Selection *selection);

/* The index in the list of the item at a position in `kept`, or in a row on the screen. */
size_t selection_kept_index(const Selection *selection, size_t position);
size_t selection_index(const Selection *selection, size_t row);
/* NULL if there is no order. */
const Value *selection_key(const Selection *selection, size_t row);
/* The row of the item with this index, or the first. */
size_t selection_find(const Selection *selection, size_t index);

/* A value for the item with this index, which is number `done` of `total`. NULL if the task fails.
 */
typedef Value *Measure(void *context, size_t index, size_t done, size_t total);

/* Narrows a selection of all to the items whose measure is true. There may be none. */
bool selection_filter(Selection *selection, Task *task, Measure *measure, void *context);
/* Sorts by the measure, ties in the order of the list. A failure changes nothing. */
bool selection_sort(Selection *selection, Task *task, Measure *measure, void *context);
void selection_unsort(Selection *selection);

/* The items, as they are shown. */
Value *selection_to_list(Task *task, const Selection *selection);

#endif
