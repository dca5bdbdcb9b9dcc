/* Typing on the last line of the screen. */
#ifndef FDS_REPL_VIEWER_PROMPT_H
#define FDS_REPL_VIEWER_PROMPT_H

#include "repl/viewer/level.h"

enum { MAX_PROMPT_BYTES = 4000 };

typedef struct {
    const char *label;
    const char *earlier; /* what the up arrow brings back */
    ValueKinds kinds;    /* Tab completes the fields of these */
} Request;

/* Lets the user edit `line`, and trims its spaces. False if they back out. */
bool prompt_for_line(Text *line, Viewer *viewer, Request request);

#endif
