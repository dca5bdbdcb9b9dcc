/* Hints that show a line as the user may have meant it. We never run a guess. */
#ifndef FDS_LANG_SYNTAX_REWRITE_H
#define FDS_LANG_SYNTAX_REWRITE_H

#include "lang/syntax/report.h"

/* The line with * put in: at `position`, and wherever else it is plainly missing. */
void hint_multiplication(Report *report, const Script *script, const Symbols *symbols,
                         uint32_t position);
/* The line at `position` with its LaTeX translated. */
void hint_latex(Report *report, const Script *script, const Symbols *symbols, uint32_t position);

#endif
