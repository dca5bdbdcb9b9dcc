/* Literals, names, brackets, and the calls, indices and fields that follow them. */
#include <string.h>

#include "core/algebra/rational.h"
#include "lang/syntax/parsing.h"
#include "lang/syntax/spelling.h"
#include "lang/text/utf8.h"

/* `digits` may have a sign and a point. */
static Value *number_from(Task *task, Text *digits)
{
    if (text_stopped(digits, task))
        return NULL;
    char *const point = strchr(digits->bytes, '.');
    const size_t decimals = point ? strlen(point + 1) : 0;
    if (point)
        memmove(point, point + 1, decimals + 1);
    if (digits->length - (point != NULL) > MAX_NUMBER_DIGITS || decimals >= MAX_NUMBER_DIGITS) {
        task_fail(task, TASK_TOO_LARGE, "a number may have %d digits", MAX_NUMBER_DIGITS);
        return NULL;
    }
    Value *const value = value_si(0);
    fmpz_set_str(fmpq_numref(value->number), digits->bytes + (digits->bytes[0] == '+'), 10);
    if (point) {
        fmpz_set_ui(fmpq_denref(value->number), 10);
        fmpz_pow_ui(fmpq_denref(value->number), fmpq_denref(value->number), decimals);
        fmpq_canonicalise(value->number);
    }
    return value;
}

static Value *superscript_from(Task *task, Text *digits, const char *bytes, size_t length)
{
    for (size_t at = 0; at < length; at += utf8_decode(bytes + at).length)
        text_add_char(digits, superscript_meaning(utf8_decode(bytes + at).code));
    const size_t signs = strspn(text_string(digits), "+-");
    if (signs <= 1 && signs < digits->length && !strpbrk(digits->bytes + signs, "+-"))
        return number_from(task, digits);
    task_fail(task, TASK_INVALID, "a superscript must be an integer");
    return NULL;
}

static Value *literal_value(Parser *parser)
{
    const char *const bytes = parser->lexer.code + parser->token.span.start;
    const size_t length = parser->token.span.end - parser->token.span.start;
    Text *const text = &parser->scratch;
    text_truncate(text, 0);
    switch (parser->token.kind) {
    case TOKEN_NUMBER:
        text_add_bytes(text, bytes, length);
        return number_from(parser->task, text);
    case TOKEN_SUPERSCRIPT:
        return superscript_from(parser->task, text, bytes, length);
    case TOKEN_STRING:
        spelling_add_string(text, bytes, length);
        if (utf8_is_valid(text_string(text)))
            return value_take_text(parser->task, text);
        task_fail(parser->task, TASK_INVALID, "this string is not UTF-8");
        report_hint(parser->report, "save the file with the encoding UTF-8");
        return NULL;
    default:
        return value_boolean(parser->token.kind == TOKEN_TRUE);
    }
}

Node *parse_literal(Parser *parser)
{
    Value *const value = literal_value(parser);
    if (!value)
        return NULL;
    parser_advance(parser);
    Node *const node = parser_node(parser, NODE_CONSTANT, parser->previous.span.start);
    node->constant = value;
    return node;
}

/* Steps over an opening bracket, and returns the one around it for close_bracket. */
static Token open_bracket(Parser *parser)
{
    const Token outer = parser->opener;
    parser->opener = parser->token;
    parser_advance(parser);
    return outer;
}

static bool close_bracket(Parser *parser, Token outer, TokenKind closer, const char *wanted)
{
    const bool closed = parser_expect(parser, closer, wanted);
    parser->opener = outer;
    return closed;
}

/* The items after the first, with a last comma allowed. */
static bool parse_more_items(Parser *parser, Node *first, Node *(*parse_item)(Parser *),
                             TokenKind closer)
{
    Node *last = first;
    while (last && parser_accept(parser, TOKEN_COMMA) && parser->token.kind != closer)
        last = last->next = parse_item(parser);
    return last != NULL;
}

Node *parse_loop_head(Parser *parser)
{
    const uint32_t start = parser->previous.span.start;
    const Node *const variable = parse_name(parser);
    Node *const source =
        variable && parser_expect(parser, TOKEN_IN, "'in'") ? parse_level(parser, LEVEL_OR) : NULL;
    if (!source)
        return NULL;
    Node *const node = parser_node(parser, NODE_FOR, start);
    node->loop.variable = variable->name;
    node->loop.source = source;
    return node;
}

static Node *parse_filter(Parser *parser)
{
    Node *const condition = parse_level(parser, LEVEL_OR);
    if (!condition)
        return NULL;
    Node *const node = parser_node(parser, NODE_IF, condition->span.start);
    node->branch.condition = condition;
    return node;
}

static bool parse_clauses(Parser *parser, Node **link)
{
    for (;; link = &(*link)->next) {
        if (parser_accept(parser, TOKEN_FOR))
            *link = parse_loop_head(parser);
        else if (parser_accept(parser, TOKEN_IF))
            *link = parse_filter(parser);
        else
            return true;
        if (!*link)
            return false;
    }
}

