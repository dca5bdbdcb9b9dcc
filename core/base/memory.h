/* The heap, counted against a budget.
 *
 * FLINT and GMP cannot report a failed allocation, so nothing here fails either. Going over the
 * budget raises a flag, which stops the running task at its next poll; if the system itself says
 * no, a reserve is given up to get there. Work whose size depends on input asks first, with
 * task_afford or task_alloc. */
#ifndef FDS_CORE_BASE_MEMORY_H
#define FDS_CORE_BASE_MEMORY_H

#include <stdbool.h>
#include <stddef.h>

#include "core/base/attributes.h"

/* Routes GMP and FLINT through the count, and sets the budget to what the system allows or to
 * `limit`, if that is less and not 0. Without this call there is no budget. */
void memory_install(size_t limit);

/* Zeroed. */
NEVER_NULL void *memory_alloc(size_t count, size_t size);
NEVER_NULL void *memory_resize(void *block, size_t count, size_t size);
/* Zeroed, or NULL if the system refuses. */
void *memory_try_alloc(size_t count, size_t size);
void memory_free(void *block);

/* Makes room for `needed` items in a growing array, doubling its capacity. */
NEVER_NULL void *memory_grow(void *block, size_t *capacity, size_t needed, size_t size);
NEVER_NULL char *memory_copy_string(const char *start, size_t length);

size_t memory_budget(void);
size_t memory_available(void);
/* What set the budget, for messages: "--memory", "ulimit -v", ... */
const char *memory_budget_source(void);

bool memory_exhausted(void);
/* Lowers the flag and takes the reserve again. Call it between tasks. */
void memory_recover(void);
/* For a child process, which cannot poll but may end itself. */
void memory_on_exhaustion(void (*action)(void));
/* Adds this thread's share to the count. A thread calls it before it ends. */
void memory_settle(void);

typedef struct {
    char text[32];
} SizeText;

/* "640 MB", "1.4 GB" */
SizeText memory_size_text(double bytes);

#endif
