#include "lang/builtins/call.h"

#include <string.h>

#include "lang/eval/evaluation.h"

bool call_has(const Call *call, size_t index)
{
    return index < call->count && call->arguments[index].node;
}

Value *call_value(const Call *call, size_t index)
{
    return call->arguments[index].value;
}

const fmpz *call_fmpz(const Call *call, size_t index)
{
    return fmpq_numref(call_value(call, index)->number);
}

slong call_si(const Call *call, size_t index)
{
    return fmpz_get_si(call_fmpz(call, index));
}

int call_int(const Call *call, size_t index)
{
    return (int)call_si(call, index);
}

const char *call_string(const Call *call, size_t index)
{
    return text_string(call_value(call, index)->string);
}

const List *call_list(const Call *call, size_t index)
{
    return call_value(call, index)->list;
}

const Graph *call_graph(const Call *call, size_t index)
{
    return call_value(call, index)->graph;
}

Variable call_variable(const Call *call, size_t index)
{
    Variable variable = VARIABLE_D;
    value_get_variable(&variable, call_value(call, index));
    return variable;
}

const char *call_word(const Call *call, size_t index)
{
    const Node *const node = call->arguments[index].node;
    if (node->kind == NODE_NAME)
        return node->name->name;
    if (node->kind == NODE_CONSTANT && node->constant->kind == VALUE_STRING)
        return text_string(node->constant->string);
    call_fail(call, index, "this must be a name");
    return NULL;
}

bool call_flag(const Call *call, size_t index)
{
    return call_has(call, index) && call_value(call, index)->boolean;
}

size_t call_choice(const Call *call, size_t index)
{
    const char *const *const choices = call->builtin->parameters[index].choices;
    size_t choice = 0;
    while (call_has(call, index) && choices[choice] &&
           strcmp(choices[choice], call_string(call, index)) != 0)
        choice++;
    return choice;
}

CountCache *call_cache(const Call *call)
{
    return call->interpreter->cache;
}

Output call_output(const Call *call)
{
    return output_open(call->host, call->task, OUTPUT_PAGED);
}

Value *call_finish(Output *output)
{
    return output_close(output) ? value_nothing() : NULL;
}

Value *call_blame(const Call *call, size_t index)
{
    Report *const report = &call->interpreter->report;
    if (!report_is_located(report))
        report->builtin = call->builtin->name;
    return blame(call->interpreter,
                 call_has(call, index) ? call->arguments[index].node->span : call->span);
}

Value *call_fail(const Call *call, size_t index, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    task_vfail(call->task, TASK_INVALID, format, arguments);
    va_end(arguments);
    return call_blame(call, index);
}

Value *call_hint(const Call *call, const char *format, ...)
{
    Text hint = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&hint, format, arguments);
    va_end(arguments);
    report_hint(&call->interpreter->report, "%s", text_string(&hint));
    text_clear(&hint);
    return NULL;
}
