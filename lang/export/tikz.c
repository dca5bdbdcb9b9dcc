#include "lang/export/tikz.h"

/* Keeps the pictures in the rows of a table apart. */
#define PADDING 3.0

static void add_point(Text *text, const char *before, Point point)
{
    text_printf(text, "%s(", before);
    text_add_length(text, point.x);
    text_add_char(text, ',');
    text_add_length(text, point.y);
    text_add_char(text, ')');
}

static void open_picture(Text *text, Task *task, Box bounds)
{
    if (bounds.right - bounds.left > TIKZ_MAX_POINTS ||
        bounds.top - bounds.bottom > TIKZ_MAX_POINTS)
        task_fail(task, TASK_TOO_LARGE,
                  "the picture is too large for TeX: the limit is %d points each way; SVG has none",
                  TIKZ_MAX_POINTS);
    text_add(text, "\\begin{tikzpicture}[x=1pt, y=1pt, baseline=-2.5pt, line width=0.7pt,\n"
                   "    font=\\scriptsize, inner sep=0pt]\n");
    add_point(text, "  \\useasboundingbox ", (Point){bounds.left, bounds.bottom});
    add_point(text, " rectangle ", (Point){bounds.right, bounds.top});
    text_add(text, ";\n");
}

static void add_stroke(Text *text, const Stroke *stroke)
{
    Point points[4];
    curve_get_bezier(points, &stroke->curve);
    add_point(text, stroke->line.count > 1 ? "  \\draw[line width=1.3pt] " : "  \\draw ",
              points[0]);
    if (stroke->curve.height != 0) {
        add_point(text, " .. controls ", points[1]);
        add_point(text, " and ", points[2]);
    }
    add_point(text, stroke->curve.height != 0 ? " .. " : " -- ", points[3]);
    stroke_get_arrowhead(points, stroke);
    for (int i = 0; i < 4; i++)
        add_point(text, i ? " -- " : ";\n  \\fill ", points[i]);
    text_add(text, " -- cycle;\n");
}

static void add_scene(Text *text, const Scene *scene)
{
    for (int i = 0; i < scene->stroke_count; i++)
        add_stroke(text, &scene->strokes[i]);
    for (const Stroke *at = scene->strokes; at < scene->strokes + scene->stroke_count; at++) {
        if (!stroke_has_label(at))
            continue;
        add_point(text, scene->crowded ? "  \\node[fill=white] at " : "  \\node at ",
                  box_centre(at->label));
        text_add(text, " {$");
        stroke_add_label(text, at, "\\,", "{\\times}");
        text_add(text, "$};\n");
    }
    for (int place = 0; place < scene->figure.vertex_count; place++) {
        const Vertex *const vertex = &scene->figure.vertices[place];
        add_point(text, vertex->filled ? "  \\draw[fill=black] " : "  \\draw[fill=white] ",
                  (Point){place * scene->pitch, 0});
        text_add(text, " circle (");
        text_add_length(text, VERTEX_RADIUS);
        text_add(text, ");\n");
        if (vertex->label != NO_LABEL) {
            add_point(text, "  \\node[text=black!60] at ",
                      (Point){place * scene->pitch, scene->number_y});
            text_printf(text, " {$%d$};\n", vertex->label);
        }
    }
}

double tikz_add_picture(Text *text, Task *task, const Value *value)
{
    Scene scene;
    if (scene_init(&scene, task, figure_of_value(value))) {
        open_picture(text, task, box_grown(scene.bounds, PADDING));
        add_scene(text, &scene);
        text_add(text, "\\end{tikzpicture}");
    }
    const double width = scene.bounds.right - scene.bounds.left + 2 * PADDING + 1;
    scene_clear(&scene);
    return width;
}

static void add_row(Text *text, Task *task, const Plate *plate, const PlateRow *row)
{
    const double pitch = plate->cell_width + PLATE_GUTTER;
    const double width = (double)plate->across * pitch - PLATE_GUTTER;
    open_picture(text, task, (Box){0, width, row->bottom, row->top + PLATE_GUTTER / 2});
    for (size_t i = 0; i < row->count; i++) {
        const double middle = box_centre(row->scenes[i].bounds).x;
        add_point(text, "  \\begin{scope}[shift={",
                  (Point){(double)i * pitch + plate->cell_width / 2 - middle, 0});
        text_add(text, "}]\n");
        add_scene(text, &row->scenes[i]);
        if (plate->captioned) {
            add_point(text, "  \\node[font=\\footnotesize, anchor=base] at ",
                      (Point){middle, row->bottom + DIGIT_HEIGHT / 2});
            text_add(text, " {$");
            caption_add(text, task, plate->items[row->first + i], NOTATION_LATEX);
            text_add(text, "$};\n");
        }
        text_add(text, "  \\end{scope}\n");
    }
    text_add(text, "\\end{tikzpicture}");
}

void tikz_add_plate(Text *text, Task *task, const Plate *plate)
{
    if (plate->count == 1 && !plate->captioned) {
        tikz_add_picture(text, task, plate->items[0]);
        return;
    }
    for (size_t first = 0; first < plate->count && !text_stopped(text, task);
         first += plate->across) {
        PlateRow row;
        text_add(text, first ? "\n\n" : "");
        if (plate_row_init(&row, task, plate, first))
            add_row(text, task, plate, &row);
        plate_row_clear(&row);
    }
}
