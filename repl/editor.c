/* Readline's callback interface leaves the waiting to us, so Ctrl-C can end a read without a jump
 * out of a signal handler. */
#include "repl/editor.h"

#include <poll.h>
#include <signal.h>
#include <stdlib.h>
#include <unistd.h>

#include <readline/readline.h>

#include "repl/history.h"
#include "repl/tab.h"

/* A signal that comes just before the wait is seen after this long. */
enum { WAIT_MILLISECONDS = 250 };

static struct {
    bool started, finished;
    char *line;
} reading;

static void start(const Interpreter *interpreter)
{
    rl_readline_name = "fds";
    rl_outstream = isatty(STDOUT_FILENO) ? stdout : stderr;
    rl_change_environment = 0; /* or ncurses would keep the size in LINES and COLUMNS */
    rl_persistent_signal_handlers = 1;
    tab_install(interpreter_symbols(interpreter));
    rl_initialize();
    /* In the C locale, the bytes of a pasted δ would be taken for editing keys. */
    rl_variable_bind("input-meta", "on");
    rl_variable_bind("convert-meta", "off");
    rl_variable_bind("output-meta", "on");
    history_recall();
    reading.started = true;
}

static void accept_line(char *line)
{
    reading.line = line;
    reading.finished = true;
    rl_callback_handler_remove();
}

static void abandon_line(void)
{
    rl_callback_sigcleanup();
    rl_free_line_state();
    rl_replace_line("", 1);
    rl_callback_handler_remove();
    rl_crlf();
    fflush(rl_outstream);
}

LineStatus editor_read(Text *line, Interpreter *interpreter, const char *prompt)
{
    if (!reading.started)
        start(interpreter);
    Task *const task = interpreter_task(interpreter);
    reading.finished = false;
    rl_reset_screen_size();
    rl_callback_handler_install(prompt, accept_line);
    while (!reading.finished) {
        struct pollfd keyboard = {.fd = STDIN_FILENO, .events = POLLIN};
        const bool has_key = poll(&keyboard, 1, WAIT_MILLISECONDS) > 0;
        const bool suspends = rl_pending_signal() == SIGTSTP;
        rl_check_signals();
        if (suspends)
            rl_forced_update_display();
        if (atomic_exchange(&task->interrupt, false)) {
            abandon_line();
            return LINE_CANCELLED;
        }
        if (has_key)
            rl_callback_read_char();
    }
    if (!reading.line)
        return LINE_END_OF_INPUT;
    history_record(reading.line);
    text_add(line, reading.line);
    free(reading.line);
    return LINE_READ;
}
