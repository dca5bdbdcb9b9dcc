/* The level in which the edges of a diagram or template are changed. */
#ifndef FDS_REPL_VIEWER_EDITOR_H
#define FDS_REPL_VIEWER_EDITOR_H

#include "repl/viewer/level.h"

/* Takes up the changes to this object that were set aside, if there are any. */
void editor_open(Viewer *viewer, Value *object);

#endif
