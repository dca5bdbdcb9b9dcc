/* One template: its checks, its invariants and P. */
#include <criterion/criterion.h>

#include <string.h>

#include "core/algebra/polynomials.h"
#include "core/graph/multiplicity.h"
#include "core/template/generate.h"
#include "core/template/placement.h"
#include "tests/support/failure.h"
#include "tests/support/graphs.h"

static Task task;
static fmpz_t number;
static fmpq_poly_t poly, expected;

static void set_up(void)
{
    task_init(&task, 1);
    fmpz_init(number);
    fmpq_poly_init(poly);
    fmpq_poly_init(expected);
}

static void tear_down(void)
{
    fmpq_poly_clear(expected);
    fmpq_poly_clear(poly);
    fmpz_clear(number);
}

TestSuite(template, .init = set_up, .fini = tear_down);

static bool poly_takes(int k, const fmpz_t value)
{
    fmpq_t result;
    fmpq_init(result);
    polynomial_value(result, poly, k);
    const bool equal = fmpz_is_one(fmpq_denref(result)) && fmpz_equal(fmpq_numref(result), value);
    fmpq_clear(result);
    return equal;
}

Test(template, gives_the_papers_table)
{
    static const struct {
        const char *edges, *polynomial;
        int delta, ell, mu, eps, kappa[3], kmin, s;
    } rows[] = {
        {"0->1:2", "2  -1 1", 1, 1, 4, 0, {2}, 2, 1},
        {"0->2", "2  1 2", 1, 2, 1, 1, {1, 1}, 1, 0},
        {"0->1:3", "2  -2 1", 2, 1, 9, 0, {3}, 3, 1},
        {"0->1:2 0->1:2", "3  3 -5/2 1/2", 2, 1, 16, 0, {4}, 4, 2},
        {"0->2 0->2", "3  0 -1 2", 2, 2, 1, 1, {2, 2}, 2, 0},
        {"0->1:2 0->2", "3  0 -4 2", 2, 2, 4, 1, {3, 1}, 3, 1},
        {"0->2 1->2:2", "3  0 -2 2", 2, 2, 4, 0, {1, 3}, 2, 1},
        {"0->3", "2  3 3", 2, 3, 1, 1, {1, 1, 1}, 1, 0},
        {"0->2 1->3", "3  0 5 4", 2, 3, 1, 1, {1, 2, 1}, 1, 0},
    };
    GraphList lists[2] = {{0}};
    cr_assert(templates_of_cogenus(&lists[0], &task, 1) &&
              templates_of_cogenus(&lists[1], &task, 2));
    cr_assert(lists[0].count == 2 && lists[1].count == 7);
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        Graph *const template = template_from_text(&task, rows[i].edges);
        cr_expect_eq(graph_compare(template, i < 2 ? lists[0].items[i] : lists[1].items[i - 2]), 0);
        int kappa[3] = {0};
        template_kappa(kappa, template);
        graph_multiplicity(number, template);
        cr_assert(template_polynomial(poly, &task, template));
        fmpq_poly_set_str(expected, rows[i].polynomial);
        cr_expect(template_cogenus(template) == rows[i].delta &&
                      template_length(template) == rows[i].ell &&
                      fmpz_equal_si(number, rows[i].mu) &&
                      template_epsilon(template) == rows[i].eps &&
                      memcmp(kappa, rows[i].kappa, sizeof kappa) == 0 &&
                      template_kmin(template) == rows[i].kmin &&
                      template_s(template) == rows[i].s && fmpq_poly_equal(poly, expected),
                  "%s", rows[i].edges);
        graph_free(template);
    }
    graph_list_clear(&lists[0]);
    graph_list_clear(&lists[1]);
}

