/* The libFuzzer target: any bytes are decoded, parsed and run in a new interpreter. A timer plays
 * Ctrl-C, so loops end and the paths of an interrupt are fuzzed too. */
#include <signal.h>
#include <stdlib.h>
#include <time.h>

#include "core/base/memory.h"
#include "lang/builtins/builtin.h"
#include "lang/eval/interpreter.h"

enum { NANOSECONDS_OF_WORK = 50 * 1000 * 1000, BUDGET = 300 * 1000 * 1000 };

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length);

static _Atomic(Task *) running;

static void interrupt(int number)
{
    (void)number;
    Task *const task = running;
    if (task)
        task->interrupt = true;
}

static Style style_of(Host *host)
{
    return (Style){.unicode = host->colors_warnings,
                   .color = host->colors_warnings,
                   .width = host->colors_warnings ? 0 : 60};
}

static bool discard(Host *host, Task *task, const char *bytes, size_t length)
{
    (void)host;
    (void)task;
    (void)bytes;
    (void)length;
    return true;
}

static void discard_warning(Host *host, const char *lines)
{
    (void)host;
    (void)lines;
}

/* Random code must not read or write this machine's files. */
static void remove_file_builtins(const Symbols *symbols)
{
    const Builtin *builtin;
    for (size_t i = 0; (builtin = builtin_at(i)); i++)
        for (size_t j = 0; j < builtin_parameter_count(builtin); j++)
            if (builtin->parameters[j].type == TAKES_PATH)
                symbols_find(symbols, builtin->name)->builtin = NULL;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t length)
{
    static bool is_prepared;
    static timer_t timer;
    if (!is_prepared) {
        memory_install(BUDGET);
        sigaction(SIGVTALRM, &(struct sigaction){.sa_handler = interrupt, .sa_flags = SA_RESTART},
                  NULL);
        /* By the clock, since the work may be in a child process. SIGALRM is libFuzzer's. */
        timer_create(CLOCK_MONOTONIC,
                     &(struct sigevent){.sigev_notify = SIGEV_SIGNAL, .sigev_signo = SIGVTALRM},
                     &timer);
        is_prepared = true;
    }
    Host host = {.style = style_of,
                 .write = discard,
                 .warn = discard_warning,
                 .colors_warnings = length % 2};
    Interpreter *const interpreter = interpreter_new(&host, 1);
    remove_file_builtins(interpreter_symbols(interpreter));
    Task *const task = interpreter_task(interpreter);
    running = task;
    timer_settime(timer, 0, &(struct itimerspec){.it_value.tv_nsec = NANOSECONDS_OF_WORK}, NULL);
    Script *const script =
        interpreter_parse_bytes(interpreter, "<fuzz>", (const char *)bytes, length);
    const bool done = script && interpreter_run(interpreter, script, ECHO_STATEMENTS);
    running = NULL;
    /* Every failure has a cause, and none of the checks on our own results fails. */
    if ((!done && task->status == TASK_RUNNING) || task->status == TASK_WRONG)
        abort();
    if (!done)
        interpreter_warn_of_failure(interpreter);
    script_release(script);
    interpreter_free(interpreter);
    return 0;
}
