/* The inside of a ClassCache, for the files of this folder. Each array goes by cogenus. */
#ifndef FDS_CORE_CLASSES_STORE_H
#define FDS_CORE_CLASSES_STORE_H

#include "core/classes/classes.h"
#include "core/classes/nested.h"

struct ClassCache {
    ClassList lists[MAX_CLASS_DELTA + 1];
    int summed, counted; /* up to this cogenus */
    NestedSum *severi;   /* as functions of the degree */
    int severi_count;
    fmpq_poly_struct *refined[MAX_CLASS_DELTA + 1]; /* see refined.h; NULL if not yet known */
};

#endif
