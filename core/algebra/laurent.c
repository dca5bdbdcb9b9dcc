#include "core/algebra/laurent.h"

#include "core/algebra/arithmetic.h"

bool laurent_add_term(Quotient *sum, Task *task, const fmpq_poly_t polynomial, Variable variable,
                      slong power)
{
    Quotient coefficient, monomial;
    quotient_init(&coefficient);
    quotient_init(&monomial);
    quotient_set_fmpq_poly(&coefficient, polynomial, variable);
    quotient_set_power(&monomial, VARIABLE_Y, power);
    const bool done = quotient_addmul(sum, task, &coefficient, &monomial);
    quotient_clear(&coefficient);
    quotient_clear(&monomial);
    return done;
}

bool laurent_set_centred(Quotient *result, Task *task, const fmpz_poly_t poly)
{
    fmpq_poly_t rational;
    fmpq_poly_init(rational);
    fmpq_poly_set_fmpz_poly(rational, poly);
    quotient_set_si(result, 0);
    const bool done =
        laurent_add_term(result, task, rational, VARIABLE_Y, -fmpz_poly_degree(poly) / 2);
    fmpq_poly_clear(rational);
    return done;
}
