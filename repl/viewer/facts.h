/* The numbers on the screen, remembered from frame to frame.
 *
 * Most are had at once, but ν and P can take seconds. A frame gives those a moment together, and
 * does without the rest. They are then worked out, one a frame, while no key is pressed. */
#ifndef FDS_REPL_VIEWER_FACTS_H
#define FDS_REPL_VIEWER_FACTS_H

#include "lang/show/columns.h"
#include "lang/text/style.h"

typedef struct Facts Facts;

typedef struct {
    /* NULL while it is being worked out, and VALUE_NOTHING if it is too large. */
    Value *value;
    const char *text;
} Fact;

NEVER_NULL Facts *facts_new(Style style);
void facts_free(Facts *facts);

/* If `patient`, the first slow fact of the frame gets as long as the user leaves it. */
void facts_begin_frame(Facts *facts, bool patient);
/* Whether the last frame did without a fact. */
bool facts_are_missing(const Facts *facts);

/* These are on loan until the frame ends. */
Fact fact_of_column(Facts *facts, Value *object, const Column *column);
/* By the ASCII name of one of the object's columns. */
Fact fact_named(Facts *facts, Value *object, const char *name);
/* P(template, k), for k >= kmin. */
Fact fact_of_template_at(Facts *facts, Value *template, int k);

#endif
