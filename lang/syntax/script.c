#include "lang/syntax/script.h"

#include <string.h>

#include "core/base/memory.h"

enum { NODES_IN_A_BLOCK = 64 };

struct NodeBlock {
    NodeBlock *older;
    size_t used;
    Node nodes[NODES_IN_A_BLOCK];
};

Script *script_new(const char *name, bool is_file)
{
    Script *const script = memory_alloc(1, sizeof *script);
    script->references = 1;
    script->name = memory_copy_string(name, strlen(name));
    script->is_file = is_file;
    return script;
}

Script *script_keep(Script *script)
{
    script->references++;
    return script;
}

void script_release(Script *script)
{
    if (!script || --script->references)
        return;
    for (NodeBlock *block = script->blocks, *older; block; block = older) {
        for (size_t i = 0; i < block->used; i++)
            if (block->nodes[i].kind == NODE_CONSTANT)
                value_release(block->nodes[i].constant);
        older = block->older;
        memory_free(block);
    }
    text_clear(&script->code);
    memory_free(script->name);
    memory_free(script);
}

static Node *unused_node(Script *script)
{
    Node *const spare = script->spare_nodes;
    if (spare) {
        script->spare_nodes = spare->next;
        return spare;
    }
    if (!script->blocks || script->blocks->used == NODES_IN_A_BLOCK) {
        NodeBlock *const block = memory_alloc(1, sizeof *block);
        block->older = script->blocks;
        script->blocks = block;
    }
    return &script->blocks->nodes[script->blocks->used++];
}

Node *script_new_node(Script *script, NodeKind kind, Span span)
{
    Node *const node = memset(unused_node(script), 0, sizeof *node);
    node->kind = kind;
    node->span = span;
    return node;
}

void script_drop_constant(Script *script, Node *constant)
{
    if (!constant)
        return;
    value_release(constant->constant);
    constant->constant = NULL;
    constant->next = script->spare_nodes;
    script->spare_nodes = constant;
}

void script_add_source(Text *text, const Script *script, Span span)
{
    text_add_bytes(text, text_string(&script->code) + span.start, span.end - span.start);
}

Span script_line_at(const Script *script, uint32_t position)
{
    const char *const code = text_string(&script->code);
    Span line = {position, position + (uint32_t)strcspn(code + position, "\n")};
    while (line.start && code[line.start - 1] != '\n')
        line.start--;
    return line;
}
