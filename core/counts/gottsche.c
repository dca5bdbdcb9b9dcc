#include "core/counts/gottsche.h"

#include <flint/nmod_poly.h>
#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

#include "core/counts/residues.h"
#include "core/counts/store.h"

enum { SPARE_BITS = 31 };

/* The size that the coefficients of q^reach in B1 and B2 are seen to have. It only decides how
 * many primes are tried first. */
static double expected_bits(int reach)
{
    return FLINT_MAX(3.2 * reach - 7, 1);
}

/* The series that need no sweep, each with `length` terms but G, which has one more. */
typedef struct {
    int length;
    fmpz_poly_t g, g_over_q, modular; /* the last is Delta G'/q^2 */
} KnownSeries;

static void known_series_init(KnownSeries *known, int length)
{
    fmpz_poly_t derivative;
    fmpz_poly_init(derivative);
    known->length = length;
    fmpz_poly_init(known->g);
    fmpz_poly_init(known->g_over_q);
    fmpz_poly_init(known->modular);
    for (slong n = length; n >= 1; n--) {
        slong sigma = 0;
        for (slong divisor = 1; divisor <= n; divisor++)
            sigma += n % divisor == 0 ? divisor : 0;
        fmpz_poly_set_coeff_si(known->g, n, n * sigma);
    }
    fmpz_poly_shift_right(known->g_over_q, known->g, 1);
    fmpz_poly_derivative(derivative, known->g);
    fmpz_poly_eta_qexp(known->modular, 24, length);
    fmpz_poly_mullow(known->modular, known->modular, derivative, length);
    fmpz_poly_clear(derivative);
}

static void known_series_clear(KnownSeries *known)
{
    fmpz_poly_clear(known->g);
    fmpz_poly_clear(known->g_over_q);
    fmpz_poly_clear(known->modular);
}

/* sum += numerator / denominator * log(series) */
static void add_log(nmod_poly_t sum, const nmod_poly_t series, slong numerator, ulong denominator,
                    int length)
{
    const nmod_t mod = sum->mod;
    nmod_poly_t term;
    nmod_poly_init(term, mod.n);
    nmod_poly_log_series(term, series, length);
    const ulong factor = (ulong)(numerator + (slong)mod.n) % mod.n;
    nmod_poly_scalar_mul_nmod(term, term, nmod_div(factor, denominator, mod));
    nmod_poly_add(sum, sum, term);
    nmod_poly_clear(term);
}

enum { LOWER, UPPER, G_OVER_Q, MODULAR, FACTOR_COUNT };

/* Overwrites the Severi degrees of degree d and d + 1 with B1 and B2. Solved for these, the formula
 * makes each a product of powers of the four series above. */
static void solve_modulo(uint32_t *rows, const KnownSeries *known, slong d, ulong prime)
{
    const int length = known->length;
    const slong chi = (d + 1) * (d + 2) / 2;
    const slong eighteenths[2][FACTOR_COUNT] = {
        {2 * (d + 1), -2 * d, 2 * (d * (d + 2) - chi), 1},
        {6, -6, 6 * (d + 2), 0},
    };
    nmod_poly_t factors[FACTOR_COUNT], g, sum;
    nmod_poly_init(g, prime);
    nmod_poly_init(sum, prime);
    for (int i = 0; i < FACTOR_COUNT; i++)
        nmod_poly_init(factors[i], prime);
    fmpz_poly_get_nmod_poly(g, known->g);
    nmod_poly_truncate(g, length);
    fmpz_poly_get_nmod_poly(factors[G_OVER_Q], known->g_over_q);
    fmpz_poly_get_nmod_poly(factors[MODULAR], known->modular);
    for (int row = LOWER; row <= UPPER; row++) {
        for (int n = 0; n < length; n++)
            nmod_poly_set_coeff_ui(sum, n, rows[row * length + n]);
        nmod_poly_compose_series(factors[row], sum, g, length);
    }
    for (int row = 0; row < 2; row++) {
        nmod_poly_zero(sum);
        for (int i = 0; i < FACTOR_COUNT; i++)
            add_log(sum, factors[i], eighteenths[row][i], 18, length);
        nmod_poly_exp_series(g, sum, length);
        for (int n = 0; n < length; n++)
            rows[row * length + n] = (uint32_t)nmod_poly_get_coeff_ui(g, n);
    }
    for (int i = 0; i < FACTOR_COUNT; i++)
        nmod_poly_clear(factors[i]);
    nmod_poly_clear(g);
    nmod_poly_clear(sum);
}

static void lift_series(fmpz_poly_t result, Residues *residues, size_t start, int length)
{
    fmpz_t coefficient;
    fmpz_init(coefficient);
    for (int n = length - 1; n >= 0; n--) {
        residues_lift(coefficient, residues, start + (size_t)n);
        fmpz_poly_set_coeff_fmpz(result, n, coefficient);
    }
    fmpz_clear(coefficient);
}

