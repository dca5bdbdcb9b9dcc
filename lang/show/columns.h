/* The data that go with each kind of object, wherever it is shown or exported. */
#ifndef FDS_LANG_SHOW_COLUMNS_H
#define FDS_LANG_SHOW_COLUMNS_H

#include "lang/value/value.h"

#define KINDS_TABULATED (KINDS_DRAWN | KIND(CLASS))

typedef enum { SCRIPT_ASCII, SCRIPT_UNICODE, SCRIPT_LATEX, SCRIPT_COUNT } Script;

static inline Script script_of(bool unicode)
{
    return unicode ? SCRIPT_UNICODE : SCRIPT_ASCII;
}

typedef enum {
    SHAPE_NUMBER,
    SHAPE_TRUTH,
    SHAPE_TUPLE,      /* a list of numbers, written (1,2,1) */
    SHAPE_POLYNOMIAL, /* written factored */
    SHAPE_OBJECT,     /* the object itself */
} Shape;

typedef struct {
    /* The ASCII name is that of the field. Those in LaTeX are for math mode. */
    const char *names[SCRIPT_COUNT];
    Shape shape;
    bool in_caption;
} Column;

typedef struct {
    const Column *items;
    size_t count;
} Columns;

/* For one of KINDS_TABULATED. */
Columns columns_of(ValueKind kind);

/* NULL if the task fails. A datum that is too large to compute does not fail it, so that the rest
 * can still be shown: it is VALUE_NOTHING. */
Value *column_get(Task *task, const Column *column, Value *object);
/* A datum as text, unless its column is the object itself. */
void column_add_text(Text *text, Task *task, const Column *column, const Value *datum);

#endif
