/* fds: runs the scripts on the command line, then the shell if one is wanted. */
#include <fcntl.h>
#include <signal.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "lang/text/file.h"
#include "repl/shell.h"
#include "repl/signals.h"

/* Otherwise the next file that we open would become standard output. */
static void occupy_closed_streams(void)
{
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        if (fcntl(descriptor, F_GETFD) < 0 && open("/dev/null", O_RDONLY) < 0)
            return;
}

static Script *parse_input(Interpreter *interpreter, const Input *input)
{
    if (input->kind == INPUT_CODE)
        return interpreter_parse(interpreter, "<-e>", input->argument);
    if (input->kind == INPUT_STANDARD)
        return interpreter_parse_stream(interpreter, "<stdin>", STDIN_FILENO);
    Text path = {0};
    file_expand_path(&path, input->argument);
    Script *const script = interpreter_parse_file(interpreter, text_string(&path));
    text_clear(&path);
    return script;
}

static ExitStatus run(Console *console, const Options *options)
{
    Interpreter *const interpreter = console->interpreter;
    Task *const task = interpreter_task(interpreter);
    for (size_t i = 0; i < options->input_count; i++)
        if (!console_run(console, parse_input(interpreter, &options->inputs[i]), options->echo))
            break;
    ExitStatus status = EXIT_DONE;
    if (task_stopped(task)) {
        const TaskStatus failure = task->status;
        if (failure == TASK_QUIT)
            return EXIT_DONE;
        status = interpreter_failed_in_code(interpreter) ? EXIT_ERROR : EXIT_USAGE;
        interpreter_warn_of_failure(interpreter);
        if (failure == TASK_INTERRUPTED && !options->interactive)
            signals_die_by(SIGINT);
    }
    if (!options->interactive)
        return status;
    const ExitStatus after = shell_run(console, options);
    return isatty(STDIN_FILENO) || status == EXIT_DONE ? after : status;
}

static ExitStatus answer(const char *text)
{
    if (fputs(text, stdout) >= 0 && fflush(stdout) == 0)
        return EXIT_DONE;
    perror("fds: error: cannot write to standard output");
    return EXIT_ERROR;
}

static ExitStatus start(Options *options, const char *invoked_as)
{
    if (options->input_count == 0 && isatty(STDIN_FILENO))
        options->interactive = true;
    if (options->input_count == 0 && !options->interactive)
        options->inputs[options->input_count++] = (Input){INPUT_STANDARD, "-"};
    memory_install(options->memory);
    Console console;
    console_open(&console, options, invoked_as);
    const ExitStatus status = run(&console, options);
    console_close(&console);
    flint_cleanup();
    return status;
}

int main(int count, char **arguments)
{
    occupy_closed_streams();
    Text complaint = {0};
    Options options = options_read(&complaint, count, arguments);
    ExitStatus status = EXIT_USAGE;
    if (complaint.length)
        fprintf(stderr, "fds: error: %s\n  hint: fds --help lists the options\n", complaint.bytes);
    else
        status =
            options.answer ? answer(options.answer) : start(&options, count ? arguments[0] : "fds");
    text_clear(&complaint);
    memory_free(options.inputs);
    return (int)status;
}
