/* A grid of characters, each with a role, that grows to hold whatever is put on it.
 * Start from `Canvas canvas = {0}` and end with canvas_clear. */
#ifndef FDS_LANG_PICTURE_CANVAS_H
#define FDS_LANG_PICTURE_CANVAS_H

#include <stdint.h>

#include "lang/picture/role.h"
#include "lang/text/style.h"
#include "lang/text/text.h"

/* One column of the terminal. */
typedef struct {
    uint32_t code;
    Role role;
} Cell;

typedef struct {
    Cell *cells;
    size_t length, capacity;
} CanvasRow;

typedef struct {
    CanvasRow *rows;
    size_t row_capacity;
    int width, height;
    int baseline; /* the row that lines up with its neighbours': that of a picture's vertices */
} Canvas;

void canvas_clear(Canvas *canvas);
/* A plain space wherever nothing was put, outside the canvas too. */
Cell canvas_at(const Canvas *canvas, int x, int y);

/* x and y count from 0 at the top left. */
void canvas_put(Canvas *canvas, int x, int y, Cell cell);
/* Writes UTF-8 without colour sequences; a newline goes on at x in the next row. Returns the
 * column after the last character. */
int canvas_write(Canvas *canvas, int x, int y, Role role, const char *string);
PRINTF_LIKE(5, 6)
int canvas_printf(Canvas *canvas, int x, int y, Role role, const char *format, ...);
void canvas_paste(Canvas *canvas, int x, int y, const Canvas *source);

/* Puts `source` to the right with the baselines level, `gap` columns on, unless it is the first. */
void canvas_add_beside(Canvas *canvas, const Canvas *source, int gap);
/* Puts `source` underneath, `gap` rows on, unless it is the first. */
void canvas_add_below(Canvas *canvas, const Canvas *source, int gap);
/* Gives every cell one role. */
void canvas_tint(Canvas *canvas, Role role);

/* One row, whole, without trailing spaces or a newline. */
void canvas_row_to_text(Text *text, const Canvas *canvas, int y, bool color);
/* Every row and its newline. What is wider than the terminal is cut, and a last line says so. */
void canvas_to_text(Text *text, const Canvas *canvas, Style style);

#endif
