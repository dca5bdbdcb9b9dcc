/* Ctrl-C only sets the task's flag, and a failed write is an error rather than a signal. */
#ifndef FDS_REPL_SIGNALS_H
#define FDS_REPL_SIGNALS_H

#include "core/base/task.h"

void signals_install(Task *task);
/* Before the task is freed. */
void signals_forget_task(void);
/* Ends the process as this signal would have, which is how its parent learns of it. */
_Noreturn void signals_die_by(int number);

#endif
