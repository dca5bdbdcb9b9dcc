/* What a picture shows: a row of vertices, and weighted edges that all run left to right.
 * Start from a builder or from `Figure figure = {0}`, and end with figure_clear. */
#ifndef FDS_LANG_PICTURE_FIGURE_H
#define FDS_LANG_PICTURE_FIGURE_H

#include "core/diagram/decompose.h"
#include "core/diagram/marking.h"
#include "core/graph/graph.h"
#include "lang/picture/role.h"

enum {
    FIGURE_MAX_VERTICES = 2000,
    FIGURE_MAX_LINES = 4000,
    /* More identical edges than this are drawn as one line, with their number. */
    FIGURE_MAX_PARALLEL = 4,
    NO_LABEL = -1,
};

typedef struct {
    int label; /* written below, unless it is NO_LABEL */
    bool filled;
    Role role;
} Vertex;

typedef enum {
    LINE_PLAIN,
    LINE_SUBDIVIDED, /* it carries a midpoint that has no place in the row */
    LINE_TO_SINK,    /* it ends in a sink that has no place in the row; `to` is ignored */
} LineKind;

/* `count` identical edges. Their ends are places in the row, from 0. */
typedef struct {
    Edge edge;
    int count;
    LineKind kind;
    Role role;
} Line;

static inline int line_span(const Line *line)
{
    return line->edge.to - line->edge.from;
}

typedef struct {
    Vertex *vertices;
    Line *lines;
    int vertex_count, line_count;
    size_t vertex_capacity, line_capacity;
    /* It went past a limit above. What was added since is lost, and it cannot be drawn. */
    bool too_large;
} Figure;

void figure_clear(Figure *figure);
void figure_add_vertex(Figure *figure, Vertex vertex);
/* Needs from < to. A count of 0 or less adds nothing. */
void figure_add_line(Figure *figure, Line line);
/* The edges of a graph, whose first vertex goes to `place`. */
void figure_add_graph(Figure *figure, const Graph *graph, int place, LineKind kind, Role role);

/* Open vertices numbered first..last, and no edges yet. */
Figure figure_of_floors(int first, int last);
/* A diagram, a template or any other graph. */
Figure figure_of_graph(const Graph *graph);
Figure figure_of_marking(const Marking *marking);
/* Step 1 of a marking: 1 - div(j) sinks hang from floor j. */
Figure figure_with_sinks(const Graph *diagram);
/* Step 2: each edge of the diagram has a midpoint too. */
Figure figure_with_midpoints(const Graph *diagram);
/* Gamma_(k), for k as in template_with_short_edges: every edge has a midpoint. */
Figure figure_of_template_at(const Graph *template, int k);
/* The template of the part with this index, in its colour. */
Figure figure_of_part(const Graph *template, int index);
/* D' with each template in its colour, with or without the short edges. */
Figure figure_of_parts(const Graph *diagram, const Decomposition *parts, bool short_edges);

#endif
