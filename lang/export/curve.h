/* The plane geometry of an edge: a segment of an ellipse over a chord of the x-axis. */
#ifndef FDS_LANG_EXPORT_CURVE_H
#define FDS_LANG_EXPORT_CURVE_H

#include <stdbool.h>

typedef struct {
    double x, y;
} Point;

typedef struct {
    double left, right, bottom, top;
} Box;

Box box_around(Point centre, double width, double height);
Point box_centre(Box box);
Box box_grown(Box box, double margin);
Box box_union(Box a, Box b);
bool boxes_meet(Box a, Box b);

typedef struct {
    double left, right;
    double height; /* at the middle; negative below the axis, and 0 for a straight line */
    double sine;   /* of half the angle that it takes of its ellipse: the larger, the squarer */
} Curve;

/* The part of its height that the curve has at x: 0 at its ends and beyond. */
double curve_profile(const Curve *curve, double x);
/* At -1 < u < 1, which runs from end to end. */
Point curve_point(const Curve *curve, double u);
Point curve_direction(const Curve *curve, double u);
bool curve_meets(const Curve *curve, Box box);
/* The cubic Bezier curve that follows it, to a few parts in a thousand. */
void curve_get_bezier(Point points[4], const Curve *curve);

#endif
