/* What may be meant by a half-typed word. */
#ifndef FDS_LANG_HELP_COMPLETION_H
#define FDS_LANG_HELP_COMPLETION_H

#include "lang/syntax/symbols.h"

typedef enum { COMPLETE_WORDS, COMPLETE_FILE_NAME } CompletionKind;

/* Adds the words that begin with `word`, each followed by a newline. `before` is the line up to
 * the word. An option ends in =, and a word may come twice. */
CompletionKind complete(Text *words, const Symbols *symbols, const char *before, const char *word);

#endif
