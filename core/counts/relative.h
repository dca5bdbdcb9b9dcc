/* Relative Severi degrees: plane curves with given contacts to a line, counted as Caporaso and
 * Harris count them. They are the other states of the sweep's top level. */
#ifndef FDS_CORE_COUNTS_RELATIVE_H
#define FDS_CORE_COUNTS_RELATIVE_H

#include "core/base/numbers.h"
#include "core/counts/cache.h"
#include "core/sweep/sweep.h"

enum { MAX_RELATIVE_DEGREE = SWEEP_MAX_FLOORS };

/* Their alpha and beta: entry w, from 0 to the degree, is the number of contacts of order w at
 * given points of the line, and at points that are free to move. The orders add up to the degree.
 */
typedef struct {
    int degree;
    int *fixed, *moving;
} Contacts;

/* With no contacts yet. */
Contacts contacts_new(int degree);
void contacts_clear(Contacts *contacts);

bool count_relative(fmpz_t result, Task *task, CountCache *cache, const Contacts *contacts,
                    const fmpz_t delta);

#endif
