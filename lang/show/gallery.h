/* Pictures side by side, as many to a row as the width holds. */
#ifndef FDS_LANG_SHOW_GALLERY_H
#define FDS_LANG_SHOW_GALLERY_H

#include "lang/show/drawn.h"
#include "lang/text/output.h"

/* The picture of a value that passes drawn_check, or the numbered gallery of a list. */
void show_pictures(Output *output, const Value *value);

#endif
