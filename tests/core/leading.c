/* Leading coefficients: against the paper, each other, and sums that are written out. */
#include <criterion/criterion.h>

#include "core/algebra/faulhaber.h"
#include "core/algebra/polynomials.h"
#include "core/leading/difference.h"
#include "core/leading/matrix.h"
#include "core/leading/series.h"
#include "core/leading/vectors.h"
#include "tests/support/failure.h"
#include "tests/support/paper.h"
#include "tests/support/random.h"

enum { ROOM = 2 * PAPER_MAX_DELTA };

static Task task;
static ClassCache *cache;
static fmpq_poly_struct *found, *expected, *logarithm;
static fmpq_t value, other;

static void set_up(void)
{
    task_init(&task, 2);
    cache = class_cache_new();
    found = polynomials_new(ROOM);
    expected = polynomials_new(ROOM);
    logarithm = polynomials_new(ROOM);
    for (int j = 1; j <= PAPER_MAX_DELTA; j++)
        paper_qpoly(logarithm + j, j);
    fmpq_init(value);
    fmpq_init(other);
}

static void tear_down(void)
{
    class_cache_free(cache);
    polynomials_free(found, ROOM);
    polynomials_free(expected, ROOM);
    polynomials_free(logarithm, ROOM);
    fmpq_clear(value);
    fmpq_clear(other);
}

TestSuite(leading, .init = set_up, .fini = tear_down);

/* The entries, times 3^delta / delta!, are the coefficients from d^top down, and then zeros. */
static void check_coefficients(const fmpq_poly_struct *entries, int count, int delta,
                               const fmpq_poly_t polynomial, int top)
{
    for (int i = 0; i < count; i++) {
        polynomial_value(value, entries + i, delta);
        for (int j = 1; j <= delta; j++) {
            fmpq_set_si(other, 3, (ulong)j);
            fmpq_mul(value, value, other);
        }
        fmpq_zero(other);
        if (i <= top)
            fmpq_poly_get_coeff_fmpq(other, polynomial, top - i);
        cr_assert(fmpq_equal(value, other), "entry %d at delta = %d", i + 1, delta);
    }
}

Test(leading, both_methods_give_the_nine_of_the_paper)
{
    for (int size = 1; size <= PAPER_LEADING_COUNT; size++) {
        cr_assert(leading_by_types(found, &task, cache, size), "%s", task.cause);
        cr_assert(leading_by_series(found + size, &task, logarithm, size));
        for (int i = 0; i < 2 * size; i++) {
            paper_leading(expected, i % size + 1);
            cr_assert(fmpq_poly_equal(found + i, expected));
        }
    }
}

Test(leading, the_methods_agree_on_fourteen)
{
    cr_assert(leading_by_types(found, &task, cache, 14), "%s", task.cause);
    cr_assert(leading_by_series(expected, &task, logarithm, 14));
    for (int i = 0; i < 14; i++)
        cr_assert(fmpq_poly_equal(found + i, expected + i));
}

Test(leading, the_series_gives_back_the_node_polynomials)
{
    cr_assert_eq(leading_series_reach(ROOM), PAPER_MAX_DELTA);
    cr_assert(leading_by_series(found, &task, logarithm, ROOM));
    for (int delta = 0; delta <= PAPER_MAX_DELTA; delta++) {
        paper_nodepoly(expected, delta);
        check_coefficients(found, ROOM, delta, expected, 2 * delta);
    }
}

/* The sum of P(k) inside(k) for k from `lower` to n - shift. */
static void sum_class(fmpq_poly_t result, const TemplateClass *item, const fmpq_poly_t inside,
                      int lower, int shift)
{
    fmpq_poly_mul(result, item->sum, inside);
    cr_assert(faulhaber_sum(result, &task, result));
    polynomial_value(value, result, lower - 1);
    fmpq_neg(value, value);
    fmpq_poly_set_coeff_fmpq(result, 0, value);
    polynomial_translate(result, result, -shift);
}

/* Algorithm 1 to the letter: one collection of classes at a time, with its own lower limits.
 * Here left.counts[1] holds the templates of cogenus 1. */
static void sum_collections(fmpq_poly_t total, CollectionType left, int templates, bool last,
                            const fmpq_poly_t inside, int lower)
{
    if (templates == 0) {
        fmpq_poly_add(total, total, inside);
        return;
    }
    fmpq_poly_t longer;
    fmpq_poly_init(longer);
    for (int i = 1; i <= collection_type_top(&left); i++) {
        CollectionType rest = left;
        if (rest.counts[i]-- == 0)
            continue;
        const ClassList *const list = template_classes(&task, cache, i);
        for (size_t c = 0; c < list->count; c++) {
            const TemplateClass *const item = &list->items[c];
            const int start = FLINT_MAX(lower, item->kmin);
            const int shift = item->ell - (last && templates == 1 ? item->eps : 0);
            sum_class(longer, item, inside, start, shift);
            sum_collections(total, rest, templates - 1, last, longer, start + item->ell);
        }
    }
    fmpq_poly_clear(longer);
}

