/* The language, as the shell, the viewer and the tests use it.
 *
 * After a failure, the task holds the cause and nothing runs until interpreter_recover. */
#ifndef FDS_LANG_EVAL_INTERPRETER_H
#define FDS_LANG_EVAL_INTERPRETER_H

#include "lang/host.h"
#include "lang/syntax/script.h"

enum { MAX_CALL_DEPTH = 5000, MAX_LOAD_DEPTH = 50 };

#define PROMPT "fds> "
#define CONTINUATION_PROMPT " ... "

typedef enum { ECHO_NOTHING, ECHO_STATEMENTS } Echo;

NEVER_NULL Interpreter *interpreter_new(Host *host, int threads);
void interpreter_free(Interpreter *interpreter);
/* Returns the former host. */
Host *interpreter_swap_host(Interpreter *interpreter, Host *host);
Task *interpreter_task(Interpreter *interpreter);
const Symbols *interpreter_symbols(const Interpreter *interpreter);

/* These parse all of the code and run none. `name` is for messages. */
Script *interpreter_parse(Interpreter *interpreter, const char *name, const char *code);
Script *interpreter_parse_bytes(Interpreter *interpreter, const char *name, const char *bytes,
                                size_t length);
Script *interpreter_parse_file(Interpreter *interpreter, const char *path);
Script *interpreter_parse_stream(Interpreter *interpreter, const char *name, int descriptor);

bool interpreter_run(Interpreter *interpreter, Script *script, Echo echo);
/* The value of a script that is one expression. The fields of `subject`, unless that is NULL, are
 * names in it. */
Value *interpreter_evaluate(Interpreter *interpreter, Script *script, const Value *subject);

/* Whether the failure is that the code ended early, so that another line may complete it. */
bool interpreter_wants_more(const Interpreter *interpreter);
/* Whether the failure has a place in some code; that of an unreadable script has none. */
bool interpreter_failed_in_code(const Interpreter *interpreter);
/* The hint for the failure, or "". */
const char *interpreter_hint(const Interpreter *interpreter);
/* Forgets the failure. */
void interpreter_recover(Interpreter *interpreter);
/* Gives the host the whole message for the failure, and recovers. */
void interpreter_warn_of_failure(Interpreter *interpreter);

#endif
