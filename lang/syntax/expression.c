/* Operators, by precedence climbing. */
#include "lang/syntax/parsing.h"

static const Level levels[TOKEN_KINDS] = {
    [TOKEN_OR] = LEVEL_OR,
    [TOKEN_AND] = LEVEL_AND,
    [TOKEN_EQUAL] = LEVEL_COMPARISON,
    [TOKEN_UNEQUAL] = LEVEL_COMPARISON,
    [TOKEN_LESS] = LEVEL_COMPARISON,
    [TOKEN_AT_MOST] = LEVEL_COMPARISON,
    [TOKEN_GREATER] = LEVEL_COMPARISON,
    [TOKEN_AT_LEAST] = LEVEL_COMPARISON,
    [TOKEN_IN] = LEVEL_COMPARISON,
    [TOKEN_NOT_IN] = LEVEL_COMPARISON,
    [TOKEN_RANGE] = LEVEL_RANGE,
    [TOKEN_ARROW] = LEVEL_RANGE,
    [TOKEN_PLUS] = LEVEL_SUM,
    [TOKEN_MINUS] = LEVEL_SUM,
    [TOKEN_TIMES] = LEVEL_PRODUCT,
    [TOKEN_DIVIDE] = LEVEL_PRODUCT,
    [TOKEN_MODULO] = LEVEL_PRODUCT,
};

static Node *parse_power(Parser *parser)
{
    Node *const base = parse_operand(parser);
    Node *exponent;
    if (base && parser->token.kind == TOKEN_SUPERSCRIPT)
        exponent = parse_literal(parser);
    else if (base && parser_accept(parser, TOKEN_POWER))
        exponent = parse_level(parser, LEVEL_SIGN);
    else
        return base;
    if (!exponent)
        return NULL;
    Node *const node = parser_node(parser, NODE_POWER, base->span.start);
    node->power.base = base;
    node->power.exponent = exponent;
    return node;
}

static Node *parse_prefixed(Parser *parser, Level level)
{
    const Token prefix = parser->token;
    const bool is_not = prefix.kind == TOKEN_NOT && level <= LEVEL_NOT;
    if (!is_not && prefix.kind != TOKEN_MINUS && prefix.kind != TOKEN_PLUS)
        return parse_power(parser);
    parser_advance(parser);
    Node *const operand = parse_level(parser, is_not ? LEVEL_NOT : LEVEL_SIGN);
    if (!operand)
        return NULL;
    const NodeKind sign = prefix.kind == TOKEN_MINUS ? NODE_NEGATE : NODE_GROUP;
    Node *const node = parser_node(parser, is_not ? NODE_NOT : sign, prefix.span.start);
    node->operand = operand;
    return node;
}

static Node *parse_chain(Parser *parser, Node *first, Level level)
{
    for (Node *last = first; levels[parser->token.kind] == level; last = last->next) {
        const Token joiner = parser->token;
        parser_advance(parser);
        if (!(last->next = parse_level(parser, level + 1)))
            return NULL;
        last->next->joiner = joiner.kind;
        last->next->joiner_at = joiner.span.start;
    }
    const NodeKind kind = level == LEVEL_COMPARISON  ? NODE_COMPARISON
                          : level < LEVEL_COMPARISON ? NODE_LOGIC
                                                     : NODE_ARITHMETIC;
    Node *const node = parser_node(parser, kind, first->span.start);
    node->items = first;
    return node;
}

static Node *parse_range_or_edge(Parser *parser, Node *left)
{
    const bool is_edge = parser->token.kind == TOKEN_ARROW;
    parser_advance(parser);
    Node *const right = parse_level(parser, LEVEL_SUM);
    Node *weight = NULL;
    if (!right || (is_edge && parser_accept(parser, TOKEN_COLON) &&
                   !(weight = parse_level(parser, LEVEL_SUM))))
        return NULL;
    if (levels[parser->token.kind] == LEVEL_RANGE)
        return parser_fail(parser, parser->token.span, "%s has two ends only",
                           is_edge ? "an edge" : "a range");
    Node *const node = parser_node(parser, is_edge ? NODE_EDGE : NODE_RANGE, left->span.start);
    if (is_edge) {
        node->edge.from = left;
        node->edge.to = right;
        node->edge.weight = weight;
    } else {
        node->range.low = left;
        node->range.high = right;
    }
    return is_edge ? fold_edge(parser, node) : node;
}

Node *parse_level(Parser *parser, Level level)
{
    Node *left = parser_descend(parser) ? parse_prefixed(parser, level) : NULL;
    /* A chain is flat, and the operators after it are looser, so this adds little depth. */
    parser->depth--;
    while (left && levels[parser->token.kind] >= level) {
        const Level found = levels[parser->token.kind];
        left = found == LEVEL_RANGE ? parse_range_or_edge(parser, left)
                                    : parse_chain(parser, left, found);
    }
    return left;
}

Node *parse_expression(Parser *parser)
{
    Node *const then = parse_level(parser, LEVEL_OR);
    if (!then || !parser_accept(parser, TOKEN_IF))
        return then;
    Node *const condition = parse_level(parser, LEVEL_OR);
    if (!condition || !parser_expect(parser, TOKEN_ELSE, "'else'"))
        return NULL;
    Node *const otherwise = parser_descend(parser) ? parse_expression(parser) : NULL;
    parser->depth--;
    if (!otherwise)
        return NULL;
    Node *const node = parser_node(parser, NODE_CONDITIONAL, then->span.start);
    node->branch.condition = condition;
    node->branch.then = then;
    node->branch.otherwise = otherwise;
    return node;
}
