/* Source to tokens. A lexer owns nothing, so a copy of it can look ahead. */
#ifndef FDS_LANG_SYNTAX_LEXER_H
#define FDS_LANG_SYNTAX_LEXER_H

#include <stdbool.h>

#include "lang/syntax/token.h"

/* Start from {.code = ...}. */
typedef struct {
    const char *code;
    uint32_t at;
    uint32_t open_brackets;
    bool continues;
} Lexer;

/* Drops comments, and the newlines that do not end a statement. */
Token lexer_next(Lexer *lexer);

#endif
