/* The values that have pictures: their figures, and their captions in a gallery. */
#ifndef FDS_LANG_SHOW_DRAWN_H
#define FDS_LANG_SHOW_DRAWN_H

#include "lang/picture/figure.h"
#include "lang/show/columns.h"

/* A diagram, a marking, a template, or a part [template, k] of a decomposition. */
bool value_has_figure(const Value *value);
/* Fails, naming the item, unless it is one of those or a list of them, which may be empty. */
bool drawn_check(Task *task, const Value *value);

Figure figure_of_value(const Value *value);
/* "μ = 4, ν = 7", or nothing for a marking. */
void caption_add(Text *text, Task *task, Value *value, Notation notation);

#endif
