#include "lang/syntax/parsing.h"

#include "core/base/stack.h"
#include "lang/syntax/spelling.h"

void parser_advance(Parser *parser)
{
    parser->previous = parser->token;
    parser->token = lexer_next(&parser->lexer);
}

bool parser_accept(Parser *parser, TokenKind kind)
{
    if (parser->token.kind != kind)
        return false;
    parser_advance(parser);
    return true;
}

bool parser_expect(Parser *parser, TokenKind kind, const char *wanted)
{
    return parser_accept(parser, kind) || parser_unexpected(parser, wanted);
}

bool parser_descend(Parser *parser)
{
    if (++parser->depth > MAX_NESTING)
        task_fail(parser->task, TASK_TOO_LARGE, "nested too deeply: the limit is %d levels",
                  MAX_NESTING);
    return !task_stopped(parser->task) && stack_has_room(parser->task);
}

Node *parser_node(Parser *parser, NodeKind kind, uint32_t start)
{
    return script_new_node(parser->script, kind, (Span){start, parser->previous.span.end});
}

Node *parse_name(Parser *parser)
{
    const Span span = parser->token.span;
    if (!parser_expect(parser, TOKEN_NAME, "a name"))
        return NULL;
    text_truncate(&parser->scratch, 0);
    spelling_add_name(&parser->scratch, parser->lexer.code + span.start, span.end - span.start);
    if (text_stopped(&parser->scratch, parser->task))
        return NULL;
    Node *const node = parser_node(parser, NODE_NAME, span.start);
    node->name = symbols_intern(parser->symbols, text_string(&parser->scratch));
    return node;
}
