/* Statements. */
#include "lang/syntax/parser.h"

#include <string.h>

#include "lang/syntax/parsing.h"
#include "lang/syntax/spelling.h"
#include "lang/text/utf8.h"

static bool parse_statements(Parser *parser, Node **link, TokenKind closer);

static bool ends_statement(TokenKind kind)
{
    return kind == TOKEN_NEWLINE || kind == TOKEN_SEMICOLON || kind == TOKEN_END ||
           kind == TOKEN_CLOSE_BRACE;
}

/* Steps over newlines only if this comes after them. */
static bool finds_on_a_later_line(Parser *parser, TokenKind kind)
{
    Lexer ahead = parser->lexer;
    Token token = parser->token;
    while (token.kind == TOKEN_NEWLINE)
        token = lexer_next(&ahead);
    while (token.kind == kind && parser->token.kind == TOKEN_NEWLINE)
        parser_advance(parser);
    return token.kind == kind;
}

static bool parse_block(Parser *parser, Node **statements)
{
    if (!finds_on_a_later_line(parser, TOKEN_OPEN_BRACE))
        return parser_unexpected(parser, "'{'");
    const Token outer = parser->opener;
    parser->opener = parser->token;
    parser_advance(parser);
    const bool done = parse_statements(parser, statements, TOKEN_CLOSE_BRACE) &&
                      parser_expect(parser, TOKEN_CLOSE_BRACE, "'}'");
    parser->opener = outer;
    return done;
}

static Node *parse_statement(Parser *parser);

static Node *parse_branch(Parser *parser, NodeKind kind)
{
    Node *const node = parser_node(parser, kind, parser->previous.span.start);
    node->branch.condition = parse_expression(parser);
    bool done = node->branch.condition && parse_block(parser, &node->branch.then);
    if (done && kind == NODE_IF && finds_on_a_later_line(parser, TOKEN_ELSE)) {
        parser_advance(parser);
        done = parser->token.kind == TOKEN_IF
                   ? (node->branch.otherwise = parse_statement(parser)) != NULL
                   : parse_block(parser, &node->branch.otherwise);
    }
    node->span.end = parser->previous.span.end;
    return done ? node : NULL;
}

static Node *parse_for(Parser *parser)
{
    Node *const node = parse_loop_head(parser);
    if (!node || !parse_block(parser, &node->loop.body))
        return NULL;
    node->span.end = parser->previous.span.end;
    return node;
}

/* `help word` and `?word` mean @help("word"), whatever kind of token the word is. */
static Node *parse_help(Parser *parser)
{
    const Span request = parser->token.span;
    parser_advance(parser);
    Node *const callee = parser_node(parser, NODE_NAME, request.start);
    callee->name = symbols_intern(parser->symbols, "help");
    Node *topic = NULL;
    if (parser->token.kind == TOKEN_STRING) {
        if (!(topic = parse_literal(parser)))
            return NULL;
    } else if (!ends_statement(parser->token.kind)) {
        parser->token.kind = TOKEN_NAME;
        parser->lexer.continues = false;
        if (!(topic = parse_name(parser)))
            return NULL;
    }
    Node *const call = parser_node(parser, NODE_CALL, request.start);
    call->call.callee = callee;
    call->call.arguments = topic;
    Node *const node = parser_node(parser, NODE_UNSHADOWED, request.start);
    node->operand = call;
    return node;
}

static bool asks_for_help(const Parser *parser)
{
    const Span span = parser->token.span;
    if (span.end - span.start != 4 || memcmp(parser->lexer.code + span.start, "help", 4) != 0)
        return parser->token.kind == TOKEN_QUESTION;
    Lexer ahead = parser->lexer;
    const TokenKind next = lexer_next(&ahead).kind;
    /* "help if" asks; "help if c else v" uses a variable of that name. */
    if (next == TOKEN_IF)
        return strchr("\n", ahead.code[ahead.at]) != NULL;
    return next == TOKEN_NAME || next == TOKEN_STRING || next == TOKEN_FOR || next == TOKEN_WHILE;
}

