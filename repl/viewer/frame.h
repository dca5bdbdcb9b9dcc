/* One frame: the title, the three panes and the two lines below them. */
#ifndef FDS_REPL_VIEWER_FRAME_H
#define FDS_REPL_VIEWER_FRAME_H

#include "repl/viewer/level.h"

enum { MIN_SCREEN_WIDTH = 60, MIN_SCREEN_HEIGHT = 16 };

/* Composes the top level, paints it and notes the placing. `patient` is for facts_begin_frame. */
void frame_show(Viewer *viewer, bool patient);

#endif
