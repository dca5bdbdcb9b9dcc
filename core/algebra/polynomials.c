/* Arrays of polynomials, translation, and interpolation at consecutive integers. */
#include "core/algebra/polynomials.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

#include "core/base/memory.h"

fmpq_poly_struct *polynomials_new(int count)
{
    fmpq_poly_struct *const polynomials = memory_alloc((size_t)count, sizeof *polynomials);
    for (int i = 0; i < count; i++)
        fmpq_poly_init(polynomials + i);
    return polynomials;
}

void polynomials_free(fmpq_poly_struct *polynomials, int count)
{
    for (int i = 0; polynomials && i < count; i++)
        fmpq_poly_clear(polynomials + i);
    memory_free(polynomials);
}

void polynomial_translate(fmpq_poly_t result, const fmpq_poly_t f, slong offset)
{
    fmpz_t shift;
    fmpz_init_set_si(shift, offset);
    fmpq_poly_set(result, f);
    /* A translation keeps the content, so the result is in lowest terms. */
    _fmpz_poly_taylor_shift_horner(result->coeffs, shift, result->length);
    fmpz_clear(shift);
}

void polynomial_mul_linear(fmpq_poly_t result, const fmpq_poly_t f, slong slope, slong offset)
{
    fmpq_poly_t factor;
    fmpq_poly_init(factor);
    fmpq_poly_set_coeff_si(factor, 1, slope);
    fmpq_poly_set_coeff_si(factor, 0, offset);
    fmpq_poly_mul(result, f, factor);
    fmpq_poly_clear(factor);
}

void polynomial_value(fmpq_t result, const fmpq_poly_t f, slong x)
{
    fmpz_t point;
    fmpz_init_set_si(point, x);
    fmpq_poly_evaluate_fmpz(result, f, point);
    fmpz_clear(point);
}

/* Newton's formula, scaled by (count - 1)! to stay within the integers. FLINT's interpolation, for
 * any points, takes two to six times as long. */
void polynomial_through(fmpq_poly_t result, const fmpz *values, int count, int first)
{
    fmpz *const points = _fmpz_vec_init(count);
    fmpq_poly_fit_length(result, count);
    fmpz *const terms = result->coeffs;
    _fmpz_vec_set(terms, values, count);
    for (int order = 1; order < count; order++)
        for (int i = count - 1; i >= order; i--)
            fmpz_sub(terms + i, terms + i, terms + i - 1);
    fmpz_one(result->den);
    for (int i = count - 1; i >= 0; i--) {
        fmpz_set_si(points + i, first + i);
        fmpz_mul(terms + i, terms + i, result->den);
        fmpz_mul_si(result->den, result->den, FLINT_MAX(i, 1));
    }
    _fmpz_poly_newton_to_monomial(terms, points, count);
    _fmpq_poly_set_length(result, count);
    fmpq_poly_canonicalise(result);
    _fmpz_vec_clear(points, count);
}
