/* Arithmetic on quotients that checks domains and sizes first. Arguments may be aliased, and a
 * failure leaves `result` as it was. */
#ifndef FDS_CORE_ALGEBRA_ARITHMETIC_H
#define FDS_CORE_ALGEBRA_ARITHMETIC_H

#include "core/algebra/quotient.h"

enum { MAX_POLYNOMIAL_DEGREE = 100000, MAX_POLYNOMIAL_BYTES = 50 * 1000 * 1000 };

typedef bool QuotientOperation(Quotient *result, Task *task, const Quotient *a, const Quotient *b);

QuotientOperation quotient_add, quotient_sub, quotient_mul, quotient_div;
/* Of polynomials: the gcd of their contents times that of their primitive parts. */
QuotientOperation quotient_gcd;
bool quotient_pow(Quotient *result, Task *task, const Quotient *base, const fmpz_t exponent);
bool quotient_pow_si(Quotient *result, Task *task, const Quotient *base, slong exponent);
void quotient_neg(Quotient *result, const Quotient *quotient);
/* sum += a * b */
QuotientOperation quotient_addmul;
bool quotient_apply_si(Quotient *result, Task *task, QuotientOperation *operation,
                       const Quotient *a, slong b);

#endif
