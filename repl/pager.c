#include "repl/pager.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "repl/paths.h"

/* Output that went to a missing pager would be lost. */
static bool can_run(const char *command)
{
    Text path = {0};
    const bool found = paths_find_program(&path, command, strcspn(command, " \t"));
    text_clear(&path);
    return found;
}

static const char *choose_command(void)
{
    const char *const commands[] = {getenv("FDS_PAGER"), getenv("PAGER"), "less", "more"};
    for (size_t i = 0; i < COUNT_OF(commands); i++) {
        if (commands[i] && !*commands[i])
            return NULL;
        if (commands[i] && can_run(commands[i]))
            return commands[i];
    }
    return NULL;
}

static _Noreturn void become_pager(const char *command, int input)
{
    dup2(input, STDIN_FILENO);
    close(input);
    signal(SIGPIPE, SIG_DFL);
    /* Keep colours, leave the last screen in view, and quit on Ctrl-C. */
    const char *const own_options = getenv("LESS");
    Text options = {0}, line = {0};
    text_printf(&options, "-R %s", own_options ? own_options : "-FXK");
    setenv("LESS", text_string(&options), 1);
    text_printf(&line, "exec %s", command);
    execl("/bin/sh", "sh", "-c", text_string(&line), (char *)NULL);
    _exit(EXIT_FAILURE);
}

bool pager_open(Pager *pager)
{
    const char *const command = choose_command();
    int ends[2];
    if (!command || tcgetattr(STDOUT_FILENO, &pager->terminal) != 0 || pipe(ends) != 0)
        return false;
    fcntl(ends[1], F_SETFD, FD_CLOEXEC);
    fcntl(ends[1], F_SETFL, O_NONBLOCK);
    const pid_t process = fork();
    if (process == 0)
        become_pager(command, ends[0]);
    close(ends[0]);
    if (process < 0) {
        close(ends[1]);
        return false;
    }
    pager->process = process;
    pager->input = ends[1];
    return true;
}

void pager_close(Pager *pager)
{
    close(pager->input);
    while (waitpid(pager->process, NULL, 0) < 0 && errno == EINTR)
        continue;
    pager->process = 0;
    /* In case it was killed with the terminal in its own mode. */
    tcsetattr(STDOUT_FILENO, TCSANOW, &pager->terminal);
}
