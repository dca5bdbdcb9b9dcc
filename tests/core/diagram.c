/* One diagram: its checks, invariants, decomposition and markings. */
#include <criterion/criterion.h>

#include <limits.h>

#include "core/diagram/decompose.h"
#include "core/diagram/diagram.h"
#include "core/diagram/enumerate.h"
#include "core/diagram/markings.h"
#include "core/graph/multiplicity.h"
#include "core/template/template.h"
#include "tests/support/failure.h"
#include "tests/support/graphs.h"

static Task task;
static fmpz_t number;
static Graph *example; /* of section 2 of Block's paper */

static void set_up(void)
{
    task_init(&task, 1);
    fmpz_init(number);
    example = diagram_from_text(&task, 4, "3->4 1->2 3->4 2->3:2");
}

static void tear_down(void)
{
    graph_free(example);
    fmpz_clear(number);
}

TestSuite(diagram, .init = set_up, .fini = tear_down);

/* Frees both. */
static void expect_same(Graph *a, Graph *b)
{
    cr_assert(a && b, "%s", task.cause);
    cr_expect_eq(graph_compare(a, b), 0);
    graph_free(a);
    graph_free(b);
}

Test(diagram, has_the_invariants_of_the_papers_example)
{
    int divergences[4];
    diagram_divergences(divergences, example);
    cr_expect_arr_eq(divergences, ((int[]){1, 1, 0, -2}), sizeof divergences);
    cr_expect_eq(diagram_genus(example), 1);
    cr_expect_eq(diagram_cogenus(example), 2);
    cr_expect(diagram_is_connected(example));
    graph_multiplicity(number, example);
    cr_expect(fmpz_equal_si(number, 4));
    cr_assert(diagram_count_markings(number, &task, example));
    cr_expect(fmpz_equal_si(number, 7));
}

Test(diagram, names_what_is_wrong)
{
    expect_failure(&task, diagram_from_text(&task, 3, "2->1"), TASK_INVALID,
                   "edge 2->1 does not go");
    expect_failure(&task, diagram_from_text(&task, 3, "2->2"), TASK_INVALID,
                   "edge 2->2 does not go");
    expect_failure(&task, diagram_from_text(&task, 3, "0->1"), TASK_INVALID, "edge 0->1 leaves");
    expect_failure(&task, diagram_from_text(&task, 3, "1->4"), TASK_INVALID, "edge 1->4 leaves");
    expect_failure(&task, diagram_from_text(&task, 3, "1->2:0"), TASK_INVALID,
                   "1->2:0 is not positive");
    expect_failure(&task, diagram_from_text(&task, 3, "1->2 2->3:3"), TASK_INVALID,
                   "vertex 2 has divergence 2");
    expect_failure(&task, diagram_new(&task, 2, &(Bundle){{1, 2, INT_MAX}, 4}, 1), TASK_INVALID,
                   "vertex 1 has divergence 8589934588");
    expect_failure(&task, diagram_from_text(&task, 0, ""), TASK_INVALID, "at least 1");
    expect_failure(&task, diagram_from_text(&task, MAX_DEGREE + 1, ""), TASK_TOO_LARGE,
                   "limit of 1000");
    expect_failure(&task, diagram_new(&task, 2, &(Bundle){{1, 2, 1}, MAX_EDGES + 1}, 1),
                   TASK_TOO_LARGE, "limit of 500000");
}

Test(diagram, gains_and_loses_edges)
{
    expect_same(diagram_add_edge(&task, example, (Edge){3, 4, 1}),
                diagram_from_text(&task, 4, "1->2 2->3:2 3->4 3->4 3->4"));
    expect_same(diagram_remove_edge(&task, example, (Edge){3, 4, 1}),
                diagram_from_text(&task, 4, "1->2 2->3:2 3->4"));
    expect_failure(&task, diagram_add_edge(&task, example, (Edge){1, 4, 1}), TASK_INVALID,
                   "vertex 1");
    expect_failure(&task, diagram_remove_edge(&task, example, (Edge){1, 2, 1}), TASK_INVALID,
                   "vertex 2");
    expect_failure(&task, diagram_remove_edge(&task, example, (Edge){2, 3, 1}), TASK_INVALID,
                   "no edge 2->3 ");
}

