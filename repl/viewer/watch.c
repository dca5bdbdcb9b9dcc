#include "repl/viewer/watch.h"

#include <errno.h>
#include <signal.h>
#include <sys/select.h>
#include <sys/time.h>
#include <termios.h>

/* The clock ticks in processor time, so a viewer at rest sleeps. */
enum { TICK_MICROSECONDS = 10000, TICKS_IN_A_MOMENT = 4 };

static const int CAUGHT[] = {SIGTERM, SIGHUP, SIGQUIT, SIGTSTP, SIGWINCH, SIGVTALRM};

static struct {
    Task *task;
    Task side;
    int input;
    struct sigaction former[COUNT_OF(CAUGHT)];
    atomic_int fatal_signal;
    atomic_int ticks_left; /* 0 for no limit */
    atomic_bool suspend, resized;
} watch;

bool watch_input(int milliseconds)
{
    /* On macOS, poll does not work on /dev/tty. */
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(watch.input, &readable);
    struct timeval limit = {milliseconds / 1000, (suseconds_t)(milliseconds % 1000) * 1000};
    return select(watch.input + 1, &readable, NULL, NULL, &limit) > 0;
}

bool watch_has_news(void)
{
    return watch.task->interrupt || watch.fatal_signal || watch.suspend || watch.resized;
}

static void tick(void)
{
    const bool out_of_time = watch.ticks_left > 0 && --watch.ticks_left == 0;
    if (out_of_time || watch_has_news() || watch_input(0))
        watch.side.interrupt = true;
}

static void take_note(int number)
{
    const int saved_errno = errno;
    if (number == SIGVTALRM) {
        tick();
    } else if (number == SIGWINCH) {
        watch.resized = true;
    } else {
        if (number == SIGTSTP)
            watch.suspend = true;
        else
            watch.fatal_signal = number;
        watch.task->interrupt = true;
    }
    errno = saved_errno;
}

static void set_clock(suseconds_t microseconds)
{
    const struct timeval period = {0, microseconds};
    setitimer(ITIMER_VIRTUAL, &(struct itimerval){period, period}, NULL);
}

static void catch_signals(void)
{
    struct sigaction action = {.sa_handler = take_note, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++) {
        sigaction(CAUGHT[i], NULL, &watch.former[i]);
        const bool for_our_own_use = CAUGHT[i] == SIGWINCH || CAUGHT[i] == SIGVTALRM;
        if (for_our_own_use || watch.former[i].sa_handler != SIG_IGN)
            sigaction(CAUGHT[i], &action, NULL);
    }
    set_clock(TICK_MICROSECONDS);
}

void watch_start(Task *task, int input)
{
    watch.task = task;
    watch.input = input;
    watch.fatal_signal = 0;
    watch.suspend = watch.resized = false;
    task_init(&watch.side, 1);
    catch_signals();
}

void watch_stop(void)
{
    set_clock(0);
    /* This discards a last tick, which would otherwise end the process. */
    signal(SIGVTALRM, SIG_IGN);
    for (size_t i = 0; i < COUNT_OF(CAUGHT); i++)
        sigaction(CAUGHT[i], &watch.former[i], NULL);
    if (watch.fatal_signal)
        raise(watch.fatal_signal);
}

bool watch_must_end(void)
{
    return watch.fatal_signal != 0;
}

bool watch_must_suspend(void)
{
    return watch.suspend;
}

void watch_suspend(void)
{
    watch.suspend = false;
    watch.task->interrupt = false;
    watch_stop();
    raise(SIGTSTP);
    /* After `bg` this stops us again, before curses takes another program's modes for ours. */
    tcdrain(watch.input);
    catch_signals();
}

void watch_forget_resize(void)
{
    watch.resized = false;
}

Task *watch_side_task(Patience patience)
{
    watch.ticks_left = patience == PATIENCE_MOMENT ? TICKS_IN_A_MOMENT : 0;
    task_reset(&watch.side);
    return &watch.side;
}
