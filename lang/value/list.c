#include "lang/value/list.h"

#include "core/base/memory.h"

bool list_length_allowed(Task *task, double length)
{
    return length <= MAX_LIST_LENGTH ||
           task_fail(task, TASK_TOO_LARGE, "the list is too long: the limit is %d items",
                     MAX_LIST_LENGTH);
}

static bool make_room(List *list, Task *task, size_t length, size_t size)
{
    if (!list_length_allowed(task, (double)length))
        return false;
    if (size > MAX_LIST_SIZE)
        return task_fail(task, TASK_TOO_LARGE,
                         "the list is too large: the limit is %d items, with those of inner lists",
                         MAX_LIST_SIZE);
    if (length <= list->capacity)
        return true;
    const size_t doubled = 2 * list->capacity;
    const size_t capacity = length > doubled ? length : doubled;
    if (!task_afford(task, (double)(capacity * sizeof(Value *))))
        return false;
    list->items = memory_resize(list->items, capacity, sizeof(Value *));
    list->capacity = capacity;
    return true;
}

static bool add_item(List *list, Task *task, Value *item)
{
    if (!item || task_stopped(task))
        return false;
    if (item->kind == VALUE_FUNCTION)
        return task_fail(task, TASK_INVALID, "a list cannot hold a function");
    const List *const inner = item->kind == VALUE_LIST ? item->list : &(List){0};
    if (inner->depth >= MAX_LIST_DEPTH)
        return task_fail(task, TASK_TOO_LARGE, "lists may be nested %d deep", MAX_LIST_DEPTH);
    if (!make_room(list, task, list->length + 1, list->size + 1 + inner->size))
        return false;
    list->items[list->length++] = item;
    list->size += 1 + inner->size;
    if (list->depth <= inner->depth)
        list->depth = inner->depth + 1;
    return true;
}

bool list_push(Value **list, Task *task, Value *item)
{
    if (*list && add_item((*list)->list, task, item))
        return true;
    value_release(item);
    value_release(*list);
    *list = NULL;
    return false;
}

Value *list_with_room(Task *task, double length)
{
    if (!list_length_allowed(task, length))
        return NULL;
    Value *const list = value_list();
    if (make_room(list->list, task, (size_t)length, 0))
        return list;
    value_release(list);
    return NULL;
}

bool list_extend(Value *list, Task *task, const Value *more)
{
    List *const own = list->list;
    const List *const added = more->list;
    if (!make_room(own, task, own->length + added->length, own->size + added->size))
        return false;
    for (size_t i = 0; i < added->length; i++)
        own->items[own->length + i] = value_keep(added->items[i]);
    own->length += added->length;
    own->size += added->size;
    own->depth = own->depth > added->depth ? own->depth : added->depth;
    return true;
}

bool list_holds_only(const Value *value, ValueKinds kinds)
{
    if (value->kind != VALUE_LIST || value->list->length == 0)
        return false;
    for (size_t i = 0; i < value->list->length; i++)
        if (!value_is(value->list->items[i], kinds))
            return false;
    return true;
}
