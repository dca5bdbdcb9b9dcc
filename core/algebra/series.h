/* exp and log of a power series in one indeterminate, up to and including its power `order`. The
 * series is any quotient without a pole at 0. */
#ifndef FDS_CORE_ALGEBRA_SERIES_H
#define FDS_CORE_ALGEBRA_SERIES_H

#include "core/algebra/quotient.h"

enum { MAX_SERIES_ORDER = 2000 };

typedef bool SeriesFunction(Quotient *result, Task *task, const Quotient *f, Variable variable,
                            slong order);

/* The constant term must be 0 for exp, and 1 for log. */
SeriesFunction series_exp, series_log;

#endif
