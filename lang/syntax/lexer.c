#include "lang/syntax/lexer.h"

#include <string.h>

#include "lang/syntax/spelling.h"
#include "lang/text/utf8.h"

static const char *here(const Lexer *lexer)
{
    return lexer->code + lexer->at;
}

static void advance(Lexer *lexer, size_t length)
{
    lexer->at += (uint32_t)length;
}

static void skip_while(Lexer *lexer, bool (*belongs)(uint32_t code))
{
    for (Character next; belongs((next = utf8_decode(here(lexer))).code);)
        advance(lexer, next.length);
}

static bool is_digit(uint32_t code)
{
    return '0' <= code && code <= '9';
}

static bool is_superscript(uint32_t code)
{
    return superscript_meaning(code) != 0;
}

static void skip_space(Lexer *lexer)
{
    for (;;) {
        skip_while(lexer, is_blank);
        if (*here(lexer) == '#')
            advance(lexer, strcspn(here(lexer), "\n"));
        if (*here(lexer) != '\n' || !(lexer->open_brackets || lexer->continues))
            return;
        advance(lexer, 1);
    }
}

static bool starts_fraction(const char *code)
{
    return code[0] == '.' && is_digit((unsigned char)code[1]);
}

static TokenKind scan_number(Lexer *lexer)
{
    skip_while(lexer, is_digit);
    if (starts_fraction(here(lexer))) {
        advance(lexer, 1);
        skip_while(lexer, is_digit);
    }
    return TOKEN_NUMBER;
}

static bool at_prompt(const Lexer *lexer)
{
    if (strncmp(here(lexer), "fds>", 4) != 0)
        return false;
    uint32_t before = lexer->at;
    while (before && is_blank((unsigned char)lexer->code[before - 1]))
        before--;
    return before == 0 || lexer->code[before - 1] == '\n';
}

static TokenKind scan_word(Lexer *lexer)
{
    if (at_prompt(lexer)) {
        advance(lexer, 4);
        return TOKEN_PROMPT;
    }
    const char *const word = here(lexer);
    skip_while(lexer, is_name_part);
    const size_t length = (size_t)(here(lexer) - word);
    const Spelling *keyword;
    for (size_t i = 0; (keyword = keyword_at(i)); i++)
        if (*keyword->text == *word && strlen(keyword->text) == length &&
            !memcmp(keyword->text, word, length))
            return keyword->kind;
    return TOKEN_NAME;
}

static TokenKind scan_string(Lexer *lexer, Character opener)
{
    advance(lexer, opener.length);
    while (*here(lexer) && *here(lexer) != '\n') {
        const size_t closer = closing_quote_length(opener.code, here(lexer));
        if (closer) {
            advance(lexer, closer);
            return TOKEN_STRING;
        }
        const bool escapes =
            *here(lexer) == '\\' && here(lexer)[1] && strchr("\\\"'", here(lexer)[1]);
        advance(lexer, escapes ? 2 : 1);
    }
    return TOKEN_UNCLOSED_STRING;
}

static TokenKind scan(Lexer *lexer)
{
    const Character first = utf8_decode(here(lexer));
    if (first.code == 0)
        return TOKEN_END;
    if (is_digit(first.code) || starts_fraction(here(lexer)))
        return scan_number(lexer);
    if (is_letter(first.code))
        return scan_word(lexer);
    if (is_quote(first.code))
        return scan_string(lexer, first);
    if (is_superscript(first.code)) {
        skip_while(lexer, is_superscript);
        return TOKEN_SUPERSCRIPT;
    }
    const Spelling *const mark = spelling_of_mark(here(lexer));
    advance(lexer, mark ? strlen(mark->text) : first.length);
    return mark ? mark->kind : TOKEN_INVALID;
}

static TokenKind join_not_in(Lexer *lexer)
{
    Lexer ahead = *lexer;
    skip_while(&ahead, is_blank);
    if (scan(&ahead) != TOKEN_IN)
        return TOKEN_NOT;
    *lexer = ahead;
    return TOKEN_NOT_IN;
}

Token lexer_next(Lexer *lexer)
{
    skip_space(lexer);
    const uint32_t start = lexer->at;
    TokenKind kind = scan(lexer);
    if (kind == TOKEN_NOT)
        kind = join_not_in(lexer);
    if (kind == TOKEN_OPEN_PAREN || kind == TOKEN_OPEN_BRACKET)
        lexer->open_brackets++;
    if ((kind == TOKEN_CLOSE_PAREN || kind == TOKEN_CLOSE_BRACKET) && lexer->open_brackets)
        lexer->open_brackets--;
    lexer->continues = kind >= TOKEN_ASSIGN;
    return (Token){kind, {start, lexer->at}};
}
