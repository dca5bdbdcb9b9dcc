/* Closed forms of sums against the sums themselves. */
#include <criterion/criterion.h>

#include "core/algebra/differences.h"
#include "core/algebra/faulhaber.h"
#include "core/algebra/polynomials.h"
#include "tests/support/random.h"

static Task task;
static fmpq_poly_t summand, sum;

static void set_up(void)
{
    task_init(&task, 1);
    fmpq_poly_init(summand);
    fmpq_poly_init(sum);
}

static void tear_down(void)
{
    fmpq_poly_clear(summand);
    fmpq_poly_clear(sum);
}

TestSuite(faulhaber, .init = set_up, .fini = tear_down);

static void check_partial_sums(int last)
{
    fmpq_t total, value;
    fmpq_init(total);
    fmpq_init(value);
    fmpq_poly_set(sum, summand);
    cr_assert(faulhaber_sum(sum, &task, sum));
    cr_assert(fmpq_poly_is_canonical(sum));
    for (int n = 0; n <= last; n++) {
        polynomial_value(value, sum, n);
        cr_assert(fmpq_equal(value, total));
        polynomial_value(value, summand, n + 1);
        fmpq_add(total, total, value);
    }
    fmpq_clear(value);
    fmpq_clear(total);
}

Test(faulhaber, sums_from_1)
{
    Random random = {1631};
    for (int length = 0; length <= 40; length++) {
        fmpq_poly_zero(summand);
        for (int i = 0; i < length; i++)
            fmpq_poly_set_coeff_si(summand, i, random_between(&random, -9, 9));
        fmpq_poly_scalar_div_si(summand, summand, random_between(&random, 1, 60));
        check_partial_sums(length + 1);
    }
}

Test(faulhaber, reaches_the_highest_power_that_sum_takes)
{
    fmpq_poly_set_coeff_si(summand, MAX_SUMMAND_DEGREE, 1);
    check_partial_sums(3);
}
