/* The one state wanted at the top level, straight from the edges that cross the last floor.
 *
 * Let (u, m) be that state and (v, n) a crossing one. Then t = m - n edges are still to be marked,
 * and steps 3 and 4 together multiply by
 *
 *     (t_1 + t_2 + ...)!  *  product over w of  C(u_w + t_w, v_w) [w]^(2 t_w) / t_w!.  */
#ifndef FDS_CORE_SWEEP_TOP_H
#define FDS_CORE_SWEEP_TOP_H

#include "core/sweep/workspace.h"

/* Adds the state's value to `series`. */
void sweep_read_top(uint32_t *series, const Workspace *work, SweepPass pass);

#endif
