/* Laurent polynomials in y, as refined counts are. */
#ifndef FDS_CORE_ALGEBRA_LAURENT_H
#define FDS_CORE_ALGEBRA_LAURENT_H

#include "core/algebra/quotient.h"

/* sum += polynomial(variable) * y^power */
bool laurent_add_term(Quotient *sum, Task *task, const fmpq_poly_t polynomial, Variable variable,
                      slong power);
/* poly(y) / y^n, where n is half the degree of `poly`. */
bool laurent_set_centred(Quotient *result, Task *task, const fmpz_poly_t poly);

#endif
