/* Text that flows down a canvas of bounded width. Start from pen_new, and clear its canvas. */
#ifndef FDS_REPL_VIEWER_PEN_H
#define FDS_REPL_VIEWER_PEN_H

#include "lang/picture/canvas.h"

typedef struct {
    Canvas canvas;
    Style style; /* its width is that of the lines */
    int x, y;
    int indent; /* of the lines that continue this one */
} Pen;

Pen pen_new(Style style, int width);

/* The string as it is, broken where a formula can be, and within a word wider than a line. */
void pen_write(Pen *pen, Role role, const char *string);
/* Our own words, broken at spaces, in the notation of lang/explain/page.h. */
PRINTF_LIKE(3, 4) void pen_say(Pen *pen, Role role, const char *format, ...);

/* Goes to the start of a line, unless it is there. */
void pen_end_line(Pen *pen);
/* Leaves an empty line below all that was written. */
void pen_skip_line(Pen *pen);

static inline const char *glyph(Style style, const char *unicode, const char *ascii)
{
    return style.unicode ? unicode : ascii;
}

/* Columns on a canvas: one for each character. */
int string_columns(const char *string);

#endif
