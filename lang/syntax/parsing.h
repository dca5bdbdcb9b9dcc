/* What the parts of the parser share. Every parse function returns NULL or false on failure. */
#ifndef FDS_LANG_SYNTAX_PARSING_H
#define FDS_LANG_SYNTAX_PARSING_H

#include "lang/syntax/lexer.h"
#include "lang/syntax/parser.h"

typedef struct {
    Script *script;
    Task *task;
    Symbols *symbols;
    Report *report;
    Lexer lexer;
    Token token, previous;
    Token opener; /* the innermost open bracket, or TOKEN_END */
    int depth;
    Text scratch;
} Parser;

typedef enum {
    LEVEL_NONE,
    LEVEL_OR,
    LEVEL_AND,
    LEVEL_NOT,
    LEVEL_COMPARISON,
    LEVEL_RANGE,
    LEVEL_SUM,
    LEVEL_PRODUCT,
    LEVEL_SIGN,
} Level;

/* parsing.c */
void parser_advance(Parser *parser);
bool parser_accept(Parser *parser, TokenKind kind);
/* `wanted` is for the message: "a name", "')'". */
bool parser_expect(Parser *parser, TokenKind kind, const char *wanted);
/* Counts one more level of nesting; the caller takes it off again. */
bool parser_descend(Parser *parser);
/* A node from `start` to the end of the previous token. */
NEVER_NULL Node *parser_node(Parser *parser, NodeKind kind, uint32_t start);
Node *parse_name(Parser *parser);

/* mistakes.c */
PRINTF_LIKE(3, 4) Node *parser_fail(Parser *parser, Span span, const char *format, ...);
/* Fails at the current token, naming the likely cause. */
Node *parser_unexpected(Parser *parser, const char *wanted);

/* fold.c */
Node *fold_edge(Parser *parser, Node *node);
Node *fold_list(Parser *parser, Node *node);

/* expression.c */
Node *parse_expression(Parser *parser);
/* An expression whose operators are at least this tight. */
Node *parse_level(Parser *parser, Level level);

/* operand.c */
Node *parse_operand(Parser *parser);
/* The current token, a number, string, boolean or superscript, as a constant. */
Node *parse_literal(Parser *parser);
/* `name in list`, after `for`. */
Node *parse_loop_head(Parser *parser);

#endif
