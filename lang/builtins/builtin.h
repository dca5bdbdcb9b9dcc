/* One record for each builtin. It drives dispatch, argument checks, help, completion, the manual
 * and the tests that run every example and try every kind of bad argument. */
#ifndef FDS_LANG_BUILTINS_BUILTIN_H
#define FDS_LANG_BUILTINS_BUILTIN_H

#include "lang/value/value.h"

enum { MAX_PARAMETERS = 6 };

typedef struct Call Call;

typedef enum {
    TAKES_VALUE,       /* of one of `kinds`; if that is 0, any value but a function */
    TAKES_INTEGER,     /* from `least` to `most` */
    TAKES_BIG_INTEGER, /* from `least` on */
    TAKES_VARIABLE,    /* an indeterminate */
    TAKES_CHOICE,      /* one of the strings in `choices` */
    TAKES_PATH,        /* a string that names a file */
    TAKES_CODE,        /* an expression, not evaluated */
} ParameterType;

typedef enum {
    REQUIRED,
    OPTIONAL,
    NAMED,    /* an option: optional, and given by name only */
    REPEATED, /* the last parameter, any number of times */
} Presence;

typedef struct {
    const char *name;
    ParameterType type;
    Presence presence;
    ValueKinds kinds;
    slong least, most;
    const char *const *choices; /* ends with NULL; the first is the default */
} Parameter;

/* The texts are ASCII, and are wrapped where they are shown. */
typedef struct Builtin {
    const char *name;
    const char *signature; /* one form to a line */
    const char *summary;   /* a phrase of at most 60 characters */
    const char *help;      /* sentences; "\n" starts a paragraph */
    const char *example;   /* code that runs, quickly, in a new shell */
    Parameter parameters[MAX_PARAMETERS];
    /* Its arguments are checked. It returns NULL exactly when the task has failed. */
    Value *(*run)(Call *call);
    bool needs_no_brackets;
} Builtin;

/* The builtins of one file. Several files may share a topic. */
typedef struct {
    const char *topic;
    const Builtin *builtins;
    size_t count;
} BuiltinGroup;

/* All groups in the order of the manual; NULL past the last. */
const BuiltinGroup *builtin_group_at(size_t index);
/* All builtins in that order; NULL past the last. */
const Builtin *builtin_at(size_t index);
size_t builtin_parameter_count(const Builtin *builtin);
/* The one that takes the argument at `index`, or NULL. */
const Parameter *builtin_parameter(const Builtin *builtin, size_t index);

#endif
