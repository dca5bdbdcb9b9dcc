/* Algorithm 3: the leading coefficients of N_delta(d) for all delta at once, type by type.
 *
 * Every result is a polynomial in delta that is to be multiplied by 3^delta / delta!. If a
 * difference equation has no polynomial solution, the task fails with TASK_WRONG, naming the type
 * and the entry. */
#ifndef FDS_CORE_LEADING_VECTORS_H
#define FDS_CORE_LEADING_VECTORS_H

#include "core/leading/type.h"

enum { MAX_LEADING_BY_TYPES = MAX_CLASS_DELTA, MAX_TYPE_VECTOR_SIZE = 60 };

/* The first `size` coefficients, from 1 to MAX_LEADING_BY_TYPES, into so many polynomials. */
bool leading_by_types(fmpq_poly_struct *result, Task *task, ClassCache *cache, int size);

/* The first size - defect entries of C_type, or of C_type^end if `last`. The size exceeds the
 * defect and is at most MAX_TYPE_VECTOR_SIZE. */
bool type_vector(fmpq_poly_struct *result, Task *task, ClassCache *cache,
                 const CollectionType *type, bool last, int size);

#endif
