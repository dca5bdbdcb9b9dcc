/* Values in LaTeX: a piece to paste, or a document for pdflatex. */
#ifndef FDS_LANG_EXPORT_LATEX_H
#define FDS_LANG_EXPORT_LATEX_H

#include "lang/value/value.h"

/* A formula is for math mode; a string, picture or table for text mode. */
void latex_add_piece(Text *text, Task *task, Value *value);
/* On A4, or on wider paper if a table or picture needs it. */
void latex_add_document(Text *text, Task *task, Value *value);

#endif