Test(diagram, has_refined_and_real_multiplicities)
{
    Graph *const diagram = diagram_from_text(&task, 4, "1->2 2->3:2 3->4:3");
    fmpz_poly_t refined, expected;
    fmpz_poly_init(refined);
    fmpz_poly_init(expected);
    cr_assert(graph_refined_multiplicity(refined, &task, diagram));
    fmpz_poly_set_str(expected, "7  1 4 8 10 8 4 1"); /* (1 + y)^2 (1 + y + y^2)^2 */
    cr_expect(fmpz_poly_equal(refined, expected));
    cr_expect_eq(graph_real_multiplicity(diagram), 0);
    graph_free(diagram);

    Graph *const heavy = template_from_text(&task, "0->1:999 0->1:999 0->1:999");
    cr_expect_eq(graph_real_multiplicity(heavy), 1);
    expect_failure(&task, graph_refined_multiplicity(refined, &task, heavy), TASK_TOO_LARGE,
                   "limit of 2000");
    graph_free(heavy);
    fmpz_poly_clear(expected);
    fmpz_poly_clear(refined);
}

Test(diagram, has_the_cogenus_of_its_components_and_their_crossings)
{
    Random random = {1};
    for (int trial = 0; trial < 300; trial++) {
        Graph *const diagram = random_diagram(&random, 1 + trial % 9, 1);
        Graph *const cut = graph_new(1, diagram->last, diagram->bundles,
                                     (size_t)random_between(&random, 0, diagram->bundle_count));
        GraphList components = diagram_components(cut);
        int degree = 0, cogenus = 0;
        for (size_t i = 0; i < components.count; i++) {
            const Graph *const part = components.items[i];
            cr_assert(diagram_is_connected(part));
            cogenus += diagram_cogenus(part) + degree * diagram_degree(part);
            degree += diagram_degree(part);
        }
        cr_assert_eq(degree, diagram_degree(cut));
        cr_assert_eq(cogenus, diagram_cogenus(cut));
        cr_assert_eq(components.count == 1, diagram_is_connected(cut));
        graph_list_clear(&components);
        graph_free(cut);
        graph_free(diagram);
    }
}

Test(diagram, renumbers_its_components)
{
    Graph *const diagram = diagram_from_text(&task, 5, "1->3 3->5:2 2->4");
    GraphList components = diagram_components(diagram);
    cr_assert_eq(components.count, 2);
    expect_same(graph_copy(components.items[0]), diagram_from_text(&task, 3, "1->2 2->3:2"));
    expect_same(graph_copy(components.items[1]), diagram_from_text(&task, 2, "1->2"));
    graph_list_clear(&components);
    graph_free(diagram);
}

Test(diagram, decomposes_as_in_the_paper)
{
    Graph *const diagram = diagram_from_text(&task, 5, "1->2 2->3:2 3->4 3->4 3->4 4->5:3");
    Decomposition parts = diagram_decompose(diagram);
    cr_assert_eq(parts.count, 2);
    cr_expect(parts.items[0].k == 2 && parts.items[1].k == 4);
    expect_same(graph_copy(parts.items[0].template), template_from_text(&task, "0->1:2"));
    expect_same(graph_copy(parts.items[1].template), template_from_text(&task, "0->1:3 0->2"));

    expect_failure(&task, diagram_compose(&task, 4, parts.items, 2), TASK_INVALID,
                   "part 2 does not fit");
    parts.items[0].k = 4;
    expect_failure(&task, diagram_compose(&task, 5, parts.items, 2), TASK_INVALID,
                   "before part 1 ends");
    parts.items[0].k = 1;
    expect_failure(&task, diagram_compose(&task, 5, parts.items, 2), TASK_INVALID, "k_min of 2");
    decomposition_clear(&parts);
    graph_free(diagram);
}

