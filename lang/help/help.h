/* The pages of help, made from the tables of builtins and fields. */
#ifndef FDS_LANG_HELP_HELP_H
#define FDS_LANG_HELP_HELP_H

#include "lang/syntax/symbols.h"
#include "lang/text/style.h"

/* The topic "" is the overview. False if there is nothing on this topic. */
bool help_write(Text *text, Style style, const Symbols *symbols, const char *topic);

#endif
