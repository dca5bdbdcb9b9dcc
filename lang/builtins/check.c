#include "lang/builtins/check.h"

#include <limits.h>

#include "lang/eval/evaluation.h"
#include "lang/value/print.h"

static void add_separator(Text *text, bool is_last)
{
    if (text->length)
        text_add(text, is_last ? " or " : ", ");
}

static void add_kinds(Text *text, ValueKinds kinds)
{
    if (!kinds)
        text_add(text, "a value");
    for (ValueKind kind = 0; kinds >> kind; kind++) {
        if (kinds >> kind & 1) {
            add_separator(text, kinds >> kind == 1);
            text_printf(text, "%s %s", article_for(value_kind_name(kind)), value_kind_name(kind));
        }
    }
}

static void add_requirement(Text *text, const Parameter *parameter, const Value *given)
{
    switch (parameter->type) {
    case TAKES_INTEGER:
    case TAKES_BIG_INTEGER:
        if (!value_is_integer(given))
            text_add(text, "an integer");
        else if (fmpz_cmp_si(fmpq_numref(given->number), parameter->least) < 0)
            text_printf(text, "at least %ld", (long)parameter->least);
        else
            text_printf(text, "at most %ld", (long)parameter->most);
        break;
    case TAKES_VARIABLE:
        text_add(text, "an indeterminate");
        break;
    case TAKES_CHOICE:
        for (const char *const *choice = parameter->choices; *choice; choice++) {
            add_separator(text, !choice[1]);
            text_printf(text, "\"%s\"", *choice);
        }
        break;
    case TAKES_PATH:
        text_add(text, "the name of a file");
        break;
    default:
        add_kinds(text, parameter->kinds);
    }
}

static bool is_acceptable(const Call *call, size_t index, const Parameter *parameter)
{
    const Value *const value = call_value(call, index);
    slong number;
    Variable variable;
    switch (parameter->type) {
    case TAKES_INTEGER:
        return value_get_si(&number, value, parameter->least, parameter->most);
    case TAKES_BIG_INTEGER:
        return value_is_integer(value) &&
               fmpz_cmp_si(fmpq_numref(value->number), parameter->least) >= 0;
    case TAKES_VARIABLE:
        return value_get_variable(&variable, value);
    case TAKES_CHOICE:
        return value->kind == VALUE_STRING && parameter->choices[call_choice(call, index)];
    case TAKES_PATH:
        return value->kind == VALUE_STRING && value->string->length &&
               value->string->length < PATH_MAX;
    default:
        return value_is(value, parameter->kinds ? parameter->kinds : ~KIND(FUNCTION));
    }
}

bool check_argument(const Call *call, size_t index)
{
    const Parameter *const parameter = builtin_parameter(call->builtin, index);
    if (is_acceptable(call, index, parameter))
        return true;
    const Argument *const argument = &call->arguments[index];
    Text requirement = {0};
    add_requirement(&requirement, parameter, argument->value);
    call_fail(call, index, "%s must be %s, not %s", parameter->name, text_string(&requirement),
              value_describe(argument->value).text);
    text_clear(&requirement);
    const Symbol *const symbol = argument->node->kind == NODE_NAME ? argument->node->name : NULL;
    if (parameter->type == TAKES_VARIABLE && symbol && symbol->indeterminate)
        call_hint(call, "your variable shadows it: clear(%s), or write @%s", symbol->name,
                  symbol->name);
    call_hint(call, "see help %s", call->builtin->name);
    return false;
}

void hint_for_unknown_word(const Call *call, size_t index)
{
    const Parameter *const parameter = builtin_parameter(call->builtin, index);
    const Node *node = call->arguments[index].node;
    const Span span = node->span;
    while (node->kind == NODE_FIELD)
        node = node->field.owner;
    const bool takes_string = parameter->type == TAKES_CHOICE || parameter->type == TAKES_PATH ||
                              parameter->kinds == KIND(STRING);
    if (!takes_string || node->kind != NODE_NAME || *variable_slot(call->interpreter, node->name))
        return;
    text_clear(&call->interpreter->report.hint);
    call_hint(call, "a string needs quotes: \"%.*s\"", (int)(span.end - span.start),
              text_string(&call->interpreter->scope.script->code) + span.start);
}
