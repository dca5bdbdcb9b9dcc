#include "repl/progress.h"

#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "core/base/machine.h"
#include "core/base/parallel.h"
#include "repl/terminal.h"

enum { NANOSECONDS = 1000 * 1000 * 1000, TICKS_IN_A_SECOND = 10 };
static const double quiet_seconds = 1.0, seconds_before_estimate = 0.5;

static struct {
    pthread_mutex_t lock;
    pthread_cond_t wake;
    pthread_t thread;
    const Task *task; /* NULL while there is no thread */
    int pauses;
    double resumed;
    bool visible, closing, idle;
} line = {.lock = PTHREAD_MUTEX_INITIALIZER, .wake = PTHREAD_COND_INITIALIZER, .pauses = 1};

typedef struct {
    char text[32];
} Duration;

static Duration duration(double seconds)
{
    Duration result;
    if (seconds < 100)
        snprintf(result.text, sizeof result.text, "%.0f s", seconds);
    else if (seconds < 6000)
        snprintf(result.text, sizeof result.text, "%.0f min", seconds / 60);
    else
        snprintf(result.text, sizeof result.text, "%.1f h", seconds / 3600);
    return result;
}

static void describe(char *text, size_t room, double now)
{
    const Progress *const progress = &line.task->progress;
    const char *const stage = progress->stage;
    const double total = (double)progress->total, done = (double)progress->done;
    const double elapsed = now - progress->started;
    if (stage && done > 0 && done <= total && elapsed > seconds_before_estimate)
        snprintf(text, room, "%s: %d%%, about %s left (Ctrl-C stops)", stage,
                 (int)(100 * done / total), duration(0.5 + elapsed * (total - done) / done).text);
    else
        snprintf(text, room, "%s: %s (Ctrl-C stops)", stage ? stage : "working",
                 duration(now - line.resumed).text);
}

static void draw(void)
{
    const double now = machine_seconds();
    const pid_t foreground = tcgetpgrp(STDERR_FILENO);
    if (now - line.resumed < quiet_seconds || (foreground > 0 && foreground != getpgrp()))
        return;
    char text[200];
    describe(text, sizeof text, now);
    fprintf(stderr, "\r%.*s\033[K", terminal_size(STDERR_FILENO).columns - 3, text);
    line.visible = true;
}

static void *keep_drawing(void *unused)
{
    pthread_mutex_lock(&line.lock);
    while (!line.closing) {
        line.idle = line.pauses > 0;
        if (line.idle) {
            pthread_cond_wait(&line.wake, &line.lock);
            continue;
        }
        draw();
        struct timespec next;
        clock_gettime(CLOCK_REALTIME, &next);
        next.tv_nsec += NANOSECONDS / TICKS_IN_A_SECOND;
        next.tv_sec += next.tv_nsec / NANOSECONDS;
        next.tv_nsec %= NANOSECONDS;
        pthread_cond_timedwait(&line.wake, &line.lock, &next);
    }
    pthread_mutex_unlock(&line.lock);
    return unused;
}

void progress_open(const Task *task)
{
    if (!terminal_is_capable(STDERR_FILENO))
        return;
    line.task = task;
    if (!thread_start(&line.thread, keep_drawing, NULL))
        line.task = NULL;
}

void progress_close(void)
{
    if (!line.task)
        return;
    pthread_mutex_lock(&line.lock);
    line.closing = true;
    pthread_cond_signal(&line.wake);
    pthread_mutex_unlock(&line.lock);
    pthread_join(line.thread, NULL);
    line.task = NULL;
}

void progress_pause(void)
{
    pthread_mutex_lock(&line.lock);
    line.pauses++;
    if (line.visible)
        fputs("\r\033[K", stderr);
    line.visible = false;
    pthread_mutex_unlock(&line.lock);
}

void progress_resume(void)
{
    pthread_mutex_lock(&line.lock);
    line.pauses--;
    line.resumed = machine_seconds();
    if (line.idle)
        pthread_cond_signal(&line.wake);
    pthread_mutex_unlock(&line.lock);
}
