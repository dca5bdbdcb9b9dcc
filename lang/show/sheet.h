/* A list seen as rows and columns: what a table in text, LaTeX or CSV is made from. */
#ifndef FDS_LANG_SHOW_SHEET_H
#define FDS_LANG_SHOW_SHEET_H

#include "lang/show/columns.h"

enum { SHEET_MAX_COLUMNS = 100 * 1000, SHEET_MAX_CELLS = 100 * 1000 * 1000 };

typedef enum {
    SHEET_OF_OBJECTS, /* all of one kind, with the columns of that kind */
    SHEET_OF_ROWS,    /* lists, perhaps of different lengths */
    SHEET_OF_ITEMS,   /* anything else, in one column */
} SheetKind;

/* Borrows from its value. */
typedef struct {
    SheetKind kind;
    Value *const *rows;
    size_t height, width;
    const Column *columns; /* of objects */
    const List *headings;  /* a first row of strings, above rows that hold other things */
} Sheet;

/* A value that is not a list makes a sheet of one row. */
bool sheet_open(Sheet *sheet, Task *task, Value *const *value);

/* NULL if the task fails. Past the end of a short row it is VALUE_NOTHING. */
Value *sheet_get(Task *task, const Sheet *sheet, size_t row, size_t column);
/* Empty if the column has none. A user's own heading is plain text in every notation. */
const char *sheet_heading(const Sheet *sheet, size_t column, Notation notation);
/* Unless the sheet is of objects: true if the cells in the column are all of these kinds. */
bool sheet_column_is(const Sheet *sheet, size_t column, ValueKinds kinds);

/* Rows of one length, at least one, of numbers, polynomials and their quotients. */
bool value_is_matrix(const Value *value);

#endif
