#if defined(__linux__)
#define _GNU_SOURCE /* NOLINT(bugprone-reserved-identifier): glibc's switch for CPU_COUNT */
#endif

#include "core/base/machine.h"

#include <limits.h>
#include <sched.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <time.h>
#include <unistd.h>

#if defined(__APPLE__)
#include <malloc/malloc.h>
#define malloc_usable_size malloc_size
#elif defined(__FreeBSD__)
#include <malloc_np.h>
#else
#include <malloc.h>
#endif

enum { USUAL_STACK = 8 * 1024 * 1024, ASSUMED_PROGRAM_SIZE = 64 * 1024 * 1024 };

/* The number that a file begins with, or `otherwise`. */
static size_t number_in_file(const char *path, size_t otherwise)
{
    FILE *const file = fopen(path, "r");
    if (!file)
        return otherwise;
    char line[64] = "";
    char *end = line;
    const size_t number = fgets(line, sizeof line, file) ? strtoull(line, &end, 10) : 0;
    fclose(file);
    return end == line ? otherwise : number;
}

static size_t least_limit_above(const char *mount, char *group, const char *file)
{
    size_t least = SIZE_MAX;
    for (;;) {
        char path[2 * PATH_MAX];
        snprintf(path, sizeof path, "%s%s/%s", mount, group, file);
        const size_t limit = number_in_file(path, SIZE_MAX);
        least = limit < least ? limit : least;
        char *const slash = strrchr(group, '/');
        if (!slash)
            return least;
        *slash = '\0';
    }
}

size_t machine_cgroup_limit(const char *membership, const char *root)
{
    FILE *const file = fopen(membership, "r");
    if (!file)
        return SIZE_MAX;
    char version_1[PATH_MAX / 2];
    snprintf(version_1, sizeof version_1, "%s/memory", root);
    size_t least = SIZE_MAX;
    char line[PATH_MAX];
    while (fgets(line, sizeof line, file)) {
        line[strcspn(line, "\n")] = '\0';
        char *const named = strstr(line, ":memory:");
        size_t limit = SIZE_MAX;
        if (named)
            limit =
                least_limit_above(version_1, strchr(named + 1, ':') + 1, "memory.limit_in_bytes");
        else if (strncmp(line, "0::", 3) == 0)
            limit = least_limit_above(root, line + 3, "memory.max");
        least = limit < least ? limit : least;
    }
    fclose(file);
    return least;
}

static size_t room_under(struct rlimit limit, size_t page)
{
    if (limit.rlim_cur == RLIM_INFINITY)
        return SIZE_MAX;
    const size_t mapped = number_in_file("/proc/self/statm", ASSUMED_PROGRAM_SIZE / page) * page;
    const size_t taken = mapped + machine_stack_size();
    return limit.rlim_cur > 2 * taken ? limit.rlim_cur - taken : limit.rlim_cur / 4;
}

static void tighten(MemoryLimit *limit, size_t bytes, const char *source)
{
    if (bytes < limit->bytes)
        *limit = (MemoryLimit){bytes, source};
}

MemoryLimit machine_memory_limit(void)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    const long pages = sysconf(_SC_PHYS_PAGES);
    MemoryLimit limit = {pages > 0 ? (size_t)pages * page : SIZE_MAX / 2, "this machine"};
    struct rlimit resource;
    if (getrlimit(RLIMIT_AS, &resource) == 0)
        tighten(&limit, room_under(resource, page), "ulimit -v");
    if (getrlimit(RLIMIT_DATA, &resource) == 0)
        tighten(&limit, room_under(resource, page), "ulimit -d");
    tighten(&limit, machine_cgroup_limit("/proc/self/cgroup", "/sys/fs/cgroup"), "the cgroup");
    return limit;
}

void machine_save_address_space(void)
{
#if defined(M_ARENA_MAX)
    struct rlimit space;
    if (getrlimit(RLIMIT_AS, &space) == 0 && space.rlim_cur != RLIM_INFINITY)
        mallopt(M_ARENA_MAX, 1);
#endif
}

size_t machine_block_size(void *block)
{
    return malloc_usable_size(block) + sizeof(size_t);
}

size_t machine_stack_size(void)
{
    struct rlimit stack;
    if (getrlimit(RLIMIT_STACK, &stack) != 0 || stack.rlim_cur > USUAL_STACK)
        return USUAL_STACK;
    return stack.rlim_cur;
}

int machine_cores(void)
{
#if defined(__linux__)
    cpu_set_t allowed;
    if (sched_getaffinity(0, sizeof allowed, &allowed) == 0)
        return CPU_COUNT(&allowed);
#endif
    const long online = sysconf(_SC_NPROCESSORS_ONLN);
    return online > 0 ? (int)online : 1;
}

double machine_seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec + 1e-9 * (double)now.tv_nsec;
}
