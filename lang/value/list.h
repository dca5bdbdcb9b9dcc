/* Building lists. */
#ifndef FDS_LANG_VALUE_LIST_H
#define FDS_LANG_VALUE_LIST_H

#include "lang/value/value.h"

enum {
    MAX_LIST_LENGTH = 10 * 1000 * 1000,
    MAX_LIST_SIZE = 50 * 1000 * 1000, /* counting the entries of the lists inside */
    MAX_LIST_DEPTH = 200,
};

/* Appends to a list that nobody else holds yet, and polls the task. It takes `item`, which may be
 * NULL. On failure it releases the list and sets `*list` to NULL, after which it only releases its
 * items, so a builder can push away and return `*list`. */
bool list_push(Value **list, Task *task, Value *item);
/* An empty list with room for `length` items, or NULL if they would be too many. */
Value *list_with_room(Task *task, double length);
bool list_length_allowed(Task *task, double length);

/* Appends the items of `more` to a list that nobody else holds, or fails and changes nothing. */
bool list_extend(Value *list, Task *task, const Value *more);

/* True if the value is a list, not empty, with items of these kinds only. */
bool list_holds_only(const Value *value, ValueKinds kinds);

#endif