static Node *parse_list(Parser *parser)
{
    const uint32_t start = parser->token.span.start;
    const Token outer = open_bracket(parser);
    Node *first = NULL, *clauses = NULL;
    if (parser->token.kind != TOKEN_CLOSE_BRACKET) {
        first = parse_expression(parser);
        const bool done =
            first && parser->token.kind == TOKEN_FOR
                ? parse_clauses(parser, &clauses)
                : parse_more_items(parser, first, parse_expression, TOKEN_CLOSE_BRACKET);
        if (!done)
            return NULL;
    }
    if (!close_bracket(parser, outer, TOKEN_CLOSE_BRACKET, clauses ? "']'" : "',' or ']'"))
        return NULL;
    Node *const node = parser_node(parser, clauses ? NODE_COMPREHENSION : NODE_LIST, start);
    if (clauses) {
        node->comprehension.element = first;
        node->comprehension.clauses = clauses;
    } else {
        node->items = first;
    }
    return clauses ? node : fold_list(parser, node);
}

static Node *parse_enclosed(Parser *parser, TokenKind closer, const char *wanted)
{
    const Token outer = open_bracket(parser);
    Node *const inner = parse_expression(parser);
    return inner && close_bracket(parser, outer, closer, wanted) ? inner : NULL;
}

static Node *wrap(Parser *parser, NodeKind kind, uint32_t start, Node *operand)
{
    if (!operand)
        return NULL;
    Node *const node = parser_node(parser, kind, start);
    node->operand = operand;
    return node;
}

static Node *parse_primary(Parser *parser)
{
    const uint32_t start = parser->token.span.start;
    switch (parser->token.kind) {
    case TOKEN_NUMBER:
    case TOKEN_STRING:
    case TOKEN_TRUE:
    case TOKEN_FALSE:
        return parse_literal(parser);
    case TOKEN_NAME:
        return parse_name(parser);
    case TOKEN_OPEN_BRACKET:
        return parse_list(parser);
    case TOKEN_OPEN_PAREN:
        return wrap(parser, NODE_GROUP, start, parse_enclosed(parser, TOKEN_CLOSE_PAREN, "')'"));
    default:
        return parser_unexpected(parser, "an expression");
    }
}

static Node *parse_argument(Parser *parser)
{
    Node *const target = parse_expression(parser);
    if (!target || target->kind != NODE_NAME || !parser_accept(parser, TOKEN_ASSIGN))
        return target;
    Node *const value = parse_expression(parser);
    if (!value)
        return NULL;
    Node *const node = parser_node(parser, NODE_OPTION, target->span.start);
    node->binding.target = target;
    node->binding.value = value;
    return node;
}

static Node *parse_call(Parser *parser, Node *callee)
{
    const Token outer = open_bracket(parser);
    Node *first = NULL;
    if (parser->token.kind != TOKEN_CLOSE_PAREN) {
        first = parse_argument(parser);
        if (!parse_more_items(parser, first, parse_argument, TOKEN_CLOSE_PAREN))
            return NULL;
    }
    if (!close_bracket(parser, outer, TOKEN_CLOSE_PAREN, "',' or ')'"))
        return NULL;
    Node *const node = parser_node(parser, NODE_CALL, callee->span.start);
    node->call.callee = callee;
    node->call.arguments = first;
    return node;
}

static Node *parse_index(Parser *parser, Node *list)
{
    Node *const position = parse_enclosed(parser, TOKEN_CLOSE_BRACKET, "']'");
    if (!position)
        return NULL;
    Node *const node = parser_node(parser, NODE_INDEX, list->span.start);
    node->index.list = list;
    node->index.position = position;
    return node;
}

static Node *parse_field(Parser *parser, Node *owner)
{
    parser_advance(parser);
    Node *const name = parse_name(parser);
    if (!name)
        return NULL;
    Node *const node = parser_node(parser, NODE_FIELD, owner->span.start);
    node->field.owner = owner;
    node->field.name = name;
    return node;
}

/* 3(d - 1) and (d - 1)(d - 2) are products with the * left out, never calls. */
static bool can_be_called(const Node *node)
{
    return node->kind == NODE_NAME || node->kind == NODE_FIELD || node->kind == NODE_INDEX ||
           node->kind == NODE_CALL;
}

static Node *parse_suffixed(Parser *parser)
{
    const int depth = parser->depth;
    Node *node = parse_primary(parser);
    while (node) {
        Node *(*parse_suffix)(Parser *, Node *);
        if (parser->token.kind == TOKEN_OPEN_PAREN && can_be_called(node))
            parse_suffix = parse_call;
        else if (parser->token.kind == TOKEN_OPEN_BRACKET)
            parse_suffix = parse_index;
        else if (parser->token.kind == TOKEN_DOT)
            parse_suffix = parse_field;
        else
            break;
        node = parse_suffix(parser, node);
        if (!parser_descend(parser))
            node = NULL;
    }
    parser->depth = depth;
    return node;
}

Node *parse_operand(Parser *parser)
{
    const uint32_t start = parser->token.span.start;
    if (parser_accept(parser, TOKEN_AT))
        return wrap(parser, NODE_UNSHADOWED, start, parse_suffixed(parser));
    return parse_suffixed(parser);
}
