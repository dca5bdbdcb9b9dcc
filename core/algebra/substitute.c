#include "core/algebra/substitute.h"

#include "core/algebra/arithmetic.h"
#include "core/algebra/guarded.h"

/* A value of at most this many bits comes from one call to FLINT, in about a millisecond. */
enum { QUICK_VALUE_BITS = 20000 };

static bool evaluate_quickly(Quotient *result, const Quotient *f, Variable variable,
                             const Quotient *value)
{
    if (!quotient_is_constant(value) || !quotient_is_polynomial_in(f, variable))
        return false;
    const Extent extent = quotient_extent(f);
    if (extent.bits + extent.degrees[variable] * (quotient_extent(value).bits + 1) >
        QUICK_VALUE_BITS)
        return false;
    fmpq_poly_t polynomial;
    fmpq_t point, image;
    fmpq_poly_init(polynomial);
    fmpq_init(point);
    fmpq_init(image);
    quotient_get_fmpq_poly(polynomial, f, variable);
    quotient_get_fmpq(point, value);
    fmpq_poly_evaluate_fmpq(image, polynomial, point);
    quotient_set_fmpq(result, image);
    fmpq_poly_clear(polynomial);
    fmpq_clear(point);
    fmpq_clear(image);
    return true;
}

/* Horner's rule, stepping over the exponents that do not occur. */
static bool compose(Quotient *result, Task *task, const fmpz_mpoly_t polynomial, Variable variable,
                    const Quotient *value)
{
    fmpz_mpoly_univar_t terms;
    fmpz_mpoly_univar_init(terms, quotient_ring());
    fmpz_mpoly_to_univar(terms, polynomial, variable, quotient_ring());
    Quotient part;
    quotient_init(&part);
    bool done = true;
    for (slong i = 0; done && i < terms->length; i++) {
        const slong next = i + 1 < terms->length ? fmpz_get_si(terms->exps + i + 1) : 0;
        quotient_set_mpoly(&part, terms->coeffs + i);
        done = quotient_add(result, task, result, &part) &&
               quotient_pow_si(&part, task, value, fmpz_get_si(terms->exps + i) - next) &&
               quotient_mul(result, task, result, &part);
    }
    quotient_clear(&part);
    fmpz_mpoly_univar_clear(terms, quotient_ring());
    return done;
}

/* The leading term shows at once whether Horner's rule would end past the limits. */
static bool highest_power_allowed(Task *task, const Quotient *f, Variable variable,
                                  const Quotient *value)
{
    Quotient power;
    quotient_init(&power);
    const bool done =
        quotient_pow_si(&power, task, value, (slong)quotient_extent(f).degrees[variable]);
    quotient_clear(&power);
    return done;
}

bool quotient_substitute(Quotient *result, Task *task, const Quotient *f, Variable variable,
                         const Quotient *value)
{
    if (evaluate_quickly(result, f, variable, value))
        return true;
    Quotient above, below;
    quotient_init(&above);
    quotient_init(&below);
    const bool done =
        highest_power_allowed(task, f, variable, value) &&
        compose(&below, task, f->denominator, variable, value) &&
        (!quotient_is_zero(&below) ||
         task_fail(task, TASK_INVALID, "this value of %s is a pole: the denominator becomes zero",
                   variable_name(variable))) &&
        compose(&above, task, f->numerator, variable, value) &&
        quotient_div(result, task, &above, &below);
    quotient_clear(&above);
    quotient_clear(&below);
    return done;
}

void polynomial_coefficient(Quotient *result, const fmpz_mpoly_t polynomial, Variable variable,
                            slong exponent)
{
    const slong which = variable;
    const ulong power = (ulong)exponent;
    quotient_set_si(result, 0);
    if (exponent >= 0 && exponent <= MAX_POLYNOMIAL_DEGREE)
        fmpz_mpoly_get_coeff_vars_ui(result->numerator, polynomial, &which, &power, 1,
                                     quotient_ring());
}

bool quotient_coefficient(Quotient *result, Task *task, const Quotient *f, Variable variable,
                          slong exponent)
{
    const slong shift = fmpz_mpoly_degree_si(f->denominator, variable, quotient_ring());
    Quotient above, below;
    quotient_init(&above);
    quotient_init(&below);
    polynomial_coefficient(&above, f->numerator, variable, exponent + shift);
    polynomial_coefficient(&below, f->denominator, variable, shift);
    const bool done = below.numerator->length == f->denominator->length
                          ? quotient_div(result, task, &above, &below)
                          : task_fail(task, TASK_INVALID, "this is not a Laurent polynomial in %s",
                                      variable_name(variable));
    quotient_clear(&above);
    quotient_clear(&below);
    return done;
}

slong quotient_degree(const Quotient *f, Variable variable)
{
    return fmpz_mpoly_degree_si(f->numerator, variable, quotient_ring()) -
           fmpz_mpoly_degree_si(f->denominator, variable, quotient_ring());
}
