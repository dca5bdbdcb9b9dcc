/* The data that go with each kind of object, wherever it is shown or exported. */
#ifndef FDS_LANG_SHOW_COLUMNS_H
#define FDS_LANG_SHOW_COLUMNS_H

#include "lang/value/value.h"

#define KINDS_TABULATED (KINDS_DRAWN | KIND(CLASS))

typedef enum { NOTATION_ASCII, NOTATION_UNICODE, NOTATION_LATEX, NOTATION_COUNT } Notation;

static inline Notation notation_of(bool unicode)
{
    return unicode ? NOTATION_UNICODE : NOTATION_ASCII;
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
    const char *names[NOTATION_COUNT];
    Shape shape;
    bool in_caption;
} Column;

typedef struct {
    const Column *items;
    size_t count;
} Columns;

/* Shown with a single diagram, and too wide for a table of them. */
extern const Column DIVERGENCES;

/* For one of KINDS_TABULATED. */
Columns columns_of(ValueKind kind);

/* NULL if the task fails. A datum that is too large to compute does not fail it, so that the rest
 * can still be shown: it is VALUE_NOTHING. */
Value *column_get(Task *task, const Column *column, Value *object);
/* A datum as text, unless its column is the object itself. */
void column_add_text(Text *text, Task *task, const Column *column, const Value *datum);

#endif
