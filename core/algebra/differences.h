/* The calculus of finite differences: sums, binomials and interpolation. */
#ifndef FDS_CORE_ALGEBRA_DIFFERENCES_H
#define FDS_CORE_ALGEBRA_DIFFERENCES_H

#include "core/algebra/vector.h"

enum {
    MAX_SUMMAND_DEGREE = 1000,
    MAX_SUMMED_TERMS = 1000000,
    MAX_BINOMIAL_FACTORS = 2000,
    MAX_INTERPOLATION_POINTS = 2000,
};

/* f(low) + ... + f(high). A polynomial in `variable` gives F(high) - F(low - 1) by Faulhaber's
 * formula; anything else needs integer limits. With integer limits and high < low, it is 0. */
bool quotient_sum(Quotient *result, Task *task, const Quotient *f, Variable variable,
                  const Quotient *low, const Quotient *high);
/* top (top - 1) ... (top - count + 1) / count! */
bool quotient_binomial(Quotient *result, Task *task, const Quotient *top, slong count);
/* The polynomial of least degree in `variable` through the points. It overwrites `values`. */
bool quotient_interpolate(Quotient *result, Task *task, QuotientVector points,
                          QuotientVector values, Variable variable);

#endif
