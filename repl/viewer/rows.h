/* The list pane of a list of objects: the rows on the screen, in columns. */
#ifndef FDS_REPL_VIEWER_ROWS_H
#define FDS_REPL_VIEWER_ROWS_H

#include "repl/viewer/level.h"

/* The number in the list, the key of the order, and the columns of a caption. */
enum { MAX_ROW_COLUMNS = 5 };

typedef struct {
    const Selection *selection;
    bool mixed;        /* the items are of several kinds */
    const char *order; /* the heading of the keys */
    int *widths;       /* MAX_ROW_COLUMNS of them, which only grow, so that scrolling is calm */
} Rows;

void rows_write(Scene *scene, Facts *facts, Rows rows);

#endif
