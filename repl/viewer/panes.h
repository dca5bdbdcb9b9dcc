/* Drawing a scene's list, picture and data into their areas of the screen. */
#ifndef FDS_REPL_VIEWER_PANES_H
#define FDS_REPL_VIEWER_PANES_H

#include "repl/viewer/level.h"

/* Columns on each side of a pane's content, for the cursor and for signs that there is more. */
enum { PANE_MARGIN = 1 };

/* Also brings the level's scrolling within what there is to see. */
void panes_draw(Canvas *screen, Viewer *viewer, const Scene *scene);

/* Writes a string within `width` columns, with a mark if it is cut. Returns the column after it. */
int screen_write(Canvas *screen, Style style, Point at, int width, Role role, const char *string);
void screen_fill(Canvas *screen, Point at, int width, Role role, const char *character);

#endif
