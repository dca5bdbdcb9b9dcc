/* What the data pane says about an object. */
#ifndef FDS_REPL_VIEWER_DATA_H
#define FDS_REPL_VIEWER_DATA_H

#include "repl/viewer/facts.h"
#include "repl/viewer/pen.h"

/* "name = value" at the next tab stop where it fits. The name is a phrase. */
void data_write_entry(Pen *pen, const char *name, const char *value);
/* The columns of the object's table; for a diagram also μ·ν and the divergences. */
void data_write_numbers(Pen *pen, Facts *facts, Value *object);
/* The numbers, and for a diagram its templates, each in its colour. */
void data_write(Pen *pen, Facts *facts, Value *object);

/* "1→2", "2→3:2", and "3→4×5" for a bundle. */
void data_add_bundle(Text *text, Style style, Bundle bundle);
/* The object in one line, of which only about `width` columns are made. */
void data_add_outline(Text *text, Style style, const Value *object, int width);
/* μ·ν of a diagram. */
void data_add_curves(Text *text, Facts *facts, Value *diagram);

#endif
