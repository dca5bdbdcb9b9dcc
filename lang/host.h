/* All that the language asks of the program around it. */
#ifndef FDS_LANG_HOST_H
#define FDS_LANG_HOST_H

#include "lang/text/style.h"
#include "lang/text/text.h"

typedef struct Host Host;
typedef struct Interpreter Interpreter;
typedef struct Value Value;

struct Host {
    Style (*style)(Host *host);
    /* Results. False if no more is wanted: the pager was left, or the write failed, which also
     * fails the task. */
    bool (*write)(Host *host, Task *task, const char *bytes, size_t length);
    /* Whole lines for standard error. */
    void (*warn)(Host *host, const char *lines);
    bool colors_warnings;

    /* The rest may be NULL. */

    /* What is written between these two may go through a pager. */
    void (*begin_page)(Host *host);
    void (*end_page)(Host *host, Task *task);
    /* Reads a line from a person. False at the end of input. */
    bool (*ask)(Host *host, Text *line, const char *prompt);
    /* Runs the viewer, and sets `*picked` to a new reference or leaves it NULL. Returns NULL, or
     * why there can be no viewer. */
    const char *(*view)(Host *host, Value **picked, Interpreter *interpreter, Value *subject);
    const char *(*lesson_directory)(Host *host);
};

#endif
