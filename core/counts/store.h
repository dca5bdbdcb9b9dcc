/* The inside of a CountCache, for this folder only. */
#ifndef FDS_CORE_COUNTS_STORE_H
#define FDS_CORE_COUNTS_STORE_H

#include "core/counts/cache.h"
#include "core/counts/gottsche.h"
#include "core/counts/memo.h"

struct CountCache {
    ClassCache *classes;
    Memo sweeps;
    GottscheSeries series;
    fmpz_poly_t rational_curves; /* N_(d,0) is the coefficient of degree d */
};

#endif
