/* Waiting for the user, and keeping them informed while they wait for us. */
#ifndef FDS_REPL_VIEWER_EVENTS_H
#define FDS_REPL_VIEWER_EVENTS_H

#include "repl/viewer/level.h"

/* Shows the screen and returns the next key. Until then it answers signals, and works on the
 * numbers that are missing. PRESS_NONE means that the viewer is leaving. */
Key viewer_await_key(Viewer *viewer);

/* Shows at once that a command is under way. */
PRINTF_LIKE(2, 3) void viewer_show_busy(Viewer *viewer, const char *format, ...);

#endif
