/* The size of a quotient, and calls to FLINT that keep to the limits on it and go to a child
 * process if they may be long. */
#ifndef FDS_CORE_ALGEBRA_GUARDED_H
#define FDS_CORE_ALGEBRA_GUARDED_H

#include "core/algebra/quotient.h"

/* Bounds that hold for both the numerator and the denominator. */
typedef struct {
    double terms;
    double bits; /* log2 of the largest coefficient */
    double degrees[VARIABLE_COUNT];
} Extent;

Extent quotient_extent(const Quotient *quotient);
/* The number of monomials within the degrees. */
double extent_box(const Extent *extent);
double extent_bytes(const Extent *extent);
/* Fails if a result of this extent is past the limits or does not fit in memory. */
bool extent_allowed(Task *task, const Extent *extent);

/* `result` is distinct from the operands. False if FLINT gives up. */
typedef bool RawOperation(Quotient *result, const Quotient *a, const Quotient *b);

bool guarded_run(Quotient *result, Task *task, RawOperation *operation, const Quotient *a,
                 const Quotient *b, bool may_be_long);

/* Between a child process and its parent. */
void quotient_write(FILE *stream, const Quotient *quotient);
void quotient_read(Quotient *result, FILE *stream);

#endif
