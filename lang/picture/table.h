/* Aligned tables, whose cells may hold several lines or a picture.
 *
 * Declare the columns, add the cells row by row, and write. A long table can be written in parts:
 * its columns only ever widen, and the headings are repeated when they do. */
#ifndef FDS_LANG_PICTURE_TABLE_H
#define FDS_LANG_PICTURE_TABLE_H

#include "lang/picture/canvas.h"

typedef enum {
    ALIGN_RIGHT,
    ALIGN_LEFT,
    ALIGN_WRAPPED, /* left, and broken at spaces if the table would not fit the terminal */
    /* Left. If the table would not fit the terminal, each cell goes on a line of its own under its
     * row, as "heading = cell", where it is never cut. */
    ALIGN_LEFT_OR_UNDER,
} Align;

typedef struct {
    char *heading;
    Align align;
    size_t width;   /* of its widest line */
    size_t longest; /* of its widest word, or its heading */
    size_t shown;   /* the width that it was last written in */
    bool under;
} TableColumn;

typedef struct {
    size_t start; /* in the table's text */
    int baseline;
} TableCell;

typedef struct {
    Style style;
    int indent;
    TableColumn *columns;
    TableCell *cells;
    size_t column_count, column_capacity, cell_count, cell_capacity;
    Text text;
    size_t widest;
    bool started;
    bool after_row, after_picture; /* rows of several lines are set apart */
} Table;

Table table_new(Style style, int indent);
void table_clear(Table *table);
/* A table whose headings are all empty has no heading line. */
void table_add_column(Table *table, const char *heading, Align align);

/* Starts the next cell, and returns the text to add its content to. Newlines and colour are fine;
 * a colour must end on the line where it began. */
Text *table_cell(Table *table);
PRINTF_LIKE(2, 3) void table_add(Table *table, const char *format, ...);
/* The other cells of the row line up with the canvas's baseline. */
void table_add_canvas(Table *table, const Canvas *canvas);

/* Writes the rows added so far, and forgets them. A short last row is filled with empty cells. */
void table_flush(Text *text, Table *table);
/* Writes the rest, says if lines were cut at the terminal's edge, and clears the table. */
void table_finish(Text *text, Table *table);

#endif
