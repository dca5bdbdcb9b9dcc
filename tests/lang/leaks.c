/* Nothing leaks, and no cache is left wrong, wherever work is stopped. ASan cannot see a lost
 * integer, because FLINT keeps them in pools, so this goes by our own count of the heap. */
#include <criterion/criterion.h>
#include <criterion/parameterized.h>

#include <signal.h>
#include <string.h>
#include <sys/time.h>

#include "core/base/memory.h"
#include "tests/support/scratch.h"
#include "tests/support/session.h"

typedef struct {
    char code[100];
} Work;

static Task *running;

static void interrupt(int number)
{
    (void)number;
    running->interrupt = true;
}

static size_t bytes_in_use(void)
{
    flint_cleanup();
    memory_settle();
    return memory_budget() - memory_available();
}

static void set_timer(long microseconds)
{
    setitimer(ITIMER_REAL,
              &(struct itimerval){.it_value = {microseconds / 1000000, microseconds % 1000000}},
              NULL);
}

TestSuite(leaks, .init = scratch_enter, .fini = scratch_leave);

ParameterizedTestParameters(leaks, none_wherever_ctrl_c_comes)
{
    static Work works[] = {
        {"sort([(10^30 + i)^3 % (2^200 + 1) for i in 1..20000])[1]"},
        {"factor(sum((k + 10^20*y)^30, k, 1, n))"},
        {"series_log(series_exp(10^20*x*d + x^2/(y + 1), x, 12), x, 12)"},
        {"interpolate(1..60, [10^i for i in 1..60], d)"},
        {"nodepoly(11, method=\"templates\")"},
        {"[nodepoly(36), threshold(36), surface_nodepoly(30, x, y, 9, 3)]"},
        {"[severi(12, 40), gw(12, 3), gw(300, 0), severi(12, 20, fixed=[2, 3])]"},
        {"[refined_gw(9, 0), refined_nodepoly(6), welschinger(12)]"},
        {"[leading(9, method=\"types\"), leading(40), step_matrix(3, 12)]"},
        {"[severi(6, 8, method=\"diagrams\"), len(templates(7)), count_templates(100)]"},
        {"len(format(templates(5), \"latex\") + format(markings(diagram(4, [])), \"svg\"))"},
        {"L = diagrams(12, 2); save(\"s.fds\"); load(\"s.fds\"); L; explain(9, 3)"},
    };
    return cr_make_param_array(Work, works, COUNT_OF(works));
}

/* The interrupt comes later each time, until the work gets done. */
ParameterizedTest(Work *work, leaks, none_wherever_ctrl_c_comes)
{
    memory_install(0);
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = interrupt}, NULL);
    const size_t before = bytes_in_use();
    Session *const undisturbed = session_new(), *const session = session_new();
    running = interpreter_task(session->interpreter);
    bool done = false;
    for (long delay = 50; !done; delay += delay / 2) {
        interpreter_recover(session->interpreter);
        set_timer(delay);
        done = session_try(session, work->code);
        set_timer(0);
        cr_assert(done || !strcmp(text_string(&session->warnings), "interrupted\n"), "%s",
                  text_string(&session->warnings));
    }
    cr_assert_str_eq(text_string(&session->output), session_run(undisturbed, work->code));
    session_free(undisturbed);
    session_free(session);
    const size_t after = bytes_in_use();
    cr_assert_eq(after, before, "%s leaks %zu bytes", work->code, after - before);
}
