/* Irreducible curves from all curves.
 *
 * With p = d(d + 3)/2 - delta points, the series of I^(d,delta) z^d t^p / p! is the logarithm of
 * that of N^(d,delta). Splitting off the component through the first point gives
 *
 *     N^(d,delta) = sum of C(p - 1, p' - 1) I^(d',delta') N^(d - d', delta - delta' - d'(d - d')).
 *
 * The same holds for refined and real counts, so the entries here are polynomials in y + 1/y. */
#ifndef FDS_CORE_COUNTS_IRREDUCIBLE_H
#define FDS_CORE_COUNTS_IRREDUCIBLE_H

#include "core/base/numbers.h"
#include "core/base/task.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_mat.h>

/* Sets `delta` to (d - 1)(d - 2)/2 - genus. False if that is negative: there is no such curve. */
bool cogenus_of_genus(fmpz_t delta, const fmpz_t degree, const fmpz_t genus);
/* Components meet in d - 1 nodes or more. */
bool always_irreducible(const fmpz_t degree, const fmpz_t delta);

/* I at the last row and column of the table of N^(row,column). */
bool irreducible_count(fmpz_poly_t result, Task *task, const fmpz_poly_mat_t all);

#endif
