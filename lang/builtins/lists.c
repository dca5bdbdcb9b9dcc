/* Builtins on lists. */
#include "core/algebra/differences.h"
#include "core/base/memory.h"
#include "lang/builtins/call.h"
#include "lang/builtins/groups.h"
#include "lang/eval/evaluation.h"
#include "lang/syntax/spelling.h"
#include "lang/text/utf8.h"
#include "lang/value/compare.h"
#include "lang/value/operators.h"
#include "lang/value/print.h"

/* By halves, so that the operands stay of like size. */
static Value *combine(Task *task, TokenKind operation, Value *const *items, size_t count)
{
    if (count == 1)
        return task_stopped(task) ? NULL : value_keep(items[0]);
    Value *const left = combine(task, operation, items, count / 2);
    Value *const right =
        left ? combine(task, operation, items + count / 2, count - count / 2) : NULL;
    Value *const result = right ? value_arithmetic(task, operation, left, right) : NULL;
    value_release(left);
    value_release(right);
    return result;
}

static Value *combine_list(const Call *call, TokenKind operation, slong neutral)
{
    const List *const list = call_list(call, 0);
    if (list->length == 0)
        return value_si(neutral);
    if (list->length == 1 &&
        !value_is(list->items[0], KINDS_ALGEBRAIC | (neutral ? 0 : KIND(LIST) | KIND(STRING))))
        return call_fail(call, 0, "this does not apply to %s", value_describe(list->items[0]).text);
    return combine(call->task, operation, list->items, list->length);
}

static Value *run_sum(Call *call)
{
    const size_t given = (size_t)call_has(call, 1) + call_has(call, 2) + call_has(call, 3);
    const bool is_list = call_value(call, 0)->kind == VALUE_LIST;
    if (is_list && given == 0)
        return combine_list(call, TOKEN_PLUS, 0);
    if (is_list || given < 3)
        return call_fail(call, WHOLE_CALL, "give either a list alone, or f, var, lo and hi");
    Quotient f = value_to_quotient(call_value(call, 0));
    Quotient low = value_to_quotient(call_value(call, 2)),
             high = value_to_quotient(call_value(call, 3));
    const bool done = quotient_sum(&f, call->task, &f, call_variable(call, 1), &low, &high);
    const bool numeric = quotient_is_constant(&low) && quotient_is_constant(&high);
    quotient_clear(&low);
    quotient_clear(&high);
    return numeric ? value_take_evaluation(&f, done) : value_take_result(&f, done);
}

static Value *run_prod(Call *call)
{
    return combine_list(call, TOKEN_TIMES, 1);
}

static Value *run_len(Call *call)
{
    if (call_value(call, 0)->kind == VALUE_LIST)
        return value_si((slong)call_list(call, 0)->length);
    return value_si((slong)utf8_length(call_value(call, 0)->string));
}

/* The first item that no other beats; `sign` is -1 for the least. */
static Value *extreme(const Call *call, int sign)
{
    const bool of_list = call->count == 1;
    if (of_list && (call_value(call, 0)->kind != VALUE_LIST || call_list(call, 0)->length == 0))
        return call_fail(call, 0, "give a list with items, or several values, not %s",
                         value_describe(call_value(call, 0)).text);
    const size_t count = of_list ? call_list(call, 0)->length : call->count;
    Value *best = of_list ? call_list(call, 0)->items[0] : call_value(call, 0);
    for (size_t i = 1; i < count; i++) {
        Value *const item = of_list ? call_list(call, 0)->items[i] : call_value(call, i);
        int order = 0;
        if (!value_compare(&order, call->task, item, best))
            return NULL;
        best = sign * order > 0 ? item : best;
    }
    return value_keep(best);
}

static Value *run_min(Call *call)
{
    return extreme(call, -1);
}

static Value *run_max(Call *call)
{
    return extreme(call, 1);
}

static Value *sort_keys(const Call *call)
{
    if (!call_has(call, 1))
        return value_keep(call_value(call, 0));
    const List *const list = call_list(call, 0);
    Text field = {0};
    spelling_add_name(&field, call_string(call, 1), call_value(call, 1)->string->length);
    Value *keys = list_with_room(call->task, (double)list->length);
    task_begin(call->task, "reading the field", list->length);
    for (size_t i = 0; keys && i < list->length; i++) {
        list_push(&keys, call->task,
                  field_by_name(call->interpreter, list->items[i], text_string(&field)));
        task_advance(call->task, 1);
    }
    text_clear(&field);
    return keys ? keys : call_blame(call, 1);
}

