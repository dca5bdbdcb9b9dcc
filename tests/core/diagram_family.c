/* Enumeration, and the counts of curves that it gives. */
#include <criterion/criterion.h>

#include <limits.h>

#include "core/diagram/count.h"
#include "core/diagram/diagram.h"
#include "core/diagram/enumerate.h"
#include "tests/support/failure.h"
#include "tests/support/paper.h"

static Task task;

static void set_up(void)
{
    task_init(&task, 1);
}

TestSuite(diagram_family, .init = set_up);

static size_t listed(Family family)
{
    GraphList list = {0};
    cr_assert(family_list(&list, &task, family), "%s", task.cause);
    ListSize size = {0}, measured = {0};
    for (size_t i = 0; i < list.count; i++) {
        const Graph *const diagram = list.items[i];
        Graph *const valid =
            diagram_new(&task, family.degree, diagram->bundles, (size_t)diagram->bundle_count);
        if (!valid || diagram_cogenus(diagram) != family.cogenus ||
            (family.connected && !diagram_is_connected(diagram)) ||
            (i && graph_compare(list.items[i - 1], diagram) >= 0))
            cr_assert_fail("diagram %zu of (%d, %d)", i, family.degree, family.cogenus);
        graph_free(valid);
        size.count++;
        size.bytes += (double)graph_bytes((size_t)diagram->bundle_count);
    }
    cr_assert(family_measure(&measured, &task, family, size));
    cr_assert(measured.count == size.count && measured.bytes == size.bytes);
    graph_list_clear(&list);
    return (size_t)size.count;
}

/* Tries every edge from `least` on. In sorted order, each beginning of a diagram is a diagram. */
static void tally(size_t all[], size_t connected[], const Graph *diagram, Edge least)
{
    const int degree = diagram_degree(diagram);
    all[diagram_cogenus(diagram)]++;
    connected[diagram_cogenus(diagram)] += diagram_is_connected(diagram);
    for (int from = 1; from < degree; from++)
        for (int to = from + 1; to <= degree; to++)
            for (Edge edge = {from, to, 1}; edge.weight <= from; edge.weight++) {
                if (edge_compare(edge, least) < 0)
                    continue;
                Graph *const larger = diagram_add_edge(&task, diagram, edge);
                task_reset(&task);
                if (larger)
                    tally(all, connected, larger, edge);
                graph_free(larger);
            }
}

Test(diagram_family, lists_what_trying_every_edge_finds)
{
    for (int degree = 1; degree <= 6; degree++) {
        size_t all[17] = {0}, connected[17] = {0};
        Graph *const empty = diagram_new(&task, degree, NULL, 0);
        tally(all, connected, empty, (Edge){1, 2, 1});
        graph_free(empty);
        for (int cogenus = 0; cogenus < 17; cogenus++) {
            cr_expect_eq(listed((Family){degree, cogenus, false}), all[cogenus]);
            cr_expect_eq(listed((Family){degree, cogenus, true}), connected[cogenus]);
        }
    }
}

/* Fomin and Mikhalkin, arXiv:0906.3828: the rational diagrams are as many as labelled trees. */
Test(diagram_family, has_cayleys_number_in_genus_0)
{
    const size_t trees[] = {1, 1, 3, 16, 125, 1296, 16807};
    for (int degree = 1; degree <= 7; degree++)
        cr_expect_eq(listed(family_of_genus(degree, 0)), trees[degree - 1]);
}

Test(diagram_family, is_short_at_both_ends_of_a_large_degree)
{
    cr_expect_eq(listed((Family){300, 1, false}), 2 * 300 - 3);
    cr_expect_eq(listed((Family){100, diagram_max_cogenus(100) - 1, false}), 100 * 99 / 2);
    cr_expect_eq(listed((Family){MAX_DEGREE, 0, true}), 1);
    cr_expect_eq(listed((Family){MAX_DEGREE, diagram_max_cogenus(MAX_DEGREE), false}), 1);
    cr_expect_eq(listed((Family){4, INT_MAX, false}), 0);
    cr_expect_eq(listed(family_of_genus(4, INT_MAX)), 0);
    cr_expect_eq(listed(family_of_genus(4, -1)), 0);
}

Test(diagram_family, adds_up_to_the_papers_severi_degrees)
{
    fmpz_t count, expected;
    fmpz_init(count);
    fmpz_init(expected);
    for (int degree = 1; degree <= PAPER_MAX_DEGREE; degree++)
        for (int delta = 0; delta <= (degree <= 6 ? PAPER_MAX_DELTA : 3); delta++) {
            cr_assert(diagrams_severi(count, &task, degree, delta));
            paper_severi(expected, degree, delta);
            cr_expect(fmpz_equal(count, expected), "N^(%d,%d)", degree, delta);
        }
    fmpz_clear(expected);
    fmpz_clear(count);
}

/* Kontsevich's numbers, and the 225 elliptic quartics and 87192 elliptic quintics. */
Test(diagram_family, adds_up_to_gromov_witten_invariants)
{
    const long rational[] = {1, 1, 12, 620, 87304, 26312976, 14616808192};
    fmpz_t count;
    fmpz_init(count);
    for (int degree = 1; degree <= 7; degree++)
        cr_expect(diagrams_gw(count, &task, degree, 0) &&
                  fmpz_equal_si(count, rational[degree - 1]));
    cr_expect(diagrams_gw(count, &task, 4, 1) && fmpz_equal_si(count, 225));
    cr_expect(diagrams_gw(count, &task, 5, 1) && fmpz_equal_si(count, 87192));
    cr_expect(diagrams_gw(count, &task, 3, 5) && fmpz_is_zero(count));
    fmpz_clear(count);
}

Test(diagram_family, refuses_what_is_too_large)
{
    GraphList list = {0};
    expect_failure(&task, diagrams_of_degree(&list, &task, 20), TASK_TOO_LARGE, "limit is 5000000");
    expect_failure(&task, family_list(&list, &task, (Family){MAX_DEGREE, 3, false}), TASK_TOO_LARGE,
                   "limit is 1000 MB");
    cr_expect_null(list.items);
    task_reset(&task);
    fmpz_t count;
    fmpz_init(count);
    expect_failure(&task, diagrams_severi(count, &task, MAX_DEGREE, 5), TASK_TOO_LARGE,
                   "limit is 20000000");
    fmpz_clear(count);
}

static bool interrupt_at_once(void *context, const Graph *diagram)
{
    (void)diagram;
    ++*(int *)context;
    task.interrupt = true;
    return true;
}

Test(diagram_family, stops_when_interrupted)
{
    int visits = 0;
    cr_expect_not(family_visit(&task, (Family){30, 100, false}, interrupt_at_once, &visits));
    cr_expect_eq(task.status, TASK_INTERRUPTED);
    cr_expect(visits > 0 && visits < 10000);
}
