/* A figure in characters: box drawing, or ASCII.
 *
 *     ╭───────╮             .-------.
 *     │   ╭─2─│───╮         |   .-2-|---.
 *     ○───○   ○─3─○         o---o   o-3-o
 *     1   2   3   4         1   2   3   4
 *
 * Each horizontal line is one edge, with its weight on it unless that is 1, and its ends lead
 * straight up or down to its vertices. (x9) on a line makes it nine such edges. */
#ifndef FDS_LANG_PICTURE_PICTURE_H
#define FDS_LANG_PICTURE_PICTURE_H

#include "lang/picture/canvas.h"
#include "lang/picture/figure.h"

enum {
    /* Columns between neighbouring vertices, unless a label needs more. Any larger number does. */
    PICTURE_COMPACT = 3,
    PICTURE_ROOMY = 5,
    PICTURE_MAX_CELLS = 2000000,
};

/* The baseline is the row of the vertices. Labels, if any vertex has one, are the last row. For a
 * figure that is too large, the canvas holds one line that says so and names the limit. */
Canvas picture_draw(const Figure *figure, bool unicode, int gap);

/* Draws the figure, and clears it: for picture_of(figure_of_graph(graph), ...). */
Canvas picture_of(Figure figure, bool unicode, int gap);

#endif
