#include "core/graph/list.h"

#include "core/base/memory.h"

void graph_list_add(GraphList *list, Graph *graph)
{
    list->items = memory_grow(list->items, &list->capacity, list->count + 1, sizeof *list->items);
    list->items[list->count++] = graph;
}

void graph_list_clear(GraphList *list)
{
    for (size_t i = 0; i < list->count; i++)
        graph_free(list->items[i]);
    memory_free(list->items);
    *list = (GraphList){0};
}

bool list_size_check(Task *task, ListSize size, const char *objects)
{
    if (size.count > MAX_LISTED)
        return task_fail(task, TASK_TOO_LARGE, "there are too many %s to list: the limit is %d",
                         objects, MAX_LISTED);
    if (!list_size_fits(size))
        return task_fail(task, TASK_TOO_LARGE,
                         "these %s take too much room to list: the limit is %d MB", objects,
                         MAX_LISTED_MEGABYTES);
    return task_afford(task, size.bytes + size.count * sizeof(void *));
}
