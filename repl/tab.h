/* Tab completion, joined to Readline. */
#ifndef FDS_REPL_TAB_H
#define FDS_REPL_TAB_H

#include "lang/syntax/symbols.h"

void tab_install(const Symbols *symbols);

#endif
