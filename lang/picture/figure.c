#include "lang/picture/figure.h"

#include <limits.h>
#include <stdint.h>

#include "core/base/memory.h"

void figure_clear(Figure *figure)
{
    memory_free(figure->vertices);
    memory_free(figure->lines);
    *figure = (Figure){0};
}

void figure_add_vertex(Figure *figure, Vertex vertex)
{
    figure->too_large |= figure->vertex_count == FIGURE_MAX_VERTICES;
    if (figure->too_large)
        return;
    figure->vertices = memory_grow(figure->vertices, &figure->vertex_capacity,
                                   (size_t)figure->vertex_count + 1, sizeof vertex);
    figure->vertices[figure->vertex_count++] = vertex;
}

void figure_add_line(Figure *figure, Line line)
{
    const int copies = line.count > FIGURE_MAX_PARALLEL ? 1 : line.count;
    figure->too_large |= figure->line_count + copies > FIGURE_MAX_LINES;
    for (int i = 0; i < copies && !figure->too_large; i++) {
        figure->lines = memory_grow(figure->lines, &figure->line_capacity,
                                    (size_t)figure->line_count + 1, sizeof line);
        Line *const added = &figure->lines[figure->line_count++];
        *added = line;
        added->count /= copies;
        if (line.kind == LINE_TO_SINK)
            added->edge.to = line.edge.from;
    }
}

void figure_add_graph(Figure *figure, const Graph *graph, int place, LineKind kind, Role role)
{
    const int shift = place - graph->first;
    for (int i = 0; i < graph->bundle_count && !figure->too_large; i++) {
        const Edge edge = graph->bundles[i].edge;
        const Edge placed = {edge.from + shift, edge.to + shift, edge.weight};
        figure_add_line(figure, (Line){placed, graph->bundles[i].count, kind, role});
    }
}

Figure figure_of_floors(int first, int last)
{
    Figure figure = {0};
    for (int floor = first; floor <= last && !figure.too_large; floor++)
        figure_add_vertex(&figure, (Vertex){.label = floor});
    return figure;
}

static Figure figure_of_edges(const Graph *graph, LineKind kind)
{
    Figure figure = figure_of_floors(graph->first, graph->last);
    figure_add_graph(&figure, graph, 0, kind, ROLE_PLAIN);
    return figure;
}

Figure figure_of_graph(const Graph *graph)
{
    return figure_of_edges(graph, LINE_PLAIN);
}

Figure figure_of_marking(const Marking *marking)
{
    Figure figure = {.too_large = marking->length > FIGURE_MAX_VERTICES};
    if (figure.too_large)
        return figure;
    int *const place_of_floor = memory_alloc((size_t)marking->degree + 1, sizeof(int));
    for (int place = 0; place < marking->length; place++) {
        const Mark mark = marking->order[place];
        if (mark_is_floor(mark))
            place_of_floor[mark.from] = place;
        figure_add_vertex(&figure, mark_is_floor(mark) ? (Vertex){.label = mark.from}
                                                       : (Vertex){NO_LABEL, true, ROLE_MARK});
    }
    for (int place = 0; place < marking->length; place++) {
        const Mark mark = marking->order[place];
        if (mark_is_floor(mark))
            continue;
        const Edge in = {place_of_floor[mark.from], place, mark.weight};
        figure_add_line(&figure, (Line){.edge = in, .count = 1});
        if (mark.to <= marking->degree) {
            const Edge out = {place, place_of_floor[mark.to], mark.weight};
            figure_add_line(&figure, (Line){.edge = out, .count = 1});
        }
    }
    memory_free(place_of_floor);
    return figure;
}

/* The weight that leaves the vertex at a place, less the weight that arrives. */
static int64_t divergence(const Figure *figure, int place)
{
    int64_t total = 0;
    for (int i = 0; i < figure->line_count; i++) {
        const Line *const line = &figure->lines[i];
        const int sign = (line->edge.from == place) - (line->edge.to == place);
        total += (int64_t)sign * line->count * line->edge.weight;
    }
    return total;
}

static void add_unit_lines(Figure *figure, int place, int64_t count, LineKind kind, Role role)
{
    figure->too_large |= count > INT_MAX;
    if (count > 0 && !figure->too_large)
        figure_add_line(figure, (Line){{place, place + 1, 1}, (int)count, kind, role});
}

static Figure with_sinks(const Graph *diagram, LineKind kind)
{
    Figure figure = figure_of_edges(diagram, kind);
    for (int place = 0; place < figure.vertex_count && !figure.too_large; place++)
        add_unit_lines(&figure, place, 1 - divergence(&figure, place), LINE_TO_SINK, ROLE_PLAIN);
    return figure;
}

Figure figure_with_sinks(const Graph *diagram)
{
    return with_sinks(diagram, LINE_PLAIN);
}

Figure figure_with_midpoints(const Graph *diagram)
{
    return with_sinks(diagram, LINE_SUBDIVIDED);
}

Figure figure_of_template_at(const Graph *template, int k)
{
    Figure figure = figure_of_edges(template, LINE_SUBDIVIDED);
    Figure bare = figure_of_graph(template);
    int64_t kappa = 0;
    for (int place = 0; place + 1 < figure.vertex_count && !figure.too_large; place++) {
        kappa += divergence(&bare, place);
        add_unit_lines(&figure, place, (int64_t)k + place - kappa, LINE_SUBDIVIDED, ROLE_FAINT);
    }
    figure_clear(&bare);
    return figure;
}
