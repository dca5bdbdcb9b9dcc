/* The level that takes a diagram apart: D, then D′, then D′ without its short edges, then each
 * template, and last ν as their product. */
#ifndef FDS_REPL_VIEWER_STEPS_H
#define FDS_REPL_VIEWER_STEPS_H

#include "repl/viewer/level.h"

void steps_open(Viewer *viewer, Value *diagram);

#endif
