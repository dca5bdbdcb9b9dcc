/* Calling a builtin: its arguments are matched to its parameters, evaluated and checked. */
#include <string.h>

#include "core/base/memory.h"
#include "lang/builtins/call.h"
#include "lang/builtins/check.h"
#include "lang/eval/evaluation.h"
#include "lang/text/suggest.h"

static void hint_signature(const Call *call)
{
    Text forms = {0};
    for (const char *at = call->builtin->signature; *at; at++)
        text_add_bytes(&forms, *at == '\n' ? " or " : at, *at == '\n' ? 4 : 1);
    call_hint(call, "call it as %s", text_string(&forms));
    text_clear(&forms);
}

static bool fail_on_node(const Call *call, const Node *node, const char *cause, const char *name)
{
    call->interpreter->report.builtin = call->builtin->name;
    fail_at(call->interpreter, node->span, "%s%.100s", cause, name);
    hint_signature(call);
    return false;
}

static bool fail_for_unknown_option(const Call *call, const Node *option)
{
    const char *const name = option->binding.target->name->name;
    Suggestion suggestion = {.word = name};
    bool has_options = false;
    for (size_t i = 0; i < builtin_parameter_count(call->builtin); i++) {
        suggestion_offer(&suggestion, call->builtin->parameters[i].name);
        has_options |= call->builtin->parameters[i].presence == NAMED;
    }
    if (suggestion.best)
        call_hint(call, "did you mean %s?", suggestion.best);
    if (!has_options)
        call_hint(call, "to compare, write ==");
    return fail_on_node(call, option->binding.target, "there is no option ", name);
}

static bool place_option(size_t *index, const Call *call, const Node *option)
{
    const char *const name = option->binding.target->name->name;
    for (*index = 0; *index < builtin_parameter_count(call->builtin); ++*index) {
        const Parameter *const parameter = &call->builtin->parameters[*index];
        if (parameter->presence != REPEATED && parameter->type != TAKES_CODE &&
            !strcmp(parameter->name, name))
            return !call_has(call, *index) ||
                   fail_on_node(call, option, "there are two values for ", name);
    }
    return fail_for_unknown_option(call, option);
}

static bool place_positional(size_t index, const Call *call, const Node *argument)
{
    const Parameter *const parameter = builtin_parameter(call->builtin, index);
    if (!parameter || parameter->presence == NAMED)
        return fail_on_node(call, argument, "too many arguments", "");
    return !call_has(call, index) ||
           fail_on_node(call, argument, "there are two values for ", parameter->name);
}

/* Gives each argument its place, and sets the count. */
static bool match(Call *call, const Node *arguments)
{
    size_t positional = 0;
    for (const Node *argument = arguments; argument; argument = argument->next) {
        size_t index = positional;
        const bool is_option = argument->kind == NODE_OPTION;
        if (!(is_option ? place_option(&index, call, argument)
                        : place_positional(positional++, call, argument)))
            return false;
        call->arguments[index].node = is_option ? argument->binding.value : argument;
    }
    const size_t parameters = builtin_parameter_count(call->builtin);
    const bool repeats =
        parameters && call->builtin->parameters[parameters - 1].presence == REPEATED;
    call->count = !repeats ? parameters : positional < parameters ? parameters - 1 : positional;
    for (size_t i = 0; i < parameters; i++) {
        if (call->builtin->parameters[i].presence == REQUIRED && !call_has(call, i)) {
            call_fail(call, WHOLE_CALL, "the argument %s is missing",
                      call->builtin->parameters[i].name);
            hint_signature(call);
            return false;
        }
    }
    return true;
}

static bool evaluate_arguments(const Call *call)
{
    for (size_t i = 0; i < call->count; i++) {
        Argument *const argument = &call->arguments[i];
        if (!argument->node || builtin_parameter(call->builtin, i)->type == TAKES_CODE)
            continue;
        argument->value = evaluate(call->interpreter, argument->node);
        if (!argument->value) {
            hint_for_unknown_word(call, i);
            return false;
        }
        if (!check_argument(call, i))
            return false;
    }
    return true;
}

Value *call_builtin(Interpreter *interpreter, const Builtin *builtin, const Node *arguments,
                    Span span)
{
    const size_t room = node_count(arguments) + MAX_PARAMETERS;
    Call call = {.task = &interpreter->task,
                 .host = interpreter->host,
                 .interpreter = interpreter,
                 .builtin = builtin,
                 .arguments = memory_alloc(room, sizeof(Argument)),
                 .count = room,
                 .span = span};
    Value *const result =
        match(&call, arguments) && evaluate_arguments(&call) ? builtin->run(&call) : NULL;
    interpreter->task.progress.stage = NULL;
    if (!result)
        call_blame(&call, WHOLE_CALL);
    for (size_t i = 0; i < room; i++)
        value_release(call.arguments[i].value);
    memory_free(call.arguments);
    return result;
}
