/* Taking the terminal over with curses, painting it, and giving it back as it was. */
#ifndef FDS_REPL_VIEWER_DISPLAY_H
#define FDS_REPL_VIEWER_DISPLAY_H

#include "lang/picture/canvas.h"

/* Of a larger terminal, the viewer uses this much. */
enum { MAX_SCREEN_WIDTH = 1000, MAX_SCREEN_HEIGHT = 500 };

typedef struct Display Display;

typedef struct {
    int x, y;
} Point;

typedef struct {
    int width, height;
} Extent;

/* Returns NULL, or why the terminal cannot be used. It takes from `*style` what the terminal
 * lacks, and starts the watch for signals on behalf of `task`. */
const char *display_open(Display **opened, Style *style, Task *task);
void display_close(Display *display);
/* Gives the terminal back for as long as Ctrl-Z stops the process. */
void display_suspend(Display *display);
bool display_has_hung_up(const Display *display);

/* Catches up with a resize. */
Extent display_extent(void);
/* The cursor is hidden if `cursor` is NULL. */
void display_paint(const Display *display, const Canvas *screen, const Point *cursor);
/* The next painting trusts nothing that is on the screen. */
void display_distrust(void);

#endif
