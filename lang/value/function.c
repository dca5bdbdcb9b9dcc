#include "lang/value/function.h"

#include "core/base/memory.h"

void function_free(UserFunction *function)
{
    script_release(function->script);
    memory_free(function->hidden);
    memory_free(function);
}

const char *function_name(const UserFunction *function)
{
    return function->definition->definition.name->name->name;
}

void function_add_definition(Text *text, const UserFunction *function, const char *name)
{
    const Node *const node = function->definition;
    text_add(text, name);
    script_add_source(text, function->script,
                      (Span){node->definition.name->span.end, node->span.end});
}
