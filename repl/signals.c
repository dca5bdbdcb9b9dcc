#include "repl/signals.h"

#include <signal.h>
#include <unistd.h>

static _Atomic(Task *) running;

static void on_interrupt(int number)
{
    (void)number;
    Task *const task = running;
    if (task)
        task->interrupt = true;
}

void signals_install(Task *task)
{
    running = task;
    struct sigaction before;
    sigaction(SIGINT, NULL, &before);
    /* A job that a script started with & is meant not to hear it. No SA_RESTART: waits must end. */
    if (before.sa_handler != SIG_IGN)
        sigaction(SIGINT, &(struct sigaction){.sa_handler = on_interrupt}, NULL);
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
    /* If it is ignored, we cannot learn how a child ended. */
    signal(SIGCHLD, SIG_DFL);
}

void signals_forget_task(void)
{
    running = NULL;
}

void signals_die_by(int number)
{
    signal(number, SIG_DFL);
    raise(number);
    _exit(128 + number);
}
