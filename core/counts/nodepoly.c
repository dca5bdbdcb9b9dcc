#include "core/counts/nodepoly.h"

#include <flint/fmpz_vec.h>

#include "core/algebra/polynomials.h"
#include "core/algebra/rational.h"
#include "core/classes/nodepoly.h"

enum { PLANE_K2 = 9, PLANE_C2 = 3, PLANE_LK_PER_DEGREE = -3 };

/* n times the logarithm's coefficient of x^n, for n up to delta. */
static void weighted_logarithm(fmpz *terms, const GottscheSeries *series, const fmpz *chern,
                               int delta)
{
    fmpq_poly_t sum, term;
    fmpq_poly_init(sum);
    fmpq_poly_init(term);
    for (int i = 0; i < CHERN_COUNT; i++) {
        fmpq_poly_set_trunc(term, series->logarithm + i, delta + 1);
        fmpq_poly_scalar_mul_fmpz(term, term, chern + i);
        fmpq_poly_add(sum, sum, term);
    }
    for (slong n = 1; n < fmpq_poly_length(sum); n++) {
        fmpz_mul_si(terms + n, fmpq_poly_numref(sum) + n, n);
        fmpz_divexact(terms + n, terms + n, fmpq_poly_denref(sum));
    }
    fmpq_poly_clear(sum);
    fmpq_poly_clear(term);
}

/* The exponential, by n T_n = sum of j Q_j T_(n-j), which stays within the integers. */
static bool universal_values(fmpz *values, Task *task, CountCache *cache, const fmpz *chern,
                             int delta)
{
    const double bits = (double)FLINT_ABS(_fmpz_vec_max_bits(chern, CHERN_COUNT));
    if (!number_size_allowed(task, bits * FLINT_MIN(delta, MAX_NODEPOLY_DELTA)))
        return false;
    const GottscheSeries *const series = gottsche_series(task, cache, delta);
    if (!series)
        return false;
    fmpz *const terms = _fmpz_vec_init(delta + 1);
    weighted_logarithm(terms, series, chern, delta);
    fmpz_one(values);
    for (int n = 1; n <= delta; n++) {
        fmpz_zero(values + n);
        for (int j = 1; j <= n && !task_stopped(task); j++)
            fmpz_addmul(values + n, terms + j, values + n - j);
        fmpz_tdiv_q_si(values + n, values + n, n);
        number_size_allowed(task, integer_log2(values + n));
    }
    _fmpz_vec_clear(terms, delta + 1);
    return !task_stopped(task);
}

bool universal_value(fmpz_t result, Task *task, CountCache *cache, const fmpz *chern, int delta)
{
    fmpz *const values = _fmpz_vec_init(MAX_NODEPOLY_DELTA + 1);
    const bool done = universal_values(values, task, cache, chern, delta);
    if (done)
        fmpz_swap(result, values + delta);
    _fmpz_vec_clear(values, MAX_NODEPOLY_DELTA + 1);
    return done;
}

static fmpz *plane_chern_numbers(const fmpz_t degree)
{
    fmpz *const chern = _fmpz_vec_init(CHERN_COUNT);
    fmpz_mul(chern + CHERN_L2, degree, degree);
    fmpz_mul_si(chern + CHERN_LK, degree, PLANE_LK_PER_DEGREE);
    fmpz_set_si(chern + CHERN_K2, PLANE_K2);
    fmpz_set_si(chern + CHERN_C2, PLANE_C2);
    return chern;
}

bool nodepoly_value(fmpz_t result, Task *task, CountCache *cache, const fmpz_t degree, int delta)
{
    fmpz *const chern = plane_chern_numbers(degree);
    const bool done = universal_value(result, task, cache, chern, delta);
    _fmpz_vec_clear(chern, CHERN_COUNT);
    return done;
}

bool nodepoly_values(fmpz *values, Task *task, CountCache *cache, const fmpz_t degree, int delta)
{
    fmpz *const chern = plane_chern_numbers(degree);
    const bool done = universal_values(values, task, cache, chern, delta);
    _fmpz_vec_clear(chern, CHERN_COUNT);
    return done;
}

bool count_nodepoly(fmpq_poly_t result, Task *task, CountCache *cache, int delta,
                    CountMethod method)
{
    if (method == METHOD_TEMPLATES)
        return nodepoly_by_templates(result, task, count_cache_classes(cache), delta);
    if (!gottsche_series(task, cache, delta))
        return false;
    const int count = 2 * delta + 1;
    fmpz *const samples = _fmpz_vec_init(count);
    fmpz_t degree;
    fmpz_init(degree);
    bool done = true;
    for (slong i = 0; done && i < count; i++) {
        fmpz_set_si(degree, i - delta);
        done = nodepoly_value(samples + i, task, cache, degree, delta);
    }
    if (done)
        polynomial_through(result, samples, count, -delta);
    fmpz_clear(degree);
    _fmpz_vec_clear(samples, count);
    return done;
}

bool count_qpoly(fmpq_poly_t result, Task *task, CountCache *cache, int delta, CountMethod method)
{
    static const struct {
        slong factor, power;
    } plane[CHERN_COUNT] = {{1, 2}, {PLANE_LK_PER_DEGREE, 1}, {PLANE_K2, 0}, {PLANE_C2, 0}};
    if (method == METHOD_TEMPLATES)
        return qpoly_by_templates(result, task, count_cache_classes(cache), delta);
    const GottscheSeries *const series = gottsche_series(task, cache, delta);
    if (!series)
        return false;
    fmpq_t sum, term;
    fmpq_init(sum);
    fmpq_init(term);
    fmpq_poly_zero(result);
    for (int i = 0; i < CHERN_COUNT; i++) {
        fmpq_poly_get_coeff_fmpq(sum, result, plane[i].power);
        fmpq_poly_get_coeff_fmpq(term, series->logarithm + i, delta);
        fmpq_mul_si(term, term, plane[i].factor);
        fmpq_add(sum, sum, term);
        fmpq_poly_set_coeff_fmpq(result, plane[i].power, sum);
    }
    fmpq_clear(sum);
    fmpq_clear(term);
    return true;
}
