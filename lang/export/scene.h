/* A figure as curves and labels, measured in points with y upwards: what SVG and TikZ both write
 * out. The vertices lie on y = 0, the first at x = 0. */
#ifndef FDS_LANG_EXPORT_SCENE_H
#define FDS_LANG_EXPORT_SCENE_H

#include "lang/export/curve.h"
#include "lang/picture/layout.h"
#include "lang/text/text.h"

#define VERTEX_RADIUS 2.6
#define ARROW_LENGTH 4.4
#define ARROW_HALF_WIDTH 1.8
/* Of a digit in a label, with room for a font that is wider than TeX's. */
#define DIGIT_WIDTH 4.6
#define DIGIT_HEIGHT 5.4

typedef struct {
    Line line;
    Curve curve;
    Point arrow, heading; /* the middle of the arrowhead, and its unit direction */
    Box label;            /* if stroke_has_label */
} Stroke;

typedef struct {
    Figure figure;
    Stroke *strokes;
    int stroke_count;
    double pitch;    /* between vertices */
    double number_y; /* the middle of the vertices' labels */
    Box bounds;
    /* No room was found for some label, even in a larger drawing; it needs a white ground. */
    bool crowded;
} Scene;

/* Takes the figure, whose lines are all plain. Fails if it is too large. Clear the scene even so.
 */
bool scene_init(Scene *scene, Task *task, Figure figure);
void scene_clear(Scene *scene);

static inline bool stroke_has_label(const Stroke *stroke)
{
    return stroke->line.edge.weight != 1 || stroke->line.count > 1;
}

/* "2", or for nine such edges "2 (x9)" with this `space` and `times`. */
void stroke_add_label(Text *text, const Stroke *stroke, const char *space, const char *times);
/* The tip, a barb, the notch and the other barb. */
void stroke_get_arrowhead(Point corners[4], const Stroke *stroke);

/* To two decimals, with a point whatever the locale. */
void text_add_length(Text *text, double length);

#endif