Test(template, names_the_condition_that_fails)
{
    static const char *const cases[][2] = {
        {"2->0", "2->0 does not go from a smaller"},
        {"0->2 1->2", "1->2 is short"},
        {"0->2 2->4", "vertex 2 is not covered"},
        {"0->1:2 5->7", "vertex 1 is not covered"},
        {"1->3", "no edge starts there"},
        {"-1->2", "first vertex is 0"},
        {"0->2:-1", "not positive"},
        {"", "at least one edge"},
        {"0->1001", "limit of 1000 on the length"},
        {"0->1:1001", "weight of the edge 0->1:1001 is past the limit of 1000"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        cr_expect_null(template_from_text(&task, cases[i][0]));
        cr_expect(strstr(task.cause, cases[i][1]), "%s", task.cause);
        task_reset(&task);
    }
}

Test(template, grows_and_shrinks_with_its_edges)
{
    Graph *const start = template_from_text(&task, "0->2");
    Graph *const longer = template_add_edge(&task, start, (Edge){1, 4, 1});
    cr_assert_eq(template_length(longer), 4);
    Graph *const back = template_remove_edge(&task, longer, (Edge){1, 4, 1});
    cr_expect_eq(graph_compare(back, start), 0);
    cr_expect_null(template_remove_edge(&task, longer, (Edge){0, 2, 1}));
    graph_free(back);
    graph_free(longer);
    graph_free(start);
}

/* The definition: every way to write down the midpoints that are left, from this gap on. */
static long linear_extensions(Graph *left, int gap)
{
    long count = 0;
    bool may_leave = true;
    for (int i = 0; i < left->bundle_count; i++) {
        Bundle *const bundle = &left->bundles[i];
        if (!bundle->count || bundle->edge.from >= gap)
            continue;
        may_leave = may_leave && bundle->edge.to > gap;
        bundle->count--;
        count += linear_extensions(left, gap);
        bundle->count++;
    }
    if (may_leave)
        count += gap == left->last ? 1 : linear_extensions(left, gap + 1);
    return count;
}

Test(template, counts_linear_extensions)
{
    for (int delta = 1; delta <= 4; delta++) {
        GraphList list = {0};
        cr_assert(templates_of_cogenus(&list, &task, delta));
        for (size_t i = 0; i < list.count; i++) {
            const int kmin = template_kmin(list.items[i]);
            cr_assert(template_polynomial(poly, &task, list.items[i]));
            for (int k = kmin; k <= kmin + delta + 1; k++) {
                Graph *const filled = template_with_short_edges(list.items[i], k);
                cr_assert(template_count_markings(number, &task, list.items[i], k));
                cr_assert(fmpz_equal_si(number, linear_extensions(filled, 1)));
                cr_assert(poly_takes(k, number));
                graph_free(filled);
            }
        }
        graph_list_clear(&list);
    }
}

/* Frees the template. */
static void expect_sum_over_placements(Graph *template)
{
    Placement placement;
    placement_init(&placement, template);
    fmpq_poly_zero(expected);
    do {
        placement_term(poly, &placement);
        fmpq_poly_add(expected, expected, poly);
    } while (placement_next(&placement));
    placement_clear(&placement);
    cr_assert(template_polynomial(poly, &task, template), "%s", task.cause);
    cr_assert(fmpq_poly_equal(poly, expected));
    graph_free(template);
}

Test(template, is_the_sum_over_placements)
{
    Random random = {3};
    for (int trial = 0; trial < 200; trial++)
        expect_sum_over_placements(random_template(&random, 1 + trial % 9, 4));
}

Test(template, is_the_sum_over_placements_in_many_words)
{
    const Bundle many[] = {{{0, 2, 1000}, 30}, {{1, 3, 1}, 25}, {{1, 2, 7}, 4}};
    expect_sum_over_placements(template_new(&task, many, COUNT_OF(many)));
    /* Cheaper from the right. */
    expect_sum_over_placements(
        template_from_text(&task, "0->3 1->3:900 1->4:800 1->5 1->6:2 2->7 2->8 2->3:2 2->5"));
}

/* For large k each edge has about k places in each of its gaps. */
Test(template, handles_twenty_nested_edges)
{
    Bundle nested[40];
    fmpz_one(number);
    for (int i = 0; i < 40; i++) {
        nested[i] = (Bundle){{i, 80 - i, 1}, 1};
        fmpz_mul_si(number, number, i < 20 ? 80 - 2 * i : 1);
    }
    Graph *const twenty = template_new(&task, nested, 20);
    cr_assert(template_polynomial(poly, &task, twenty));
    cr_expect(fmpq_poly_degree(poly) == 20 && fmpz_equal(poly->coeffs + 20, number));
    cr_assert(template_count_markings(number, &task, twenty, 1000));
    cr_expect(poly_takes(1000, number));

    task.interrupt = true;
    cr_expect_not(template_polynomial(poly, &task, twenty));
    cr_expect_eq(task.status, TASK_INTERRUPTED);
    graph_free(twenty);
    task_reset(&task);

    Graph *const forty = template_new(&task, nested, 40);
    expect_failure(&task, template_polynomial(poly, &task, forty), TASK_TOO_LARGE,
                   "limit of 1000000000 steps");
    graph_free(forty);
}

Test(template, refuses_a_polynomial_of_huge_degree)
{
    Graph *const template = template_new(&task, &(Bundle){{0, 1, 2}, MAX_POLYNOMIAL_EDGES + 1}, 1);
    expect_failure(&task, template_polynomial(poly, &task, template), TASK_TOO_LARGE,
                   "limit of 500");
    graph_free(template);
}

/* Section 4 of the paper. */
Test(template, obeys_the_lemmas_behind_the_threshold)
{
    for (int delta = 1; delta <= 7; delta++) {
        GraphList list = {0};
        cr_assert(templates_of_cogenus(&list, &task, delta));
        for (size_t i = 0; i < list.count; i++) {
            const Graph *const template = list.items[i];
            const int kmin = template_kmin(template), s = template_s(template);
            bool holds =
                kmin - s + template_length(template) - template_epsilon(template) <= delta + 1 &&
                template_polynomial(poly, &task, template);
            for (int k = kmin - s; k < kmin; k++)
                holds = holds && poly_takes(k, number);
            if (!holds)
                cr_assert_fail("template %zu of cogenus %d", i, delta);
        }
        graph_list_clear(&list);
    }
}
