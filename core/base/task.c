#include "core/base/task.h"

#include <stdio.h>

#include "core/base/machine.h"
#include "core/base/memory.h"

void task_init(Task *task, int threads)
{
    *task = (Task){.threads = threads};
}

void task_reset(Task *task)
{
    task->interrupt = false;
    task->progress.stage = NULL;
    task->progress.total = 0;
    task->status = TASK_RUNNING;
    task->cause[0] = '\0';
    memory_recover();
}

bool task_stopped(Task *task)
{
    if (atomic_load_explicit(&task->status, memory_order_relaxed) != TASK_RUNNING)
        return true;
    if (atomic_load_explicit(&task->interrupt, memory_order_relaxed))
        return !task_fail(task, TASK_INTERRUPTED, "interrupted");
    if (memory_exhausted())
        return !task_fail_for_memory(task);
    return false;
}

bool task_vfail(Task *task, TaskStatus status, const char *format, va_list arguments)
{
    TaskStatus running = TASK_RUNNING;
    if (atomic_compare_exchange_strong(&task->status, &running, status))
        vsnprintf(task->cause, sizeof task->cause, format, arguments);
    return false;
}

bool task_fail(Task *task, TaskStatus status, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    task_vfail(task, status, format, arguments);
    va_end(arguments);
    return false;
}

bool task_fail_for_memory(Task *task)
{
    return task_fail(task, TASK_NO_MEMORY, "out of memory: %s allows %s", memory_budget_source(),
                     memory_size_text((double)memory_budget()).text);
}

bool task_afford(Task *task, double bytes)
{
    const double available = (double)memory_available();
    /* Small requests pass, so that a full shell can still clear a variable. */
    if (bytes <= available || bytes <= 4096)
        return true;
    return task_fail(task, TASK_NO_MEMORY, "this needs %s of memory, and %s leaves %s",
                     memory_size_text(bytes).text, memory_budget_source(),
                     memory_size_text(available).text);
}

void *task_alloc(Task *task, size_t count, size_t size)
{
    const double bytes = (double)count * (double)size;
    if (!task_afford(task, bytes))
        return NULL;
    void *const block = memory_try_alloc(count, size);
    if (!block)
        task_fail(task, TASK_NO_MEMORY, "this needs %s of memory, which the system refused",
                  memory_size_text(bytes).text);
    return block;
}

void task_begin(Task *task, const char *stage, uint64_t total)
{
    task->progress.done = 0;
    task->progress.total = total;
    task->progress.started = machine_seconds();
    task->progress.stage = stage;
}

void task_advance(Task *task, uint64_t units)
{
    atomic_fetch_add_explicit(&task->progress.done, units, memory_order_relaxed);
}
