#include <criterion/criterion.h>

#include "tests/support/session.h"

#include "core/base/memory.h"
#include "tests/support/scratch.h"

static Style session_style(Host *host)
{
    return ((Session *)host)->style;
}

static bool session_write(Host *host, Task *task, const char *bytes, size_t length)
{
    (void)task;
    text_add_bytes(&((Session *)host)->output, bytes, length);
    return true;
}

static void session_warn(Host *host, const char *lines)
{
    text_add(&((Session *)host)->warnings, lines);
}

static const char *session_lesson_directory(Host *host)
{
    (void)host;
    return checkout_path("examples");
}

Session *session_new(void)
{
    Session *const session = memory_alloc(1, sizeof *session);
    session->host = (Host){.style = session_style,
                           .write = session_write,
                           .warn = session_warn,
                           .lesson_directory = session_lesson_directory};
    session->style.unicode = true;
    session->interpreter = interpreter_new(&session->host, 2);
    return session;
}

void session_free(Session *session)
{
    interpreter_free(session->interpreter);
    text_clear(&session->output);
    text_clear(&session->warnings);
    memory_free(session);
}

bool session_try_script(Session *session, Script *script)
{
    text_clear(&session->output);
    text_clear(&session->warnings);
    const bool done = script && interpreter_run(session->interpreter, script, ECHO_NOTHING);
    script_release(script);
    if (!done)
        interpreter_warn_of_failure(session->interpreter);
    return done;
}

bool session_try(Session *session, const char *code)
{
    return session_try_script(session, interpreter_parse(session->interpreter, "<test>", code));
}

const char *session_run(Session *session, const char *code)
{
    const bool done = session_try(session, code);
    cr_assert(done, "%s", text_string(&session->warnings));
    return text_string(&session->output);
}

const char *session_error(Session *session, const char *code)
{
    cr_assert_not(session_try(session, code), "no error from %.200s", code);
    return text_string(&session->warnings);
}

Value *session_value(Session *session, const char *expression)
{
    Script *const script = interpreter_parse(session->interpreter, "<test>", expression);
    Value *const value = script ? interpreter_evaluate(session->interpreter, script, NULL) : NULL;
    script_release(script);
    cr_assert_not_null(value, "%.200s: %s", expression,
                       interpreter_task(session->interpreter)->cause);
    return value;
}
