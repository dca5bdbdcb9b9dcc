/* The refined node polynomials of Block and Goettsche, by the template formula. */
#ifndef FDS_CORE_CLASSES_REFINED_H
#define FDS_CORE_CLASSES_REFINED_H

#include "core/classes/classes.h"

enum { MAX_REFINED_NODEPOLY_DELTA = 24 };

/* delta + 1 polynomials in d, which live as long as the cache. Entry i is the coefficient of y^i
 * and also that of y^-i. */
const fmpq_poly_struct *refined_nodepoly_by_templates(Task *task, ClassCache *cache, int delta);

#endif
