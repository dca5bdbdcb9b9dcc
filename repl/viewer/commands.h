/* What can be done with the current object, on any level. */
#ifndef FDS_REPL_VIEWER_COMMANDS_H
#define FDS_REPL_VIEWER_COMMANDS_H

#include "repl/viewer/level.h"

typedef void Command(Viewer *viewer, Value *object);

/* These also take a list. */
Command command_pick, command_export;

/* NULL if the key has none. */
Command *command_for_key(int code);

#endif
