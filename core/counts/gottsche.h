/* The Goettsche-Yau-Zaslow formula, with its two unknown series taken from the sweep.
 *
 * Let G = sum of n sigma(n) q^n, G' = q dG/dq and Delta = q prod (1 - q^n)^24. For a line bundle L
 * on a surface, the universal polynomials T_delta in L^2, LK, K^2 and c2 satisfy
 *
 *     sum of T_delta G^delta = (G/q)^chi(L) B1^(K^2) B2^(LK) / (Delta G'/q^2)^(chi(O)/2)
 *
 * (Tzeng, arXiv:1009.5371). In the plane T_delta is the Severi degree once d >= ceil(delta/2) + 1
 * (Kleiman and Shende, arXiv:1204.6254), so that degree and the next determine B1 and B2 up to
 * q^delta.
 *
 * Their coefficients have less than half the digits of those Severi degrees, so the formula is
 * solved modulo each prime and B1 and B2 are lifted instead. The bound on them that follows from
 * that on the Severi degrees is far too large to use. So primes are added until every coefficient
 * lifted is 2^31 times smaller than it could be, that is, until leaving out a prime would change
 * nothing. That is a test for too few primes, and not a proof that there are enough. */
#ifndef FDS_CORE_COUNTS_GOTTSCHE_H
#define FDS_CORE_COUNTS_GOTTSCHE_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/counts/cache.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_poly.h>

/* Memory runs out sooner: each ten nodes take four or five times as much. */
enum { MAX_NODEPOLY_DELTA = 120 };

typedef enum { CHERN_L2, CHERN_LK, CHERN_K2, CHERN_C2, CHERN_COUNT } Chern;

typedef struct {
    int reach; /* the last power that is known, in all of these */
    fmpz_poly_t b1, b2;
    /* The logarithm of the sum of T_delta x^delta is linear in the four numbers. */
    fmpq_poly_struct logarithm[CHERN_COUNT];
} GottscheSeries;

void gottsche_series_init(GottscheSeries *series);
void gottsche_series_clear(GottscheSeries *series);

/* The least degree from which the theorem above makes the node polynomial the Severi degree. */
static inline int gottsche_threshold(int delta)
{
    return delta / 2 + delta % 2 + 1;
}

/* The series up to `reach` or further. The cache owns them. */
const GottscheSeries *gottsche_series(Task *task, CountCache *cache, int reach);
/* Extends the cache's series to `reach`, trying that many primes first. */
bool gottsche_series_extend(Task *task, CountCache *cache, int reach, int primes);

#endif
