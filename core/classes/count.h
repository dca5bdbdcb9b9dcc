/* The number of templates of a cogenus, without listing them. */
#ifndef FDS_CORE_CLASSES_COUNT_H
#define FDS_CORE_CLASSES_COUNT_H

#include "core/base/numbers.h"
#include "core/base/task.h"

enum { MAX_COUNTED_DELTA = 1000 };

/* 0 if delta < 1. It grows with delta, by a factor of about 4.2. */
bool template_count(fmpz_t result, Task *task, int delta);

#endif
