#include "lang/picture/figure.h"

#include "core/base/memory.h"
#include "core/diagram/diagram.h"
#include "core/template/template.h"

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

static Figure with_sinks(const Graph *diagram, LineKind kind)
{
    Figure figure = figure_of_edges(diagram, kind);
    int *const divergences = memory_alloc((size_t)diagram_degree(diagram), sizeof *divergences);
    diagram_divergences(divergences, diagram);
    for (int place = 0; place < figure.vertex_count; place++)
        figure_add_line(
            &figure, (Line){{place, place, 1}, 1 - divergences[place], LINE_TO_SINK, ROLE_PLAIN});
    memory_free(divergences);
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
    Graph *const graph = template_with_short_edges(template, k);
    Figure figure = figure_of_edges(graph, LINE_SUBDIVIDED);
    for (int i = 0; i < figure.line_count; i++)
        if (line_span(&figure.lines[i]) == 1 && figure.lines[i].edge.weight == 1)
            figure.lines[i].role = ROLE_FAINT;
    graph_free(graph);
    return figure;
}

Figure figure_of_part(const Graph *template, int index)
{
    Figure figure = figure_of_floors(0, template_length(template));
    figure_add_graph(&figure, template, 0, LINE_PLAIN, role_series(index));
    return figure;
}

Figure figure_of_parts(const Graph *diagram, const Decomposition *parts, bool short_edges)
{
    Figure figure = figure_of_floors(1, diagram_degree(diagram) + 1);
    for (size_t i = 0; i < parts->count; i++)
        figure_add_graph(&figure, parts->items[i].template, parts->items[i].k - 1, LINE_PLAIN,
                         role_series((int)i));
    Graph *const extended = diagram_with_sinks(diagram);
    for (int i = 0; short_edges && i < extended->bundle_count; i++) {
        const Bundle bundle = extended->bundles[i];
        const Edge placed = {bundle.edge.from - 1, bundle.edge.to - 1, 1};
        if (edge_is_short(bundle.edge))
            figure_add_line(&figure, (Line){placed, bundle.count, LINE_PLAIN, ROLE_FAINT});
    }
    graph_free(extended);
    return figure;
}
