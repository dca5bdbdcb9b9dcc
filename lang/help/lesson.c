#include "lang/help/lesson.h"

#include <dirent.h>
#include <fnmatch.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "lang/eval/evaluation.h"
#include "lang/picture/paint.h"
#include "lang/text/file.h"
#include "lang/text/output.h"

static int is_lesson(const struct dirent *entry)
{
    return fnmatch("[0-9][0-9]-*.fds", entry->d_name, 0) == 0;
}

bool lessons_find(Lessons *lessons, Task *task, Host *host)
{
    const char *const directory = host->lesson_directory ? host->lesson_directory(host) : NULL;
    struct dirent **entries = NULL;
    const int count = directory ? scandir(directory, &entries, is_lesson, alphasort) : -1;
    if (count < 0)
        return task_fail(task, TASK_INVALID, "the lessons are not installed beside this program");
    *lessons = (Lessons){memory_alloc((size_t)count, sizeof(char *)), (size_t)count};
    for (int i = 0; i < count; i++) {
        Text path = {0};
        text_printf(&path, "%s/%s", directory, entries[i]->d_name);
        lessons->paths[i] = path.bytes;
        free(entries[i]);
    }
    free(entries);
    return true;
}

void lessons_clear(Lessons *lessons)
{
    for (size_t i = 0; i < lessons->count; i++)
        memory_free(lessons->paths[i]);
    memory_free(lessons->paths);
}

void lessons_list(Text *text, Task *task, const Lessons *lessons)
{
    Text code = {0};
    for (size_t i = 0; i < lessons->count && file_read(&code, task, lessons->paths[i]); i++) {
        const char *const title = text_string(&code) + strspn(text_string(&code), "# ");
        text_printf(text, "%3zu  %.*s\n", i + 1, (int)strcspn(title, "\r\n"), title);
        text_truncate(&code, 0);
    }
    text_clear(&code);
    text_add(text, "\nlesson(1) starts the first.\n");
}

/* The student's own code, which is continued if it is incomplete. Its mistakes do not end the
 * lesson. */
static void try_out(Interpreter *interpreter, Text *code)
{
    Script *script;
    while (!(script = interpreter_parse(interpreter, "<input>", text_string(code))) &&
           interpreter_wants_more(interpreter)) {
        interpreter_recover(interpreter);
        text_add_char(code, '\n');
        if (!interpreter->host->ask(interpreter->host, code, CONTINUATION_PROMPT))
            return;
    }
    if (script)
        interpreter_run(interpreter, script, ECHO_NOTHING);
    script_release(script);
    if (task_stopped(&interpreter->task) && interpreter->task.status != TASK_QUIT)
        interpreter_warn_of_failure(interpreter);
}

/* False if the student has had enough. */
static bool pause_for_student(Interpreter *interpreter)
{
    Host *const host = interpreter->host;
    Text line = {0};
    bool goes_on = true;
    while (goes_on && host->ask) {
        goes_on = host->ask(host, &line, "lesson> ") && strcmp(text_string(&line), "q") != 0;
        if (!goes_on || line.length == 0)
            break;
        try_out(interpreter, &line);
        goes_on = !task_stopped(&interpreter->task);
        text_truncate(&line, 0);
    }
    text_clear(&line);
    /* Here quit means the lesson, and must not cost the shell. */
    if (interpreter->task.status == TASK_QUIT)
        interpreter_recover(interpreter);
    return goes_on;
}

static void say(Interpreter *interpreter, const char *line, size_t length, Role role)
{
    Output output = output_open(interpreter->host, &interpreter->task, OUTPUT_DIRECT);
    char *const words = memory_copy_string(line, length);
    paint_string(&output.text, output.style, role, words);
    text_add_char(&output.text, '\n');
    memory_free(words);
    output_close(&output);
}

/* Tells the comments between two statements, and pauses at a blank line that follows code. */
static bool narrate(Interpreter *interpreter, Span gap)
{
    const char *const code = text_string(&interpreter->scope.script->code);
    bool follows_code = gap.start > 0;
    size_t at = gap.start + (follows_code ? strcspn(code + gap.start, "\n") + 1 : 0);
    for (size_t length; at < gap.end; at += length + 1) {
        length = strcspn(code + at, "\n");
        const size_t marker = code[at] != '#' ? 0 : code[at + 1] == ' ' ? 2 : 1;
        if (length == 0 && follows_code && !pause_for_student(interpreter))
            return false;
        follows_code &= length > 0;
        if (marker || length == 0)
            say(interpreter, code + at + marker, length - marker, at ? ROLE_PLAIN : ROLE_HEADING);
        if (at == 0 && interpreter->host->ask) {
            static const char keys[] =
                "At lesson>, Enter goes on, q stops, and code of your own is run.";
            say(interpreter, keys, strlen(keys), ROLE_FAINT);
        }
    }
    return !task_stopped(&interpreter->task);
}

static void step_through(Interpreter *interpreter, Script *script)
{
    const Scope outer = enter_scope(interpreter, script);
    uint32_t told = 0;
    const Node *statement = script->statements;
    for (; statement && narrate(interpreter, (Span){told, statement->span.start});
         statement = statement->next) {
        told = echo_statement(interpreter, statement);
        if (!execute(interpreter, statement))
            break;
    }
    if (!statement)
        narrate(interpreter, (Span){told, (uint32_t)script->code.length});
    interpreter->scope = outer;
}

void lesson_teach(Interpreter *interpreter, const char *path)
{
    Script *const script = interpreter_parse_file(interpreter, path);
    if (!script)
        return;
    /* The user's names are put aside, so that neither side disturbs the other. */
    const Symbols *const symbols = &interpreter->symbols;
    const size_t count = symbols->count;
    Value **const own = memory_alloc(count, sizeof *own);
    for (size_t i = 0; i < count; i++) {
        own[i] = symbols->all[i]->value;
        symbols->all[i]->value = NULL;
    }
    interpreter->in_lesson = true;
    step_through(interpreter, script);
    interpreter->in_lesson = false;
    for (size_t i = 0; i < count; i++)
        if (own[i])
            symbol_assign(symbols->all[i], own[i]);
    memory_free(own);
    script_release(script);
}
