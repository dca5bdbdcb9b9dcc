/* The number of templates in each class. */
#ifndef FDS_CORE_CLASSES_SIZES_H
#define FDS_CORE_CLASSES_SIZES_H

#include "core/classes/walk.h"

/* One lane, for every cogenus from 1 to delta, which is at most MAX_CLASS_DELTA. */
bool class_sizes_init(ClassTotals *totals, Task *task, int delta);

#endif
