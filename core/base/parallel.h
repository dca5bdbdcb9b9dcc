/* Independent jobs on several threads. */
#ifndef FDS_CORE_BASE_PARALLEL_H
#define FDS_CORE_BASE_PARALLEL_H

#include <pthread.h>

#include "core/base/task.h"

enum { MAX_THREADS = 256 };

/* `worker` is below the number of workers, and no two running jobs share one. */
typedef void ParallelJob(void *shared, size_t index, int worker);

/* Runs job(shared, index, worker) for each index below `count`, handing them out in order until
 * the task stops. The caller is worker 0. If the system refuses a thread, fewer do the work. */
bool parallel_run(Task *task, int workers, size_t count, ParallelJob *job, void *shared);

/* A thread with a small stack, which leaves all signals to the main one. */
bool thread_start(pthread_t *thread, void *(*run)(void *), void *argument);

#endif
