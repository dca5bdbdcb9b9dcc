/* Severi degrees, node polynomials and Gromov-Witten invariants: the routes against the paper,
 * against each other and against the textbook recursion. */
#include <criterion/criterion.h>

#include "core/base/memory.h"
#include "core/counts/gw.h"
#include "core/counts/residues.h"
#include "tests/support/counting.h"
#include "tests/support/failure.h"
#include "tests/support/paper.h"
#include "tests/support/textbook.h"

TestSuite(counts, .init = counting_start, .fini = counting_finish);

static Task *const task = &counting.task;
static fmpz *const found = counting.found, *const expected = counting.expected;

Test(counts, severi_degrees_are_those_of_the_paper)
{
    for (CountMethod method = METHOD_AUTO; method <= METHOD_SWEEP; method++)
        for (int delta = 0; delta <= PAPER_MAX_DELTA; delta++)
            for (int degree = 1; degree <= PAPER_MAX_DEGREE; degree++) {
                counting_severi(found, degree, delta, method);
                paper_severi(expected, degree, delta);
                cr_assert(fmpz_equal(found, expected), "N^(%d,%d)", degree, delta);
            }
}

Test(counts, polynomials_are_those_of_the_paper)
{
    fmpq_poly_t ours, printed;
    fmpq_poly_init(ours);
    fmpq_poly_init(printed);
    for (int delta = 0; delta <= PAPER_MAX_DELTA; delta++) {
        cr_assert(count_nodepoly(ours, task, counting.cache, delta, METHOD_SWEEP));
        paper_nodepoly(printed, delta);
        cr_assert(fmpq_poly_equal(ours, printed), "N_%d", delta);
        cr_assert(count_qpoly(ours, task, counting.cache, delta, METHOD_SWEEP));
        if (delta > 0)
            paper_qpoly(printed, delta);
        cr_assert(delta > 0 ? fmpq_poly_equal(ours, printed) : fmpq_poly_is_zero(ours));
    }
    fmpq_poly_clear(ours);
    fmpq_poly_clear(printed);
}

Test(counts, every_route_agrees_with_the_textbook)
{
    static const struct {
        CountMethod method;
        int degree, delta;
    } ranges[] = {{METHOD_DIAGRAMS, 6, 16}, {METHOD_DIAGRAMS, 12, 3}, {METHOD_TEMPLATES, 14, 9},
                  {METHOD_SWEEP, 9, 37},    {METHOD_SWEEP, 30, 5},    {METHOD_AUTO, 13, 17}};
    Textbook *const book = textbook_new();
    for (size_t i = 0; i < COUNT_OF(ranges); i++)
        for (int degree = 1; degree <= ranges[i].degree; degree++)
            for (int delta = 0; delta <= ranges[i].delta; delta++) {
                counting_severi(found, degree, delta, ranges[i].method);
                fmpz_set_mpz(expected, textbook_severi(book, degree, delta));
                cr_assert(fmpz_equal(found, expected), "range %zu: N^(%d,%d)", i, degree, delta);
            }
    textbook_free(book);
}

/* The figure is that of Y.-J. Tzeng's Caporaso-Harris program. */
Test(counts, reaches_far_past_the_paper)
{
    counting_severi(found, 16, 28, METHOD_SWEEP);
    counting_expect("11901264702315372980275333093926400143029377989");
}

/* The table by "auto" rests on B1 and B2, the other on the proved bound alone. */
Test(counts, the_polynomials_give_the_degrees_that_were_not_used_to_find_them)
{
    fmpz_mat_t swept, evaluated;
    fmpz_mat_init(swept, 22, 31);
    fmpz_mat_init(evaluated, 22, 31);
    cr_assert(count_severi_table(evaluated, task, counting.cache, METHOD_AUTO));
    cr_assert(count_severi_table(swept, task, counting.cache, METHOD_SWEEP));
    cr_assert(fmpz_mat_equal(swept, evaluated));
    fmpz_mat_clear(swept);
    fmpz_mat_clear(evaluated);
}

Test(counts, too_few_primes_for_the_series_are_detected)
{
    CountCache *const starved = count_cache_new();
    cr_assert(gottsche_series_extend(task, starved, 30, 1));
    const GottscheSeries *const late = gottsche_series(task, starved, 30);
    const GottscheSeries *const usual = gottsche_series(task, counting.cache, 30);
    cr_assert_gt(FLINT_ABS(fmpz_poly_max_bits(usual->b1)), 62);
    cr_assert(fmpz_poly_equal(late->b1, usual->b1) && fmpz_poly_equal(late->b2, usual->b2));
    count_cache_free(starved);
}

