/* The value of an expression. */
#include "core/base/stack.h"
#include "lang/builtins/builtin.h"
#include "lang/eval/evaluation.h"
#include "lang/syntax/lexer.h"
#include "lang/value/list.h"
#include "lang/value/operators.h"
#include "lang/value/print.h"

enum { LONG_SUM = 32 };

typedef Value *Evaluator(Interpreter *interpreter, const Node *node);

static Value *evaluate_constant(Interpreter *interpreter, const Node *node)
{
    (void)interpreter;
    return value_keep(node->constant);
}

static Value *evaluate_group(Interpreter *interpreter, const Node *node)
{
    return evaluate_or_nothing(interpreter, node->operand);
}

static Value *evaluate_unshadowed(Interpreter *interpreter, const Node *node)
{
    const bool before = interpreter->scope.unshadowed;
    interpreter->scope.unshadowed = true;
    Value *const value = evaluate_or_nothing(interpreter, node->operand);
    interpreter->scope.unshadowed = before;
    return value;
}

static Value *evaluate_opposite(Interpreter *interpreter, const Node *node)
{
    Value *const operand = evaluate(interpreter, node);
    Value *const result = operand ? value_negate(&interpreter->task, operand) : NULL;
    value_release(operand);
    return result;
}

static Value *evaluate_negation(Interpreter *interpreter, const Node *node)
{
    return evaluate_opposite(interpreter, node->operand);
}

bool evaluate_condition(bool *holds, Interpreter *interpreter, const Node *node)
{
    Value *const value = evaluate(interpreter, node);
    const bool is_boolean = value && value->kind == VALUE_BOOLEAN;
    if (is_boolean)
        *holds = value->boolean;
    else if (value)
        fail_at(interpreter, node->span, "expected true or false, not %s",
                value_describe(value).text);
    value_release(value);
    return is_boolean;
}

static Value *evaluate_not(Interpreter *interpreter, const Node *node)
{
    bool holds = false;
    return evaluate_condition(&holds, interpreter, node->operand) ? value_boolean(!holds) : NULL;
}

static Value *evaluate_logic(Interpreter *interpreter, const Node *node)
{
    const bool decisive = node->items->next->joiner == TOKEN_OR;
    bool holds = !decisive;
    for (const Node *item = node->items; item && holds != decisive; item = item->next)
        if (!evaluate_condition(&holds, interpreter, item))
            return NULL;
    return value_boolean(holds);
}

static Value *evaluate_conditional(Interpreter *interpreter, const Node *node)
{
    bool holds = false;
    if (!evaluate_condition(&holds, interpreter, node->branch.condition))
        return NULL;
    return evaluate_or_nothing(interpreter, holds ? node->branch.then : node->branch.otherwise);
}

static Value *evaluate_list(Interpreter *interpreter, const Node *node)
{
    Value *list = list_with_room(&interpreter->task, (double)node_count(node->items));
    for (const Node *item = node->items; item && list; item = item->next)
        list_push(&list, &interpreter->task, evaluate(interpreter, item));
    return list;
}

static void blame_joiner(Interpreter *interpreter, const Node *item)
{
    Lexer lexer = {.code = text_string(&interpreter->scope.script->code), .at = item->joiner_at};
    blame(interpreter, lexer_next(&lexer).span);
}

static void hint_operands(Report *report, TokenKind operation, const Value *a, const Value *b)
{
    const ValueKinds kinds = 1U << a->kind | 1U << b->kind;
    if (a->kind == b->kind && operation == TOKEN_PLUS)
        return;
    if (kinds & KIND(STRING))
        report_hint(report, "format(v, \"text\") turns a value into a string");
    else if (kinds & KIND(LIST))
        report_hint(report, "L + [v] appends; [f(v) for v in L] works on each item");
}

Value *apply_operator(Interpreter *interpreter, TokenKind operation, Value *left,
                      const Value *right, const Node *item)
{
    Value *result;
    if (operation == TOKEN_PLUS && left->references == 1 && value_can_join(left, right))
        result = value_append(left, &interpreter->task, right) ? value_keep(left) : NULL;
    else
        result = value_arithmetic(&interpreter->task, operation, left, right);
    if (!result) {
        hint_operands(&interpreter->report, operation, left, right);
        blame_joiner(interpreter, item);
    }
    return result;
}

Value *apply_operators(Interpreter *interpreter, Value *left, const Node *item)
{
    for (; item && left; item = item->next) {
        Value *const right = evaluate(interpreter, item);
        Value *const result =
            right ? apply_operator(interpreter, item->joiner, left, right, item) : NULL;
        value_release(right);
        value_release(left);
        left = result;
    }
    return left;
}

/* The next `count` terms, each with its sign. From left to right, a polynomial of n terms would
 * take n^2 steps to read. */
static Value *add_by_halves(Interpreter *interpreter, const Node **next, size_t count)
{
    if (count == 1) {
        const Node *const term = *next;
        *next = term->next;
        return term->joiner == TOKEN_MINUS ? evaluate_opposite(interpreter, term)
                                           : evaluate(interpreter, term);
    }
    Value *const left = add_by_halves(interpreter, next, count / 2);
    const Node *const middle = *next;
    Value *const right = left ? add_by_halves(interpreter, next, count - count / 2) : NULL;
    Value *const sum = right ? apply_operator(interpreter, TOKEN_PLUS, left, right, middle) : NULL;
    value_release(left);
    value_release(right);
    return sum;
}

