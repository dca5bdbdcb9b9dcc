/* Pictures as an SVG file that needs no other file. */
#ifndef FDS_LANG_EXPORT_SVG_H
#define FDS_LANG_EXPORT_SVG_H

#include "lang/export/plate.h"

void svg_add_plate(Text *text, Task *task, const Plate *plate);

#endif
