/* What a name means: a local, a field of the subject, a variable, an indeterminate or a builtin,
 * in that order. */
#include <string.h>

#include "core/base/memory.h"
#include "lang/builtins/builtin.h"
#include "lang/eval/evaluation.h"
#include "lang/syntax/spelling.h"
#include "lang/text/suggest.h"
#include "lang/value/fields.h"
#include "lang/value/function.h"

void push_local(Interpreter *interpreter, const Symbol *symbol, Value *value)
{
    interpreter->locals = memory_grow(interpreter->locals, &interpreter->local_capacity,
                                      interpreter->local_count + 1, sizeof(Local));
    interpreter->locals[interpreter->local_count++] = (Local){symbol, value};
}

void pop_locals(Interpreter *interpreter, size_t count_to_keep)
{
    while (interpreter->local_count > count_to_keep)
        value_release(interpreter->locals[--interpreter->local_count].value);
}

static Local *find_local(const Interpreter *interpreter, const Symbol *symbol)
{
    for (size_t i = interpreter->local_count; i > interpreter->scope.first_local; i--)
        if (interpreter->locals[i - 1].symbol == symbol)
            return &interpreter->locals[i - 1];
    return NULL;
}

Value **variable_slot(Interpreter *interpreter, Symbol *symbol)
{
    Local *const local = find_local(interpreter, symbol);
    return local ? &local->value : &symbol->value;
}

const Builtin *named_builtin(Interpreter *interpreter, const Node *node)
{
    if (node->kind != NODE_NAME || !node->name->builtin)
        return NULL;
    const bool shadowed = !interpreter->scope.unshadowed && *variable_slot(interpreter, node->name);
    return shadowed ? NULL : node->name->builtin;
}

static bool is_hidden(const UserFunction *function, const Symbol *symbol)
{
    for (size_t i = 0; function && function->hidden[i]; i++)
        if (function->hidden[i] == symbol)
            return true;
    return false;
}

void hint_similar_name(Interpreter *interpreter, const char *name)
{
    Suggestion suggestion = {.word = name};
    for (size_t i = interpreter->scope.first_local; i < interpreter->local_count; i++)
        if (interpreter->locals[i].symbol)
            suggestion_offer(&suggestion, interpreter->locals[i].symbol->name);
    for (size_t i = 0; i < interpreter->symbols.count; i++) {
        const Symbol *const symbol = interpreter->symbols.all[i];
        if (symbol->value || symbol->builtin || symbol->indeterminate)
            suggestion_offer(&suggestion, symbol->name);
    }
    for (size_t i = 0; keyword_at(i); i++)
        suggestion_offer(&suggestion, keyword_at(i)->text);
    if (suggestion.best)
        report_hint(&interpreter->report, "did you mean %s?%s", suggestion.best,
                    suggestion.distance ? "" : " Capitals matter.");
}

static void hint_foreign_name(Report *report, const char *name)
{
    static const char *const advice[][2] = {
        {"break", "a loop has no early exit; use while with a condition"},
        {"continue", "put the rest of the body in an if"},
        {"range", "write 1..5"},
        {"append", "write L = L + [v]"},
        {"map", "write [f(v) for v in L]"},
        {"sqrt", "every value is exact and rational, so there are no roots"},
        {"exp", "for a power series, see help series_exp"},
        {"log", "for a power series, see help series_log"},
    };
    for (size_t i = 0; i < COUNT_OF(advice); i++)
        if (!strcmp(name, advice[i][0]))
            report_hint(report, "%s", advice[i][1]);
    if (strlen(name) == 2 && strspn(name, "dknaxyq") == 2)
        report_hint(report, "for a product, write %c*%c", name[0], name[1]);
}

static Value *fail_for_unknown(Interpreter *interpreter, const Node *node)
{
    const Symbol *const symbol = node->name;
    if (symbol->builtin) {
        const char *const signature = symbol->builtin->signature;
        report_hint(&interpreter->report, "call it as %.*s, or see help %s",
                    (int)strcspn(signature, "\n"), signature, symbol->name);
        return fail_at(interpreter, node->span, "%s is a function, and needs parentheses",
                       symbol->name);
    }
    if (!strcmp(symbol->name, "_"))
        return fail_at(interpreter, node->span,
                       "_ is the last value shown, and none was shown yet");
    if (interpreter->scope.unshadowed)
        return fail_at(interpreter, node->span,
                       "after @, %.100s must be an indeterminate or a builtin", symbol->name);
    hint_foreign_name(&interpreter->report, symbol->name);
    if (interpreter->scope.subject)
        hint_fields(&interpreter->report, interpreter->scope.subject, symbol->name);
    hint_similar_name(interpreter, symbol->name);
    report_hint(&interpreter->report,
                "give it a value first; the indeterminates are d k n a x y q delta");
    return fail_at(interpreter, node->span, "unknown name %.100s", symbol->name);
}

/* Also by the letters that captions use, where d would otherwise be the indeterminate. */
static const Field *field_of_subject(const Value *subject, const char *name)
{
    return field_find(subject->kind, !strcmp(name, "d")   ? "degree"
                                     : !strcmp(name, "g") ? "genus"
                                                          : name);
}

Value *evaluate_name(Interpreter *interpreter, const Node *node)
{
    const Symbol *const symbol = node->name;
    const Scope *const scope = &interpreter->scope;
    if (!scope->unshadowed) {
        const Local *const local = find_local(interpreter, symbol);
        if (local)
            return value_keep(local->value);
        const Field *const field =
            scope->subject ? field_of_subject(scope->subject, symbol->name) : NULL;
        if (field)
            return field->get(&interpreter->task, scope->subject);
        if (is_hidden(scope->function, symbol)) {
            report_hint(&interpreter->report, "make it a parameter");
            return fail_at(interpreter, node->span, "a function cannot see the loop variable %s",
                           symbol->name);
        }
        if (symbol->value)
            return value_keep(symbol->value);
    }
    return symbol->indeterminate ? value_keep(symbol->indeterminate)
                                 : fail_for_unknown(interpreter, node);
}
