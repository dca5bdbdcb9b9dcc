/* A user's string in LaTeX: every character is typeset, and none is obeyed. */
#ifndef FDS_LANG_EXPORT_LATEX_TEXT_H
#define FDS_LANG_EXPORT_LATEX_TEXT_H

#include "lang/text/text.h"

/* For text mode. A character that pdflatex has no glyph for is written as [U+4E2D]. */
void latex_add_string(Text *text, Task *task, const char *string);

#endif
