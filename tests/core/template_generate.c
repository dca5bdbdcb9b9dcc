/* Algorithm 2, its tree, and the template formula on its lists. */
#include <criterion/criterion.h>

#include "core/graph/multiplicity.h"
#include "core/template/collection.h"
#include "core/template/generate.h"
#include "core/template/type.h"
#include "tests/support/failure.h"
#include "tests/support/graphs.h"
#include "tests/support/paper.h"

static Task task;

static void set_up(void)
{
    task_init(&task, 1);
}

TestSuite(template_generate, .init = set_up);

static bool comes_before(const Graph *a, const Graph *b)
{
    if (a->last != b->last)
        return a->last < b->last;
    if (graph_edge_count(a) != graph_edge_count(b))
        return graph_edge_count(a) < graph_edge_count(b);
    fmpz_t mu_a, mu_b;
    fmpz_init(mu_a);
    fmpz_init(mu_b);
    graph_multiplicity(mu_a, a);
    graph_multiplicity(mu_b, b);
    const int order = fmpz_cmp(mu_a, mu_b);
    fmpz_clear(mu_a);
    fmpz_clear(mu_b);
    return order ? order < 0 : graph_compare(a, b) < 0;
}

Test(template_generate, lists_the_papers_numbers_in_order)
{
    for (int delta = 0; delta <= 9; delta++) {
        GraphList list = {0};
        cr_assert(templates_of_cogenus(&list, &task, delta));
        cr_expect_eq((long)list.count, delta ? paper_template_count(delta) : 0);
        for (size_t i = 0; i < list.count; i++) {
            const Graph *const item = list.items[i];
            Graph *const valid = template_new(&task, item->bundles, (size_t)item->bundle_count);
            if (!valid || graph_compare(valid, item) || template_cogenus(item) != delta ||
                (i && !comes_before(list.items[i - 1], item)))
                cr_assert_fail("template %zu of cogenus %d", i, delta);
            graph_free(valid);
        }
        graph_list_clear(&list);
    }
}

Test(template_generate, lists_as_far_as_the_limit_allows)
{
    cr_expect_leq(paper_template_count(MAX_LISTED_COGENUS), MAX_LISTED);
    cr_expect_gt(paper_template_count(MAX_LISTED_COGENUS + 1), MAX_LISTED);
    GraphList list = {0};
    expect_failure(&task, templates_of_cogenus(&list, &task, MAX_LISTED_COGENUS + 1),
                   TASK_TOO_LARGE, "limit is 5000000");
}

Test(template_generate, finds_each_template_under_its_type)
{
    Random random = {4};
    for (int trial = 0; trial < 100; trial++) {
        Graph *const template = random_template(&random, 1 + trial % 5, 4);
        Graph *const type = template_type(template);
        GraphList list = {0};
        cr_assert(templates_of_type(&list, &task, type));
        int found = 0;
        for (size_t i = 0; i < list.count; i++)
            found += graph_compare(list.items[i], template) == 0;
        cr_assert_eq(found, 1);
        graph_list_clear(&list);
        graph_free(type);
        graph_free(template);
    }
}

/* The paper's figure shows all but the two graphs in which no edge starts at vertex 0. */
Test(template_generate, grows_the_tree_of_the_papers_figure)
{
    static const struct {
        int depth;
        Verdict verdict;
        const char *edges;
    } figure[] = {
        {0, VERDICT_KEPT, "0->1:2 0->2 0->2"},      {1, VERDICT_KEPT, "0->1:2 0->2 1->3"},
        {2, VERDICT_UNCOVERED, "0->1:2 1->3 1->3"}, {2, VERDICT_UNCOVERED, "0->1:2 0->2 2->4"},
        {1, VERDICT_KEPT, "0->2 0->2 1->2:2"},      {2, VERDICT_KEPT, "0->2 1->2:2 1->3"},
        {3, VERDICT_ADRIFT, "1->2:2 1->3 1->3"},    {3, VERDICT_UNCOVERED, "0->2 1->2:2 2->4"},
        {2, VERDICT_PASSED, "0->2 0->2 2->3:2"},    {3, VERDICT_KEPT, "0->2 1->3 2->3:2"},
        {4, VERDICT_ADRIFT, "1->3 1->3 2->3:2"},    {4, VERDICT_UNCOVERED, "0->2 2->3:2 2->4"},
        {3, VERDICT_UNCOVERED, "0->2 0->2 3->4:2"},
    };
    Graph *const type = template_from_text(&task, figure[0].edges);
    TemplateTree tree;
    cr_assert(template_tree(&tree, &task, type));
    cr_assert_eq(tree.count, COUNT_OF(figure));
    for (size_t i = 0; i < tree.count; i++) {
        const TreeNode node = tree.nodes[i];
        Edge edges[MAX_WRITTEN_EDGES];
        Bundle bundles[3];
        edges_from_text(edges, figure[i].edges);
        for (int j = 0; j < 3; j++)
            bundles[j] = (Bundle){edges[j], 1};
        Graph *const graph = graph_new(0, node.graph->last, bundles, 3);
        cr_expect(node.depth == figure[i].depth && node.verdict == figure[i].verdict &&
                      graph_compare(node.graph, graph) == 0 && graph_find(graph, node.slid) >= 0,
                  "%s", figure[i].edges);
        graph_free(graph);
    }
    template_tree_clear(&tree);
    graph_free(type);
}

