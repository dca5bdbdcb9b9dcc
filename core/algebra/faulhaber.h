/* Sums of polynomials in closed form. */
#ifndef FDS_CORE_ALGEBRA_FAULHABER_H
#define FDS_CORE_ALGEBRA_FAULHABER_H

#include "core/base/numbers.h"
#include "core/base/task.h"

#include <flint/fmpq_poly.h>

/* The polynomial F with F(n) = f(1) + ... + f(n). The sum from a to b is F(b) - F(a - 1).
 * `result` may be `summand`. */
bool faulhaber_sum(fmpq_poly_t result, Task *task, const fmpq_poly_t summand);

#endif
