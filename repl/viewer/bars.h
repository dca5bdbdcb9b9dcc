/* The lines around the panes: the way here on top; below, the status, and then the keys, a message
 * or a prompt. */
#ifndef FDS_REPL_VIEWER_BARS_H
#define FDS_REPL_VIEWER_BARS_H

#include "repl/viewer/level.h"

/* Returns the place of the prompt's caret, if there is a prompt. */
Point bars_draw(Canvas *screen, Extent extent, const Viewer *viewer, const Scene *scene);

#endif
