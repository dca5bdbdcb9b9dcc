/* The language's host: standard output and error, the pager, the keyboard and the viewer. */
#ifndef FDS_REPL_CONSOLE_H
#define FDS_REPL_CONSOLE_H

#include "repl/options.h"
#include "repl/pager.h"

typedef struct {
    Host host; /* first, so that a Host is its Console */
    Interpreter *interpreter;
    bool unicode, color;
    bool shares_screen; /* results may end up where the progress line is */
    const char *invoked_as;
    Text lessons;
    /* A page is held back until it ends or outgrows the screen. */
    bool holds_page;
    Text held;
    size_t held_rows;
    Pager pager;
} Console;

void console_open(Console *console, const Options *options, const char *invoked_as);
void console_close(Console *console);

/* Runs a script, with a progress line if it takes long, and releases it. It may be NULL. */
bool console_run(Console *console, Script *script, Echo echo);

#endif
