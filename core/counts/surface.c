#include "core/counts/surface.h"

#include "core/algebra/arithmetic.h"
#include "core/algebra/vector.h"

/* Adds n Q_n, where Q_n is the logarithm's coefficient of x^n. */
static bool add_weighted_term(Quotient *term, Task *task, const GottscheSeries *series,
                              const Quotient *chern, int n)
{
    fmpq_t coefficient;
    Quotient factor;
    fmpq_init(coefficient);
    quotient_init(&factor);
    bool done = true;
    for (int i = 0; done && i < CHERN_COUNT; i++) {
        fmpq_poly_get_coeff_fmpq(coefficient, series->logarithm + i, n);
        fmpq_mul_si(coefficient, coefficient, n);
        quotient_set_fmpq(&factor, coefficient);
        done = quotient_addmul(term, task, &factor, chern + i);
    }
    fmpq_clear(coefficient);
    quotient_clear(&factor);
    return done;
}

/* n T_n = sum of j Q_j T_(n-j) */
static bool next_value(Quotient *values, Task *task, const Quotient *terms, int n)
{
    for (int j = 1; j <= n; j++)
        if (!quotient_addmul(values + n, task, terms + j, values + n - j))
            return false;
    return quotient_apply_si(values + n, task, quotient_div, values + n, n);
}

bool count_surface_nodepoly(Quotient *result, Task *task, CountCache *cache,
                            const Quotient chern[CHERN_COUNT], int delta)
{
    const GottscheSeries *const series = gottsche_series(task, cache, delta);
    if (!series)
        return false;
    const QuotientVector terms = quotient_vector_new(delta + 1);
    const QuotientVector values = quotient_vector_new(delta + 1);
    quotient_set_si(values.at, 1);
    task_begin(task, "expanding the universal polynomial", 0);
    bool done = true;
    for (int n = 1; done && n <= delta; n++)
        done = add_weighted_term(terms.at + n, task, series, chern, n) &&
               next_value(values.at, task, terms.at, n);
    if (done)
        quotient_swap(result, values.at + delta);
    quotient_vector_free(terms);
    quotient_vector_free(values);
    return done;
}