Test(counts, the_bound_on_a_sweep_holds)
{
    Textbook *const book = textbook_new();
    for (int degree = 1; degree <= 10; degree++)
        for (int delta = 0; delta <= 25; delta++) {
            const Sweep sweep = plane_sweep(degree, delta);
            cr_assert_leq((double)mpz_sizeinbase(textbook_severi(book, degree, delta), 2),
                          sweep_result_bits(&sweep));
        }
    textbook_free(book);
}

Test(counts, the_threshold_is_sharp)
{
    for (int delta = 24; delta >= 0; delta--) {
        int threshold = 0;
        cr_assert(count_threshold(&threshold, task, counting.cache, delta));
        cr_assert_eq(threshold, delta <= 2 ? 1 : (delta + 1) / 2 + 1);
    }
}

Test(counts, one_sweep_serves_smaller_requests)
{
    counting_severi(found, 14, 30, METHOD_SWEEP);
    cr_assert_str_eq(task->progress.stage, "sweeping");
    task_reset(task);
    counting_severi(found, 9, 30, METHOD_SWEEP);
    counting_severi(found, 14, 11, METHOD_SWEEP);
    cr_assert(gottsche_series(task, counting.cache, 24));
    cr_assert_null(task->progress.stage);
}

Test(counts, a_named_method_runs_whatever_is_cached)
{
    counting_severi(found, 6, 4, METHOD_AUTO);
    for (CountMethod method = METHOD_SWEEP; method <= METHOD_DIAGRAMS; method++) {
        task_reset(task);
        counting_severi(found, 6, 4, method);
        cr_assert_not_null(task->progress.stage);
        counting_expect("437517");
    }
}

static void gw(fmpz_t result, int degree, int genus, CountMethod method)
{
    cr_assert(count_gw(result, task, counting.cache, SMALL(degree), SMALL(genus), method));
}

/* OEIS A013587, A171109, A171110 and A171111. */
Test(counts, irreducible_curves_are_the_published_ones)
{
    static const char *const septics[] = {"14616808192", "60478511040", "122824720116",
                                          "153796445095"};
    for (int genus = 0; genus < 4; genus++) {
        gw(found, 7, genus, METHOD_AUTO);
        counting_expect(septics[genus]);
    }
}

Test(counts, the_logarithm_agrees_with_kontsevich_and_with_connected_diagrams)
{
    for (int degree = 1; degree <= 14; degree++) {
        gw(found, degree, 0, METHOD_SWEEP);
        gw(expected, degree, 0, METHOD_AUTO);
        cr_assert(fmpz_equal(found, expected), "degree %d", degree);
        for (int genus = 0; degree <= 6 && genus <= 11; genus++) {
            gw(found, degree, genus, METHOD_SWEEP);
            gw(expected, degree, genus, METHOD_DIAGRAMS);
            cr_assert(fmpz_equal(found, expected), "degree %d, genus %d", degree, genus);
        }
    }
    for (int genus = 88; genus <= 92; genus++) {
        gw(found, 16, genus, METHOD_AUTO);
        gw(expected, 16, genus, METHOD_SWEEP);
        cr_assert(fmpz_equal(found, expected), "genus %d", genus);
    }
}

Test(counts, hopeless_requests_are_refused_before_any_work)
{
    memory_install((size_t)1000 * 1000 * 1000);
    fmpz_t degree, delta;
    fmpz_init_set_ui(degree, 10);
    fmpz_init(delta);
    fmpz_pow_ui(delta, degree, 20);
    fmpz_pow_ui(degree, degree, 30);
    for (CountMethod method = METHOD_AUTO; method <= METHOD_DIAGRAMS; method++) {
        expect_failure(task, count_severi(found, task, counting.cache, degree, delta, method),
                       TASK_TOO_LARGE, "");
    }
    expect_failure(task, count_gw(found, task, counting.cache, degree, delta, METHOD_AUTO),
                   TASK_TOO_LARGE, "limited to");
    expect_failure(task, count_gw(found, task, counting.cache, degree, SMALL(0), METHOD_AUTO),
                   TASK_TOO_LARGE, "limited to degree 2000");
    expect_failure(task,
                   count_severi(found, task, counting.cache, SMALL(200), SMALL(5000), METHOD_AUTO),
                   TASK_TOO_LARGE, "the smaller of the two is 100");
    expect_failure(task, gottsche_series(task, counting.cache, 1000), TASK_TOO_LARGE,
                   "limited to 120 nodes");
    expect_failure(task, gottsche_series(task, counting.cache, 120), TASK_NO_MEMORY,
                   "of memory, and --memory leaves");
    fmpz_clear(degree);
    fmpz_clear(delta);
}
