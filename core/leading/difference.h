/* The difference equation of Algorithm 3, for a polynomial p in delta:
 *
 *     (2 delta - drop) p(delta) = 2 delta p(delta - 1) + q(delta),    p(start) = initial. */
#ifndef FDS_CORE_LEADING_DIFFERENCE_H
#define FDS_CORE_LEADING_DIFFERENCE_H

#include <stdbool.h>

#include "core/base/numbers.h"

#include <flint/fmpq_poly.h>

/* False if no polynomial solves it. It needs 0 <= drop <= 2 * start. `p` may be `q`. */
bool difference_solve(fmpq_poly_t p, int drop, const fmpq_poly_t q, int start,
                      const fmpq_t initial);

/* delta (delta - 1) ... (delta - count + 1) / base^count */
void falling_factorial(fmpq_poly_t result, int count, int base);

#endif
