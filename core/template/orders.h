/* The orders of the midpoints of Gamma_(k), with the template's own edges told apart. */
#ifndef FDS_CORE_TEMPLATE_ORDERS_H
#define FDS_CORE_TEMPLATE_ORDERS_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/graph/graph.h"

/* Multiplications of machine words. Only dozens of long edges that overlap, with different starts
 * and different ends, come near it. */
#define MAX_ORDER_STEPS 1e9

/* Their number at k, k + 1, ..., k + points - 1, where k >= k_min. */
bool template_count_orders(fmpz *counts, Task *task, const Graph *template, int k, int points);

#endif
