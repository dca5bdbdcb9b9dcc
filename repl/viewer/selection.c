#include "repl/viewer/selection.h"

#include "core/base/memory.h"
#include "lang/value/compare.h"
#include "lang/value/list.h"
#include "lang/value/print.h"

Selection selection_of_all(const List *list)
{
    return (Selection){.list = list, .count = list->length};
}

void selection_unsort(Selection *selection)
{
    for (size_t i = 0; selection->keys && i < selection->count; i++)
        value_release(selection->keys[i]);
    memory_free(selection->keys);
    memory_free(selection->order);
    selection->keys = NULL;
    selection->order = NULL;
}

void selection_clear(Selection *selection)
{
    selection_unsort(selection);
    memory_free(selection->kept);
    selection->kept = NULL;
}

size_t selection_kept_index(const Selection *selection, size_t position)
{
    return selection->kept ? selection->kept[position] : position;
}

size_t selection_index(const Selection *selection, size_t row)
{
    return selection_kept_index(selection, selection->order ? selection->order[row] : row);
}

const Value *selection_key(const Selection *selection, size_t row)
{
    return selection->order ? selection->keys[selection->order[row]] : NULL;
}

size_t selection_find(const Selection *selection, size_t index)
{
    for (size_t row = 0; row < selection->count; row++)
        if (selection_index(selection, row) == index)
            return row;
    return 0;
}

bool selection_filter(Selection *selection, Task *task, Measure *measure, void *context)
{
    const size_t total = selection->list->length;
    selection->kept = task_alloc(task, total, sizeof *selection->kept);
    selection->count = 0;
    bool ok = selection->kept != NULL;
    for (size_t index = 0; ok && index < total; index++) {
        Value *const verdict = measure(context, index, index, total);
        ok = verdict && (verdict->kind == VALUE_BOOLEAN ||
                         task_fail(task, TASK_INVALID, "a filter must be true or false, not %s",
                                   value_describe(verdict).text));
        if (ok && verdict->boolean)
            selection->kept[selection->count++] = index;
        value_release(verdict);
    }
    return ok;
}

bool selection_sort(Selection *selection, Task *task, Measure *measure, void *context)
{
    const size_t count = selection->count;
    Selection sorted = *selection;
    sorted.keys = task_alloc(task, count, sizeof *sorted.keys);
    sorted.order = task_alloc(task, count, sizeof *sorted.order);
    bool ok = sorted.keys && sorted.order;
    for (size_t i = 0; ok && i < count; i++) {
        sorted.keys[i] = measure(context, selection_kept_index(selection, i), i, count);
        ok = sorted.keys[i] != NULL;
    }
    ok = ok && value_sort_positions(sorted.order, task, sorted.keys, count);
    selection_unsort(ok ? selection : &sorted);
    if (ok)
        *selection = sorted;
    return ok;
}

Value *selection_to_list(Task *task, const Selection *selection)
{
    Value *list = list_with_room(task, (double)selection->count);
    for (size_t row = 0; list && row < selection->count; row++)
        list_push(&list, task, value_keep(selection->list->items[selection_index(selection, row)]));
    return list;
}
