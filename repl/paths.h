/* Where things are on this machine. Each function puts a path into an empty text if it finds one.
 */
#ifndef FDS_REPL_PATHS_H
#define FDS_REPL_PATHS_H

#include "lang/text/text.h"

/* As a shell would find it. */
bool paths_find_program(Text *path, const char *name, size_t length);
/* Relative to this program, which was started as `invoked_as`, so that a copy may be moved. */
bool paths_find_lessons(Text *path, const char *invoked_as);
/* Makes its directory too. */
bool paths_find_history(Text *path);

#endif
