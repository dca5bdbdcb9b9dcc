/* What may cut the viewer's work short: signals, and for work done on the side, a key.
 *
 * The handlers only take notes and interrupt tasks. As they are in place before curses starts, it
 * installs none of its own, which it would leave behind. SIGINT stays with the shell, whose handler
 * interrupts the interpreter's task. */
#ifndef FDS_REPL_VIEWER_WATCH_H
#define FDS_REPL_VIEWER_WATCH_H

#include "core/base/task.h"

/* Every signal but a resize interrupts `task`. Keys arrive on `input`. */
void watch_start(Task *task, int input);
/* Puts the former handlers back, and passes on a signal to end. */
void watch_stop(void);

bool watch_must_end(void);
bool watch_must_suspend(void);
/* Stops the process, as Ctrl-Z asked, until it has the terminal again. */
void watch_suspend(void);
/* Whether a signal has come that the viewer has yet to answer. */
bool watch_has_news(void);
void watch_forget_resize(void);

/* Waits at most so long for input, and less if a signal comes. */
bool watch_input(int milliseconds);

typedef enum {
    PATIENCE_MOMENT,   /* too short to notice */
    PATIENCE_UNTIL_KEY /* as long as the user wants nothing else */
} Patience;

/* The one task for work on the side, started afresh. A key or a signal interrupts it. */
Task *watch_side_task(Patience patience);

#endif
