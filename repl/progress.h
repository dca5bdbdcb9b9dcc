/* The progress line on standard error. A thread of its own draws it, so the work only counts. */
#ifndef FDS_REPL_PROGRESS_H
#define FDS_REPL_PROGRESS_H

#include "core/base/task.h"

/* Does nothing unless standard error is a capable terminal. It starts paused. */
void progress_open(const Task *task);
void progress_close(void);

/* Erases the line and keeps it away. Pauses nest. */
void progress_pause(void);
/* The line may appear a second after the last pause ends. */
void progress_resume(void);

#endif
