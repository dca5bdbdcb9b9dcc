/* The sum of mu * P(k) over each class of templates, at k = 0, ..., delta. */
#ifndef FDS_CORE_CLASSES_SUMS_H
#define FDS_CORE_CLASSES_SUMS_H

#include "core/classes/walk.h"

/* An edge of weight w counts as the quantum integer [w] squared, at y + 1/y = z. That is an
 * integer, and w^2 at y = 1. */
enum { UNREFINED_Z = 2 };

/* For every cogenus from 1 to delta, which is at most MAX_CLASS_DELTA. */
bool class_sums_init(ClassTotals *totals, Task *task, int delta, int z);

#endif
