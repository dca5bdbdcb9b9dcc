#include "core/base/isolated.h"

#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#if defined(__linux__)
#include <sys/prctl.h>
#endif

#include "core/base/memory.h"

enum { CHILD_DONE, CHILD_FAILED, CHILD_OUT_OF_MEMORY };
enum { CHUNK_BYTES = 64 * 1024, POLL_MILLISECONDS = 20 };

typedef struct {
    char *bytes;
    size_t length, capacity;
} Reply;

static void leave_without_memory(void)
{
    _exit(CHILD_OUT_OF_MEMORY);
}

static _Noreturn void be_child(int descriptor, IsolatedStep *produce, void *job)
{
#if defined(__linux__)
    prctl(PR_SET_PDEATHSIG, SIGKILL);
#endif
    if (descriptor != STDOUT_FILENO)
        close(STDOUT_FILENO); /* FLINT reports there. */
    memory_on_exhaustion(leave_without_memory);
    FILE *const stream = fdopen(descriptor, "w");
    if (!stream)
        _exit(CHILD_FAILED);
    produce(stream, job);
    _exit(fflush(stream) == 0 && !ferror(stream) ? CHILD_DONE : CHILD_FAILED);
}

static bool read_reply(Reply *reply, Task *task, int descriptor)
{
    struct pollfd waiting = {.fd = descriptor, .events = POLLIN};
    while (!task_stopped(task)) {
        if (poll(&waiting, 1, POLL_MILLISECONDS) <= 0)
            continue;
        const size_t needed = reply->length + CHUNK_BYTES;
        if (needed > reply->capacity && !task_afford(task, 3.0 * (double)needed))
            return false;
        reply->bytes = memory_grow(reply->bytes, &reply->capacity, needed, 1);
        const ssize_t length = read(descriptor, reply->bytes + reply->length, CHUNK_BYTES);
        if (length == 0)
            return true;
        if (length > 0)
            reply->length += (size_t)length;
    }
    return false;
}

static bool await_child(Reply *reply, Task *task, pid_t child, int descriptor)
{
    const bool complete = read_reply(reply, task, descriptor);
    if (!complete)
        kill(child, SIGKILL);
    int status = -1;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR)
        continue;
    if (task_stopped(task))
        return false;
    if (WIFEXITED(status) && WEXITSTATUS(status) == CHILD_DONE)
        return true;
    if (WIFEXITED(status) && WEXITSTATUS(status) == CHILD_OUT_OF_MEMORY)
        return task_fail_for_memory(task);
    return task_fail(task, TASK_WRONG, "FLINT could not finish this computation");
}

static bool consume_reply(Task *task, const Reply *reply, IsolatedStep *consume, void *job)
{
    FILE *const stream = fmemopen(reply->bytes, reply->length, "r");
    if (!stream)
        return task_fail_for_memory(task);
    consume(stream, job);
    fclose(stream);
    return true;
}

static bool fail_to_start(Task *task)
{
    return task_fail(task, TASK_NO_MEMORY, "cannot start a process for this computation: %s",
                     strerror(errno));
}

bool isolated_run(Task *task, IsolatedStep *produce, IsolatedStep *consume, void *job)
{
    int ends[2];
    if (pipe(ends) != 0)
        return fail_to_start(task);
    const pid_t child = fork();
    if (child == 0) {
        close(ends[0]);
        be_child(ends[1], produce, job);
    }
    if (child < 0)
        fail_to_start(task);
    close(ends[1]);
    Reply reply = {0};
    const bool done = child > 0 && await_child(&reply, task, child, ends[0]) &&
                      consume_reply(task, &reply, consume, job);
    close(ends[0]);
    memory_free(reply.bytes);
    return done;
}
