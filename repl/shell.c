#include "repl/shell.h"

#include <unistd.h>

#include "repl/editor.h"
#include "repl/version.h"

static const char banner[] = "fds " FDS_VERSION ", the floor diagram shell\n"
                             "Try severi(4, 2) or lesson(1). Type help for more, quit to leave.\n";

/* Readline would echo a pipe. */
static LineStatus read_piped_line(Text *line, Task *task)
{
    int byte = getchar();
    const bool at_end = byte == EOF;
    /* A zero byte would cut the line short unseen; the lexer reports this one. */
    for (; byte != EOF && byte != '\n'; byte = getchar())
        text_add_char(line, (char)(byte ? byte : 0x7F));
    if (ferror(stdin) && atomic_exchange(&task->interrupt, false)) {
        clearerr(stdin);
        return LINE_CANCELLED;
    }
    return at_end ? LINE_END_OF_INPUT : LINE_READ;
}

/* Reads until the code is complete or wrong. `*script` is NULL if it is wrong. */
static LineStatus read_statements(Script **script, Interpreter *interpreter, bool from_person)
{
    Text code = {0};
    LineStatus status;
    for (;;) {
        const bool continues = code.length > 0;
        status = from_person
                     ? editor_read(&code, interpreter, continues ? CONTINUATION_PROMPT : PROMPT)
                     : read_piped_line(&code, interpreter_task(interpreter));
        if (status == LINE_CANCELLED || (status == LINE_END_OF_INPUT && !continues))
            break;
        if (!text_stopped(&code, interpreter_task(interpreter)))
            *script = interpreter_parse(interpreter, "<input>", text_string(&code));
        /* Ctrl-D in the middle of a statement ends that, and not the shell. */
        if (status == LINE_END_OF_INPUT || !interpreter_wants_more(interpreter)) {
            status = LINE_READ;
            break;
        }
        interpreter_recover(interpreter);
        text_add_char(&code, '\n');
    }
    text_clear(&code);
    return status;
}

ExitStatus shell_run(Console *console, const Options *options)
{
    Interpreter *const interpreter = console->interpreter;
    const bool from_person = isatty(STDIN_FILENO);
    if (from_person && !options->quiet)
        fputs(banner, isatty(STDOUT_FILENO) ? stdout : stderr);
    ExitStatus status = EXIT_DONE;
    for (;;) {
        interpreter_recover(interpreter);
        Script *script = NULL;
        const LineStatus line = read_statements(&script, interpreter, from_person);
        if (line == LINE_END_OF_INPUT)
            return status;
        if (line == LINE_CANCELLED ||
            console_run(console, script, from_person ? ECHO_NOTHING : options->echo))
            continue;
        if (interpreter_task(interpreter)->status == TASK_QUIT)
            return status;
        interpreter_warn_of_failure(interpreter);
        status = from_person ? EXIT_DONE : EXIT_ERROR;
    }
}
