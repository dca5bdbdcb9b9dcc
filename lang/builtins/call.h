/* What a builtin sees of its call. Arguments are numbered as its parameters are. */
#ifndef FDS_LANG_BUILTINS_CALL_H
#define FDS_LANG_BUILTINS_CALL_H

#include "lang/builtins/builtin.h"
#include "lang/syntax/token.h"
#include "lang/text/output.h"
#include "lang/value/list.h"

typedef struct CountCache CountCache;
typedef struct Node Node;

/* For call_fail: no one argument is to blame. */
#define WHOLE_CALL SIZE_MAX

typedef struct {
    Value *value;     /* NULL if it was left out, or is code */
    const Node *node; /* NULL if it was left out */
} Argument;

struct Call {
    Task *task;
    Host *host;
    Interpreter *interpreter;
    const Builtin *builtin;
    Span span;
    Argument *arguments;
    size_t count; /* at least the number of parameters that are not repeated */
};

bool call_has(const Call *call, size_t index);
/* Borrowed; NULL if it was left out. */
Value *call_value(const Call *call, size_t index);
slong call_si(const Call *call, size_t index);
/* For a parameter whose bounds fit an int. */
int call_int(const Call *call, size_t index);
const fmpz *call_fmpz(const Call *call, size_t index);
const char *call_string(const Call *call, size_t index);
const List *call_list(const Call *call, size_t index);
const Graph *call_graph(const Call *call, size_t index);
Variable call_variable(const Call *call, size_t index);
/* Of code that is a bare name or a string; otherwise it fails and returns NULL. */
const char *call_word(const Call *call, size_t index);
/* False if it was left out. */
bool call_flag(const Call *call, size_t index);
/* The position among the choices; 0 if it was left out. */
size_t call_choice(const Call *call, size_t index);

/* What this shell has computed so far. */
CountCache *call_cache(const Call *call);
/* Output that may be paged. End it with call_finish. */
Output call_output(const Call *call);
/* Closes the output, and returns nothing or NULL. */
Value *call_finish(Output *output);

/* These return NULL. The builtin's name is put before the cause. A failure that core/ reported
 * needs none of them: return NULL, and the caret goes under the whole call. */
PRINTF_LIKE(3, 4) Value *call_fail(const Call *call, size_t index, const char *format, ...);
/* Puts the caret under an argument, for a failure that is already recorded. */
Value *call_blame(const Call *call, size_t index);
/* Adds a hint to the recorded failure, unless that is an interrupt. */
PRINTF_LIKE(2, 3) Value *call_hint(const Call *call, const char *format, ...);

#endif
