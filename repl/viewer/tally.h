/* The sum of μ·ν over the diagrams shown, added up between keys. */
#ifndef FDS_REPL_VIEWER_TALLY_H
#define FDS_REPL_VIEWER_TALLY_H

#include "lang/explain/phrases.h"
#include "repl/viewer/selection.h"

typedef enum { TALLY_RUNNING, TALLY_DONE, TALLY_STOPPED, TALLY_TOO_LARGE } TallyState;

typedef struct {
    const Selection *selection;
    TallyState state;
    size_t done;
    fmpz_t sum;
} Tally;

/* These add up for a moment, which is enough for a short list. */
NEVER_NULL Tally *tally_new(const Selection *selection);
void tally_restart(Tally *tally);
/* NULL is allowed. */
void tally_free(Tally *tally);

/* False for NULL. */
bool tally_is_running(const Tally *tally);
/* Adds up until a key is pressed, or it is time to show how far it is. */
void tally_advance(Tally *tally);
/* A sum that is not complete is never shown. */
Phrase tally_phrase(const Tally *tally);

#endif
