/* The levels that are pages of text. */
#ifndef FDS_REPL_VIEWER_HELP_H
#define FDS_REPL_VIEWER_HELP_H

#include "repl/viewer/query.h"

Level *help_on_keys(void);
/* What to type for a clause, and the fields that these kinds have. */
Level *help_on_fields(ValueKinds kinds, Clause clause);

#endif
