#include "lang/picture/picture.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "lang/picture/layout.h"
#include "lang/text/utf8.h"

typedef struct {
    uint32_t open, filled, across, upright;
    uint32_t corner[2][2]; /* [below][at the right end] */
    uint32_t tee[2];
    const char *times, *dot, *dash;
} Alphabet;

static const Alphabet BOXES = {
    U'○', U'●', U'─', U'│', {{U'╭', U'╮'}, {U'╰', U'╯'}}, {U'├', U'┤'}, "×", "●", "─",
};
static const Alphabet ASCII = {
    'o', '*', '-', '|', {{'.', '.'}, {'\'', '\''}}, {'+', '+'}, "x", "*", "-",
};

/* Gaps are made equal for labels up to this width; a longer one widens only its own. */
enum { EVEN_GAP = 7 };

typedef struct {
    Canvas canvas;
    const Figure *figure;
    const Alphabet *alphabet;
    Layout layout;
    int *column; /* of each vertex, and of one more after the last */
} Drawing;

typedef struct {
    char text[80];
    int width;
} Label;

static Label line_label(const Line *line, const Alphabet *alphabet)
{
    char weight[16] = "", count[24] = "";
    if (line->edge.weight != 1)
        snprintf(weight, sizeof weight, "%d", line->edge.weight);
    if (line->count > 1)
        snprintf(count, sizeof count, "(%s%d)", alphabet->times, line->count);
    const char *const dot = line->kind == LINE_PLAIN ? "" : alphabet->dot;
    const char *const dash = *weight && *dot ? alphabet->dash : "";
    const char *const again = line->kind == LINE_SUBDIVIDED ? weight : "";
    Label label;
    const int length = snprintf(label.text, sizeof label.text, "%s%s%s%s%s%s", weight, dash, dot,
                                *again ? dash : "", again, count);
    label.width = (int)utf8_width(label.text, (size_t)length);
    return label;
}

static Label vertex_label(const Vertex *vertex)
{
    Label label = {.width = 0};
    if (vertex->label != NO_LABEL)
        label.width = snprintf(label.text, sizeof label.text, "%d", vertex->label);
    return label;
}

/* The gap that is made wide enough for a line's label: the middle one. */
static int home_gap(const Line *line)
{
    return line->edge.from + (line_span(line) - 1) / 2;
}

static int larger(int a, int b)
{
    return a > b ? a : b;
}

static void place_vertices(Drawing *drawing, int gap)
{
    const Figure *const figure = drawing->figure;
    int *const needs = memory_alloc((size_t)figure->vertex_count, sizeof *needs);
    for (int i = 0; i < figure->line_count; i++) {
        const Line *const line = &figure->lines[i];
        const int need = line_label(line, drawing->alphabet).width + 2;
        needs[home_gap(line)] = larger(needs[home_gap(line)], need);
    }
    for (int place = 0; place < figure->vertex_count; place++) {
        needs[place] = larger(needs[place], vertex_label(&figure->vertices[place]).width);
        if (needs[place] <= EVEN_GAP && place + 1 < figure->vertex_count)
            gap = larger(gap, needs[place]);
    }
    for (int place = 0; place < figure->vertex_count; place++)
        drawing->column[place + 1] = drawing->column[place] + 1 + larger(gap, needs[place]);
    memory_free(needs);
}

static int row_of(const Drawing *drawing, const Arc *arc)
{
    return drawing->layout.above - arc->level;
}

static void draw_run(Drawing *drawing, const Arc *arc)
{
    const Line *const line = &arc->line;
    const int left = drawing->column[line->edge.from];
    const int right = line->kind == LINE_TO_SINK ? left + 2 : drawing->column[line->edge.to];
    for (int x = left + 1; x < right; x++)
        canvas_put(&drawing->canvas, x, row_of(drawing, arc),
                   (Cell){drawing->alphabet->across, line->role});
}

/* Outer arcs must come first: an inner one then joins their stems with a tee. */
static void draw_stem(Drawing *drawing, const Arc *arc, bool at_end)
{
    const Alphabet *const alphabet = drawing->alphabet;
    Canvas *const canvas = &drawing->canvas;
    const int x = drawing->column[at_end ? arc->line.edge.to : arc->line.edge.from];
    const int top = row_of(drawing, arc), inward = arc->level > 0 ? 1 : -1;
    const bool joins = canvas_at(canvas, x, top).code == alphabet->upright;
    const uint32_t code = joins ? alphabet->tee[at_end] : alphabet->corner[arc->level < 0][at_end];
    canvas_put(canvas, x, top, (Cell){code, arc->line.role});
    for (int y = top + inward; y != canvas->baseline; y += inward)
        canvas_put(canvas, x, y, (Cell){alphabet->upright, arc->line.role});
}

