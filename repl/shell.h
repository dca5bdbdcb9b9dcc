/* The loop that reads, runs and shows, and outlives every error. */
#ifndef FDS_REPL_SHELL_H
#define FDS_REPL_SHELL_H

#include "repl/console.h"

/* If standard input is no terminal, it reads line by line without prompts, and the status says
 * whether any line failed. */
ExitStatus shell_run(Console *console, const Options *options);

#endif
