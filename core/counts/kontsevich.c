#include "core/counts/kontsevich.h"

#include "core/counts/store.h"

/* From C(n, k) to C(n, k + 1). */
static void next_binomial(fmpz_t binomial, slong n, slong k)
{
    fmpz_mul_si(binomial, binomial, n - k);
    fmpz_divexact_si(binomial, binomial, k + 1);
}

/* The terms for (a, b) and (b, a) are taken together, as they share the long product. */
static void next_count(fmpz_t result, const fmpz *known, slong degree)
{
    fmpz_t binomial, term;
    fmpz_init_set_ui(binomial, 1);
    fmpz_init(term);
    fmpz_zero(result);
    for (slong a = 1, b = degree - 1; a <= b; a++, b--) {
        const slong weights[] = {-b * b, 2 * a * b, -a * a};
        fmpz_zero(term);
        for (int i = 0; i < 3; i++) {
            fmpz_addmul_si(term, binomial, weights[i]);
            next_binomial(binomial, 3 * degree - 4, 3 * a - 3 + i);
        }
        fmpz_mul_si(term, term, a * b);
        fmpz_divexact_si(term, term, a == b ? 2 : 1);
        fmpz_mul(term, term, known + a);
        fmpz_addmul(result, term, known + b);
    }
    fmpz_clear(binomial);
    fmpz_clear(term);
}

/* Step d multiplies d/2 pairs of numbers whose lengths grow like d. */
static uint64_t effort_up_to(slong degree)
{
    return (uint64_t)degree * (uint64_t)degree * (uint64_t)degree;
}

bool count_rational_curves(fmpz_t result, Task *task, CountCache *cache, int degree)
{
    if (degree > MAX_KONTSEVICH_DEGREE)
        return task_fail(task, TASK_TOO_LARGE, "Kontsevich's recursion is limited to degree %d",
                         MAX_KONTSEVICH_DEGREE);
    fmpz_poly_struct *const known = cache->rational_curves;
    fmpz_poly_set_coeff_si(known, 1, 1);
    const slong reached = fmpz_poly_degree(known);
    if (degree > reached)
        task_begin(task, "Kontsevich's recursion", effort_up_to(degree) - effort_up_to(reached));
    for (slong d = reached + 1; d <= degree; d++) {
        if (task_stopped(task))
            return false;
        next_count(result, known->coeffs, d);
        fmpz_poly_set_coeff_fmpz(known, d, result);
        task_advance(task, effort_up_to(d) - effort_up_to(d - 1));
    }
    fmpz_poly_get_coeff_fmpz(result, known, degree);
    return true;
}
