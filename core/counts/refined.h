/* The refined counts of Block and Goettsche (arXiv:1407.2901): each edge counts [w]^2, not w^2.
 *
 * They are polynomials of degree at most delta in y + 1/y, found by sweeping at delta + 1 values of
 * that and interpolating modulo each prime. For a large degree, the refined node polynomial of the
 * template route is evaluated instead; it is the count for d >= delta by their theorem.
 *
 * A result is poly(y) / y^n. It is symmetric, so n is half the degree of `poly`. */
#ifndef FDS_CORE_COUNTS_REFINED_H
#define FDS_CORE_COUNTS_REFINED_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/counts/cache.h"

#include <flint/fmpz_poly.h>

/* Degrees up to 2 delta + this are always swept. */
enum { REFINED_ALWAYS_SWEPT = 20 };

bool count_refined_severi(fmpz_poly_t poly, Task *task, CountCache *cache, const fmpz_t degree,
                          const fmpz_t delta);
/* The irreducible curves of that genus. */
bool count_refined_gw(fmpz_poly_t poly, Task *task, CountCache *cache, const fmpz_t degree,
                      const fmpz_t genus);

#endif
