/* Reading a line from a person, with Readline. */
#ifndef FDS_REPL_EDITOR_H
#define FDS_REPL_EDITOR_H

#include "lang/eval/interpreter.h"

typedef enum { LINE_READ, LINE_CANCELLED, LINE_END_OF_INPUT } LineStatus;

/* Adds the line, or all the lines of a paste, to `line`. */
LineStatus editor_read(Text *line, Interpreter *interpreter, const char *prompt);

#endif
