/* Polynomials over Q in a fixed set of indeterminates, and their quotients. */
#ifndef FDS_CORE_ALGEBRA_QUOTIENT_H
#define FDS_CORE_ALGEBRA_QUOTIENT_H

#include "core/base/numbers.h"

#include <flint/fmpq_poly.h>
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_poly.h>

#include "core/base/task.h"

/* In the order in which terms are sorted. */
typedef enum {
    VARIABLE_D,
    VARIABLE_K,
    VARIABLE_N,
    VARIABLE_A,
    VARIABLE_X,
    VARIABLE_Y,
    VARIABLE_Q,
    VARIABLE_DELTA,
    VARIABLE_COUNT,
} Variable;

/* Coprime over Z, the denominator with a positive leading coefficient. */
typedef struct {
    fmpz_mpoly_t numerator, denominator;
} Quotient;

/* A term of a Laurent polynomial. */
typedef struct {
    fmpq_t coefficient;
    slong exponents[VARIABLE_COUNT];
} Term;

const char *variable_name(Variable variable);
const fmpz_mpoly_ctx_struct *quotient_ring(void);

/* Zero. */
void quotient_init(Quotient *quotient);
void quotient_clear(Quotient *quotient);
void quotient_swap(Quotient *a, Quotient *b);

void quotient_set(Quotient *result, const Quotient *quotient);
void quotient_set_si(Quotient *result, slong number);
void quotient_set_fmpz(Quotient *result, const fmpz_t number);
void quotient_set_fmpq(Quotient *result, const fmpq_t number);
void quotient_set_mpoly(Quotient *result, const fmpz_mpoly_t polynomial);
/* variable^exponent */
void quotient_set_power(Quotient *result, Variable variable, slong exponent);
void quotient_set_fmpq_poly(Quotient *result, const fmpq_poly_t polynomial, Variable variable);

bool quotient_equal(const Quotient *a, const Quotient *b);
bool quotient_is_zero(const Quotient *quotient);
bool quotient_is_constant(const Quotient *quotient);
bool quotient_is_polynomial(const Quotient *quotient);
/* A polynomial in which this indeterminate occurs, and no other. */
bool quotient_is_polynomial_in(const Quotient *quotient, Variable variable);
/* The denominator is one term. */
bool quotient_is_laurent(const Quotient *quotient);
bool quotient_uses(const Quotient *quotient, Variable variable);
/* How many indeterminates occur; `*some` becomes one of them, or d. */
int quotient_count_variables(Variable *some, const Quotient *quotient);

/* Of a constant. */
void quotient_get_fmpq(fmpq_t result, const Quotient *quotient);
/* Of a polynomial in `variable` alone. */
void quotient_get_fmpq_poly(fmpq_poly_t result, const Quotient *quotient, Variable variable);
/* Of a Laurent polynomial, the highest first. The caller initialises the coefficient. */
slong quotient_term_count(const Quotient *quotient);
void quotient_get_term(Term *term, const Quotient *quotient, slong index);

#endif
