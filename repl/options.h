/* The command line. */
#ifndef FDS_REPL_OPTIONS_H
#define FDS_REPL_OPTIONS_H

#include "lang/eval/interpreter.h"

typedef enum { EXIT_DONE, EXIT_ERROR, EXIT_USAGE } ExitStatus;
typedef enum { COLOR_AUTO, COLOR_ALWAYS, COLOR_NEVER } ColorChoice;
typedef enum { INPUT_FILE, INPUT_CODE, INPUT_STANDARD } InputKind;

typedef struct {
    InputKind kind;
    const char *argument;
} Input;

typedef struct {
    Input *inputs; /* from memory_alloc, with room for one more */
    size_t input_count;
    bool interactive, quiet, ascii;
    Echo echo;
    ColorChoice color;
    int threads;
    size_t memory;      /* 0 if not given */
    const char *answer; /* to --help or --version: print it and stop */
} Options;

/* On wrong usage, adds a message to `complaint`. */
Options options_read(Text *complaint, int count, char **arguments);

#endif
