#include "repl/console.h"

#include <errno.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lang/text/file.h"
#include "lang/text/utf8.h"
#include "repl/editor.h"
#include "repl/paths.h"
#include "repl/progress.h"
#include "repl/signals.h"
#include "repl/terminal.h"
#include "repl/viewer/viewer.h"

static Style console_style(Host *host)
{
    const Console *const console = (const Console *)host;
    return (Style){console->unicode, console->color, terminal_size(STDOUT_FILENO).columns};
}

static bool write_out(const Console *console, Task *task, const char *bytes, size_t length)
{
    if (console->shares_screen)
        progress_pause();
    const int error = file_write_descriptor(task, STDOUT_FILENO, bytes, length);
    if (error == EPIPE)
        signals_die_by(SIGPIPE);
    if (console->shares_screen)
        progress_resume();
    return !error ||
           task_fail(task, TASK_INVALID, "cannot write to standard output: %s", strerror(error));
}

static bool write_on(Console *console, Task *task, const char *bytes, size_t length)
{
    if (console->pager.process)
        return file_write_descriptor(task, console->pager.input, bytes, length) == 0;
    return write_out(console, task, bytes, length);
}

static bool release_page(Console *console, Task *task)
{
    console->holds_page = false;
    const bool wanted = write_on(console, task, text_string(&console->held), console->held.length);
    text_clear(&console->held);
    return wanted;
}

static bool still_fits(Console *console, const char *bytes, size_t length)
{
    const TerminalSize screen = terminal_size(STDOUT_FILENO);
    for (size_t at = 0; screen.rows && at < length && console->held_rows < (size_t)screen.rows;) {
        const char *const newline = memchr(bytes + at, '\n', length - at);
        const size_t end = newline ? (size_t)(newline - bytes) : length;
        const size_t width = utf8_width(bytes + at, end - at);
        console->held_rows +=
            (width ? (width - 1) / (size_t)screen.columns : 0) + (newline != NULL);
        at = end + 1;
    }
    return console->held_rows < (size_t)screen.rows;
}

static bool console_write(Host *host, Task *task, const char *bytes, size_t length)
{
    Console *const console = (Console *)host;
    if (console->holds_page) {
        if (still_fits(console, bytes, length)) {
            text_add_bytes(&console->held, bytes, length);
            return true;
        }
        progress_pause();
        if (!pager_open(&console->pager))
            progress_resume();
        if (!release_page(console, task))
            return false;
    }
    return write_on(console, task, bytes, length);
}

static void console_begin_page(Host *host)
{
    Console *const console = (Console *)host;
    console->holds_page = true;
    console->held_rows = 0;
}

static void console_end_page(Host *host, Task *task)
{
    Console *const console = (Console *)host;
    if (console->holds_page)
        release_page(console, task);
    if (console->pager.process) {
        pager_close(&console->pager);
        progress_resume();
    }
}

static void console_warn(Host *host, const char *lines)
{
    const Console *const console = (const Console *)host;
    const bool after_ctrl_c = interpreter_task(console->interpreter)->status == TASK_INTERRUPTED;
    progress_pause();
    if (after_ctrl_c && terminal_is_capable(STDERR_FILENO))
        fputs("\r\033[K", stderr); /* over the ^C that the terminal echoed */
    fputs(lines, stderr);
    progress_resume();
}

static bool console_ask(Host *host, Text *line, const char *prompt)
{
    progress_pause();
    const LineStatus status = editor_read(line, ((Console *)host)->interpreter, prompt);
    progress_resume();
    return status == LINE_READ;
}

static const char *console_view(Host *host, Value **picked, Interpreter *interpreter,
                                Value *subject)
{
    progress_pause();
    const char *const obstacle = viewer_run(picked, interpreter, subject, console_style(host));
    progress_resume();
    return obstacle;
}

static const char *console_lesson_directory(Host *host)
{
    Console *const console = (Console *)host;
    text_clear(&console->lessons);
    return paths_find_lessons(&console->lessons, console->invoked_as) ? console->lessons.bytes
                                                                      : NULL;
}

static bool wants_color(ColorChoice choice, int descriptor)
{
    const char *const no_color = getenv("NO_COLOR");
    return choice == COLOR_ALWAYS ||
           (choice == COLOR_AUTO && !(no_color && *no_color) && terminal_is_capable(descriptor));
}

void console_open(Console *console, const Options *options, const char *invoked_as)
{
    const bool has_person = isatty(STDIN_FILENO) && isatty(STDOUT_FILENO);
    const bool pages = has_person && terminal_is_capable(STDOUT_FILENO);
    *console = (Console){
        .host = {.style = console_style,
                 .write = console_write,
                 .warn = console_warn,
                 .colors_warnings = wants_color(options->color, STDERR_FILENO),
                 .begin_page = pages ? console_begin_page : NULL,
                 .end_page = pages ? console_end_page : NULL,
                 .ask = has_person ? console_ask : NULL,
                 .view = console_view,
                 .lesson_directory = console_lesson_directory},
        .unicode = terminal_adopt_locale() && !options->ascii,
        .color = wants_color(options->color, STDOUT_FILENO),
        .shares_screen = !is_regular_file(STDOUT_FILENO),
        .invoked_as = invoked_as,
    };
    console->interpreter = interpreter_new(&console->host, options->threads);
    signals_install(interpreter_task(console->interpreter));
    progress_open(interpreter_task(console->interpreter));
}

void console_close(Console *console)
{
    progress_close();
    signals_forget_task();
    interpreter_free(console->interpreter);
    text_clear(&console->lessons);
}

bool console_run(Console *console, Script *script, Echo echo)
{
    progress_resume();
    const bool done = script && interpreter_run(console->interpreter, script, echo);
    progress_pause();
    script_release(script);
    return done;
}
