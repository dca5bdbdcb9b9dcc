#include <criterion/criterion.h>

#include "core/base/memory.h"
#include "core/base/parallel.h"

Test(task, keeps_the_first_failure)
{
    Task task;
    task_init(&task, 1);
    cr_assert_not(task_stopped(&task));
    task_fail(&task, TASK_TOO_LARGE, "first %d", 1);
    task.interrupt = true;
    cr_assert(task_stopped(&task));
    cr_assert_eq(task.status, TASK_TOO_LARGE);
    cr_assert_str_eq(task.cause, "first 1");
    task_reset(&task);
    cr_assert_not(task_stopped(&task));
}

Test(task, stops_when_the_heap_outgrows_the_budget)
{
    memory_install(1000000);
    Task task;
    task_init(&task, 1);
    cr_assert_null(task_alloc(&task, 2000000, 1));
    cr_assert_str_eq(task.cause, "this needs 2.0 MB of memory, and --memory leaves 1.0 MB");
    task_reset(&task);
    char *const block = memory_alloc(2000000, 1);
    cr_assert(task_stopped(&task));
    cr_assert_eq(task.status, TASK_NO_MEMORY);
    memory_free(block);
    task_reset(&task);
    cr_assert(task_afford(&task, 900000));
}

static void visit(void *shared, size_t index, int worker)
{
    (void)worker;
    ((int *)shared)[index]++;
}

Test(task, runs_each_parallel_job_once)
{
    Task task;
    task_init(&task, 4);
    int visits[1000] = {0};
    cr_assert(parallel_run(&task, task.threads, COUNT_OF(visits), visit, visits));
    for (size_t i = 0; i < COUNT_OF(visits); i++)
        cr_assert_eq(visits[i], 1);
}
