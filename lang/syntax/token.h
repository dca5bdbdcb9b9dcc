/* The words of the language. */
#ifndef FDS_LANG_SYNTAX_TOKEN_H
#define FDS_LANG_SYNTAX_TOKEN_H

#include <stdbool.h>
#include <stdint.h>

/* Bytes of the source, the end excluded. */
typedef struct {
    uint32_t start, end;
} Span;

typedef enum {
    TOKEN_END,
    TOKEN_NEWLINE,
    TOKEN_INVALID,
    TOKEN_UNCLOSED_STRING,
    TOKEN_PROMPT, /* fds> at the start of a line */

    TOKEN_NAME,
    TOKEN_NUMBER,
    TOKEN_STRING,
    TOKEN_SUPERSCRIPT,
    TOKEN_TRUE,
    TOKEN_FALSE,

    TOKEN_OPEN_PAREN,
    TOKEN_CLOSE_PAREN,
    TOKEN_OPEN_BRACKET,
    TOKEN_CLOSE_BRACKET,
    TOKEN_OPEN_BRACE,
    TOKEN_CLOSE_BRACE,
    TOKEN_COMMA,
    TOKEN_SEMICOLON,
    TOKEN_DOT,
    TOKEN_QUESTION,
    TOKEN_AT,
    TOKEN_FOR,
    TOKEN_WHILE,

    /* From here on, a token at the end of a line continues it. */
    TOKEN_ASSIGN,
    TOKEN_IF,
    TOKEN_ELSE,
    TOKEN_OR,
    TOKEN_AND,
    TOKEN_NOT,
    TOKEN_EQUAL,
    TOKEN_UNEQUAL,
    TOKEN_LESS,
    TOKEN_AT_MOST,
    TOKEN_GREATER,
    TOKEN_AT_LEAST,
    TOKEN_IN,
    TOKEN_NOT_IN,
    TOKEN_RANGE,
    TOKEN_ARROW,
    TOKEN_COLON,
    TOKEN_PLUS,
    TOKEN_MINUS,
    TOKEN_TIMES,
    TOKEN_DIVIDE,
    TOKEN_MODULO,
    TOKEN_POWER,
    TOKEN_KINDS,
} TokenKind;

typedef struct {
    TokenKind kind;
    Span span;
} Token;

static inline bool ends_operand(TokenKind kind)
{
    return kind == TOKEN_NAME || kind == TOKEN_NUMBER || kind == TOKEN_SUPERSCRIPT ||
           kind == TOKEN_CLOSE_PAREN || kind == TOKEN_CLOSE_BRACKET;
}

#endif
