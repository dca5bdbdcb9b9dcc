/* A quotient seen as a function of one indeterminate. */
#ifndef FDS_CORE_ALGEBRA_SUBSTITUTE_H
#define FDS_CORE_ALGEBRA_SUBSTITUTE_H

#include "core/algebra/quotient.h"

/* Fails at a pole. */
bool quotient_substitute(Quotient *result, Task *task, const Quotient *f, Variable variable,
                         const Quotient *value);
/* Of a Laurent polynomial in `variable`, whose coefficients may be quotients in the others. */
bool quotient_coefficient(Quotient *result, Task *task, const Quotient *f, Variable variable,
                          slong exponent);
/* That of the numerator less that of the denominator; -1 for zero. */
slong quotient_degree(const Quotient *f, Variable variable);
/* The coefficient of variable^exponent in a polynomial over Z. */
void polynomial_coefficient(Quotient *result, const fmpz_mpoly_t polynomial, Variable variable,
                            slong exponent);

#endif
