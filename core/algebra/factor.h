/* Factoring numbers and quotients. */
#ifndef FDS_CORE_ALGEBRA_FACTOR_H
#define FDS_CORE_ALGEBRA_FACTOR_H

#include "core/algebra/quotient.h"

typedef struct {
    Quotient base;  /* a prime, or a primitive irreducible polynomial */
    slong exponent; /* negative in the denominator */
} Factor;

/* unit * the product of the factors, simplest first. The unit of a number is its sign. */
typedef struct {
    fmpq_t unit;
    Factor *factors;
    size_t count;
    /* The effort on a number is bounded: its largest factor may be composite. */
    bool unfinished;
} Factorization;

Factorization *quotient_factor(Task *task, const Quotient *quotient);
void factorization_free(Factorization *factorization);

#endif
