/* Curves counted by their floor diagrams: the sum of mu * nu, one diagram at a time. */
#ifndef FDS_CORE_DIAGRAM_COUNT_H
#define FDS_CORE_DIAGRAM_COUNT_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/graph/graph.h"

/* A sum over more diagrams, or over more bytes of them, is refused. */
enum {
    MAX_SUMMED_DIAGRAMS = 20000000,
    MAX_SUMMED_MEGABYTES = 4000,
};

/* Adds mu * nu, the curves that one diagram counts. */
bool diagram_add_curves(fmpz_t total, Task *task, const Graph *diagram);
/* N^(d,delta), over all diagrams of the cogenus. */
bool diagrams_severi(fmpz_t count, Task *task, int degree, int cogenus);
/* N_(d,g), over the connected diagrams of the genus. */
bool diagrams_gw(fmpz_t count, Task *task, int degree, int genus);

#endif
