#include <criterion/criterion.h>

#include <sys/stat.h>

#include "core/base/machine.h"
#include "core/base/memory.h"
#include "core/base/parallel.h"
#include "tests/support/scratch.h"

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

Test(task, finds_the_tightest_cgroup_limit, .init = scratch_enter, .fini = scratch_leave)
{
    cr_assert(!mkdir("class", 0700) && !mkdir("class/student", 0700) && !mkdir("memory", 0700));
    write_string("class/student/memory.max", "max\n");
    write_string("class/memory.max", "5000\n");
    write_string("memory/memory.limit_in_bytes", "7000\n");
    write_string("version-2", "0::/class/student\n");
    write_string("version-1", "5:cpu:/\n4:memory:/unmounted\n");
    cr_assert_eq(machine_cgroup_limit("version-2", "."), 5000);
    cr_assert_eq(machine_cgroup_limit("version-1", "."), 7000);
    cr_assert_eq(machine_cgroup_limit("none", "."), SIZE_MAX);
}
