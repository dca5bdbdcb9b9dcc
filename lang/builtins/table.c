/* The table of builtins. */

#include "lang/builtins/groups.h"

const BuiltinGroup *builtin_group_at(size_t index)
{
    static const BuiltinGroup *const groups[] = {
        &diagrams_builtins,  &templates_builtins, &counts_builtins, &leading_builtins,
        &beyond_builtins,    &explain_builtins,   &output_builtins, &view_builtins,
        &algebra_builtins,   &number_builtins,    &list_builtins,   &script_builtins,
        &workspace_builtins, &guide_builtins,
    };
    return index < COUNT_OF(groups) ? groups[index] : NULL;
}

const Builtin *builtin_at(size_t index)
{
    const BuiltinGroup *group;
    for (size_t i = 0; (group = builtin_group_at(i)); i++) {
        if (index < group->count)
            return &group->builtins[index];
        index -= group->count;
    }
    return NULL;
}

size_t builtin_parameter_count(const Builtin *builtin)
{
    size_t count = 0;
    while (count < MAX_PARAMETERS && builtin->parameters[count].name)
        count++;
    return count;
}

const Parameter *builtin_parameter(const Builtin *builtin, size_t index)
{
    const size_t count = builtin_parameter_count(builtin);
    if (index < count)
        return &builtin->parameters[index];
    return count && builtin->parameters[count - 1].presence == REPEATED
               ? &builtin->parameters[count - 1]
               : NULL;
}
