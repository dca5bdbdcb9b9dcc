/* A diagram or template that is being changed, with the versions before it. Every version is valid:
 * a step that would break a definition fails the task and changes nothing. */
#ifndef FDS_REPL_VIEWER_DRAFT_H
#define FDS_REPL_VIEWER_DRAFT_H

#include "lang/value/value.h"

enum { MAX_UNDO = 1000 };

typedef struct {
    Value *original, *value;
    Value *earlier[MAX_UNDO]; /* a ring */
    size_t steps;             /* taken and not undone */
    size_t undoable;
} Draft;

void draft_init(Draft *draft, Value *original);
void draft_clear(Draft *draft);

/* Takes one edge out and puts one in, in one step. Either may be NULL. */
bool draft_replace(Draft *draft, Task *task, const Edge *removed, const Edge *added);
/* Of a diagram. The edges stay. */
bool draft_set_degree(Draft *draft, Task *task, int degree);
/* False if there is nothing to undo. */
bool draft_undo(Draft *draft);

#endif
