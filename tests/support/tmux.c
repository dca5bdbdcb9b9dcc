#include <criterion/criterion.h>

#include "tests/support/tmux.h"

#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

#include "core/base/machine.h"
#include "tests/support/scratch.h"

enum { DEADLINE_SECONDS = 30, POLL_NANOSECONDS = 10 * 1000 * 1000 };

#define TMUX "tmux -u -S \"$HOME/socket\" "

/* A shell that ends the server when its input closes, as it also does if the test crashes. */
static FILE *guard;

static void add_quoted(Text *text, const char *word)
{
    text_add(text, " '");
    for (; *word; word++) {
        if (*word == '\'')
            text_add(text, "'\\'");
        text_add_char(text, *word);
    }
    text_add(text, "'");
}

/* The output of a tmux command with one last argument, unless that is NULL. */
static const char *run(const char *command, const char *argument)
{
    static Text output;
    Text line = {0};
    text_printf(&line, TMUX "%s", command);
    if (argument)
        add_quoted(&line, argument);
    FILE *const stream = popen(text_string(&line), "r");
    text_clear(&line);
    cr_assert_not_null(stream);
    text_truncate(&output, 0);
    char block[4096];
    for (size_t length; (length = fread(block, 1, sizeof block, stream));)
        text_add_bytes(&output, block, length);
    cr_assert_eq(pclose(stream), 0, "tmux %s failed", command);
    return text_string(&output);
}

static void prepare_environment(void)
{
    static const char *const unwanted[] = {"TMUX",  "ENV",     "NO_COLOR", "PAGER",
                                           "LINES", "COLUMNS", "LC_ALL",   "LC_CTYPE"};
    for (size_t i = 0; i < COUNT_OF(unwanted); i++)
        unsetenv(unwanted[i]);
    setenv("LANG", "C.UTF-8", 1);
    setenv("SHELL", "/bin/sh", 1);
    const char *const program = getenv("FDS_PROGRAM");
    cr_assert_not_null(program, "FDS_PROGRAM must name the program; make test sets it");
    cr_assert(mkdir("bin", 0700) == 0 && symlink(program, "bin/fds") == 0);
}

void tmux_start(void)
{
    scratch_enter();
    prepare_environment();
    write_string("tmux.conf", "set -g status off\nset -g default-terminal screen\n");
    guard = popen("trap '' INT TERM HUP; read line; " TMUX "kill-server", "w");
    cr_assert_not_null(guard);
    fcntl(fileno(guard), F_SETFD, FD_CLOEXEC);
    run("-f tmux.conf new-session -d -x 80 -y 24", "PATH=\"$HOME/bin:$PATH\" PS1='$ ' exec sh -i");
    tmux_expect("$");
}

void tmux_stop(void)
{
    if (guard)
        pclose(guard);
    scratch_leave();
}

void tmux_press(const char *keys)
{
    Text command = {0}, key = {0};
    text_add(&command, "send-keys --");
    while (*keys) {
        const size_t length = strcspn(keys, " ");
        text_truncate(&key, 0);
        text_add_bytes(&key, keys, length);
        add_quoted(&command, text_string(&key));
        keys += length + (keys[length] == ' ');
    }
    run(text_string(&command), NULL);
    text_clear(&key);
    text_clear(&command);
}

void tmux_type(const char *bytes)
{
    run("send-keys -l --", bytes);
}

void tmux_enter(const char *format, ...)
{
    Text line = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&line, format, arguments);
    va_end(arguments);
    text_add_char(&line, '\r');
    tmux_type(text_string(&line));
    text_clear(&line);
}

void tmux_resize(int columns, int rows)
{
    char command[80];
    snprintf(command, sizeof command, "resize-window -x %d -y %d", columns, rows);
    run(command, NULL);
}

void tmux_hang_up(void)
{
    run("respawn-pane -k", NULL);
}

const char *tmux_screen(void)
{
    return run("capture-pane -p", NULL);
}

const char *tmux_screen_in_color(void)
{
    return run("capture-pane -p -e", NULL);
}

/* Until the output of a command holds the text, or no longer does. */
static bool await(const char *command, const char *argument, const char *text, bool present)
{
    const double deadline = machine_seconds() + DEADLINE_SECONDS;
    while ((strstr(run(command, argument), text) != NULL) != present) {
        if (machine_seconds() > deadline)
            return false;
        nanosleep(&(struct timespec){0, POLL_NANOSECONDS}, NULL);
    }
    return true;
}

void tmux_expect(const char *text)
{
    if (!await("capture-pane -p", NULL, text, true))
        cr_assert_fail("the screen never showed \"%s\":\n%s", text, tmux_screen());
}

void tmux_expect_gone(const char *text)
{
    if (!await("capture-pane -p", NULL, text, false))
        cr_assert_fail("the screen still shows \"%s\":\n%s", text, tmux_screen());
}

void tmux_expect_state(const char *format, const char *value)
{
    char asked[200], wanted[200];
    snprintf(asked, sizeof asked, "[%s]", format);
    snprintf(wanted, sizeof wanted, "[%s]", value);
    if (!await("display-message -p", asked, wanted, true))
        cr_assert_fail("%s is %s, not %s", format, run("display-message -p", asked), value);
}
