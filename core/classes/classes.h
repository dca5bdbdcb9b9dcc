/* Templates in classes of equal k_min, length and eps: all that Algorithm 1 needs of them. */
#ifndef FDS_CORE_CLASSES_CLASSES_H
#define FDS_CORE_CLASSES_CLASSES_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/classes/cache.h"

#include <flint/fmpq_poly.h>

enum { MAX_CLASS_DELTA = 30 };

typedef struct {
    int kmin, ell, eps;
    fmpz_t count;    /* of templates */
    fmpq_poly_t sum; /* of mu * P(k) */
} TemplateClass;

/* Sorted by k_min, length and eps. */
typedef struct {
    size_t count;
    TemplateClass *items;
} ClassList;

/* The classes of one cogenus; there are none of cogenus 0. The list lives as long as the cache. */
const ClassList *template_classes(Task *task, ClassCache *cache, int delta);
/* An array with the lists for each cogenus up to delta, whose counts may still be 0. */
const ClassList *class_lists(Task *task, ClassCache *cache, int delta);

/* Fills the empty lists among lists[1..delta] with the sums at y + 1/y = z (see sums.h).
 * It advances the progress by WALK_UNITS. */
bool class_lists_fill(ClassList *lists, Task *task, int delta, int z);
void class_list_clear(ClassList *list);

/* Fails unless 0 <= delta <= MAX_CLASS_DELTA. */
bool class_delta_check(Task *task, int delta);

#endif
