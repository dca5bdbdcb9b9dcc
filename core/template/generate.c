#include "core/template/generate.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "core/graph/multiplicity.h"
#include "core/template/type.h"

/* Measures the type's templates, which also shows that the walk ends soon enough. */
static bool measure_type(ListSize *size, Task *task, const Graph *type)
{
    const long long reach = type_reach(type);
    if (reach > MAX_LENGTH)
        return task_fail(task, TASK_TOO_LARGE,
                         "templates of this type reach length %lld, past the limit of %d", reach,
                         MAX_LENGTH);
    Slide slide;
    slide_init(&slide, type);
    const size_t bundles = (size_t)FLINT_MIN(slide.edge_count, reach * type->bundle_count);
    *size = (ListSize){0};
    long long steps = 0;
    do {
        steps += slide.edge_count + reach;
        size->count += slide.verdict == VERDICT_KEPT;
    } while (steps <= MAX_SLIDE_STEPS && size->count <= MAX_LISTED && !task_stopped(task) &&
             slide_next(&slide));
    slide_clear(&slide);
    size->bytes = size->count * (double)graph_bytes(bundles);
    if (steps > MAX_SLIDE_STEPS)
        return task_fail(task, TASK_TOO_LARGE,
                         "the tree of this type is too large to walk: the limit is %d steps",
                         MAX_SLIDE_STEPS);
    return !task_stopped(task);
}

static bool add_templates(GraphList *list, Task *task, const Graph *type)
{
    Slide slide;
    slide_init(&slide, type);
    do {
        if (slide.verdict == VERDICT_KEPT)
            graph_list_add(list, slide_graph(&slide));
    } while (!task_stopped(task) && slide_next(&slide));
    slide_clear(&slide);
    return !task_stopped(task);
}

/* Merge sort by graph_compare, which unlike qsort can be stopped. */
static bool sort_graphs(Graph **items, Graph **scratch, Task *task, size_t count)
{
    if (count < 2)
        return true;
    const size_t half = count / 2;
    if (!sort_graphs(items, scratch, task, half) ||
        !sort_graphs(items + half, scratch, task, count - half))
        return false;
    for (size_t i = 0; i < half; i++)
        scratch[i] = items[i];
    for (size_t left = 0, right = half, out = 0; left < half; out++) {
        const bool from_right = right < count && graph_compare(items[right], scratch[left]) < 0;
        items[out] = from_right ? items[right++] : scratch[left++];
    }
    return !task_stopped(task);
}

static bool sort_from(GraphList *list, Task *task, size_t first)
{
    const size_t count = list->count - first;
    Graph **const scratch = memory_alloc(count / 2, sizeof *scratch);
    const bool ok = sort_graphs(list->items + first, scratch, task, count);
    memory_free(scratch);
    return ok;
}

bool templates_of_type(GraphList *list, Task *task, const Graph *type)
{
    ListSize size;
    const bool ok = measure_type(&size, task, type) && list_size_check(task, size, "templates") &&
                    add_templates(list, task, type) && sort_from(list, task, 0);
    if (!ok)
        graph_list_clear(list);
    return ok;
}

/* By number of edges, then multiplicity. */
static int compare_types(const void *left, const void *right)
{
    const Graph *const a = *(Graph *const *)left, *const b = *(Graph *const *)right;
    const size_t edges_a = graph_edge_count(a), edges_b = graph_edge_count(b);
    if (edges_a != edges_b)
        return edges_a < edges_b ? -1 : 1;
    fmpz_t mu_a, mu_b;
    fmpz_init(mu_a);
    fmpz_init(mu_b);
    graph_multiplicity(mu_a, a);
    graph_multiplicity(mu_b, b);
    const int order = fmpz_cmp(mu_a, mu_b);
    fmpz_clear(mu_b);
    fmpz_clear(mu_a);
    return order;
}

/* A stable counting sort. A template is at most one longer than its cogenus. */
static void sort_by_length(GraphList *list)
{
    size_t starts[MAX_LISTED_COGENUS + 3] = {0};
    for (size_t i = 0; i < list->count; i++)
        starts[list->items[i]->last + 1]++;
    for (size_t length = 1; length < COUNT_OF(starts); length++)
        starts[length] += starts[length - 1];
    Graph **const sorted = memory_alloc(list->count, sizeof *sorted);
    for (size_t i = 0; i < list->count; i++)
        sorted[starts[list->items[i]->last]++] = list->items[i];
    memory_free(list->items);
    *list = (GraphList){sorted, list->count, list->count};
}

bool templates_of_cogenus(GraphList *list, Task *task, int cogenus)
{
    if (cogenus > MAX_LISTED_COGENUS)
        return task_fail(task, TASK_TOO_LARGE,
                         "there are too many templates to list: the limit is %d, which is cogenus "
                         "%d",
                         MAX_LISTED, MAX_LISTED_COGENUS);
    GraphList types = types_of_cogenus(cogenus);
    if (!types.count)
        return true;
    qsort(types.items, types.count, sizeof *types.items, compare_types);
    task_begin(task, "listing templates", 0);
    bool ok = true;
    for (size_t i = 0, unsorted = 0; ok && i < types.count; i++) {
        ok = add_templates(list, task, types.items[i]);
        if (ok && (i + 1 == types.count || compare_types(&types.items[i], &types.items[i + 1]))) {
            ok = sort_from(list, task, unsorted);
            unsorted = list->count;
        }
    }
    graph_list_clear(&types);
    if (ok)
        sort_by_length(list);
    else
        graph_list_clear(list);
    return ok;
}

/* Done with the graphs at `depth` or deeper: one of them that was passed in the hope of a template,
 * and has only pruned children, is pruned itself. */
static void prune_barren(TemplateTree *tree, int depth)
{
    for (size_t i = tree->count; i-- > 0 && tree->nodes[i].depth >= depth;) {
        if (tree->nodes[i].verdict == VERDICT_KEPT)
            return;
        if (tree->nodes[i].verdict != VERDICT_PASSED)
            continue;
        tree->nodes[i].verdict = VERDICT_UNCOVERED;
        while (tree->count > i + 1 && tree->nodes[tree->count - 1].depth > tree->nodes[i].depth)
            graph_free(tree->nodes[--tree->count].graph);
    }
}

bool template_tree(TemplateTree *tree, Task *task, const Graph *type)
{
    *tree = (TemplateTree){0};
    ListSize size;
    if (!measure_type(&size, task, type))
        return false;
    Slide slide;
    slide_init(&slide, type);
    do {
        prune_barren(tree, slide.depth);
        tree->nodes =
            memory_grow(tree->nodes, &tree->capacity, tree->count + 1, sizeof *tree->nodes);
        tree->nodes[tree->count++] =
            (TreeNode){slide_graph(&slide), slide.depth, slide.edges[slide.moved], slide.verdict};
        if (tree->count > MAX_TREE_GRAPHS)
            task_fail(task, TASK_TOO_LARGE, "the tree has more graphs than the limit of %d",
                      MAX_TREE_GRAPHS);
    } while (!task_stopped(task) && slide_next(&slide));
    slide_clear(&slide);
    prune_barren(tree, 0);
    if (!task_stopped(task))
        return true;
    template_tree_clear(tree);
    return false;
}

void template_tree_clear(TemplateTree *tree)
{
    for (size_t i = 0; i < tree->count; i++)
        graph_free(tree->nodes[i].graph);
    memory_free(tree->nodes);
    *tree = (TemplateTree){0};
}