static Value *evaluate_arithmetic(Interpreter *interpreter, const Node *node)
{
    const Node *first = node->items;
    const size_t count = node_count(first);
    if (count > LONG_SUM &&
        (first->next->joiner == TOKEN_PLUS || first->next->joiner == TOKEN_MINUS))
        return add_by_halves(interpreter, &first, count);
    return apply_operators(interpreter, evaluate(interpreter, node->items), node->items->next);
}

/* a < b < c means a < b and b < c. */
static Value *evaluate_comparison(Interpreter *interpreter, const Node *node)
{
    if (is_range_test(node))
        return evaluate_range_test(interpreter, node);
    Value *left = evaluate(interpreter, node->items);
    bool holds = true;
    for (const Node *item = node->items->next; item && left && holds; item = item->next) {
        Value *right = evaluate(interpreter, item);
        if (right && !value_relate(&holds, &interpreter->task, item->joiner, left, right)) {
            blame_joiner(interpreter, item);
            value_release(right);
            right = NULL;
        }
        value_release(left);
        left = right;
    }
    Value *const result = left ? value_boolean(holds) : NULL;
    value_release(left);
    return result;
}

static Value *evaluate_power(Interpreter *interpreter, const Node *node)
{
    Value *const base = evaluate(interpreter, node->power.base);
    Value *const exponent = base ? evaluate(interpreter, node->power.exponent) : NULL;
    Value *const result = exponent ? value_power(&interpreter->task, base, exponent) : NULL;
    value_release(base);
    value_release(exponent);
    return result;
}

static bool evaluate_edge_part(int *part, Interpreter *interpreter, const Node *node,
                               const char *name)
{
    Value *const value = evaluate(interpreter, node);
    slong number = 0;
    const bool fits = value && value_get_si(&number, value, -MAX_EDGE_PART, MAX_EDGE_PART);
    if (value && !fits)
        fail_at(interpreter, node->span,
                "the %s of an edge must be an integer of size at most %d, not %s", name,
                MAX_EDGE_PART, value_describe(value).text);
    value_release(value);
    *part = (int)number;
    return fits;
}

static Value *evaluate_edge(Interpreter *interpreter, const Node *node)
{
    Edge edge = {.weight = 1};
    const bool done = evaluate_edge_part(&edge.from, interpreter, node->edge.from, "start") &&
                      evaluate_edge_part(&edge.to, interpreter, node->edge.to, "end") &&
                      (!node->edge.weight ||
                       evaluate_edge_part(&edge.weight, interpreter, node->edge.weight, "weight"));
    return done ? value_edge(edge) : NULL;
}

/* The arguments of a builtin are taken apart before they get here. */
static Value *reject_option(Interpreter *interpreter, const Node *node)
{
    report_hint(&interpreter->report, "to compare, write ==");
    return fail_at(interpreter, node->span, "only builtins take named arguments");
}

Value *evaluate_or_nothing(Interpreter *interpreter, const Node *node)
{
    static Evaluator *const evaluators[NODE_ASSIGNMENT] = {
        [NODE_CONSTANT] = evaluate_constant,
        [NODE_NAME] = evaluate_name,
        [NODE_GROUP] = evaluate_group,
        [NODE_UNSHADOWED] = evaluate_unshadowed,
        [NODE_NEGATE] = evaluate_negation,
        [NODE_NOT] = evaluate_not,
        [NODE_LIST] = evaluate_list,
        [NODE_ARITHMETIC] = evaluate_arithmetic,
        [NODE_COMPARISON] = evaluate_comparison,
        [NODE_LOGIC] = evaluate_logic,
        [NODE_POWER] = evaluate_power,
        [NODE_RANGE] = evaluate_range,
        [NODE_EDGE] = evaluate_edge,
        [NODE_CONDITIONAL] = evaluate_conditional,
        [NODE_COMPREHENSION] = evaluate_comprehension,
        [NODE_CALL] = evaluate_call,
        [NODE_OPTION] = reject_option,
        [NODE_INDEX] = evaluate_index,
        [NODE_FIELD] = evaluate_field,
    };
    const bool may_go_on = !task_stopped(&interpreter->task) && stack_has_room(&interpreter->task);
    Value *const value = may_go_on ? evaluators[node->kind](interpreter, node) : NULL;
    return value ? value : blame(interpreter, node->span);
}

Value *evaluate(Interpreter *interpreter, const Node *node)
{
    Value *const value = evaluate_or_nothing(interpreter, node);
    if (!value || value->kind != VALUE_NOTHING)
        return value;
    value_release(value);
    const Builtin *const builtin =
        node->kind == NODE_CALL ? named_builtin(interpreter, node->call.callee) : NULL;
    if (builtin)
        report_hint(&interpreter->report, "help %s says when it gives one, if ever", builtin->name);
    return fail_at(interpreter, node->span, "%s gave no value", builtin ? builtin->name : "this");
}
