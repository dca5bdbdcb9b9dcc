#include "core/template/slide.h"

#include "core/base/memory.h"
#include "core/base/numbers.h"

long long type_reach(const Graph *type)
{
    long long reach = 1;
    for (int i = 0; i < type->bundle_count; i++)
        reach += (long long)type->bundles[i].count * (edge_length(type->bundles[i].edge) - 1);
    return reach;
}

void slide_init(Slide *slide, const Graph *type)
{
    const size_t count = graph_edge_count(type);
    /* An edge that starts past the reach is pruned, and slides no further. */
    const size_t vertices = (size_t)type_reach(type) + (size_t)type->last + 2;
    *slide = (Slide){.edges = memory_alloc(count, sizeof(Edge)),
                     .verdict = VERDICT_KEPT,
                     .spare = memory_alloc(count + 1, sizeof(int)),
                     .covering = memory_alloc(vertices, sizeof(int)),
                     .sorted = memory_alloc(count, sizeof(Bundle))};
    for (int i = 0; i < type->bundle_count; i++) {
        for (int copy = 0; copy < type->bundles[i].count; copy++)
            slide->edges[slide->edge_count++] = type->bundles[i].edge;
        for (int v = 1; v < type->bundles[i].edge.to; v++)
            slide->covering[v] += type->bundles[i].count;
    }
    for (int i = slide->edge_count - 1; i >= 0; i--)
        slide->spare[i] = slide->spare[i + 1] + edge_length(slide->edges[i]) - 1;
}

void slide_clear(Slide *slide)
{
    memory_free(slide->sorted);
    memory_free(slide->covering);
    memory_free(slide->spare);
    memory_free(slide->edges);
}

static int furthest_vertex(const Slide *slide)
{
    int furthest = 0;
    for (int i = 0; i < slide->edge_count; i++)
        furthest = FLINT_MAX(furthest, slide->edges[i].to);
    return furthest;
}

static bool are_alike(Edge a, Edge b)
{
    return a.weight == b.weight && edge_length(a) == edge_length(b);
}

/* Whether the edges that may still slide are long enough for the vertices that the others leave
 * open. The edge that has just slid cannot go back for those behind it, and no edge like it gets
 * past the one that is ahead. */
static bool might_be_covered(const Slide *slide, int last)
{
    const Edge *const edges = slide->edges, moved = edges[slide->moved];
    const bool follows = slide->moved > 0 && are_alike(edges[slide->moved - 1], moved);
    const int barrier = follows ? edges[slide->moved - 1].to : last;
    int open = 0, behind = 0, beyond = 0, later = slide->moved + 1, unlike = later;
    while (unlike < slide->edge_count && are_alike(edges[unlike], moved))
        unlike++;
    for (int v = 1; v < last; v++) {
        /* The later edges are still at vertex 0, in the order of their lengths. */
        while (later < slide->edge_count && edges[later].to <= v)
            later++;
        const int mobile = slide->edge_count - later + (moved.from < v && v < moved.to);
        if (slide->covering[v] == mobile) {
            open++;
            behind += v <= moved.from;
            beyond += v >= barrier;
        }
    }
    return open <= slide->spare[slide->moved] && behind <= slide->spare[slide->moved + 1] &&
           beyond <= slide->spare[unlike];
}

static Verdict judge(const Slide *slide)
{
    int anchor = slide->edge_count - 1;
    while (anchor >= 0 && slide->edges[anchor].from > 0)
        anchor--;
    if (anchor < 0)
        return VERDICT_ADRIFT;
    const int last = furthest_vertex(slide);
    int v = 1;
    while (v < last && slide->covering[v])
        v++;
    if (v == last)
        return VERDICT_KEPT;
    return might_be_covered(slide, last) ? VERDICT_PASSED : VERDICT_UNCOVERED;
}

static bool may_slide(const Slide *slide, int index)
{
    if (index == 0)
        return true;
    const Edge edge = slide->edges[index], ahead = slide->edges[index - 1];
    return edge.from < ahead.from || !are_alike(edge, ahead);
}

static void go_down(Slide *slide, int index)
{
    Edge *const edge = &slide->edges[index];
    slide->covering[++edge->from]--;
    slide->covering[edge->to++]++;
    slide->moved = index;
    slide->depth++;
    slide->verdict = judge(slide);
}

/* Returns the edge that slid back. */
static int go_up(Slide *slide)
{
    const int index = slide->moved;
    Edge *const edge = &slide->edges[index];
    slide->covering[edge->from--]++;
    slide->covering[--edge->to]--;
    while (slide->moved > 0 && slide->edges[slide->moved].from == 0)
        slide->moved--;
    slide->depth--;
    return index;
}

bool slide_next(Slide *slide)
{
    const bool pruned = verdict_prunes(slide->verdict);
    /* The children come with the last edge first. */
    for (int tried = pruned ? 0 : slide->edge_count;; tried = go_up(slide)) {
        for (int index = tried - 1; index >= slide->moved; index--)
            if (may_slide(slide, index)) {
                go_down(slide, index);
                return true;
            }
        if (slide->depth == 0)
            return false;
    }
}

Graph *slide_graph(const Slide *slide)
{
    /* Insertion beats qsort on so few edges, and merging first keeps the block small. */
    Bundle *const sorted = slide->sorted;
    size_t count = 0;
    for (int i = 0; i < slide->edge_count; i++) {
        const Edge edge = slide->edges[i];
        size_t place = count;
        while (place > 0 && sorted[place - 1].edge.from > edge.from)
            place--;
        if (place > 0 && edge_compare(sorted[place - 1].edge, edge) == 0) {
            sorted[place - 1].count++;
            continue;
        }
        for (size_t j = count++; j > place; j--)
            sorted[j] = sorted[j - 1];
        sorted[place] = (Bundle){edge, 1};
    }
    return graph_new(0, furthest_vertex(slide), sorted, count);
}
