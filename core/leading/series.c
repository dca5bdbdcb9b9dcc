/* Put u = 1/d and x = w u^2 in the sum of N_delta(d) x^delta = exp(sum of Q_j(d) x^j). As each Q_j
 * is quadratic, the only term of the exponent without u is 3w, and the sum is exp(3w) E with
 *
 *     E = exp(-3w + sum over j of w^j u^(2j) Q_j(1/u)).
 *
 * The coefficient of w^delta in exp(3w) w^r is 3^delta / delta! times
 * delta (delta - 1) ... (delta - r + 1) / 3^r. Put that for w^r in the coefficient of u^i in E, and
 * out comes the coefficient of d^(2 delta - i). */
#include "core/leading/series.h"

#include "core/algebra/polynomials.h"

int leading_series_reach(int size)
{
    return (size + 1) / 2;
}

/* The coefficient of u^power in the exponent of E, a polynomial in w; power >= 1. */
static void exponent_term(fmpq_poly_t result, const fmpq_poly_struct *logarithm, int power)
{
    fmpq_t coefficient;
    fmpq_init(coefficient);
    for (int j = (power + 1) / 2; 2 * j - power <= 2; j++) {
        fmpq_poly_get_coeff_fmpq(coefficient, logarithm + j, 2 * j - power);
        fmpq_poly_set_coeff_fmpq(result, j, coefficient);
    }
    fmpq_clear(coefficient);
}

static void replace_powers(fmpq_poly_t result, const fmpq_poly_t in_w)
{
    fmpq_poly_t term;
    fmpq_poly_init(term);
    fmpq_poly_zero(result);
    for (slong r = in_w->length - 1; r >= 0; r--) {
        polynomial_mul_linear(result, result, 1, -r);
        fmpq_poly_scalar_div_si(result, result, 3);
        fmpq_poly_set_fmpz(term, in_w->coeffs + r);
        fmpq_poly_add(result, result, term);
    }
    fmpq_poly_scalar_div_fmpz(result, result, in_w->den);
    fmpq_poly_clear(term);
}

/* With A for the exponent, n E_n is the sum of k A_k E_(n-k). */
bool leading_by_series(fmpq_poly_struct *result, Task *task, const fmpq_poly_struct *logarithm,
                       int size)
{
    fmpq_poly_struct *const derivative = polynomials_new(size);
    fmpq_poly_struct *const series = polynomials_new(size);
    fmpq_poly_t product;
    fmpq_poly_init(product);
    fmpq_poly_one(series);
    fmpq_poly_one(result);
    task_begin(task, "expanding the exponential", (uint64_t)size - 1);
    for (int n = 1; n < size && !task_stopped(task); n++) {
        exponent_term(derivative + n, logarithm, n);
        fmpq_poly_scalar_mul_si(derivative + n, derivative + n, n);
        for (int k = 1; k <= n; k++) {
            fmpq_poly_mul(product, derivative + k, series + n - k);
            fmpq_poly_add(series + n, series + n, product);
        }
        fmpq_poly_scalar_div_si(series + n, series + n, n);
        replace_powers(result + n, series + n);
        task_advance(task, 1);
    }
    fmpq_poly_clear(product);
    polynomials_free(series, size);
    polynomials_free(derivative, size);
    return !task_stopped(task);
}

bool leading_by_sweep(fmpq_poly_struct *result, Task *task, CountCache *cache, int size)
{
    const int reach = leading_series_reach(size);
    fmpq_poly_struct *const logarithm = polynomials_new(reach + 1);
    bool done = true;
    for (int j = reach; done && j >= 1; j--)
        done = count_qpoly(logarithm + j, task, cache, j, METHOD_SWEEP);
    done = done && leading_by_series(result, task, logarithm, size);
    polynomials_free(logarithm, reach + 1);
    return done;
}
