/* The context of one piece of work: should it stop, why did it, how far is it, how many threads.
 *
 * A function that takes a Task returns false (or NULL) exactly when the task has failed. It has
 * then freed what it took, and left every cache as it was or better. All of this is safe to call
 * from worker threads. */
#ifndef FDS_CORE_BASE_TASK_H
#define FDS_CORE_BASE_TASK_H

#include <stdarg.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "core/base/attributes.h"

typedef enum {
    TASK_RUNNING,
    TASK_INTERRUPTED,
    TASK_QUIT, /* the user is done; nothing is wrong */
    TASK_NO_MEMORY,
    TASK_TOO_LARGE, /* past a stated limit */
    TASK_INVALID,   /* the input breaks a definition */
    TASK_WRONG,     /* a check on our own result failed; no result is given */
} TaskStatus;

/* Written by the work, read by whoever shows it. */
typedef struct {
    _Atomic(const char *) stage; /* a string literal, or NULL */
    _Atomic double started;      /* machine_seconds() */
    _Atomic uint64_t done, total;
} Progress;

typedef struct {
    atomic_bool interrupt; /* set by a signal handler or another thread */
    int threads;
    Progress progress;
    _Atomic TaskStatus status;
    char cause[400];
} Task;

void task_init(Task *task, int threads);
/* Forgets the failure, the progress and a pending interrupt. */
void task_reset(Task *task);

/* The poll: true once the task has failed, is interrupted or has run out of memory. It is cheap;
 * call it at least every few milliseconds. */
bool task_stopped(Task *task);
/* Records the first failure. Always false. */
PRINTF_LIKE(3, 4) bool task_fail(Task *task, TaskStatus status, const char *format, ...);
PRINTF_LIKE(3, 0)
bool task_vfail(Task *task, TaskStatus status, const char *format, va_list arguments);
bool task_fail_for_memory(Task *task);

/* Fails, saying what is needed and what there is, unless `bytes` more fit in the budget. */
bool task_afford(Task *task, double bytes);
/* A zeroed array whose size depends on input. Free it with memory_free. */
void *task_alloc(Task *task, size_t count, size_t size);

/* Starts a stage of `total` units that should take equal times, or of unknown length if 0. */
void task_begin(Task *task, const char *stage, uint64_t total);
void task_advance(Task *task, uint64_t units);

#endif
