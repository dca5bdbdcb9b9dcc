/* Irreducible plane curves of degree d >= 1 and genus g through 3d + g - 1 points. */
#ifndef FDS_CORE_COUNTS_GW_H
#define FDS_CORE_COUNTS_GW_H

#include "core/counts/severi.h"

/* The Gromov-Witten invariant N_(d,g). The method is never the templates. For genus 0, auto takes
 * Kontsevich's recursion. */
bool count_gw(fmpz_t result, Task *task, CountCache *cache, const fmpz_t degree, const fmpz_t genus,
              CountMethod method);

/* Real rational curves through real points, with Welschinger's signs: the refined count at -1. */
bool count_welschinger(fmpz_t result, Task *task, CountCache *cache, const fmpz_t degree);

#endif
