#include "lang/builtins/graphs.h"

#include "core/base/memory.h"
#include "core/diagram/markings.h"
#include "lang/value/print.h"

Bundle *call_bundles(const Call *call, size_t index)
{
    const List *const edges = call_list(call, index);
    for (size_t i = 0; i < edges->length; i++)
        if (edges->items[i]->kind != VALUE_EDGE) {
            call_fail(call, index, "item %zu is %s, not an edge", i + 1,
                      value_describe(edges->items[i]).text);
            call_hint(call, "an edge is written 1->2, or 2->3:2 with a weight");
            return NULL;
        }
    Bundle *const bundles = task_alloc(call->task, edges->length, sizeof *bundles);
    for (size_t i = 0; bundles && i < edges->length; i++)
        bundles[i] = (Bundle){edges->items[i]->edge, 1};
    return bundles;
}

Value *list_take_graphs(Task *task, GraphList *graphs, GraphWrapper *wrap)
{
    Value *list = list_with_room(task, (double)graphs->count);
    for (size_t i = 0; list && i < graphs->count; i++) {
        list_push(&list, task, wrap(graphs->items[i]));
        graphs->items[i] = NULL;
    }
    graph_list_clear(graphs);
    return list;
}

Value *list_of_markings(Task *task, const Graph *diagram)
{
    MarkingList markings;
    if (!diagram_markings(&markings, task, diagram))
        return NULL;
    Value *list = list_with_room(task, (double)markings.count);
    for (size_t i = 0; list && i < markings.count; i++) {
        list_push(&list, task, value_take_marking(markings.items[i]));
        markings.items[i] = NULL;
    }
    marking_list_clear(&markings);
    return list;
}

Value *call_hint_if_too_large(const Call *call, const char *hint)
{
    const TaskStatus status = call->task->status;
    return status == TASK_TOO_LARGE || status == TASK_NO_MEMORY ? call_hint(call, "%s", hint)
                                                                : NULL;
}
