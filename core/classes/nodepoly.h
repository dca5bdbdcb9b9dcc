/* Severi degrees and node polynomials by the template formula. This route assumes no threshold and
 * nothing about the shape of Q_delta. The cogenus is at most MAX_CLASS_DELTA. */
#ifndef FDS_CORE_CLASSES_NODEPOLY_H
#define FDS_CORE_CLASSES_NODEPOLY_H

#include "core/classes/classes.h"

/* N_delta(d) */
bool nodepoly_by_templates(fmpq_poly_t result, Task *task, ClassCache *cache, int delta);
/* Q_delta(d), the coefficient of x^delta in the logarithm of the sum of the N_i(d) x^i. */
bool qpoly_by_templates(fmpq_poly_t result, Task *task, ClassCache *cache, int delta);
/* N^(degree,delta) for a degree of at least 1, below the threshold too. */
bool severi_by_templates(fmpz_t result, Task *task, ClassCache *cache, const fmpz_t degree,
                         int delta);

#endif