static Value *run_sort(Call *call)
{
    const List *const list = call_list(call, 0);
    Value *const keys = sort_keys(call);
    size_t *const positions = keys ? task_alloc(call->task, list->length, sizeof *positions) : NULL;
    Value *sorted = NULL;
    task_begin(call->task, "sorting", 0);
    if (positions && value_sort_positions(positions, call->task, keys->list->items, list->length))
        sorted = list_with_room(call->task, (double)list->length);
    for (size_t i = 0; sorted && i < list->length; i++)
        list_push(&sorted, call->task, value_keep(list->items[positions[i]]));
    memory_free(positions);
    value_release(keys);
    return sorted;
}

static Value *run_reverse(Call *call)
{
    const List *const list = call_list(call, 0);
    Value *reversed = list_with_room(call->task, (double)list->length);
    for (size_t i = list->length; reversed && i > 0; i--)
        list_push(&reversed, call->task, value_keep(list->items[i - 1]));
    return reversed;
}

static const Builtin builtins[] = {
    {.name = "sum",
     .signature = "sum(L)\nsum(f, var, lo, hi)",
     .summary = "add up a list, or sum a formula between limits",
     .help =
         "The sum of an empty list is 0; that of a list of lists joins them.\nThe second form is f(lo) + ... + f(hi). If f is a polynomial in var, the limits may be polynomials too, and the result is the polynomial that gives the sum wherever hi >= lo - 1. With integer limits, f may be any quotient, and the sum is 0 if hi < lo.",
     .example = "sum([i^2 for i in 1..10])\nfactor(sum(k^2, k, 1, n))",
     .parameters = {{.name = "f", .kinds = KINDS_ALGEBRAIC | KIND(LIST)},
                    {.name = "var", .type = TAKES_VARIABLE, .presence = OPTIONAL},
                    {.name = "lo", .presence = OPTIONAL, .kinds = KINDS_ALGEBRAIC},
                    {.name = "hi", .presence = OPTIONAL, .kinds = KINDS_ALGEBRAIC}},
     .run = run_sum},
    {.name = "prod",
     .signature = "prod(L)",
     .summary = "multiply the items of a list",
     .help = "The product of an empty list is 1.",
     .example = "prod([d - i for i in 1..3])",
     .parameters = {{.name = "L", .kinds = KIND(LIST)}},
     .run = run_prod},
    {.name = "len",
     .signature = "len(L)",
     .summary = "the length of a list or a string",
     .help = "The number of items, or of characters.",
     .example = "len(3..7)",
     .parameters = {{.name = "L", .kinds = KIND(STRING) | KIND(LIST)}},
     .run = run_len},
    {.name = "min",
     .signature = "min(L)\nmin(u, v, ...)",
     .summary = "the least item",
     .help = "Of a list that is not empty, or of several values, in the order of sort.",
     .example = "min([3, 1, 2])",
     .parameters = {{.name = "L"}, {.name = "v", .presence = REPEATED}},
     .run = run_min},
    {.name = "max",
     .signature = "max(L)\nmax(u, v, ...)",
     .summary = "the greatest item",
     .help = "Of a list that is not empty, or of several values, in the order of sort.",
     .example = "max(1/2, 2/3)",
     .parameters = {{.name = "L"}, {.name = "v", .presence = REPEATED}},
     .run = run_max},
    {.name = "sort",
     .signature = "sort(L)\nsort(L, by=\"mu\")",
     .summary = "a list in ascending order",
     .help =
         "By the items themselves, or by one of their fields. Items that tie keep their order. Lists, edges and graphs compare lexicographically; polynomials have no order.",
     .example = "sort([3, 1, 2])\nsort([1->2:3, 2->3], by=\"weight\")",
     .parameters = {{.name = "L", .kinds = KIND(LIST)},
                    {.name = "by", .presence = NAMED, .kinds = KIND(STRING)}},
     .run = run_sort},
    {.name = "reverse",
     .signature = "reverse(L)",
     .summary = "a list from back to front",
     .help = "After sort, this gives descending order.",
     .example = "reverse(1..5)",
     .parameters = {{.name = "L", .kinds = KIND(LIST)}},
     .run = run_reverse},
};

const BuiltinGroup list_builtins = {"Lists", builtins, COUNT_OF(builtins)};
