/* A last guard for recursion, where the stated limits assume a larger stack than there is. */
#ifndef FDS_CORE_BASE_STACK_H
#define FDS_CORE_BASE_STACK_H

#include "core/base/task.h"

/* Takes the caller's frame as the start of this thread's stack. */
void stack_mark(void);
/* Fails if little of it is left. */
bool stack_has_room(Task *task);

#endif
