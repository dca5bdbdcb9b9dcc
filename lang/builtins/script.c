/* Builtins that scripts are made of: printing, asserting, timing and ending. */
#include "core/base/machine.h"
#include "lang/builtins/call.h"
#include "lang/builtins/groups.h"
#include "lang/eval/evaluation.h"
#include "lang/value/compare.h"
#include "lang/value/operators.h"
#include "lang/value/print.h"

enum { LONGEST_SHOWN_SIDE = 2000 };

static Value *run_print(Call *call)
{
    Output output = output_open(call->host, call->task, OUTPUT_DIRECT);
    for (size_t i = 0; i < call->count; i++) {
        text_add(&output.text, i ? " " : "");
        value_print_bare(&output.text, call->task, call_value(call, i));
    }
    text_add_char(&output.text, '\n');
    return call_finish(&output);
}

static void add_side(Text *details, Task *task, const char *label, const Value *side)
{
    Text text = {0};
    value_print(&text, task, side);
    text_printf(details, "  %-6s %.*s%s\n", label, LONGEST_SHOWN_SIDE, text_string(&text),
                text.length > LONGEST_SHOWN_SIDE ? " ..." : "");
    text_clear(&text);
}

static void add_first_difference(Text *details, Task *task, const List *left, const List *right)
{
    size_t same = 0;
    while (same < left->length && same < right->length &&
           value_equal(task, left->items[same], right->items[same]))
        same++;
    if (same < left->length && same < right->length)
        text_printf(details, "  they first differ at item %zu\n", same + 1);
    else if (left->length != right->length)
        text_printf(details, "  their lengths are %zu and %zu\n", left->length, right->length);
}

static bool test_comparison(bool *holds, Interpreter *interpreter, const Node *node)
{
    Task *const task = &interpreter->task;
    const TokenKind relation = node->items->next->joiner;
    Value *const left = evaluate(interpreter, node->items);
    Value *const right = left ? evaluate(interpreter, node->items->next) : NULL;
    if (right && value_relate(holds, task, relation, left, right) && !*holds) {
        Text *const details = &interpreter->report.details;
        add_side(details, task, "left:", left);
        add_side(details, task, "right:", right);
        if (relation == TOKEN_EQUAL && left->kind == VALUE_LIST && right->kind == VALUE_LIST)
            add_first_difference(details, task, left->list, right->list);
    }
    value_release(left);
    value_release(right);
    return !task_stopped(task);
}

/* Narrows `*node` down to the part of an `and` that is false. */
static bool test(bool *holds, Interpreter *interpreter, const Node **node)
{
    const Node *const whole = *node;
    if (whole->kind == NODE_COMPARISON && !whole->items->next->next && !is_range_test(whole))
        return test_comparison(holds, interpreter, whole);
    if (whole->kind != NODE_LOGIC || whole->items->next->joiner != TOKEN_AND)
        return evaluate_condition(holds, interpreter, whole);
    for (const Node *item = whole->items; item && *holds; item = item->next) {
        *node = item;
        if (!test(holds, interpreter, node))
            return false;
    }
    return true;
}

static Value *run_assert(Call *call)
{
    const Node *node = call->arguments[0].node;
    bool holds = true;
    if (!test(&holds, call->interpreter, &node))
        return NULL;
    if (holds)
        return value_nothing();
    Text message = {0};
    if (call_has(call, 1)) {
        text_add(&message, ": ");
        value_print_bare(&message, call->task, call_value(call, 1));
    }
    fail_at(call->interpreter, node->span, "assertion failed%s", text_string(&message));
    text_clear(&message);
    return NULL;
}

static Value *run_time(Call *call)
{
    const double start = machine_seconds();
    Value *const value = evaluate_or_nothing(call->interpreter, call->arguments[0].node);
    char line[64];
    snprintf(line, sizeof line, "time: %.3f s\n", machine_seconds() - start);
    if (value)
        call->host->warn(call->host, line);
    return value;
}

static Value *run_type(Call *call)
{
    return value_string(value_type_name(call_value(call, 0)));
}

static Value *run_quit(Call *call)
{
    task_fail(call->task, TASK_QUIT, "quit");
    return NULL;
}

static const Builtin builtins[] = {
    {.name = "print",
     .signature = "print(v, ...)",
     .summary = "write values on one line",
     .help =
         "The values are separated by spaces. Each is written as ASCII code that gives it back, never wrapped, cut or paged. A string that is not inside a list is written bare.",
     .example = "print(\"a half is\", 1/2)",
     .parameters = {{.name = "v", .presence = REPEATED, .kinds = ~KIND(NOTHING)}},
     .run = run_print},
    {.name = "assert",
     .signature = "assert(cond)\nassert(cond, message)",
     .summary = "stop with an error unless something is true",
     .help = "If a comparison fails, the error shows both of its sides.",
     .example = "assert(2^10 == 1024, \"a kilobyte\")",
     .parameters = {{.name = "cond", .type = TAKES_CODE},
                    {.name = "message", .presence = OPTIONAL}},
     .run = run_assert},
    {.name = "time",
     .signature = "time(expr)",
     .summary = "evaluate, and say how long it took",
     .help = "The result is that of expr. The time on the clock goes to standard error.",
     .example = "time(len(1..1000))",
     .parameters = {{.name = "expr", .type = TAKES_CODE}},
     .run = run_time},
    {.name = "type",
     .signature = "type(v)",
     .summary = "what kind of value this is",
     .help =
         "One of \"integer\", \"rational\", \"polynomial\", \"rational function\", \"boolean\", \"string\", \"list\", \"edge\", \"diagram\", \"marking\", \"template\", \"template class\" and \"function\".",
     .example = "type(1/(d + 1))",
     .parameters = {{.name = "v", .kinds = ~KIND(NOTHING)}},
     .run = run_type},
    {.name = "quit",
     .signature = "quit",
     .summary = "leave the shell, or end the script",
     .help = "The exit status is 0. In the shell, Ctrl-D does the same.",
     .example = "if 1 > 2 { quit }",
     .run = run_quit,
     .needs_no_brackets = true},
    {.name = "exit",
     .signature = "exit",
     .summary = "the same as quit",
     .help = "Leaves the shell, or ends the script, with the exit status 0.",
     .example = "if 1 > 2 { exit }",
     .run = run_quit,
     .needs_no_brackets = true},
};

const BuiltinGroup script_builtins = {"The shell", builtins, COUNT_OF(builtins)};
