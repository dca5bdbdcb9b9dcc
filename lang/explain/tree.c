/* The tree of Algorithm 2, drawn like a tree of folders with a picture at each branch. */
#include "lang/explain/explain.h"

#include "core/base/memory.h"
#include "core/template/generate.h"
#include "core/template/template.h"
#include "lang/explain/page.h"
#include "lang/picture/picture.h"

enum { MARGIN = 2, LEVEL_WIDTH = 4, LABEL_GAP = 3 };

/* Dotted, so that a branch is never taken for an edge. */
typedef struct {
    const char *trunk, *fork, *last_fork;
} Branches;

static const Branches UNICODE_BRANCHES = {"┊", "├┈▸", "╰┈▸"}, ASCII_BRANCHES = {":", ":.>", "`.>"};

static bool has_later_sibling(const TemplateTree *tree, size_t index)
{
    size_t next = index + 1;
    while (next < tree->count && tree->nodes[next].depth > tree->nodes[index].depth)
        next++;
    return next < tree->count && tree->nodes[next].depth == tree->nodes[index].depth;
}

static const struct {
    const char *label;
    Role role;
} verdicts[] = {
    [VERDICT_KEPT] = {"KEPT: a template", ROLE_GOOD},
    [VERDICT_PASSED] = {"(passed through: not yet covered)", ROLE_PLAIN},
    [VERDICT_ADRIFT] = {"pruned: no edge starts at 0", ROLE_BAD},
    [VERDICT_UNCOVERED] = {"pruned: a vertex stays uncovered", ROLE_BAD},
};

/* The picture, with the verdict beside its vertices and the step that led to it below that. */
static Canvas draw_node(const TreeNode *node, Style style)
{
    Canvas canvas = picture_of(figure_of_graph(node->graph), style.unicode, PICTURE_COMPACT);
    if (verdict_prunes(node->verdict))
        canvas_tint(&canvas, ROLE_FAINT);
    const int x = canvas.width + LABEL_GAP;
    canvas_write(&canvas, x, canvas.baseline, verdicts[node->verdict].role,
                 verdicts[node->verdict].label);
    const Edge before = {node->slid.from - 1, node->slid.to - 1, node->slid.weight};
    if (node->depth)
        canvas_printf(&canvas, x, canvas.baseline + 1, ROLE_FAINT, "%s slid to %s",
                      edge_text(before).text, edge_text(node->slid).text);
    return canvas;
}

/* `open[depth]` is whether more children of the ancestor at that depth are to come. */
static void draw_branches(Canvas *canvas, const Branches *branches, const bool *open, int depth)
{
    for (int level = 0; level < depth; level++) {
        const int x = MARGIN + level * LEVEL_WIDTH;
        const bool is_parent = level == depth - 1;
        const int end = open[level] ? canvas->height : is_parent ? canvas->baseline : 0;
        for (int y = 0; y < end; y++)
            canvas_write(canvas, x, y, ROLE_FAINT, branches->trunk);
        if (is_parent)
            canvas_write(canvas, x, canvas->baseline, ROLE_FAINT,
                         open[level] ? branches->fork : branches->last_fork);
    }
}

static void draw_tree(Output *output, const TemplateTree *tree)
{
    const Branches *const branches = output->style.unicode ? &UNICODE_BRANCHES : &ASCII_BRANCHES;
    bool *const open = memory_alloc(tree->count, sizeof *open);
    Canvas whole = {0};
    for (size_t i = 0; i < tree->count && !task_stopped(output->task); i++) {
        const TreeNode *const node = &tree->nodes[i];
        if (node->depth)
            open[node->depth - 1] = has_later_sibling(tree, i);
        Canvas picture = draw_node(node, output->style);
        Canvas row = {.baseline = picture.baseline + 1};
        canvas_paste(&row, MARGIN + node->depth * LEVEL_WIDTH, 1, &picture);
        draw_branches(&row, branches, open, node->depth);
        canvas_add_below(&whole, &row, 0);
        canvas_clear(&row);
        canvas_clear(&picture);
    }
    canvas_to_text(&output->text, &whole, output->style);
    canvas_clear(&whole);
    memory_free(open);
}

void explain_tree(Output *output, const Graph *type)
{
    Page page = page_open(output);
    TemplateTree tree;
    if (template_cogenus(type) > MAX_TREE_COGENUS) {
        task_fail(page.task, TASK_TOO_LARGE,
                  "this type has cogenus %lld, past the limit of %d for drawing its tree",
                  template_cogenus(type), MAX_TREE_COGENUS);
        return;
    }
    if (!template_tree(&tree, page.task, type))
        return;
    size_t counts[COUNT_OF(verdicts)] = {0};
    for (size_t i = 0; i < tree.count; i++)
        counts[tree.nodes[i].verdict]++;
    page_heading(&page, "The templates of this type, by sliding edges");
    page_text(&page, "All edges start at vertex~0. Each step slides one edge by one vertex: the "
                     "edge that slid last, or a later one in the order of length, then weight. "
                     "Identical edges never overtake each other.");
    draw_tree(output, &tree);
    page_text(&page,
              "%zu kept, %zu passed through on the way to a template, and %zu pruned, with "
              "no template below.",
              counts[VERDICT_KEPT], counts[VERDICT_PASSED],
              counts[VERDICT_ADRIFT] + counts[VERDICT_UNCOVERED]);
    template_tree_clear(&tree);
}
