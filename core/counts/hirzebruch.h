/* Severi degrees of the Hirzebruch surface F_m in the class aH + bF, where H^2 = m and F is a
 * fibre. The sweep has a floors, and its levels have the widths b, b + m, ..., b + am.
 *
 * The class is delta-very ample if a and b are at least delta, and then the universal polynomial
 * gives the count (Kool, Shende and Thomas, arXiv:1010.3211). That is used for large classes. */
#ifndef FDS_CORE_COUNTS_HIRZEBRUCH_H
#define FDS_CORE_COUNTS_HIRZEBRUCH_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/counts/cache.h"

enum { MAX_HIRZEBRUCH_PART = 1000 * 1000 * 1000 };
/* A class is always swept if a and b + am are below this. */
enum { HIRZEBRUCH_ALWAYS_SWEPT = 25 };

typedef struct {
    int m, a, b;
} HirzebruchClass;

bool count_hirzebruch(fmpz_t result, Task *task, CountCache *cache, HirzebruchClass curve,
                      const fmpz_t delta);

#endif
