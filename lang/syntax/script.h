/* A piece of source with its tree. The functions that it defines keep it alive. */
#ifndef FDS_LANG_SYNTAX_SCRIPT_H
#define FDS_LANG_SYNTAX_SCRIPT_H

#include "lang/syntax/tree.h"

typedef struct NodeBlock NodeBlock;

typedef struct {
    size_t references;
    char *name;
    bool is_file; /* and then `name` is its path */
    Text code;
    Node *statements;
    NodeBlock *blocks;
    Node *spare_nodes;
} Script;

NEVER_NULL Script *script_new(const char *name, bool is_file);
NEVER_NULL Script *script_keep(Script *script);
/* NULL is allowed. */
void script_release(Script *script);

/* Zeroed, and owned by the script, as is the value of a constant. */
NEVER_NULL Node *script_new_node(Script *script, NodeKind kind, Span span);
/* Takes back a constant that is no longer in the tree. NULL is allowed. */
void script_drop_constant(Script *script, Node *constant);
void script_add_source(Text *text, const Script *script, Span span);
/* The line around a position, without its newline. */
Span script_line_at(const Script *script, uint32_t position);

#endif
