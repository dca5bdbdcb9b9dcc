#include "lang/export/svg.h"

#include <ctype.h>

#include "lang/text/utf8.h"

#define BORDER 4.0

/* In SVG, y runs downwards. */
static void add_point(Text *text, const char *before, Point point)
{
    text_add(text, before);
    text_add_length(text, point.x);
    text_add_char(text, ' ');
    text_add_length(text, -point.y);
}

static void add_attribute(Text *text, const char *name, double length, const char *unit)
{
    text_printf(text, " %s=\"", name);
    text_add_length(text, length);
    text_printf(text, "%s\"", unit);
}

/* Opens a line of text whose digits have this centre. */
static void open_text(Text *text, Point centre, const char *attributes)
{
    text_add(text, "<text");
    add_attribute(text, "x", centre.x, "");
    add_attribute(text, "y", DIGIT_HEIGHT / 2 - centre.y, "");
    text_printf(text, "%s>", attributes);
}

static void add_stroke(Text *text, const Stroke *stroke)
{
    Point points[4];
    curve_get_bezier(points, &stroke->curve);
    add_point(text, "<path d=\"M", points[0]);
    for (int i = stroke->curve.height == 0 ? 3 : 1; i < 4; i++)
        add_point(text, stroke->curve.height == 0 ? "L" : i == 1 ? "C" : " ", points[i]);
    text_printf(text, "\" fill=\"none\" stroke=\"#000\"%s/>\n",
                stroke->line.count > 1 ? " stroke-width=\"1.3\"" : "");
    stroke_get_arrowhead(points, stroke);
    for (int i = 0; i < 4; i++)
        add_point(text, i ? " " : "<polygon points=\"", points[i]);
    text_add(text, "\"/>\n");
}

static void add_label(Text *text, const Stroke *stroke, bool on_white)
{
    if (on_white) {
        text_add(text, "<rect fill=\"#fff\"");
        add_attribute(text, "x", stroke->label.left, "");
        add_attribute(text, "y", -stroke->label.top, "");
        add_attribute(text, "width", stroke->label.right - stroke->label.left, "");
        add_attribute(text, "height", DIGIT_HEIGHT, "");
        text_add(text, "/>\n");
    }
    open_text(text, box_centre(stroke->label), "");
    stroke_add_label(text, stroke, " ", "×");
    text_add(text, "</text>\n");
}

static void add_scene(Text *text, const Scene *scene)
{
    for (int i = 0; i < scene->stroke_count; i++)
        add_stroke(text, &scene->strokes[i]);
    for (int i = 0; i < scene->stroke_count; i++)
        if (stroke_has_label(&scene->strokes[i]))
            add_label(text, &scene->strokes[i], scene->crowded);
    for (int place = 0; place < scene->figure.vertex_count; place++) {
        const Vertex *const vertex = &scene->figure.vertices[place];
        text_add(text, "<circle");
        add_attribute(text, "cx", place * scene->pitch, "");
        add_attribute(text, "r", VERTEX_RADIUS, "");
        text_printf(text, " fill=\"%s\" stroke=\"#000\"/>\n", vertex->filled ? "#000" : "#fff");
        if (vertex->label != NO_LABEL) {
            open_text(text, (Point){place * scene->pitch, scene->number_y}, " fill=\"#666\"");
            text_printf(text, "%d</text>\n", vertex->label);
        }
    }
}

/* A caption is made of our own letters, digits and punctuation: none needs escaping. */
static void add_caption(Text *text, Task *task, Value *item, Point centre)
{
    Text caption = {0};
    caption_add(&caption, task, item, NOTATION_UNICODE);
    open_text(text, centre, " font-size=\"9\"");
    for (const char *at = text_string(&caption); *at;) {
        const Character character = utf8_decode(at);
        const bool is_letter = character.length > 1 || isalpha((unsigned char)*at);
        text_add(text, is_letter ? "<tspan font-style=\"italic\">" : "");
        utf8_add(text, character.code);
        text_add(text, is_letter ? "</tspan>" : "");
        at += character.length;
    }
    text_add(text, "</text>\n");
    text_clear(&caption);
}

/* `y` is the height of the row's vertices. */
static void add_row(Text *text, Task *task, const Plate *plate, const PlateRow *row, double y)
{
    for (size_t i = 0; i < row->count; i++) {
        const double middle = box_centre(row->scenes[i].bounds).x;
        const double x = (double)i * (plate->cell_width + PLATE_GUTTER) + plate->cell_width / 2;
        add_point(text, "<g transform=\"translate(", (Point){BORDER + x - middle, y});
        text_add(text, ")\">\n");
        add_scene(text, &row->scenes[i]);
        if (plate->captioned)
            add_caption(text, task, plate->items[row->first + i],
                        (Point){middle, row->bottom + DIGIT_HEIGHT});
        text_add(text, "</g>\n");
    }
}

/* Returns the height of the rows. */
static double add_rows(Text *text, Task *task, const Plate *plate)
{
    double depth = BORDER;
    for (size_t first = 0; first < plate->count && !text_stopped(text, task);
         first += plate->across) {
        PlateRow row;
        if (plate_row_init(&row, task, plate, first)) {
            depth += (first ? PLATE_GUTTER / 2 : 0) + row.top;
            add_row(text, task, plate, &row, -depth);
            depth -= row.bottom;
        }
        plate_row_clear(&row);
    }
    return depth + BORDER;
}

void svg_add_plate(Text *text, Task *task, const Plate *plate)
{
    Text rows = {0};
    const double height = add_rows(&rows, task, plate);
    const double width =
        (double)plate->across * (plate->cell_width + PLATE_GUTTER) - PLATE_GUTTER + 2 * BORDER;
    text_add(text, "<svg xmlns=\"http://www.w3.org/2000/svg\"");
    add_attribute(text, "width", width, "pt");
    add_attribute(text, "height", height, "pt");
    add_point(text, " viewBox=\"0 0 ", (Point){width, -height});
    text_add(text, "\" stroke-width=\"0.7\" font-size=\"8\" text-anchor=\"middle\" font-family=\""
                   "'Latin Modern Roman', 'CMU Serif', 'Times New Roman', serif\">\n"
                   "<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    if (!text_stopped(&rows, task))
        text_add_bytes(text, text_string(&rows), rows.length);
    text_add(text, "</svg>");
    text_clear(&rows);
}
