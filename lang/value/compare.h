/* Equality and order. */
#ifndef FDS_LANG_VALUE_COMPARE_H
#define FDS_LANG_VALUE_COMPARE_H

#include "lang/value/value.h"

/* False also if the task stops. */
bool value_equal(Task *task, const Value *a, const Value *b);
/* Sets `*order` below, at or above 0. Fails for polynomials and for different kinds. */
bool value_compare(int *order, Task *task, const Value *a, const Value *b);
/* Fills `positions` with 0..count-1 so that the keys there ascend. Equal keys keep their order. */
bool value_sort_positions(size_t *positions, Task *task, Value *const *keys, size_t count);

#endif
