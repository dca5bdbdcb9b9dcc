/* The full-screen viewer. */
#ifndef FDS_REPL_VIEWER_VIEWER_H
#define FDS_REPL_VIEWER_VIEWER_H

#include "lang/host.h"

/* Shows a diagram, a marking, a template or a list of them, which is not empty. Sets `*picked` to
 * a new reference or leaves it NULL. Returns NULL, or why there can be no viewer.
 *
 * After Ctrl-C the interpreter's task is left interrupted. A signal that ends the process is passed
 * on once the terminal is restored. */
const char *viewer_run(Value **picked, Interpreter *interpreter, Value *subject, Style style);

#endif
