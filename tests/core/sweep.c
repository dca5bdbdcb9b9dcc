/* The engine itself: instruction sets, threads, memory, progress and stopping. */
#include <criterion/criterion.h>

#include <pthread.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/counts/residues.h"
#include "core/sweep/cost.h"
#include "tests/support/random.h"
#include "tests/support/textbook.h"

static const SweepPass passes[] = {
    {2147483647, TRACE_COMPLEX},
    {10007, TRACE_COMPLEX},
    {2147483629, TRACE_REAL},
    {1000003, -1},
    {2147483587, 0},
    {2147483579, 77},
};

static uint32_t *run(const Sweep *sweep, int threads)
{
    Task task;
    task_init(&task, threads);
    uint32_t *const results = sweep_run(&task, sweep, passes, COUNT_OF(passes));
    cr_assert_not_null(results, "%s", task.cause);
    cr_assert_eq(task.progress.done, task.progress.total);
    return results;
}

static void expect_same(const Sweep *sweep, uint32_t *results, const uint32_t *wanted)
{
    cr_assert_arr_eq(results, wanted,
                     COUNT_OF(passes) * sweep_result_length(sweep) * sizeof *results);
    memory_free(results);
}

Test(sweep, every_instruction_set_gives_the_textbook_residues)
{
    Textbook *const book = textbook_new();
    Sweep sweep = plane_sweep(10, 37);
    for (sweep.vectors = VECTORS_BEST; sweep.vectors <= VECTORS_AVX512; sweep.vectors++) {
        if (!sweep_supports(sweep.vectors))
            continue;
        uint32_t *const results = run(&sweep, 1);
        const uint32_t *residue = results;
        for (int pass = 0; pass < 2; pass++)
            for (int degree = 0; degree <= sweep.floors; degree++)
                for (int delta = 0; delta <= sweep.cogenus; delta++)
                    cr_assert_eq(*residue++, mpz_fdiv_ui(textbook_severi(book, degree, delta),
                                                         passes[pass].prime));
        memory_free(results);
    }
    cr_assert(sweep_supports(VECTORS_PLAIN));
    textbook_free(book);
}

Test(sweep, results_depend_on_neither_threads_nor_instructions)
{
    Random random = {4};
    for (int trial = 0; trial < 40; trial++) {
        Sweep sweep = {.bottom = random_between(&random, 0, 5),
                       .growth = random_between(&random, 0, 3),
                       .cogenus = random_between(&random, 0, 35),
                       .every_level = true,
                       .vectors = VECTORS_PLAIN};
        sweep.floors = random_between(&random, 0, 12 / FLINT_MAX(sweep.growth, 1));
        uint32_t *const plain = run(&sweep, 1);
        for (; sweep.vectors <= VECTORS_AVX512; sweep.vectors++)
            if (sweep_supports(sweep.vectors))
                expect_same(&sweep, run(&sweep, random_between(&random, 2, 7)), plain);
        memory_free(plain);
    }
}

/* Pruning by cogenus, and reading the top without building it, must change nothing. */
Test(sweep, a_larger_sweep_contains_a_smaller_one)
{
    Random random = {5};
    for (int trial = 0; trial < 40; trial++) {
        const Sweep small = {.bottom = random_between(&random, 0, 6),
                             .growth = random_between(&random, 0, 2),
                             .floors = random_between(&random, 0, 5),
                             .cogenus = random_between(&random, 0, 9)};
        Sweep large = small;
        large.floors++;
        large.cogenus += random_between(&random, 1, 20);
        large.every_level = true;
        uint32_t *const part = run(&small, 1), *const whole = run(&large, 1);
        const size_t row = (size_t)small.floors * (size_t)(large.cogenus + 1);
        for (size_t pass = 0; pass < COUNT_OF(passes); pass++)
            cr_assert_arr_eq(part + pass * sweep_result_length(&small),
                             whole + pass * sweep_result_length(&large) + row,
                             sweep_result_length(&small) * sizeof *part);
        memory_free(part);
        memory_free(whole);
    }
}

Test(sweep, uses_fewer_threads_to_fit_and_refuses_if_one_does_not)
{
    const Sweep sweep = plane_sweep(19, 34);
    Task task;
    task_init(&task, 6);
    SweepCost cost;
    cr_assert(sweep_cost(&cost, &task, &sweep, COUNT_OF(passes)));
    uint32_t *const roomy = run(&sweep, 6);
    memory_install((size_t)(cost.shared_bytes + 1.5 * cost.worker_bytes));
    expect_same(&sweep, run(&sweep, 6), roomy);
    memory_free(roomy);
    const Sweep larger = plane_sweep(22, 40);
    cr_assert_null(sweep_run(&task, &larger, passes, 1));
    cr_assert_eq(task.status, TASK_NO_MEMORY);
    cr_assert(strstr(task.cause, "MB of memory, and --memory leaves"), "%s", task.cause);
    cr_assert_null(task.progress.stage);
}

Test(sweep, every_limit_is_named)
{
    enum { VAST = 1000 * 1000 * 1000 };
    static const struct {
        Sweep sweep;
        const char *words;
    } cases[] = {
        {{.bottom = VAST, .growth = VAST, .floors = VAST, .cogenus = VAST}, "10000 floors"},
        {{.bottom = VAST, .growth = VAST, .floors = SWEEP_MAX_FLOORS}, "width 10000"},
        {{.bottom = 2, .floors = SWEEP_MAX_FLOORS, .cogenus = VAST}, "10000 nodes"},
        {{.growth = 1, .floors = 102, .cogenus = 101}, "the two is 100"},
        {{.bottom = 40, .floors = SWEEP_MAX_FLOORS, .cogenus = 10000}, "the limit is 10^14"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        Task task;
        task_init(&task, 1);
        cr_assert_not(sweep_check(&task, &cases[i].sweep));
        cr_assert_eq(task.status, TASK_TOO_LARGE);
        cr_assert(strstr(task.cause, cases[i].words), "%s", task.cause);
    }
}

static void *interrupt_once_under_way(void *argument)
{
    Task *const task = argument;
    while (task->progress.done == 0)
        sched_yield();
    task->interrupt = true;
    return NULL;
}

Test(sweep, an_interrupt_stops_every_thread_and_frees_the_memory)
{
    memory_install(0);
    memory_settle();
    const size_t before = memory_available();
    const Sweep sweep = plane_sweep(28, 52);
    Task task;
    task_init(&task, 2);
    pthread_t thread;
    cr_assert_eq(pthread_create(&thread, NULL, interrupt_once_under_way, &task), 0);
    cr_assert_null(sweep_run(&task, &sweep, passes, COUNT_OF(passes)));
    pthread_join(thread, NULL);
    cr_assert_eq(task.status, TASK_INTERRUPTED);
    cr_assert_lt(task.progress.done, task.progress.total);
    memory_settle();
    cr_assert_eq(memory_available(), before);
}
