/* How tokens are spelt, at the keyboard and in what gets pasted from papers. */
#ifndef FDS_LANG_SYNTAX_SPELLING_H
#define FDS_LANG_SYNTAX_SPELLING_H

#include "lang/syntax/token.h"
#include "lang/text/text.h"

typedef struct {
    const char *text;
    TokenKind kind;
} Spelling;

/* The operator or bracket that `code` begins with, or NULL. */
const Spelling *spelling_of_mark(const char *code);
/* All keywords in turn; NULL past the last. */
const Spelling *keyword_at(size_t index);

bool is_blank(uint32_t code);
bool is_letter(uint32_t code);
bool is_name_part(uint32_t code);
/* The digit or sign that a superscript stands for, or 0. */
char superscript_meaning(uint32_t code);
/* The length of the quote that closes a string opened by `opener`, if `code` begins with one. */
size_t closing_quote_length(uint32_t opener, const char *code);
bool is_quote(uint32_t code);

/* Adds the name that these bytes mean: delta for δ, kmin for k_min. */
void spelling_add_name(Text *name, const char *bytes, size_t length);
/* Adds the string that a literal means, given with its quotes. */
void spelling_add_string(Text *string, const char *bytes, size_t length);

#endif
