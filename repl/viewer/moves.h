/* Moving through the list, and scrolling the picture and the data. */
#ifndef FDS_REPL_VIEWER_MOVES_H
#define FDS_REPL_VIEWER_MOVES_H

#include "repl/viewer/level.h"

/* The arrow, Home or End that a letter stands for, or else the code itself. */
int moves_translate(int code);
/* False if the key is not a move. */
bool moves_press(Viewer *viewer, Key key);

#endif
