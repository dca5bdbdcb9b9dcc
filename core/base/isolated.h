/* One long call into FLINT, made in a child process. FLINT does not poll and cannot be jumped out
 * of, but a child can be killed, and takes its memory with it. */
#ifndef FDS_CORE_BASE_ISOLATED_H
#define FDS_CORE_BASE_ISOLATED_H

#include <stdio.h>

#include "core/base/task.h"

typedef void IsolatedStep(FILE *stream, void *job);

/* The child runs `produce`; if all went well, the caller runs `consume` on what it wrote. */
bool isolated_run(Task *task, IsolatedStep *produce, IsolatedStep *consume, void *job);

#endif
