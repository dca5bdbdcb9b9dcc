/* The level that shows a list of objects, or one. */
#ifndef FDS_REPL_VIEWER_BROWSER_H
#define FDS_REPL_VIEWER_BROWSER_H

#include "repl/viewer/level.h"

enum { MAX_VIEWED_K = 1000000 };

/* Shows a list that is not empty, or a single object; a template as Γ_(k), unless k is 0. If the
 * name is NULL, it is named after what it shows. */
void browser_open(Viewer *viewer, Value *subject, const char *name, int k);

#endif
