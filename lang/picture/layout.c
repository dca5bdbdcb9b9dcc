/* Shortest lines first, each to the side where it crosses least and lies lowest. */
#include "lang/picture/layout.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"

/* One crossing is worse than this many levels. */
enum { CROSSING_COST = 2 };

/* Positions in half steps, since the line to a sink stops short of the next vertex. */
static int start_of(const Line *line)
{
    return 2 * line->edge.from;
}

static int end_of(const Line *line)
{
    return 2 * line->edge.to + (line->kind == LINE_TO_SINK);
}

bool line_spans(const Line *outer, const Line *inner)
{
    return start_of(outer) <= start_of(inner) && end_of(inner) <= end_of(outer);
}

static bool lines_touch(const Line *a, const Line *b)
{
    return start_of(a) <= end_of(b) && start_of(b) <= end_of(a);
}

static bool lines_cross(const Line *a, const Line *b)
{
    return start_of(a) < end_of(b) && start_of(b) < end_of(a) && !line_spans(a, b) &&
           !line_spans(b, a);
}

/* A total order, so that the picture does not depend on the C library's sort. */
static int compare_arcs(const void *left, const void *right)
{
    const Line *const a = &((const Arc *)left)->line, *const b = &((const Arc *)right)->line;
    const int keys[][2] = {
        {line_span(a), line_span(b)}, {a->edge.from, b->edge.from},
        {b->count, a->count},         {a->edge.weight, b->edge.weight},
        {(int)a->kind, (int)b->kind}, {(int)a->role, (int)b->role},
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (keys[i][0] != keys[i][1])
            return keys[i][0] < keys[i][1] ? -1 : 1;
    return 0;
}

typedef struct {
    int depth, cost;
} Offer;

/* The nearest level for arc `index` on one side, 1 or -1. `taken` is scratch space. */
static Offer offer_on_side(const Layout *layout, int index, int side, bool *taken)
{
    const Line *const line = &layout->arcs[index].line;
    memset(taken, 0, (size_t)index + 2);
    int depth = 1, crossings = 0;
    for (int i = 0; i < index; i++) {
        const Arc *const other = &layout->arcs[i];
        const int other_depth = other->level * side;
        if (other_depth <= 0 || !lines_touch(line, &other->line))
            continue;
        taken[other_depth] = true;
        crossings += lines_cross(line, &other->line);
        if (other_depth >= depth && line_spans(line, &other->line))
            depth = other_depth + 1;
    }
    while (taken[depth])
        depth++;
    return (Offer){depth, depth + CROSSING_COST * crossings};
}

/* The row holds one line in each gap, and one sink after the last vertex. */
static bool fits_in_row(const Layout *layout, int index, int last_place)
{
    const Line *const line = &layout->arcs[index].line;
    const Line *const before = index ? &layout->arcs[index - 1].line : NULL;
    if (before && line_spans(before, line))
        return false;
    return line->kind == LINE_TO_SINK ? line->edge.from == last_place : line_span(line) == 1;
}

static int choose_level(const Layout *layout, int index, int last_place, bool *taken)
{
    if (fits_in_row(layout, index, last_place))
        return 0;
    const Line *const line = &layout->arcs[index].line;
    const Offer above = offer_on_side(layout, index, 1, taken);
    const Offer below = offer_on_side(layout, index, -1, taken);
    const bool hangs =
        line->kind == LINE_TO_SINK && (line->edge.from < last_place || below.cost == above.cost);
    return hangs || below.cost < above.cost ? -below.depth : above.depth;
}

Layout layout_new(const Figure *figure)
{
    const size_t count = (size_t)figure->line_count;
    Layout layout = {.arcs = memory_alloc(count, sizeof(Arc)), .count = figure->line_count};
    for (size_t i = 0; i < count; i++)
        layout.arcs[i].line = figure->lines[i];
    qsort(layout.arcs, count, sizeof(Arc), compare_arcs);
    bool *const taken = memory_alloc(count + 2, sizeof *taken);
    for (int i = 0; i < layout.count; i++) {
        const int level = choose_level(&layout, i, figure->vertex_count - 1, taken);
        layout.arcs[i].level = level;
        if (level > layout.above)
            layout.above = level;
        if (-level > layout.below)
            layout.below = -level;
    }
    memory_free(taken);
    return layout;
}

void layout_clear(Layout *layout)
{
    memory_free(layout->arcs);
    *layout = (Layout){0};
}