static bool has_template_below(const TemplateTree *tree, size_t index)
{
    for (size_t i = index + 1; i < tree->count && tree->nodes[i].depth > tree->nodes[index].depth;
         i++)
        if (tree->nodes[i].verdict == VERDICT_KEPT)
            return true;
    return false;
}

Test(template_generate, passes_through_a_graph_only_on_the_way_to_a_template)
{
    GraphList types = types_of_cogenus(6);
    long kept = 0;
    for (size_t t = 0; t < types.count; t++) {
        TemplateTree tree;
        cr_assert(template_tree(&tree, &task, types.items[t]));
        for (size_t i = 0; i < tree.count; i++) {
            const Verdict verdict = tree.nodes[i].verdict;
            const bool is_leaf =
                i + 1 == tree.count || tree.nodes[i + 1].depth <= tree.nodes[i].depth;
            if (verdict == VERDICT_KEPT)
                kept++;
            else if (!(verdict == VERDICT_PASSED ? has_template_below(&tree, i) : is_leaf))
                cr_assert_fail("graph %zu of type %zu", i, t);
        }
        template_tree_clear(&tree);
    }
    cr_expect_eq(kept, paper_template_count(6));
    graph_list_clear(&types);
}

/* Each of m like edges of length 2 starts where the one before does, or one vertex on. */
Test(template_generate, wastes_few_steps_on_identical_edges)
{
    Graph *const type = template_new(&task, &(Bundle){{0, 2, 1}, 16}, 1);
    Slide slide;
    slide_init(&slide, type);
    long graphs = 0, kept = 0;
    do {
        graphs++;
        kept += slide.verdict == VERDICT_KEPT;
    } while (slide_next(&slide));
    cr_expect_eq(kept, 1L << 15);
    cr_expect_lt(graphs, 30 * kept);
    slide_clear(&slide);
    graph_free(type);
}

Test(template_generate, refuses_types_that_are_too_large)
{
    static const struct {
        Bundle bundle;
        const char *cause;
    } cases[] = {
        {{{0, 600, 1}, 2}, "reach length 1199"},
        {{{0, 2, 1}, 900}, "limit is 400000000 steps"},
        {{{0, 2, 1}, 13}, "limit of 2000"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Graph *const type = template_new(&task, &cases[i].bundle, 1);
        TemplateTree tree;
        expect_failure(&task, template_tree(&tree, &task, type), TASK_TOO_LARGE, cases[i].cause);
        graph_free(type);
    }
}

Test(template_generate, adds_up_to_the_papers_severi_degrees)
{
    fmpz_t total, mu, nu;
    fmpz_init(total);
    fmpz_init(mu);
    fmpz_init(nu);
    for (int delta = 0; delta <= MAX_COLLECTION_COGENUS; delta++) {
        Catalogue catalogue;
        cr_assert(catalogue_init(&catalogue, &task, delta));
        for (int degree = 1; degree <= PAPER_MAX_DEGREE; degree++) {
            paper_severi(total, degree, delta);
            Collection collection = collection_first(&catalogue);
            do {
                collection_multiplicity(mu, &collection);
                collection_count_markings(nu, &collection, degree);
                fmpz_submul(total, mu, nu);
            } while (collection_next(&collection, &catalogue));
            cr_expect(fmpz_is_zero(total), "N^(%d,%d)", degree, delta);
        }
        catalogue_clear(&catalogue);
    }
    fmpz_clear(nu);
    fmpz_clear(mu);
    fmpz_clear(total);
}
