/* Node polynomials: the sum of N_delta(d) x^delta is the exponential of that of Q_delta(d) x^delta.
 * The method is never the diagrams. gottsche.h says what the sweep's route rests on. */
#ifndef FDS_CORE_COUNTS_NODEPOLY_H
#define FDS_CORE_COUNTS_NODEPOLY_H

#include "core/counts/gottsche.h"
#include "core/counts/method.h"

bool count_nodepoly(fmpq_poly_t result, Task *task, CountCache *cache, int delta,
                    CountMethod method);
/* Q_0 is 0. Ask for the highest first: its sweep serves all the others. */
bool count_qpoly(fmpq_poly_t result, Task *task, CountCache *cache, int delta, CountMethod method);

/* T_delta at the Chern numbers of a line bundle on a surface, where it is an integer. */
bool universal_value(fmpz_t result, Task *task, CountCache *cache, const fmpz *chern, int delta);
/* N_delta at this degree, whether or not it counts curves there. */
bool nodepoly_value(fmpz_t result, Task *task, CountCache *cache, const fmpz_t degree, int delta);
/* The same from N_0 to N_delta. */
bool nodepoly_values(fmpz *values, Task *task, CountCache *cache, const fmpz_t degree, int delta);

#endif
