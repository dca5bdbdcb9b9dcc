/* Runs tests/scripts. After some statements, lines "#> text" give their exact output, and lines
 * "#! text" say that they fail with this in the message. A first line "# ascii" sets the style. */
#include <criterion/criterion.h>
#include <criterion/parameterized.h>

#include <glob.h>
#include <string.h>

#include "tests/support/scratch.h"
#include "tests/support/session.h"

typedef struct {
    char path[100];
} ScriptFile;

TestSuite(scripts, .init = scratch_enter, .fini = scratch_leave);

ParameterizedTestParameters(scripts, give_what_they_expect)
{
    static ScriptFile files[200];
    glob_t found = {0};
    size_t count = 0;
    glob("tests/scripts/*.fds", 0, NULL, &found);
    for (; count < found.gl_pathc && count < COUNT_OF(files); count++)
        snprintf(files[count].path, sizeof files[count].path, "%s", found.gl_pathv[count]);
    globfree(&found);
    /* With no scripts there is one nameless, which fails. */
    return cr_make_param_array(ScriptFile, files, count ? count : 1);
}

typedef struct {
    Text code, output, errors;
    size_t line; /* where its expectations begin */
} Step;

static bool is_expectation(const char *line)
{
    return line[0] == '#' && (line[1] == '>' || line[1] == '!');
}

static const char *read_step(Step *step, const char *at, size_t *line)
{
    text_add_repeated(&step->code, "\n", *line - 1);
    for (; *at && (!step->line || is_expectation(at)); ++*line) {
        const size_t length = strcspn(at, "\n");
        const size_t marker = !is_expectation(at) ? 0 : length > 2 ? 3 : 2;
        Text *const part = !marker ? &step->code : at[1] == '>' ? &step->output : &step->errors;
        text_printf(part, "%.*s\n", (int)(length - marker), at + marker);
        if (marker && !step->line)
            step->line = *line;
        at += length + (at[length] != '\0');
    }
    return at;
}

static void check_step(Session *session, const char *path, Step *step)
{
    Script *const script = interpreter_parse(session->interpreter, path, text_string(&step->code));
    if (script)
        script->is_file = true;
    const bool done = session_try_script(session, script);
    const char *const output = text_string(&session->output), *const message =
                                                                  text_string(&session->warnings);
    cr_expect(done == !step->errors.length, "%s:%zu: %s", path, step->line,
              done ? "no error" : message);
    cr_expect(!strcmp(output, text_string(&step->output)), "%s:%zu: the output was\n%.3000s", path,
              step->line, output);
    for (char *part = step->errors.bytes, *end; part && !done && (end = strchr(part, '\n'));
         part = end + 1) {
        *end = '\0';
        cr_expect_not_null(strstr(message, part), "%s:%zu: the message was\n%s", path, step->line,
                           message);
    }
}

ParameterizedTest(ScriptFile *file, scripts, give_what_they_expect)
{
    Text path = {0}, source = {0};
    text_add(&path, checkout_path(file->path));
    text_add(&source, contents_of(path.bytes));
    Session *const session = session_new();
    session->style.unicode = strncmp(text_string(&source), "# ascii\n", 8) != 0;
    size_t line = 1;
    for (const char *at = text_string(&source); *at;) {
        Step step = {0};
        at = read_step(&step, at, &line);
        check_step(session, path.bytes, &step);
        text_clear(&step.code);
        text_clear(&step.output);
        text_clear(&step.errors);
    }
    session_free(session);
    text_clear(&path);
    text_clear(&source);
}
