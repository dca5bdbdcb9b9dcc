/* Rational plane curves of degree d through 3d - 1 points, by Kontsevich's recursion:
 *
 *     N_d = sum over a + b = d of N_a N_b (a^2 b^2 C(3d - 4, 3a - 2) - a^3 b C(3d - 4, 3a - 1)). */
#ifndef FDS_CORE_COUNTS_KONTSEVICH_H
#define FDS_CORE_COUNTS_KONTSEVICH_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/counts/cache.h"

enum { MAX_KONTSEVICH_DEGREE = 2000 };

bool count_rational_curves(fmpz_t result, Task *task, CountCache *cache, int degree);

#endif
