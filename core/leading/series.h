/* The leading coefficients of N_delta(d) for all delta at once, from the quadratics Q_j. */
#ifndef FDS_CORE_LEADING_SERIES_H
#define FDS_CORE_LEADING_SERIES_H

#include "core/counts/nodepoly.h"

enum { MAX_LEADING_BY_SERIES = 2 * MAX_NODEPOLY_DELTA };

/* The last Q_j that the first `size` coefficients need. */
int leading_series_reach(int size);

/* `size` polynomials in delta, to be multiplied by 3^delta / delta!. Q_j is logarithm[j]. */
bool leading_by_series(fmpq_poly_struct *result, Task *task, const fmpq_poly_struct *logarithm,
                       int size);
/* The same with the Q_j of the sweep. */
bool leading_by_sweep(fmpq_poly_struct *result, Task *task, CountCache *cache, int size);

#endif