/* Sets `needed` to the number of primes that the coefficients found would call for. */
static bool try_primes(GottscheSeries *series, int *needed, Task *task, CountCache *cache,
                       const KnownSeries *known, int primes)
{
    const int length = known->length, degree = gottsche_threshold(length - 1);
    const Sweep sweep = plane_sweep(degree + 1, length - 1);
    const size_t start = (size_t)degree * (size_t)length;
    Residues residues;
    if (!sweep_check(task, &sweep) ||
        !residues_init(&residues, task, cache, &sweep, COMPLEX_TRACE, primes))
        return false;
    for (int i = 0; i < primes; i++)
        solve_modulo(residues_modulo(&residues, i) + start, known, degree, residues.primes[i]);
    lift_series(series->b1, &residues, start, length);
    lift_series(series->b2, &residues, start + (size_t)length, length);
    residues_clear(&residues);
    const slong bits = FLINT_MAX(FLINT_ABS(fmpz_poly_max_bits(series->b1)),
                                 FLINT_ABS(fmpz_poly_max_bits(series->b2)));
    *needed = primes_for_bits((double)bits + SPARE_BITS);
    return true;
}

/* Adds a multiple of log(factor(q(x))), in 24ths, to each of the four series. */
static void add_factor(GottscheSeries *series, const fmpz_poly_t factor, const fmpz_poly_t q_of_x,
                       const slong shares[CHERN_COUNT])
{
    const int length = series->reach + 1;
    fmpz_poly_t composed;
    fmpq_poly_t logarithm, term;
    fmpz_poly_init(composed);
    fmpq_poly_init(logarithm);
    fmpq_poly_init(term);
    fmpz_poly_compose_series(composed, factor, q_of_x, length);
    fmpq_poly_set_fmpz_poly(term, composed);
    fmpq_poly_log_series(logarithm, term, length);
    fmpq_poly_scalar_div_si(logarithm, logarithm, 24);
    for (int i = 0; i < CHERN_COUNT; i++) {
        fmpq_poly_scalar_mul_si(term, logarithm, shares[i]);
        fmpq_poly_add(series->logarithm + i, series->logarithm + i, term);
    }
    fmpz_poly_clear(composed);
    fmpq_poly_clear(logarithm);
    fmpq_poly_clear(term);
}

/* chi(O) = (K^2 + c2)/12 and chi(L) = (L^2 - LK)/2 + chi(O). */
static void take_logarithm(GottscheSeries *series, const KnownSeries *known)
{
    fmpz_poly_t q_of_x;
    fmpz_poly_init(q_of_x);
    fmpz_poly_revert_series(q_of_x, known->g, known->length);
    add_factor(series, known->g_over_q, q_of_x, (const slong[]){12, -12, 2, 2});
    add_factor(series, series->b1, q_of_x, (const slong[]){0, 0, 24, 0});
    add_factor(series, series->b2, q_of_x, (const slong[]){0, 24, 0, 0});
    add_factor(series, known->modular, q_of_x, (const slong[]){0, 0, -1, -1});
    fmpz_poly_clear(q_of_x);
}

static bool find_series(GottscheSeries *series, Task *task, CountCache *cache,
                        const KnownSeries *known, int primes)
{
    /* Five times the digits expected: only a fault could get there. */
    const int hopeless = primes_for_bits(5 * expected_bits(known->length) + 3 * SPARE_BITS);
    for (int needed = 0; try_primes(series, &needed, task, cache, known, primes); primes = needed) {
        if (needed <= primes)
            return true;
        if (primes > hopeless)
            return task_fail(task, TASK_WRONG,
                             "the series B1 and B2 do not settle as primes are added");
    }
    return false;
}

bool gottsche_series_extend(Task *task, CountCache *cache, int reach, int primes)
{
    KnownSeries known;
    GottscheSeries series;
    known_series_init(&known, reach + 1);
    gottsche_series_init(&series);
    series.reach = reach;
    const bool found = find_series(&series, task, cache, &known, primes);
    if (found) {
        take_logarithm(&series, &known);
        const GottscheSeries shorter = cache->series;
        cache->series = series;
        series = shorter;
    }
    gottsche_series_clear(&series);
    known_series_clear(&known);
    return found;
}

const GottscheSeries *gottsche_series(Task *task, CountCache *cache, int reach)
{
    if (reach > MAX_NODEPOLY_DELTA) {
        task_fail(task, TASK_TOO_LARGE, "node polynomials are limited to %d nodes",
                  MAX_NODEPOLY_DELTA);
        return NULL;
    }
    const int primes = primes_for_bits(expected_bits(reach) + SPARE_BITS);
    if (reach > cache->series.reach && !gottsche_series_extend(task, cache, reach, primes))
        return NULL;
    return &cache->series;
}

void gottsche_series_init(GottscheSeries *series)
{
    series->reach = 0;
    fmpz_poly_init(series->b1);
    fmpz_poly_init(series->b2);
    fmpz_poly_one(series->b1);
    fmpz_poly_one(series->b2);
    for (int i = 0; i < CHERN_COUNT; i++)
        fmpq_poly_init(series->logarithm + i);
}

void gottsche_series_clear(GottscheSeries *series)
{
    fmpz_poly_clear(series->b1);
    fmpz_poly_clear(series->b2);
    for (int i = 0; i < CHERN_COUNT; i++)
        fmpq_poly_clear(series->logarithm + i);
}
