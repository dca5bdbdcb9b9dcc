#include "lang/export/curve.h"

#include <math.h>

Box box_around(Point centre, double width, double height)
{
    return (Box){centre.x - width / 2, centre.x + width / 2, centre.y - height / 2,
                 centre.y + height / 2};
}

Point box_centre(Box box)
{
    return (Point){(box.left + box.right) / 2, (box.bottom + box.top) / 2};
}

Box box_grown(Box box, double margin)
{
    return (Box){box.left - margin, box.right + margin, box.bottom - margin, box.top + margin};
}

Box box_union(Box a, Box b)
{
    return (Box){fmin(a.left, b.left), fmax(a.right, b.right), fmin(a.bottom, b.bottom),
                 fmax(a.top, b.top)};
}

bool boxes_meet(Box a, Box b)
{
    return a.left < b.right && b.left < a.right && a.bottom < b.top && b.bottom < a.top;
}

static double cosine_of(double sine)
{
    return sqrt(1 - sine * sine);
}

double curve_profile(const Curve *curve, double x)
{
    if (x <= curve->left || x >= curve->right)
        return 0;
    const double u = (2 * x - curve->left - curve->right) / (curve->right - curve->left);
    const double base = cosine_of(curve->sine);
    return (cosine_of(curve->sine * u) - base) / (1 - base);
}

Point curve_point(const Curve *curve, double u)
{
    const double x = curve->left + (u + 1) / 2 * (curve->right - curve->left);
    return (Point){x, curve->height * curve_profile(curve, x)};
}

Point curve_direction(const Curve *curve, double u)
{
    const Point before = curve_point(curve, u - 1e-3), after = curve_point(curve, u + 1e-3);
    const double length = hypot(after.x - before.x, after.y - before.y);
    return (Point){(after.x - before.x) / length, (after.y - before.y) / length};
}

bool curve_meets(const Curve *curve, Box box)
{
    if (box.right <= curve->left || box.left >= curve->right ||
        (box.bottom >= 0 && box.bottom >= curve->height) ||
        (box.top <= 0 && box.top <= curve->height))
        return false;
    /* Over the box it is highest nearest to its middle, and lowest at a side. */
    const double peak = fmin(fmax((curve->left + curve->right) / 2, box.left), box.right);
    const double far = curve->height * curve_profile(curve, peak);
    const double near =
        curve->height * fmin(curve_profile(curve, box.left), curve_profile(curve, box.right));
    return fmin(near, far) < box.top && fmax(near, far) > box.bottom;
}

void curve_get_bezier(Point points[4], const Curve *curve)
{
    /* A circular arc of half-angle t has handles of length 4/3 tan(t/2). */
    const double cosine = cosine_of(curve->sine);
    const double inset = 2.0 / 3 * cosine / (1 + cosine) * (curve->right - curve->left);
    points[0] = (Point){curve->left, 0};
    points[1] = (Point){curve->left + inset, curve->height * 4 / 3};
    points[2] = (Point){curve->right - inset, curve->height * 4 / 3};
    points[3] = (Point){curve->right, 0};
}