static void check_type(CollectionType type, bool last, int size)
{
    const int defect = collection_type_defect(&type), least = collection_type_cogenus(&type);
    cr_assert(type_vector(found, &task, cache, &type, last, size), "%s", task.cause);
    fmpq_poly_one(expected + 1);
    for (int delta = least; delta <= 7; delta++) {
        type.counts[1] = delta - least;
        fmpq_poly_zero(expected);
        sum_collections(expected, type, delta - defect, last, expected + 1, 1);
        check_coefficients(found, size - defect, delta, expected, 2 * delta - defect);
    }
}

Test(leading, type_vectors_hold_below_and_above_their_initial_values)
{
    const CollectionType types[] = {{{0}}, {{0, 0, 1}}, {{0, 0, 2}}, {{0, 0, 1, 1}}, {{[4] = 1}}};
    for (size_t i = 0; i < COUNT_OF(types); i++) {
        check_type(types[i], false, 7);
        check_type(types[i], true, 12);
    }
}

static void check_column(const StepMatrix *matrix, int column, int a, const fmpq_poly_t image)
{
    for (int row = 0; row < matrix->size; row++) {
        step_matrix_numerator(found, matrix, row, column);
        polynomial_value(value, found, a);
        step_matrix_denominator(found, matrix, row);
        polynomial_value(other, found, a);
        fmpq_div(value, value, other);
        fmpq_poly_get_coeff_fmpq(other, image, a + matrix->delta + 1 - row);
        cr_assert(fmpq_equal(value, other), "row %d, column %d", row, column);
    }
}

Test(leading, the_columns_of_a_matrix_are_the_images_of_powers)
{
    Random random = {5};
    for (int round = 0; round < 24; round++) {
        const int delta = round / 6 + 1, size = random_between(&random, 1, 12);
        const int column = random_between(&random, 0, size - 1);
        const int a = size + random_between(&random, 0, 9);
        const bool last = round % 2;
        StepMatrix matrix;
        cr_assert(step_matrix_init(&matrix, &task, cache, delta, last, size));
        const ClassList *const list = template_classes(&task, cache, delta);
        fmpq_poly_zero(expected);
        fmpq_poly_zero(expected + 1);
        fmpq_poly_set_coeff_si(expected + 1, a - column, 1);
        for (const TemplateClass *c = list->items; c < list->items + list->count; c++) {
            sum_class(found, c, expected + 1, c->kmin, c->ell - (last ? c->eps : 0));
            fmpq_poly_add(expected, expected, found);
        }
        check_column(&matrix, column, a, expected);
        step_matrix_clear(&matrix);
    }
}

Test(leading, a_difference_equation_is_solved_or_declared_unsolvable)
{
    Random random = {54};
    fmpq_poly_struct *const p = expected, *const q = expected + 1, *const term = expected + 2;
    for (int drop = 0; drop <= 12; drop++) {
        for (int i = 0; i < 9; i++)
            fmpq_poly_set_coeff_si(p, i, random_between(&random, -99, 99));
        fmpq_poly_scalar_div_si(p, p, 7);
        polynomial_translate(term, p, -1);
        polynomial_mul_linear(term, term, 2, 0);
        polynomial_mul_linear(q, p, 2, -drop);
        fmpq_poly_sub(q, q, term);
        polynomial_value(value, p, 6);
        cr_assert(difference_solve(found, drop, q, 6, value) && fmpq_poly_equal(found, p));
        if (drop % 2) {
            fmpq_add_si(value, value, 1);
        } else {
            falling_factorial(term, drop / 2, 1);
            fmpq_poly_add(q, q, term);
        }
        cr_assert_not(difference_solve(found, drop, q, 6, value));
    }
}

/* True templates give no counterexample, so falsify those in the cache. */
Test(leading, a_counterexample_is_reported_by_type_and_entry)
{
    TemplateClass *const item = template_classes(&task, cache, 1)->items;
    fmpq_poly_scalar_mul_si(item->sum, item->sum, 2);
    expect_failure(&task, leading_by_types(found, &task, cache, 4), TASK_WRONG,
                   "entry 2 of C for the type []");
    const CollectionType type = {{0, 0, 12, 0, 3}};
    cr_assert_str_eq(collection_type_text(&type).text, "[12, 0, 3]");
}

Test(leading, stops_when_interrupted_and_at_its_limit)
{
    expect_failure(&task, leading_by_types(found, &task, cache, MAX_LEADING_BY_TYPES + 1),
                   TASK_TOO_LARGE, "gives 30 coefficients");
    task.interrupt = true;
    expect_failure(&task, leading_by_types(found, &task, cache, 5), TASK_INTERRUPTED, "");
    task.interrupt = true;
    expect_failure(&task, leading_by_series(found, &task, logarithm, 5), TASK_INTERRUPTED, "");
    const CollectionType type = {{0, 0, 1}};
    task.interrupt = true;
    expect_failure(&task, type_vector(found, &task, cache, &type, true, 5), TASK_INTERRUPTED, "");
}
