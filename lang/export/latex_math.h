/* Values in LaTeX's math mode. */
#ifndef FDS_LANG_EXPORT_LATEX_MATH_H
#define FDS_LANG_EXPORT_LATEX_MATH_H

#include "lang/value/value.h"

typedef struct {
    Text *text;
    Task *task;
    /* 0, or the characters that a line holds: then the formula offers TeX places to break, and
     * writes a fraction that is longer than this with a slash. */
    size_t line;
} MathWriter;

/* Any value but a function. A matrix is a pmatrix, and a diagram is a tikzpicture. */
void latex_add_math(const MathWriter *writer, const Value *value);

#endif
