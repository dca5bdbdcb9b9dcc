/* What parentheses after a name do: call a function, or evaluate a polynomial. */
#include <string.h>

#include "core/algebra/substitute.h"
#include "lang/eval/evaluation.h"
#include "lang/syntax/lexer.h"
#include "lang/syntax/rewrite.h"
#include "lang/value/function.h"
#include "lang/value/print.h"

/* They are pushed without their names, which must not show until all are evaluated. */
static bool push_arguments(Interpreter *interpreter, const Node *arguments, const Node *parameters)
{
    size_t local = interpreter->local_count;
    for (const Node *argument = arguments; argument; argument = argument->next) {
        Value *const value = evaluate(interpreter, argument);
        if (!value)
            return false;
        push_local(interpreter, NULL, value);
    }
    for (; parameters; parameters = parameters->next)
        interpreter->locals[local++].symbol = parameters->name;
    return true;
}

/* N(d) = nodepoly(2) reads like mathematics, but N(4) puts 4 for no d. The arguments are the
 * locals from `first` on. */
static void warn_of_unreplaced_indeterminate(Interpreter *interpreter, UserFunction *function,
                                             size_t first, const Quotient *result)
{
    for (size_t i = first; i < interpreter->local_count && !function->has_warned; i++) {
        const Local argument = interpreter->locals[i];
        Variable variable;
        if (argument.value->kind != VALUE_NUMBER || !argument.symbol->indeterminate ||
            !value_get_variable(&variable, argument.symbol->indeterminate) ||
            !quotient_uses(result, variable))
            continue;
        const char *const name = argument.symbol->name;
        Text warning = {0};
        text_printf(&warning,
                    "warning: the parameter %s of %s is not the indeterminate %s in its result\n"
                    "  hint: a polynomial p is evaluated by p(%s)\n",
                    name, function_name(function), name, name);
        interpreter->host->warn(interpreter->host, text_string(&warning));
        text_clear(&warning);
        function->has_warned = true;
    }
}

static Value *call_function(Interpreter *interpreter, UserFunction *function, const Node *node)
{
    const Node *const parameters = function->definition->definition.parameters;
    const size_t wanted = node_count(parameters), given = node_count(node->call.arguments);
    if (given != wanted)
        return fail_at(interpreter, node->span, "%.100s takes %zu argument%s, not %zu",
                       function_name(function), wanted, wanted == 1 ? "" : "s", given);
    if (interpreter->call_depth >= MAX_CALL_DEPTH)
        return fail_at(interpreter, node->span, "the recursion is too deep: the limit is %d calls",
                       MAX_CALL_DEPTH);
    const size_t outer_locals = interpreter->local_count;
    Value *result = NULL;
    if (push_arguments(interpreter, node->call.arguments, parameters)) {
        const Scope outer = interpreter->scope;
        interpreter->scope =
            (Scope){.script = function->script, .first_local = outer_locals, .function = function};
        interpreter->call_depth++;
        result = evaluate_or_nothing(interpreter, function->definition->definition.body);
        interpreter->call_depth--;
        interpreter->scope = outer;
        if (!result)
            report_caller(&interpreter->report, "called", outer.script, node->span);
        else if (result->kind == VALUE_QUOTIENT)
            warn_of_unreplaced_indeterminate(interpreter, function, outer_locals, result->quotient);
    }
    pop_locals(interpreter, outer_locals);
    return result;
}

/* Whether the callee's own name is used in the argument, other than for another evaluation. */
static bool reappears_in_argument(const Interpreter *interpreter, const Node *node)
{
    const Span name = node->call.callee->span;
    Lexer lexer = {.code = text_string(&interpreter->scope.script->code), .at = name.end};
    bool after_name = false;
    while (lexer.at < node->span.end) {
        const Token token = lexer_next(&lexer);
        if (after_name && token.kind != TOKEN_OPEN_PAREN)
            return true;
        after_name =
            token.span.end - token.span.start == name.end - name.start &&
            !memcmp(lexer.code + token.span.start, lexer.code + name.start, name.end - name.start);
    }
    return false;
}

/* k(4*k + 5) is a product, even where k is a parameter that was given a polynomial. */
static bool is_product(Interpreter *interpreter, const Value *callee, const Node *node)
{
    if (callee->kind == VALUE_NUMBER && !callee->is_polynomial)
        return true;
    const Node *const name = node->call.callee;
    if (name->kind != NODE_NAME)
        return false;
    Variable variable;
    if (name->name->indeterminate && callee == name->name->indeterminate)
        return true;
    return (name->name->indeterminate || value_get_variable(&variable, callee)) &&
           reappears_in_argument(interpreter, node);
}

static Value *fail_for_product(Interpreter *interpreter, const Value *callee, const Node *node)
{
    const Node *const name = node->call.callee;
    Lexer lexer = {.code = text_string(&interpreter->scope.script->code), .at = name->span.end};
    const Span bracket = lexer_next(&lexer).span;
    if (name->kind == NODE_NAME && name->name->builtin)
        report_hint(&interpreter->report,
                    "your variable shadows the builtin: clear(%s), or write @%s", name->name->name,
                    name->name->name);
    if (!value_is(callee, KINDS_ALGEBRAIC) || node_count(node->call.arguments) != 1)
        return fail_at(interpreter, name->span, "%s is not a function",
                       value_describe(callee).text);
    hint_multiplication(&interpreter->report, interpreter->scope.script, &interpreter->symbols,
                        bracket.start);
    return fail_at(interpreter, bracket, "multiplication is written with *");
}

static Value *evaluate_at(Interpreter *interpreter, const Value *callee, const Node *node)
{
    Variable variable = VARIABLE_D;
    if (callee->kind == VALUE_QUOTIENT &&
        quotient_count_variables(&variable, callee->quotient) > 1) {
        report_hint(&interpreter->report, "name one, as in subst(p, %s, 1); to multiply, write *",
                    variable_name(variable));
        return fail_at(interpreter, node->call.callee->span,
                       "this has several indeterminates, so it cannot be evaluated");
    }
    if (node_count(node->call.arguments) != 1)
        return fail_at(interpreter, node->span, "a polynomial is evaluated at one argument");
    Value *const point = evaluate(interpreter, node->call.arguments);
    Value *image = NULL;
    if (point && !value_is(point, KINDS_ALGEBRAIC)) {
        fail_at(interpreter, node->call.arguments->span,
                "a polynomial is evaluated at a number or a polynomial, not %s",
                value_describe(point).text);
    } else if (point && callee->kind == VALUE_NUMBER) {
        image = value_fmpq(callee->number);
        image->is_polynomial = point->kind == VALUE_QUOTIENT;
    } else if (point) {
        Quotient result = value_to_quotient(point);
        const bool done =
            quotient_substitute(&result, &interpreter->task, callee->quotient, variable, &result);
        image = value_take_evaluation(&result, done);
    }
    value_release(point);
    return image;
}

Value *evaluate_call(Interpreter *interpreter, const Node *node)
{
    const Builtin *const builtin = named_builtin(interpreter, node->call.callee);
    if (builtin)
        return call_builtin(interpreter, builtin, node->call.arguments, node->span);
    Value *const callee = evaluate(interpreter, node->call.callee);
    Value *result = NULL;
    if (callee && callee->kind == VALUE_FUNCTION)
        result = call_function(interpreter, callee->function, node);
    else if (callee && value_is(callee, KINDS_ALGEBRAIC) && !is_product(interpreter, callee, node))
        result = evaluate_at(interpreter, callee, node);
    else if (callee)
        fail_for_product(interpreter, callee, node);
    value_release(callee);
    return result;
}
