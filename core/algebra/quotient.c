#include "core/algebra/quotient.h"

#include <pthread.h>

static fmpz_mpoly_ctx_t ring;

static void make_ring(void)
{
    fmpz_mpoly_ctx_init(ring, VARIABLE_COUNT, ORD_LEX);
}

const fmpz_mpoly_ctx_struct *quotient_ring(void)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, make_ring);
    return ring;
}

const char *variable_name(Variable variable)
{
    static const char *const names[VARIABLE_COUNT] = {"d", "k", "n", "a", "x", "y", "q", "delta"};
    return names[variable];
}

void quotient_init(Quotient *quotient)
{
    fmpz_mpoly_init(quotient->numerator, quotient_ring());
    fmpz_mpoly_init(quotient->denominator, ring);
    fmpz_mpoly_one(quotient->denominator, ring);
}

void quotient_clear(Quotient *quotient)
{
    fmpz_mpoly_clear(quotient->numerator, ring);
    fmpz_mpoly_clear(quotient->denominator, ring);
}

void quotient_swap(Quotient *a, Quotient *b)
{
    const Quotient held = *a;
    *a = *b;
    *b = held;
}

void quotient_set(Quotient *result, const Quotient *quotient)
{
    fmpz_mpoly_set(result->numerator, quotient->numerator, ring);
    fmpz_mpoly_set(result->denominator, quotient->denominator, ring);
}

void quotient_set_si(Quotient *result, slong number)
{
    fmpz_mpoly_set_si(result->numerator, number, ring);
    fmpz_mpoly_one(result->denominator, ring);
}

void quotient_set_fmpz(Quotient *result, const fmpz_t number)
{
    fmpz_mpoly_set_fmpz(result->numerator, number, ring);
    fmpz_mpoly_one(result->denominator, ring);
}

void quotient_set_fmpq(Quotient *result, const fmpq_t number)
{
    fmpz_mpoly_set_fmpz(result->numerator, fmpq_numref(number), ring);
    fmpz_mpoly_set_fmpz(result->denominator, fmpq_denref(number), ring);
}

void quotient_set_mpoly(Quotient *result, const fmpz_mpoly_t polynomial)
{
    fmpz_mpoly_set(result->numerator, polynomial, ring);
    fmpz_mpoly_one(result->denominator, ring);
}

void quotient_set_power(Quotient *result, Variable variable, slong exponent)
{
    ulong exponents[VARIABLE_COUNT] = {0};
    exponents[variable] = (ulong)FLINT_ABS(exponent);
    quotient_set_si(result, 0);
    fmpz_mpoly_push_term_ui_ui(result->numerator, 1, exponents, ring);
    if (exponent < 0)
        fmpz_mpoly_swap(result->numerator, result->denominator, ring);
}

void quotient_set_fmpq_poly(Quotient *result, const fmpq_poly_t polynomial, Variable variable)
{
    ulong exponents[VARIABLE_COUNT] = {0};
    fmpz_mpoly_zero(result->numerator, ring);
    for (slong i = fmpq_poly_degree(polynomial); i >= 0; i--) {
        exponents[variable] = (ulong)i;
        if (!fmpz_is_zero(fmpq_poly_numref(polynomial) + i))
            fmpz_mpoly_push_term_fmpz_ui(result->numerator, fmpq_poly_numref(polynomial) + i,
                                         exponents, ring);
    }
    fmpz_mpoly_set_fmpz(result->denominator, fmpq_poly_denref(polynomial), ring);
}

bool quotient_equal(const Quotient *a, const Quotient *b)
{
    return fmpz_mpoly_equal(a->numerator, b->numerator, ring) &&
           fmpz_mpoly_equal(a->denominator, b->denominator, ring);
}

bool quotient_is_zero(const Quotient *quotient)
{
    return fmpz_mpoly_is_zero(quotient->numerator, ring);
}

bool quotient_is_constant(const Quotient *quotient)
{
    return fmpz_mpoly_is_fmpz(quotient->numerator, ring) && quotient_is_polynomial(quotient);
}

bool quotient_is_polynomial(const Quotient *quotient)
{
    return fmpz_mpoly_is_fmpz(quotient->denominator, ring);
}

bool quotient_is_polynomial_in(const Quotient *quotient, Variable variable)
{
    Variable only;
    return quotient_is_polynomial(quotient) && quotient_count_variables(&only, quotient) == 1 &&
           only == variable;
}

bool quotient_is_laurent(const Quotient *quotient)
{
    return quotient->denominator->length == 1;
}

bool quotient_uses(const Quotient *quotient, Variable variable)
{
    return fmpz_mpoly_degree_si(quotient->numerator, variable, ring) > 0 ||
           fmpz_mpoly_degree_si(quotient->denominator, variable, ring) > 0;
}

int quotient_count_variables(Variable *some, const Quotient *quotient)
{
    slong above[VARIABLE_COUNT], below[VARIABLE_COUNT];
    fmpz_mpoly_degrees_si(above, quotient->numerator, ring);
    fmpz_mpoly_degrees_si(below, quotient->denominator, ring);
    int count = 0;
    *some = VARIABLE_D;
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++) {
        if (above[variable] > 0 || below[variable] > 0) {
            *some = variable;
            count++;
        }
    }
    return count;
}

void quotient_get_fmpq(fmpq_t result, const Quotient *quotient)
{
    fmpz_mpoly_get_fmpz(fmpq_numref(result), quotient->numerator, ring);
    fmpz_mpoly_get_fmpz(fmpq_denref(result), quotient->denominator, ring);
}

void quotient_get_fmpq_poly(fmpq_poly_t result, const Quotient *quotient, Variable variable)
{
    const fmpz_mpoly_struct *const numerator = quotient->numerator;
    fmpq_poly_zero(result);
    for (slong i = 0; i < numerator->length; i++)
        fmpq_poly_set_coeff_fmpz(result,
                                 fmpz_mpoly_get_term_var_exp_si(numerator, i, variable, ring),
                                 numerator->coeffs + i);
    fmpz_set(fmpq_poly_denref(result), quotient->denominator->coeffs);
}

slong quotient_term_count(const Quotient *quotient)
{
    return quotient->numerator->length;
}

void quotient_get_term(Term *term, const Quotient *quotient, slong index)
{
    slong below[VARIABLE_COUNT];
    fmpz_mpoly_get_term_exp_si(term->exponents, quotient->numerator, index, ring);
    fmpz_mpoly_get_term_exp_si(below, quotient->denominator, 0, ring);
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        term->exponents[variable] -= below[variable];
    fmpq_set_fmpz_frac(term->coefficient, quotient->numerator->coeffs + index,
                       quotient->denominator->coeffs);
}