static bool is_plain_run(const Drawing *drawing, int x, int y, int width)
{
    for (int i = 0; i < width; i++)
        if (canvas_at(&drawing->canvas, x + i, y).code != drawing->alphabet->across)
            return false;
    return true;
}

static int centred(int left, int right, int width)
{
    return left + 1 + (right - left - 1 - width) / 2;
}

/* In the middle of the line, or of its home gap if a stem crosses there. */
static void draw_label(Drawing *drawing, const Arc *arc)
{
    const Line *const line = &arc->line;
    const Label label = line_label(line, drawing->alphabet);
    const int *const column = drawing->column;
    const int y = row_of(drawing, arc);
    int x = centred(column[line->edge.from], column[line->edge.to], label.width);
    if (line->kind == LINE_TO_SINK)
        x = column[line->edge.from] + 2;
    else if (!is_plain_run(drawing, x - 1, y, label.width + 2))
        x = centred(column[home_gap(line)], column[home_gap(line) + 1], label.width);
    const bool plain = line->role == ROLE_PLAIN;
    canvas_write(&drawing->canvas, x, y, plain ? ROLE_WEIGHT : line->role, label.text);
    for (int i = 0; plain && i < label.width; i++)
        if (canvas_at(&drawing->canvas, x + i, y).code == drawing->alphabet->filled)
            canvas_put(&drawing->canvas, x + i, y, (Cell){drawing->alphabet->filled, ROLE_MARK});
}

static void draw_vertices(Drawing *drawing)
{
    Canvas *const canvas = &drawing->canvas;
    for (int place = 0; place < drawing->figure->vertex_count; place++) {
        const Vertex *const vertex = &drawing->figure->vertices[place];
        const uint32_t code = vertex->filled ? drawing->alphabet->filled : drawing->alphabet->open;
        canvas_put(canvas, drawing->column[place], canvas->baseline, (Cell){code, vertex->role});
        canvas_write(canvas, drawing->column[place], canvas->baseline + drawing->layout.below + 1,
                     vertex->role == ROLE_PLAIN ? ROLE_FAINT : vertex->role,
                     vertex_label(vertex).text);
    }
}

static int compare_outermost_first(const void *a, const void *b)
{
    return abs(((const Arc *)b)->level) - abs(((const Arc *)a)->level);
}

static void draw(Drawing *drawing)
{
    Layout *const layout = &drawing->layout;
    drawing->canvas.baseline = layout->above;
    qsort(layout->arcs, (size_t)layout->count, sizeof(Arc), compare_outermost_first);
    for (int i = 0; i < layout->count; i++)
        draw_run(drawing, &layout->arcs[i]);
    for (int i = 0; i < layout->count && layout->arcs[i].level; i++) {
        draw_stem(drawing, &layout->arcs[i], false);
        if (layout->arcs[i].line.kind != LINE_TO_SINK)
            draw_stem(drawing, &layout->arcs[i], true);
    }
    for (int i = 0; i < layout->count; i++)
        draw_label(drawing, &layout->arcs[i]);
    draw_vertices(drawing);
}

Canvas picture_draw(const Figure *figure, bool unicode, int gap)
{
    Drawing drawing = {.figure = figure, .alphabet = unicode ? &BOXES : &ASCII};
    if (figure->too_large) {
        canvas_printf(&drawing.canvas, 0, 0, ROLE_FAINT,
                      "(too large to draw: the limit is %d vertices and %d lines)",
                      FIGURE_MAX_VERTICES, FIGURE_MAX_LINES);
        return drawing.canvas;
    }
    drawing.layout = layout_new(figure);
    drawing.column = memory_alloc((size_t)figure->vertex_count + 1, sizeof(int));
    place_vertices(&drawing, gap);
    const int64_t height = drawing.layout.above + drawing.layout.below + 2;
    if (height * drawing.column[figure->vertex_count] <= PICTURE_MAX_CELLS)
        draw(&drawing);
    else
        canvas_printf(&drawing.canvas, 0, 0, ROLE_FAINT,
                      "(too large to draw: the limit is %d characters)", PICTURE_MAX_CELLS);
    memory_free(drawing.column);
    layout_clear(&drawing.layout);
    return drawing.canvas;
}

Canvas picture_of(Figure figure, bool unicode, int gap)
{
    const Canvas canvas = picture_draw(&figure, unicode, gap);
    figure_clear(&figure);
    return canvas;
}