static bool check_parameters(Parser *parser, const Node *parameters)
{
    if (node_count(parameters) > MAX_NESTING)
        return parser_fail(parser, parameters->span, "a function may have %d parameters",
                           MAX_NESTING);
    for (const Node *parameter = parameters; parameter; parameter = parameter->next) {
        if (parameter->kind != NODE_NAME) {
            report_hint(parser->report, "= defines a function; to compare, write ==");
            return parser_fail(parser, parameter->span, "a parameter must be a name");
        }
        for (const Node *earlier = parameters; earlier != parameter; earlier = earlier->next)
            if (earlier->name == parameter->name)
                return parser_fail(parser, parameter->span, "two parameters are called %s",
                                   parameter->name->name);
    }
    return true;
}

static Node *parse_assignment(Parser *parser, Node *target)
{
    const bool defines = target->kind == NODE_CALL && target->call.callee->kind == NODE_NAME;
    if (!defines && target->kind != NODE_NAME) {
        if (target->kind == NODE_INDEX || target->kind == NODE_FIELD)
            report_hint(parser->report, "values never change: build a new one, or compare with ==");
        report_hint(parser->report, "to compare, write ==");
        return parser_fail(parser, parser->token.span, "only a name can stand before =");
    }
    if (defines && !check_parameters(parser, target->call.arguments))
        return NULL;
    parser_advance(parser);
    Node *const value = parse_expression(parser);
    if (!value)
        return NULL;
    Node *const node =
        parser_node(parser, defines ? NODE_DEFINITION : NODE_ASSIGNMENT, target->span.start);
    if (defines) {
        node->definition.name = target->call.callee;
        node->definition.parameters = target->call.arguments;
        node->definition.body = value;
    } else {
        node->binding.target = target;
        node->binding.value = value;
    }
    return node;
}

static Node *parse_by_first_word(Parser *parser)
{
    if (parser_accept(parser, TOKEN_FOR))
        return parse_for(parser);
    if (parser_accept(parser, TOKEN_IF))
        return parse_branch(parser, NODE_IF);
    if (parser_accept(parser, TOKEN_WHILE))
        return parse_branch(parser, NODE_WHILE);
    if (asks_for_help(parser))
        return parse_help(parser);
    Node *const node = parse_expression(parser);
    return node && parser->token.kind == TOKEN_ASSIGN ? parse_assignment(parser, node) : node;
}

static Node *parse_statement(Parser *parser)
{
    Node *const node = parser_descend(parser) ? parse_by_first_word(parser) : NULL;
    parser->depth--;
    return node;
}

static size_t indentation(const Parser *parser, uint32_t position)
{
    return strspn(parser->lexer.code + script_line_at(parser->script, position).start, " \t");
}

/* Papers break a formula before its sign. Read as a new statement, that term would be lost. */
static bool continues_a_formula(const Parser *parser, const Node *before)
{
    const Token sign = parser->token;
    if ((sign.kind != TOKEN_PLUS && sign.kind != TOKEN_MINUS) || !before ||
        before->kind >= NODE_IF || parser->previous.kind != TOKEN_NEWLINE)
        return false;
    return sign.kind == TOKEN_PLUS ||
           is_blank(utf8_decode(parser->lexer.code + sign.span.end).code) ||
           indentation(parser, sign.span.start) > indentation(parser, before->span.start);
}

static bool parse_statements(Parser *parser, Node **link, TokenKind closer)
{
    for (const Node *before = NULL;; before = *link, link = &(*link)->next) {
        while (parser_accept(parser, TOKEN_NEWLINE) || parser_accept(parser, TOKEN_SEMICOLON))
            continue;
        if (parser->token.kind == closer)
            return true;
        if (continues_a_formula(parser, before)) {
            report_hint(parser->report,
                        "end that line with the sign, or put the formula in parentheses");
            return parser_fail(parser, parser->token.span,
                               "a sign here does not continue the line before");
        }
        if (!(*link = parse_statement(parser)))
            return false;
        const bool after_block = parser->previous.kind == TOKEN_CLOSE_BRACE;
        if (!after_block && !ends_statement(parser->token.kind))
            return parser_unexpected(parser, "the end of the statement");
    }
}

bool parse_script(Script *script, Task *task, Symbols *symbols, Report *report)
{
    Parser parser = {.script = script,
                     .task = task,
                     .symbols = symbols,
                     .report = report,
                     .lexer = {.code = text_string(&script->code)}};
    parser_advance(&parser);
    const bool done = parse_statements(&parser, &script->statements, TOKEN_END);
    if (!done)
        report_locate(report, script, parser.token.span);
    text_clear(&parser.scratch);
    return done;
}
