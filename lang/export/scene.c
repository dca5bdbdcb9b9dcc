/* Each arc rises until it clears what it spans. Arrowheads and labels then look along their own
 * curves for free room, and if a label finds none, everything is tried again further apart. */
#include "lang/export/scene.h"

#include <math.h>
#include <stdlib.h>

#include "core/base/memory.h"

#define FLOOR_PITCH 34.0
#define MARK_PITCH 23.0
#define ARC_GAP 6.5      /* between two curves, at the middle of the inner one */
#define LABEL_OFFSET 3.1 /* from a label to its own curve */
#define LABEL_MARGIN 1.5 /* from a label to anything else */
#define NUMBER_DEPTH 9.5 /* of the middle of a vertex's label */
#define GROWTH 1.2

enum {
    PLACES = 25, /* tried along a curve */
    ATTEMPTS = 8,
    /* With more strokes, further attempts take long and a larger drawing would fit no page. */
    RETRIED_STROKES = 200,
};

void stroke_add_label(Text *text, const Stroke *stroke, const char *space, const char *times)
{
    const Line *const line = &stroke->line;
    if (line->edge.weight != 1)
        text_printf(text, "%d%s", line->edge.weight, line->count > 1 ? space : "");
    if (line->count > 1)
        text_printf(text, "(%s%d)", times, line->count);
}

static double label_width(const Stroke *stroke)
{
    Text text = {0};
    stroke_add_label(&text, stroke, " ", "x");
    const double width = DIGIT_WIDTH * (double)text.length;
    text_clear(&text);
    return width;
}

static Box number_box(const Scene *scene, int place)
{
    const int digits = snprintf(NULL, 0, "%d", scene->figure.vertices[place].label);
    return box_around((Point){place * scene->pitch, scene->number_y}, DIGIT_WIDTH * digits,
                      DIGIT_HEIGHT);
}

static bool is_numbered(const Scene *scene, int place)
{
    return scene->figure.vertices[place].label != NO_LABEL;
}

/* A label beside its curve at u: above it if `side` is 1, and below if -1. */
static Box label_box(const Stroke *stroke, double u, int side)
{
    const double width = stroke->label.right - stroke->label.left;
    const Point on = curve_point(&stroke->curve, u), along = curve_direction(&stroke->curve, u);
    const double reach = LABEL_OFFSET + fabs(along.y) * width / 2 + along.x * DIGIT_HEIGHT / 2;
    const Point centre = {on.x - side * reach * along.y, on.y + side * reach * along.x};
    return box_around(centre, width, DIGIT_HEIGHT);
}

/* The layout decides the sides of the long lines. Those between neighbours, which cross nothing,
 * make a lens around the axis. */
static void choose_sides(int *sides, const Layout *layout)
{
    for (int first = 0, end = 0; first < layout->count; first = end) {
        const Arc *const arc = &layout->arcs[first];
        for (end = first + 1; end < layout->count && line_span(&arc->line) == 1 &&
                              line_spans(&arc->line, &layout->arcs[end].line);)
            end++;
        for (int i = first; i < end; i++)
            sides[i] = (end - i) % 2 ? -1 : 1;
        if ((end - first) % 2)
            sides[first] = (arc->level > 0) - (arc->level < 0);
    }
}

/* Raises a curve, on its side, until it is `y` from the axis at `x`. */
static void clear_point(Curve *curve, double x, double y)
{
    const double profile = curve_profile(curve, x);
    if (profile > 0 && curve->height * profile < y)
        curve->height = y / profile;
}

static void clear_box(Curve *curve, int side, Box box)
{
    const double reach = side > 0 ? box.top : -box.bottom;
    clear_point(curve, box.left, reach);
    clear_point(curve, box.right, reach);
}

static void clear_stroke(Curve *curve, int side, const Stroke *inner, double scale)
{
    static const double samples[] = {-0.9, -0.5, 0, 0.5, 0.9};
    for (size_t i = 0; i < COUNT_OF(samples); i++) {
        const Point point = curve_point(&inner->curve, samples[i]);
        const double share = curve_profile(&inner->curve, point.x);
        clear_point(curve, point.x, side * point.y + scale * ARC_GAP * share * share);
    }
    if (stroke_has_label(inner))
        clear_box(curve, side, box_grown(inner->label, scale * (LABEL_OFFSET + 0.6)));
}

