#include "tests/bench/measure.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/machine.h"
#include "core/base/memory.h"

enum { MAX_RUNS = 5, REPEAT_SECONDS = 2, MAX_WORDS = 8 };

#if defined(__APPLE__)
enum { RSS_UNIT = 1 };
#else
enum { RSS_UNIT = 1024 };
#endif

static _Noreturn void do_work(Work work)
{
    if (work.function)
        _exit(work.function(work.argument) ? EXIT_SUCCESS : EXIT_FAILURE);
    char *words[MAX_WORDS + 1] = {memory_copy_string(work.command[0], strlen(work.command[0]))};
    for (int i = 1; i < MAX_WORDS && work.command[i]; i++)
        words[i] = memory_copy_string(work.command[i], strlen(work.command[i]));
    if (freopen("/dev/null", "w", stdout))
        execv(words[0], words);
    perror(words[0]);
    _exit(EXIT_FAILURE);
}

static double in_seconds(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

static Measure measure_once(Work work)
{
    fflush(stdout);
    const double start = machine_seconds();
    const pid_t child = fork();
    if (child == 0)
        do_work(work);
    int status = 0;
    struct rusage usage;
    if (child < 0 || wait4(child, &status, 0, &usage) < 0 || status != 0) {
        fputs("\nbench: the work failed\n", stderr);
        exit(EXIT_FAILURE);
    }
    return (Measure){machine_seconds() - start, (double)usage.ru_maxrss * RSS_UNIT,
                     in_seconds(usage.ru_utime) + in_seconds(usage.ru_stime)};
}

Measure measure(Work work)
{
    const double start = machine_seconds();
    Measure best = measure_once(work);
    for (int run = 1; run < MAX_RUNS && machine_seconds() < start + REPEAT_SECONDS; run++) {
        const Measure next = measure_once(work);
        if (next.seconds < best.seconds)
            best = next;
    }
    return best;
}

TimeText time_text(double seconds)
{
    const bool short_time = seconds < 0.9995;
    const double amount = short_time ? 1000 * seconds : seconds;
    TimeText time;
    snprintf(time.text, sizeof time.text, "%.*f %s", amount < 9.95, amount,
             short_time ? "ms" : "s");
    return time;
}
