/* Edges and lists of literals become constants. A saved file is mostly these, and its tree would
 * otherwise take many times the memory of its values. */
#include "lang/syntax/parsing.h"
#include "lang/value/list.h"

static bool is_edge_part(int *part, const Node *node)
{
    slong number = 1;
    const bool fits = !node || (node->kind == NODE_CONSTANT &&
                                value_get_si(&number, node->constant, 0, MAX_EDGE_PART));
    *part = (int)number;
    return fits;
}

Node *fold_edge(Parser *parser, Node *node)
{
    Edge edge;
    if (is_edge_part(&edge.from, node->edge.from) && is_edge_part(&edge.to, node->edge.to) &&
        is_edge_part(&edge.weight, node->edge.weight)) {
        script_drop_constant(parser->script, node->edge.from);
        script_drop_constant(parser->script, node->edge.to);
        script_drop_constant(parser->script, node->edge.weight);
        node->kind = NODE_CONSTANT;
        node->constant = value_edge(edge);
    }
    return node;
}

Node *fold_list(Parser *parser, Node *node)
{
    for (const Node *item = node->items; item; item = item->next)
        if (item->kind != NODE_CONSTANT)
            return node;
    Value *list = list_with_room(parser->task, (double)node_count(node->items));
    for (Node *item = node->items, *next; item; item = next) {
        next = item->next;
        list_push(&list, parser->task, value_keep(item->constant));
        script_drop_constant(parser->script, item);
    }
    node->kind = NODE_CONSTANT;
    node->constant = list;
    return list ? node : NULL;
}
