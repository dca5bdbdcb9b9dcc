/* An interpreter whose output is collected, as through a pipe in a UTF-8 locale. */
#ifndef FDS_TESTS_SUPPORT_SESSION_H
#define FDS_TESTS_SUPPORT_SESSION_H

#include "lang/eval/interpreter.h"

typedef struct {
    Host host; /* first, so that a Host is its Session */
    Interpreter *interpreter;
    Style style;
    Text output, warnings;
} Session;

Session *session_new(void);
void session_free(Session *session);

/* Runs and releases a script, which may be NULL. The message for a failure goes to `warnings`. */
bool session_try_script(Session *session, Script *script);
bool session_try(Session *session, const char *code);
/* The output of code that must succeed. Valid until the next run. */
const char *session_run(Session *session, const char *code);
/* The message for code that must fail. Valid until the next run. */
const char *session_error(Session *session, const char *code);
/* A new reference to the value of an expression that must have one. */
Value *session_value(Session *session, const char *expression);

#define assert_contains(text, part)                                                                \
    do {                                                                                           \
        const char *const whole_ = (text), *const part_ = (part);                                  \
        cr_assert_not_null(strstr(whole_, part_), "\"%s\" is not in:\n%.3000s", part_, whole_);    \
    } while (0)

#endif
