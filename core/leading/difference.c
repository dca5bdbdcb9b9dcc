/* The operator p -> (2 delta - drop) p(delta) - 2 delta p(delta - 1) multiplies the falling
 * factorial with n factors by 2n - drop. In that basis the equation is solved term by term. If
 * 2n = drop for some n, then q must lack that term, and the initial value gives it in p. */
#include "core/leading/difference.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

#include "core/algebra/polynomials.h"

void falling_factorial(fmpq_poly_t result, int count, int base)
{
    fmpq_poly_one(result);
    for (int i = 0; i < count; i++) {
        polynomial_mul_linear(result, result, 1, -i);
        fmpq_poly_scalar_div_si(result, result, base);
    }
}

/* Leaves out the term with 2n = drop, and is true if that of q was 0. */
static bool invert_operator(fmpq_poly_t p, int drop)
{
    const slong length = p->length;
    if (length == 0)
        return true;
    fmpz *const roots = _fmpz_vec_init(length);
    fmpz_t scale;
    fmpz_init_set_ui(scale, 1);
    for (slong n = 0; n < length; n++) {
        fmpz_set_si(roots + n, n);
        if (2 * n != drop)
            fmpz_mul_si(scale, scale, 2 * n - drop);
    }
    _fmpz_poly_monomial_to_newton(p->coeffs, roots, length);
    bool solvable = true;
    for (slong n = 0; n < length; n++) {
        fmpz_mul(p->coeffs + n, p->coeffs + n, scale);
        if (2 * n == drop)
            solvable = fmpz_is_zero(p->coeffs + n);
        else
            fmpz_divexact_si(p->coeffs + n, p->coeffs + n, 2 * n - drop);
    }
    _fmpz_poly_newton_to_monomial(p->coeffs, roots, length);
    fmpz_mul(p->den, p->den, scale);
    fmpq_poly_canonicalise(p);
    fmpz_clear(scale);
    _fmpz_vec_clear(roots, length);
    return solvable;
}

/* Adds the solution of the homogeneous equation that makes p(start) grow by `missing`. */
static void add_free_term(fmpq_poly_t p, int factors, int start, const fmpq_t missing)
{
    fmpq_poly_t term;
    fmpq_t scale;
    fmpq_poly_init(term);
    fmpq_init(scale);
    falling_factorial(term, factors, 1);
    polynomial_value(scale, term, start);
    fmpq_div(scale, missing, scale);
    fmpq_poly_scalar_mul_fmpq(term, term, scale);
    fmpq_poly_add(p, p, term);
    fmpq_clear(scale);
    fmpq_poly_clear(term);
}

bool difference_solve(fmpq_poly_t p, int drop, const fmpq_poly_t q, int start, const fmpq_t initial)
{
    fmpq_poly_set(p, q);
    if (!invert_operator(p, drop))
        return false;
    fmpq_t missing;
    fmpq_init(missing);
    polynomial_value(missing, p, start);
    fmpq_sub(missing, initial, missing);
    const bool has_free_term = drop % 2 == 0;
    if (has_free_term)
        add_free_term(p, drop / 2, start, missing);
    const bool solved = has_free_term || fmpq_is_zero(missing);
    fmpq_clear(missing);
    return solved;
}
