#include "core/base/parallel.h"

#include <signal.h>

#include "core/base/memory.h"
#include "core/base/numbers.h"

/* The default of 8 MB each would count against ulimit -v. */
enum { WORKER_STACK = 1024 * 1024 };

typedef struct {
    Task *task;
    ParallelJob *job;
    void *shared;
    size_t count;
    atomic_size_t next;
} Queue;

typedef struct {
    Queue *queue;
    int number;
    pthread_t thread;
} Worker;

static void drain(Queue *queue, int worker)
{
    while (!task_stopped(queue->task)) {
        const size_t index = atomic_fetch_add(&queue->next, 1);
        if (index >= queue->count)
            return;
        queue->job(queue->shared, index, worker);
    }
}

static void *worker_main(void *argument)
{
    const Worker *const worker = argument;
    drain(worker->queue, worker->number);
    flint_cleanup();
    memory_settle();
    return NULL;
}

bool thread_start(pthread_t *thread, void *(*run)(void *), void *argument)
{
    sigset_t all, before;
    sigfillset(&all);
    pthread_sigmask(SIG_SETMASK, &all, &before);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, WORKER_STACK);
    const bool started = pthread_create(thread, &attributes, run, argument) == 0;
    pthread_attr_destroy(&attributes);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
    return started;
}

/* Returns how many workers there now are, the caller included. */
static int start_workers(Worker *pool, int wanted, Queue *queue)
{
    int started = 1;
    for (; started < wanted; started++) {
        pool[started] = (Worker){.queue = queue, .number = started};
        if (!thread_start(&pool[started].thread, worker_main, &pool[started]))
            break;
    }
    return started;
}

bool parallel_run(Task *task, int workers, size_t count, ParallelJob *job, void *shared)
{
    Queue queue = {.task = task, .job = job, .shared = shared, .count = count};
    Worker pool[MAX_THREADS];
    int wanted = workers < MAX_THREADS ? workers : MAX_THREADS;
    if (count < (size_t)wanted)
        wanted = (int)count;
    const int started = start_workers(pool, wanted, &queue);
    drain(&queue, 0);
    for (int i = 1; i < started; i++)
        pthread_join(pool[i].thread, NULL);
    return !task_stopped(task);
}
