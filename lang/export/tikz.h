/* Pictures in TikZ, with no library beyond \usepackage{tikz}. */
#ifndef FDS_LANG_EXPORT_TIKZ_H
#define FDS_LANG_EXPORT_TIKZ_H

#include "lang/export/plate.h"

/* TeX knows no length past 16383 points. */
enum { TIKZ_MAX_POINTS = 14000 };

/* One tikzpicture, with the vertices on the line of text. Returns its width in points. */
double tikz_add_picture(Text *text, Task *task, const Value *value);
/* A tikzpicture for each row of the grid, so that pages can break between them. */
void tikz_add_plate(Text *text, Task *task, const Plate *plate);

#endif
