/* The type of a collection of templates: how many it has of each cogenus from 2 on. */
#ifndef FDS_CORE_LEADING_TYPE_H
#define FDS_CORE_LEADING_TYPE_H

#include "core/classes/classes.h"

typedef struct {
    int counts[MAX_CLASS_DELTA + 1]; /* by cogenus; the first two are 0 */
} CollectionType;

/* The sum of (i - 1) tau_i. */
int collection_type_defect(const CollectionType *type);
/* The sum of i tau_i: the least cogenus of a collection of this type. */
int collection_type_cogenus(const CollectionType *type);
/* The largest cogenus of a template in such a collection, which is at least 1. */
int collection_type_top(const CollectionType *type);

/* The order in which collection_type_next goes. A type comes after all that it contains. */
int collection_type_compare(const CollectionType *a, const CollectionType *b);
/* Steps to the next type within `bound` whose defect is below `size`; false after the last. */
bool collection_type_next(CollectionType *type, const CollectionType *bound, int size);

typedef struct {
    char text[8 * MAX_CLASS_DELTA];
} CollectionTypeText;

/* "[1, 0, 2]" */
CollectionTypeText collection_type_text(const CollectionType *type);

#endif