static void shape_stroke(Scene *scene, const int *sides, int index, double scale)
{
    Stroke *const stroke = &scene->strokes[index];
    const Edge edge = stroke->line.edge;
    const int side = sides[index], span = line_span(&stroke->line);
    Curve *const curve = &stroke->curve;
    *curve = (Curve){edge.from * scene->pitch, edge.to * scene->pitch, 0, span == 1 ? 0.6 : 0.85};
    if (side) {
        curve->height = scale * (span == 1 ? 0.75 * ARC_GAP : 7.5 * pow(span, 0.75));
        for (int i = 0; i < index; i++)
            if (sides[i] != -side && line_spans(&stroke->line, &scene->strokes[i].line))
                clear_stroke(curve, side, &scene->strokes[i], scale);
        for (int place = edge.from + 1; side < 0 && place < edge.to; place++)
            if (is_numbered(scene, place))
                clear_box(curve, side, box_grown(number_box(scene, place), 2 * LABEL_MARGIN));
        curve->height *= side;
    }
    if (stroke_has_label(stroke))
        stroke->label = label_box(stroke, 0, side ? side : 1);
}

static bool meets_a_curve(const Scene *scene, Box box, int except)
{
    for (int i = 0; i < scene->stroke_count; i++)
        if (i != except && curve_meets(&scene->strokes[i].curve, box))
            return true;
    return false;
}

/* Only the labels before `settled` have their places yet. */
static bool meets_a_mark(const Scene *scene, Box box, int settled)
{
    for (int i = 0; i < scene->stroke_count; i++) {
        const Stroke *const stroke = &scene->strokes[i];
        if (i != settled && boxes_meet(box, box_around(stroke->arrow, ARROW_LENGTH, ARROW_LENGTH)))
            return true;
        if (i < settled && stroke_has_label(stroke) && boxes_meet(box, stroke->label))
            return true;
    }
    return false;
}

static bool meets_a_vertex(const Scene *scene, Box box)
{
    const double nearest = round(box_centre(box).x / scene->pitch) * scene->pitch;
    return boxes_meet(box, box_around((Point){nearest, 0}, 2 * VERTEX_RADIUS, 2 * VERTEX_RADIUS));
}

/* 0, then a little to the left and to the right, and further each time. */
static double nth_place(int n)
{
    const int steps = (n + 1) / 2;
    return (n % 2 ? -1.6 : 1.6) * steps / PLACES;
}

static void place_arrow(Scene *scene, int index)
{
    Stroke *const stroke = &scene->strokes[index];
    int n = 0;
    for (; n < PLACES; n++) {
        const Point point = curve_point(&stroke->curve, nth_place(n));
        if (!meets_a_curve(scene, box_around(point, 1.6 * ARROW_LENGTH, 1.6 * ARROW_LENGTH), index))
            break;
    }
    stroke->arrow = curve_point(&stroke->curve, nth_place(n % PLACES));
    stroke->heading = curve_direction(&stroke->curve, nth_place(n % PLACES));
}

/* Other curves must be further from a label than its own, or it could be taken for theirs. */
static bool place_label(Scene *scene, int index)
{
    Stroke *const stroke = &scene->strokes[index];
    const int outside = box_centre(stroke->label).y > 0 ? 1 : -1;
    for (int n = 0; n < 2 * PLACES; n++) {
        const Box box = label_box(stroke, nth_place(n % PLACES), n < PLACES ? outside : -outside);
        const Box padded = box_grown(box, LABEL_MARGIN);
        if (!meets_a_curve(scene, box_grown(box, LABEL_OFFSET + 0.5), index) &&
            !curve_meets(&stroke->curve, box) && !meets_a_mark(scene, padded, index) &&
            !meets_a_vertex(scene, padded)) {
            stroke->label = box;
            return true;
        }
    }
    return false;
}

/* The numbers stand right under their vertices, unless one meets something or a weight would be
 * in line with them. Then they stand under everything. */
