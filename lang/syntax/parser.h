/* Tokens to a tree. */
#ifndef FDS_LANG_SYNTAX_PARSER_H
#define FDS_LANG_SYNTAX_PARSER_H

#include "lang/syntax/report.h"

enum { MAX_NESTING = 1000 };

/* Sets the script's statements from its code. A failure is located in `report`, which also says
 * whether the code was merely incomplete. */
bool parse_script(Script *script, Task *task, Symbols *symbols, Report *report);

#endif
