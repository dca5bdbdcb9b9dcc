/* Goettsche's universal polynomial T_delta, at Chern numbers that may hold indeterminates. */
#ifndef FDS_CORE_COUNTS_SURFACE_H
#define FDS_CORE_COUNTS_SURFACE_H

#include "core/algebra/quotient.h"
#include "core/counts/gottsche.h"

bool count_surface_nodepoly(Quotient *result, Task *task, CountCache *cache,
                            const Quotient chern[CHERN_COUNT], int delta);

#endif
