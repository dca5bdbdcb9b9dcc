#include "lang/value/compare.h"

#include <string.h>

#include "core/base/memory.h"
#include "core/base/order.h"
#include "lang/value/print.h"

static int compare_classes(const ClassSummary *a, const ClassSummary *b)
{
    const int left[] = {a->delta, a->kmin, a->ell, a->eps};
    const int right[] = {b->delta, b->kmin, b->ell, b->eps};
    for (size_t i = 0; i < COUNT_OF(left); i++)
        if (left[i] != right[i])
            return left[i] < right[i] ? -1 : 1;
    return 0;
}

/* For values of one kind. False for the kinds that have no order of their own. */
static bool compare_simple(int *order, const Value *a, const Value *b)
{
    switch (a->kind) {
    case VALUE_BOOLEAN:
        *order = a->boolean - b->boolean;
        return true;
    case VALUE_NUMBER:
        *order = fmpq_cmp(a->number, b->number);
        return true;
    case VALUE_STRING:
        *order = strcmp(text_string(a->string), text_string(b->string));
        return true;
    case VALUE_EDGE:
        *order = edge_compare(a->edge, b->edge);
        return true;
    case VALUE_DIAGRAM:
    case VALUE_TEMPLATE:
        *order = graph_compare(a->graph, b->graph);
        return true;
    case VALUE_MARKING:
        *order = marking_compare(a->marking, b->marking);
        return true;
    case VALUE_CLASS:
        *order = compare_classes(a->summary, b->summary);
        return true;
    default:
        return false;
    }
}

bool value_equal(Task *task, const Value *a, const Value *b)
{
    if (a == b)
        return true;
    if (a->kind != b->kind)
        return false;
    if (a->kind == VALUE_NUMBER)
        return fmpq_equal(a->number, b->number);
    if (a->kind == VALUE_QUOTIENT)
        return quotient_equal(a->quotient, b->quotient);
    if (a->kind != VALUE_LIST) {
        int order = 0;
        return compare_simple(&order, a, b) && order == 0;
    }
    if (a->list->length != b->list->length)
        return false;
    for (size_t i = 0; i < a->list->length; i++)
        if (task_stopped(task) || !value_equal(task, a->list->items[i], b->list->items[i]))
            return false;
    return true;
}

static bool compare_lists(int *order, Task *task, const List *a, const List *b)
{
    for (size_t i = 0; i < a->length && i < b->length; i++) {
        if (!value_compare(order, task, a->items[i], b->items[i]))
            return false;
        if (*order)
            return true;
    }
    *order = compare_integers((long long)a->length, (long long)b->length);
    return true;
}

bool value_compare(int *order, Task *task, const Value *a, const Value *b)
{
    if (task_stopped(task))
        return false;
    if (a->kind == VALUE_LIST && b->kind == VALUE_LIST)
        return compare_lists(order, task, a->list, b->list);
    return (a->kind == b->kind && compare_simple(order, a, b)) ||
           task_fail(task, TASK_INVALID, "there is no order between %s and %s",
                     value_describe(a).text, value_describe(b).text);
}

/* A merge sort, since qsort is not stable and cannot stop. */
static bool merge_sort(size_t *positions, size_t *spare, size_t count, Task *task,
                       Value *const *keys)
{
    if (count < 2)
        return true;
    const size_t half = count / 2;
    if (!merge_sort(positions, spare, half, task, keys) ||
        !merge_sort(positions + half, spare, count - half, task, keys))
        return false;
    memcpy(spare, positions, half * sizeof *spare);
    for (size_t left = 0, right = half, next = 0; left < half; next++) {
        int order = 0;
        if (right < count &&
            !value_compare(&order, task, keys[spare[left]], keys[positions[right]]))
            return false;
        positions[next] = order <= 0 ? spare[left++] : positions[right++];
    }
    return true;
}

bool value_sort_positions(size_t *positions, Task *task, Value *const *keys, size_t count)
{
    size_t *const spare = task_alloc(task, count / 2, sizeof *spare);
    for (size_t i = 0; i < count; i++)
        positions[i] = i;
    const bool done = spare && merge_sort(positions, spare, count, task, keys);
    memory_free(spare);
    return done;
}
