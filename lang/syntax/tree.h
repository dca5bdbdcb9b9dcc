/* The syntax tree. Sequences are linked by `next`, so a sum of any length is one level deep. */
#ifndef FDS_LANG_SYNTAX_TREE_H
#define FDS_LANG_SYNTAX_TREE_H

#include "lang/syntax/symbols.h"
#include "lang/syntax/token.h"

typedef enum {
    NODE_CONSTANT,   /* constant */
    NODE_NAME,       /* name */
    NODE_GROUP,      /* operand, in parentheses */
    NODE_UNSHADOWED, /* operand, after @ */
    NODE_NEGATE,     /* operand */
    NODE_NOT,        /* operand */
    NODE_LIST,       /* items */
    NODE_ARITHMETIC, /* items, each but the first with a joiner */
    NODE_COMPARISON, /* likewise */
    NODE_LOGIC,      /* likewise */
    NODE_POWER,
    NODE_RANGE,
    NODE_EDGE,
    NODE_CONDITIONAL, /* branch */
    NODE_COMPREHENSION,
    NODE_CALL,
    NODE_OPTION, /* binding, among a call's arguments */
    NODE_INDEX,
    NODE_FIELD,

    NODE_ASSIGNMENT, /* binding */
    NODE_DEFINITION,
    NODE_IF,    /* branch, of statements; in a comprehension, a condition alone */
    NODE_WHILE, /* branch, without `otherwise` */
    NODE_FOR,   /* loop; in a comprehension, without a body */
} NodeKind;

typedef struct Node Node;

struct Node {
    NodeKind kind : 8;
    TokenKind joiner : 8; /* the operator before this item */
    uint32_t joiner_at;
    Span span;
    Node *next;
    union {
        Value *constant;
        Symbol *name;
        Node *operand;
        Node *items;
        struct {
            Node *base, *exponent;
        } power;
        struct {
            Node *low, *high;
        } range;
        struct {
            Node *from, *to, *weight;
        } edge;
        struct {
            Node *condition, *then, *otherwise;
        } branch;
        struct {
            Node *element, *clauses;
        } comprehension;
        struct {
            Node *callee, *arguments;
        } call;
        struct {
            Node *list, *position;
        } index;
        struct {
            Node *owner, *name;
        } field;
        struct {
            Node *target, *value;
        } binding;
        struct {
            Node *name, *parameters, *body;
        } definition;
        struct {
            Symbol *variable;
            Node *source, *body;
        } loop;
    };
};

static inline size_t node_count(const Node *first)
{
    size_t count = 0;
    for (; first; first = first->next)
        count++;
    return count;
}

#endif
