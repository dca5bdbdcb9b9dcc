/* Every small object: its text reads back, and its vector drawing has no collisions. */
#include <criterion/criterion.h>

#include <math.h>

#include "core/diagram/enumerate.h"
#include "core/diagram/markings.h"
#include "core/template/generate.h"
#include "core/template/template.h"
#include "lang/export/scene.h"
#include "lang/picture/picture.h"
#include "tests/lang/picture_reader.h"

/* These check a figure and clear it. */
typedef void Check(Figure figure);

static void reads_back(Figure figure)
{
    assert_reads_back(&figure);
    figure_clear(&figure);
}

/* Follows the Bezier curve that is written out, rather than the ellipse that placed the labels. */
static bool passes_through(const Stroke *stroke, Box box)
{
    Point p[4];
    curve_get_bezier(p, &stroke->curve);
    if (p[0].x > box.right || p[3].x < box.left)
        return false;
    const int steps = (int)(p[3].x - p[0].x + fabs(p[1].y));
    for (int i = 0; i <= steps; i++) {
        const double t = (double)i / steps, s = 1 - t;
        const double a = s * s * s, b = 3 * s * s * t, c = 3 * s * t * t, d = t * t * t;
        const double x = a * p[0].x + b * p[1].x + c * p[2].x + d * p[3].x;
        const double y = b * p[1].y + c * p[2].y;
        if (x > box.left && x < box.right && y > box.bottom && y < box.top)
            return true;
    }
    return false;
}

/* What touches a box, or NULL. The curve of stroke `own` may come nearer than the others. */
static const char *collision(const Scene *scene, Box box, int own)
{
    for (int i = 0; i < scene->stroke_count; i++) {
        const Stroke *const stroke = &scene->strokes[i];
        if (passes_through(stroke, box_grown(box, i == own || own < 0 ? 0.3 : 2.8)))
            return "a curve";
        if (i != own && stroke_has_label(stroke) && boxes_meet(box, stroke->label))
            return "a weight";
        if (boxes_meet(box, box_around(stroke->arrow, ARROW_HALF_WIDTH, ARROW_HALF_WIDTH)))
            return "an arrowhead";
    }
    if (box.left < scene->bounds.left || box.right > scene->bounds.right ||
        box.bottom < scene->bounds.bottom || box.top > scene->bounds.top)
        return "the border";
    return NULL;
}

static void has_no_collisions(Figure figure)
{
    Task task;
    task_init(&task, 1);
    Scene scene;
    const char *hit = scene_init(&scene, &task, figure) && !scene.crowded ? NULL : "something";
    for (int i = 0; !hit && i < scene.stroke_count; i++)
        if (stroke_has_label(&scene.strokes[i]))
            hit = collision(&scene, scene.strokes[i].label, i);
    for (int place = 0; !hit && place < figure.vertex_count; place++) {
        const Point centre = {place * scene.pitch, scene.number_y};
        if (figure.vertices[place].label != NO_LABEL)
            hit = collision(&scene, box_around(centre, DIGIT_WIDTH, DIGIT_HEIGHT), -1);
    }
    if (hit) {
        Text text = {0};
        Canvas canvas = picture_draw(&figure, true, PICTURE_COMPACT);
        canvas_to_text(&text, &canvas, (Style){.unicode = true});
        cr_assert_fail("a label meets %s in the drawing of\n%s", hit, text_string(&text));
    }
    scene_clear(&scene);
}

static GraphList diagrams_up_to(int degree)
{
    Task task;
    task_init(&task, 1);
    GraphList all = {0};
    for (int d = 1; d <= degree; d++) {
        GraphList list = {0};
        cr_assert(diagrams_of_degree(&list, &task, d));
        for (size_t i = 0; i < list.count; i++)
            graph_list_add(&all, graph_copy(list.items[i]));
        graph_list_clear(&list);
    }
    return all;
}

/* These return how many they checked. */
static size_t check_diagrams(Check *check, int degree, Figure build(const Graph *))
{
    GraphList list = diagrams_up_to(degree);
    const size_t count = list.count;
    for (size_t i = 0; i < count; i++)
        check(build(list.items[i]));
    graph_list_clear(&list);
    return count;
}

static size_t check_templates(Check *check, int cogenus, Figure build(const Graph *))
{
    Task task;
    task_init(&task, 1);
    size_t count = 0;
    for (int delta = 1; delta <= cogenus; delta++) {
        GraphList list = {0};
        cr_assert(templates_of_cogenus(&list, &task, delta));
        for (size_t i = 0; i < list.count; i++, count++)
            check(build(list.items[i]));
        graph_list_clear(&list);
    }
    return count;
}

static size_t check_markings(Check *check, int degree)
{
    Task task;
    task_init(&task, 1);
    GraphList list = diagrams_up_to(degree);
    size_t count = 0;
    for (size_t i = 0; i < list.count; i++) {
        MarkingList markings = {0};
        cr_assert(diagram_markings(&markings, &task, list.items[i]));
        for (size_t j = 0; j < markings.count; j++, count++)
            check(figure_of_marking(markings.items[j]));
        marking_list_clear(&markings);
    }
    graph_list_clear(&list);
    return count;
}

static Figure one_past_kmin(const Graph *template)
{
    return figure_of_template_at(template, template_kmin(template) + 1);
}

Test(picture_census, diagrams_of_degree_at_most_5_read_back)
{
    cr_assert_eq(check_diagrams(reads_back, 5, figure_of_graph), 928);
    check_diagrams(reads_back, 4, figure_with_sinks);
    check_diagrams(reads_back, 4, figure_with_midpoints);
}

Test(picture_census, templates_of_cogenus_at_most_4_read_back)
{
    cr_assert_eq(check_templates(reads_back, 4, figure_of_graph), 2 + 7 + 26 + 102);
    check_templates(reads_back, 4, one_past_kmin);
}

Test(picture_census, markings_of_degree_at_most_4_read_back)
{
    cr_assert_eq(check_markings(reads_back, 4), 1560);
}

Test(picture_census, weights_never_collide_in_vector_drawings)
{
    check_diagrams(has_no_collisions, 6, figure_of_graph);
    check_templates(has_no_collisions, 7, figure_of_graph);
    check_markings(has_no_collisions, 4);
}