static void place_numbers(Scene *scene)
{
    const int last = scene->figure.vertex_count - 1;
    Box bounds = box_grown((Box){0, last * scene->pitch, 0, 0}, VERTEX_RADIUS);
    const Box row = box_union(number_box(scene, 0), number_box(scene, last));
    bool blocked = false;
    for (int i = 0; i < scene->stroke_count; i++) {
        const Stroke *const stroke = &scene->strokes[i];
        bounds = box_union(bounds, box_around(curve_point(&stroke->curve, 0), 0, ARROW_LENGTH));
        if (stroke_has_label(stroke)) {
            bounds = box_union(bounds, stroke->label);
            blocked |= boxes_meet(row, stroke->label);
        }
    }
    for (int place = 0; place <= last && !blocked; place++) {
        const Box box = box_grown(number_box(scene, place), LABEL_MARGIN / 2);
        blocked = is_numbered(scene, place) &&
                  (meets_a_curve(scene, box, -1) || meets_a_mark(scene, box, scene->stroke_count));
    }
    if (blocked)
        scene->number_y = fmin(bounds.bottom - DIGIT_HEIGHT, -NUMBER_DEPTH);
    bounds = box_union(bounds, box_union(number_box(scene, 0), number_box(scene, last)));
    scene->bounds = box_grown(bounds, LABEL_MARGIN);
}

static void arrange(Scene *scene, Task *task, const int *sides, double pitch, double scale)
{
    scene->pitch = pitch * scale;
    scene->number_y = -NUMBER_DEPTH;
    scene->crowded = false;
    for (int i = 0; i < scene->stroke_count && !task_stopped(task); i++)
        shape_stroke(scene, sides, i, scale);
    for (int i = 0; i < scene->stroke_count && !task_stopped(task); i++)
        place_arrow(scene, i);
    for (int i = 0; i < scene->stroke_count && !task_stopped(task); i++)
        if (stroke_has_label(&scene->strokes[i]) && !place_label(scene, i))
            scene->crowded = true;
}

/* Makes the strokes, and returns the pitch that their labels need. */
static double add_strokes(Scene *scene, const Layout *layout)
{
    double pitch = FLOOR_PITCH;
    for (int place = 0; place < scene->figure.vertex_count; place++)
        if (scene->figure.vertices[place].filled)
            pitch = MARK_PITCH;
    scene->strokes = memory_alloc((size_t)layout->count, sizeof(Stroke));
    scene->stroke_count = layout->count;
    for (int i = 0; i < layout->count; i++) {
        Stroke *const stroke = &scene->strokes[i];
        stroke->line = layout->arcs[i].line;
        stroke->label.right = label_width(stroke);
        if (line_span(&stroke->line) == 1)
            pitch = fmax(pitch, 1.4 * stroke->label.right + 6 * VERTEX_RADIUS);
    }
    return pitch;
}

bool scene_init(Scene *scene, Task *task, Figure figure)
{
    *scene = (Scene){.figure = figure};
    if (figure.too_large)
        return task_fail(task, TASK_TOO_LARGE,
                         "this is too large to draw: the limit is %d vertices and %d lines",
                         FIGURE_MAX_VERTICES, FIGURE_MAX_LINES);
    Layout layout = layout_new(&figure);
    const double pitch = add_strokes(scene, &layout);
    int *const sides = memory_alloc((size_t)layout.count, sizeof *sides);
    choose_sides(sides, &layout);
    const int attempts = layout.count <= RETRIED_STROKES ? ATTEMPTS : 1;
    for (int attempt = 0; attempt == 0 || (scene->crowded && attempt < attempts); attempt++)
        arrange(scene, task, sides, pitch, pow(GROWTH, attempt));
    place_numbers(scene);
    memory_free(sides);
    layout_clear(&layout);
    return !task_stopped(task);
}

void scene_clear(Scene *scene)
{
    figure_clear(&scene->figure);
    memory_free(scene->strokes);
    *scene = (Scene){0};
}

void stroke_get_arrowhead(Point corners[4], const Stroke *stroke)
{
    static const Point shape[] = {{0.6, 0}, {-0.5, 1}, {-0.2, 0}, {-0.5, -1}};
    const Point at = stroke->arrow, along = stroke->heading;
    for (size_t i = 0; i < COUNT_OF(shape); i++) {
        const double ahead = shape[i].x * ARROW_LENGTH, aside = shape[i].y * ARROW_HALF_WIDTH;
        corners[i] = (Point){at.x + ahead * along.x - aside * along.y,
                             at.y + ahead * along.y + aside * along.x};
    }
}

void text_add_length(Text *text, double length)
{
    const long long hundredths = llround(fabs(length) * 100);
    text_printf(text, "%s%lld", length < 0 && hundredths ? "-" : "", hundredths / 100);
    if (hundredths % 10)
        text_printf(text, ".%02lld", hundredths % 100);
    else if (hundredths % 100)
        text_printf(text, ".%lld", hundredths % 100 / 10);
}
