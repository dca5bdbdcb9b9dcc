/* What FLINT's fmpq_poly lacks: arrays, and a few operations with small integers. */
#ifndef FDS_CORE_ALGEBRA_POLYNOMIALS_H
#define FDS_CORE_ALGEBRA_POLYNOMIALS_H

#include "core/base/numbers.h"

#include <flint/fmpq_poly.h>

/* So many zeros. */
fmpq_poly_struct *polynomials_new(int count);
/* NULL is allowed. */
void polynomials_free(fmpq_poly_struct *polynomials, int count);

/* f(x + offset) */
void polynomial_translate(fmpq_poly_t result, const fmpq_poly_t f, slong offset);
/* f(x) * (slope * x + offset) */
void polynomial_mul_linear(fmpq_poly_t result, const fmpq_poly_t f, slong slope, slong offset);
void polynomial_value(fmpq_t result, const fmpq_poly_t f, slong x);
/* The polynomial of degree below `count` with these values at first, first + 1, ... */
void polynomial_through(fmpq_poly_t result, const fmpz *values, int count, int first);

#endif
