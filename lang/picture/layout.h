/* The one layout behind every drawing: which lines run along the row, which arch above or below
 * it, and in what order. Text and vector drawings only give these levels their sizes. */
#ifndef FDS_LANG_PICTURE_LAYOUT_H
#define FDS_LANG_PICTURE_LAYOUT_H

#include "lang/picture/figure.h"

typedef struct {
    Line line;
    int level; /* 0 along the row, 1, 2, ... above it and -1, -2, ... below */
} Arc;

/* Arcs on one level, other than 0, never touch, not even at a vertex. An arc comes after those
 * that it spans, and on its side it lies further out. */
typedef struct {
    Arc *arcs;
    int count;
    int above, below; /* the number of levels on each side */
} Layout;

/* The figure must not be too large. */
Layout layout_new(const Figure *figure);
void layout_clear(Layout *layout);

/* Does `outer` reach from the start of `inner`, or before, to its end, or past it? */
bool line_spans(const Line *outer, const Line *inner);

#endif