Test(diagram, is_composed_of_its_decomposition)
{
    Random random = {2};
    for (int trial = 0; trial < 1000; trial++) {
        Graph *const diagram = random_diagram(&random, 1 + trial % 25, 1 + trial % 31);
        Decomposition parts = diagram_decompose(diagram);
        long long cogenus = 0;
        for (size_t i = 0; i < parts.count; i++) {
            const Graph *const part = parts.items[i].template;
            expect_same(template_new(&task, part->bundles, (size_t)part->bundle_count),
                        graph_copy(part));
            cogenus += template_cogenus(part);
        }
        cr_assert_eq(cogenus, diagram_cogenus(diagram));
        expect_same(diagram_compose(&task, diagram_degree(diagram), parts.items, parts.count),
                    diagram);
        decomposition_clear(&parts);
    }
}

/* The list rises strictly, so no marking is there twice. */
static void expect_nu_markings(const Graph *diagram)
{
    MarkingList list;
    cr_assert(diagram_markings(&list, &task, diagram), "%s", task.cause);
    cr_assert(diagram_count_markings(number, &task, diagram));
    cr_assert(fmpz_equal_ui(number, list.count));
    for (size_t i = 0; i < list.count; i++) {
        const Marking *const marking = list.items[i];
        Marking *const same =
            i ? marking_new(&task, diagram, marking->order, (size_t)marking->length)
              : diagram_first_marking(diagram);
        if (!same || marking_compare(same, marking) ||
            (i && marking_compare(list.items[i - 1], marking) >= 0))
            cr_assert_fail("marking %zu: %s", i, task.cause);
        marking_free(same);
    }
    expect_same(marking_diagram(list.items[list.count - 1]), graph_copy(diagram));
    marking_list_clear(&list);
}

Test(diagram, has_nu_markings)
{
    for (int degree = 1; degree <= 5; degree++) {
        GraphList all = {0};
        cr_assert(diagrams_of_degree(&all, &task, degree));
        for (size_t i = 0; i < all.count; i += degree < 5 ? 1 : 7)
            expect_nu_markings(all.items[i]);
        graph_list_clear(&all);
    }
}

/* d lines through 2d points pair the points off. */
Test(diagram, counts_the_markings_of_a_thousand_lines)
{
    Graph *const lines = diagram_from_text(&task, MAX_DEGREE, "");
    cr_assert(diagram_count_markings(number, &task, lines));
    for (ulong odd = 1; odd < 2UL * MAX_DEGREE; odd += 2) {
        cr_assert_eq(fmpz_fdiv_ui(number, odd), 0);
        fmpz_divexact_ui(number, number, odd);
    }
    cr_expect(fmpz_is_one(number));
    MarkingList list;
    expect_failure(&task, diagram_markings(&list, &task, lines), TASK_TOO_LARGE,
                   "too many markings to list: the limit is 5000000");
    cr_expect_null(list.items);
    graph_free(lines);
}

static Marking *mark(const char *text)
{
    Mark order[MAX_WRITTEN_EDGES];
    return marking_new(&task, example, order, edges_from_text(order, text));
}

Test(diagram, checks_a_given_marking)
{
    Marking *const marking = mark("1 1->2 2 2->3:2 3 3->4 3->5 3->4 4 4->5 4->5 4->5");
    cr_assert(marking);
    cr_expect_eq(marking->length, 12);
    marking_free(marking);
    expect_failure(&task, mark("1->2 1"), TASK_INVALID,
                   "item 1 is 1->2, but floor 1 must come first");
    expect_failure(&task, mark("1 2"), TASK_INVALID, "midpoint of an edge 1->2 must come first");
    expect_failure(&task, mark("1 1->2 3"), TASK_INVALID, "floor 2 must come first");
    expect_failure(&task, mark("1 1"), TASK_INVALID, "repeats floor 1");
    expect_failure(&task, mark("5"), TASK_INVALID, "the floors are 1 to 4");
    expect_failure(&task, mark("1 1->2 1->2"), TASK_INVALID, "one 1->2 too many");
    expect_failure(&task, mark("1 1->2 2 2->3"), TASK_INVALID, "no such edge");
    expect_failure(&task, mark("1 1->5"), TASK_INVALID, "no such sink");
    expect_failure(&task, mark("1 1->2"), TASK_INVALID, "lacks floor 2");
    expect_failure(&task, mark("1 1->2 2 2->3:2 3 3->4 3->4 4 4->5 4->5 4->5"), TASK_INVALID,
                   "lacks a sink 3->5");
}
