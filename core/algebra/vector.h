/* Arrays of quotients. */
#ifndef FDS_CORE_ALGEBRA_VECTOR_H
#define FDS_CORE_ALGEBRA_VECTOR_H

#include "core/algebra/quotient.h"

typedef struct {
    Quotient *at;
    slong length;
} QuotientVector;

/* Zeros. For short vectors only: the memory is not asked for first. */
QuotientVector quotient_vector_new(slong length);
void quotient_vector_free(QuotientVector vector);

#endif
