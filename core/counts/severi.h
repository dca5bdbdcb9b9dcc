/* Severi degrees N^(d,delta) of the plane, for d >= 1, and where they turn polynomial. */
#ifndef FDS_CORE_COUNTS_SEVERI_H
#define FDS_CORE_COUNTS_SEVERI_H

#include "core/counts/nodepoly.h"

#include <flint/fmpz_mat.h>

/* A reduced curve has at most d(d - 1)/2 nodes, as d lines do. */
bool severi_is_empty(const fmpz_t degree, const fmpz_t delta);

bool count_severi(fmpz_t result, Task *task, CountCache *cache, const fmpz_t degree,
                  const fmpz_t delta, CountMethod method);

/* Fills the table with N^(row,column), where N^(0,0) is 1. The method is auto or the sweep. */
bool count_severi_table(fmpz_mat_t table, Task *task, CountCache *cache, CountMethod method);

/* The least d >= 1 from which on N^(d,delta) = N_delta(d). From Goettsche's threshold on that is
 * a theorem; below it the values are compared. */
bool count_threshold(int *result, Task *task, CountCache *cache, int delta);

#endif
