/* Running statements. */
#include <string.h>

#include "core/base/memory.h"
#include "lang/builtins/builtin.h"
#include "lang/eval/evaluation.h"
#include "lang/show/show.h"
#include "lang/value/function.h"
#include "lang/value/operators.h"

/* Takes `value`. */
static void assign(Interpreter *interpreter, Symbol *symbol, Value *value)
{
    Value **const slot = variable_slot(interpreter, symbol);
    value_release(*slot);
    *slot = value;
}

/* `v + a + ...`, with a list or a string in v. */
static bool is_append(Interpreter *interpreter, Symbol *symbol, const Node *sum)
{
    if (sum->kind != NODE_ARITHMETIC || sum->items->kind != NODE_NAME || sum->items->name != symbol)
        return false;
    for (const Node *item = sum->items->next; item; item = item->next)
        if (item->joiner != TOKEN_PLUS)
            return false;
    const Value *const old = *variable_slot(interpreter, symbol);
    return old && value_can_join(old, old);
}

/* A value that only the variable holds grows in place, which keeps a loop that appends linear. */
static Value *evaluate_append(Interpreter *interpreter, Symbol *symbol, const Node *sum)
{
    const Node *const added = sum->items->next;
    Value *const old = value_keep(*variable_slot(interpreter, symbol));
    Value *const more = apply_operators(interpreter, evaluate(interpreter, added), added->next);
    const bool is_alone = old->references == 2 && old == *variable_slot(interpreter, symbol);
    Value *result = NULL;
    if (more && is_alone && value_can_join(old, more))
        result = value_append(old, &interpreter->task, more) ? value_keep(old) : NULL;
    else if (more)
        result = apply_operator(interpreter, TOKEN_PLUS, old, more, added);
    value_release(more);
    value_release(old);
    return result;
}

static bool execute_assignment(Interpreter *interpreter, const Node *statement)
{
    Symbol *const symbol = statement->binding.target->name;
    const Node *node = statement->binding.value;
    /* The branch is chosen here, so that `L = L + [v] if c else L` is seen to append. */
    for (bool holds = false; node->kind == NODE_CONDITIONAL;
         node = holds ? node->branch.then : node->branch.otherwise)
        if (!evaluate_condition(&holds, interpreter, node->branch.condition))
            return false;
    Value *const value = is_append(interpreter, symbol, node)
                             ? evaluate_append(interpreter, symbol, node)
                             : evaluate(interpreter, node);
    if (value)
        assign(interpreter, symbol, value);
    return value != NULL;
}

static bool execute_definition(Interpreter *interpreter, const Node *statement)
{
    const size_t first = interpreter->scope.first_local, count = interpreter->local_count - first;
    UserFunction *const function = memory_alloc(1, sizeof *function);
    function->script = script_keep(interpreter->scope.script);
    function->definition = statement;
    function->hidden = memory_alloc(count + 1, sizeof *function->hidden);
    for (size_t i = 0; i < count; i++)
        function->hidden[i] = interpreter->locals[first + i].symbol;
    assign(interpreter, statement->definition.name->name, value_take_function(function));
    return true;
}

static bool execute_if(Interpreter *interpreter, const Node *statement)
{
    bool holds = false;
    return evaluate_condition(&holds, interpreter, statement->branch.condition) &&
           execute_all(interpreter, holds ? statement->branch.then : statement->branch.otherwise);
}

static bool execute_while(Interpreter *interpreter, const Node *statement)
{
    bool holds = false;
    while (evaluate_condition(&holds, interpreter, statement->branch.condition)) {
        if (!holds)
            return true;
        if (!execute_all(interpreter, statement->branch.then))
            break;
    }
    return false;
}

static bool execute_expression(Interpreter *interpreter, const Node *node)
{
    const Builtin *const command = named_builtin(interpreter, node);
    Value *const value = command && command->needs_no_brackets
                             ? call_builtin(interpreter, command, NULL, node->span)
                             : evaluate_or_nothing(interpreter, node);
    if (!value || value->kind == VALUE_NOTHING) {
        const bool done = value != NULL;
        value_release(value);
        return done;
    }
    /* First, so that a long result is kept even if showing it is interrupted. */
    symbol_assign(symbols_intern(&interpreter->symbols, "_"), value);
    Output output = output_open(interpreter->host, &interpreter->task, OUTPUT_PAGED);
    show_value(&output, value);
    return output_close(&output);
}

static bool execute_by_kind(Interpreter *interpreter, const Node *statement)
{
    switch (statement->kind) {
    case NODE_ASSIGNMENT:
        return execute_assignment(interpreter, statement);
    case NODE_DEFINITION:
        return execute_definition(interpreter, statement);
    case NODE_IF:
        return execute_if(interpreter, statement);
    case NODE_WHILE:
        return execute_while(interpreter, statement);
    case NODE_FOR:
        return execute_for(interpreter, statement);
    default:
        return execute_expression(interpreter, statement);
    }
}

bool execute(Interpreter *interpreter, const Node *statement)
{
    return (!task_stopped(&interpreter->task) && execute_by_kind(interpreter, statement)) ||
           blame(interpreter, statement->span);
}

bool execute_all(Interpreter *interpreter, const Node *statements)
{
    for (; statements; statements = statements->next)
        if (!execute(interpreter, statements))
            return false;
    return !task_stopped(&interpreter->task);
}

uint32_t echo_statement(Interpreter *interpreter, const Node *statement)
{
    const char *const code = text_string(&interpreter->scope.script->code);
    const char *end = code + statement->span.end;
    if (end[strspn(end, " \t")] == '#')
        end += strcspn(end, "\n");
    Output output = output_open(interpreter->host, &interpreter->task, OUTPUT_DIRECT);
    text_add(&output.text, PROMPT);
    for (const char *at = code + statement->span.start; at < end; at++) {
        text_add_char(&output.text, *at);
        text_add(&output.text, *at == '\n' ? CONTINUATION_PROMPT : "");
    }
    text_add_char(&output.text, '\n');
    output_close(&output);
    return (uint32_t)(end - code);
}
