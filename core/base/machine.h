/* What the operating system gives this process. */
#ifndef FDS_CORE_BASE_MACHINE_H
#define FDS_CORE_BASE_MACHINE_H

#include <stddef.h>

typedef struct {
    size_t bytes;
    const char *source;
} MemoryLimit;

/* The least of the machine's memory, ulimit -v, ulimit -d and the cgroup's limit. */
MemoryLimit machine_memory_limit(void);
/* The tightest limit on the way from the cgroups named in `membership` (a file like
 * /proc/self/cgroup) up to `root`, or SIZE_MAX. */
size_t machine_cgroup_limit(const char *membership, const char *root);
/* Under ulimit -v, keeps glibc from setting 64 MB aside for each thread. */
void machine_save_address_space(void);
/* What a block from malloc takes up. */
size_t machine_block_size(void *block);
size_t machine_stack_size(void);
int machine_cores(void);
/* A steady clock. */
double machine_seconds(void);

#endif
