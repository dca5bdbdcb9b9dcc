#include "core/base/memory.h"

#include <stdatomic.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/machine.h"
#include "core/base/numbers.h"

enum {
    /* Threads count on their own up to this, so that they do not fight over one cache line. */
    SETTLE_BYTES = 64 * 1024,
    RESERVE_BYTES = 64 * 1024 * 1024,
};

static atomic_llong in_use;
static _Thread_local long long unsettled;
static atomic_bool exhausted;
static _Atomic(void *) reserve;
static size_t reserve_size;
static void (*give_up)(void);
static MemoryLimit budget = {SIZE_MAX / 2, "the address space"};

static void raise_flag(void)
{
    if (give_up)
        give_up();
    atomic_store(&exhausted, true);
}

void memory_on_exhaustion(void (*action)(void))
{
    give_up = action;
}

void memory_settle(void)
{
    const long long total = atomic_fetch_add(&in_use, unsettled) + unsettled;
    if (unsettled > 0 && total > (long long)budget.bytes)
        raise_flag();
    unsettled = 0;
}

static void count_bytes(long long change)
{
    unsettled += change;
    if (unsettled > SETTLE_BYTES || unsettled < -SETTLE_BYTES)
        memory_settle();
}

static long long footprint(void *block)
{
    return block ? (long long)machine_block_size(block) : 0;
}

static void spend_reserve(void)
{
    void *const spare = atomic_exchange(&reserve, NULL);
    raise_flag();
    if (!spare)
        abort(); /* FLINT has no way back from a failed allocation. */
    free(spare);
}

static void *reallocate(void *block, size_t bytes)
{
    const long long before = footprint(block);
    void *moved;
    while (!(moved = realloc(block, bytes ? bytes : 1)))
        spend_reserve();
    count_bytes(footprint(moved) - before);
    return moved;
}

static void *allocate(size_t bytes)
{
    return reallocate(NULL, bytes);
}

void *memory_try_alloc(size_t count, size_t size)
{
    void *const block = calloc(count ? count : 1, size ? size : 1);
    count_bytes(footprint(block));
    return block;
}

void *memory_alloc(size_t count, size_t size)
{
    void *block;
    while (!(block = memory_try_alloc(count, size)))
        spend_reserve();
    return block;
}

void *memory_resize(void *block, size_t count, size_t size)
{
    return reallocate(block, size && count > SIZE_MAX / size ? SIZE_MAX / 2 : count * size);
}

void memory_free(void *block)
{
    count_bytes(-footprint(block));
    free(block);
}

void *memory_grow(void *block, size_t *capacity, size_t needed, size_t size)
{
    if (block && needed <= *capacity)
        return block;
    const size_t doubled = *capacity < 4 ? 8 : 2 * *capacity;
    *capacity = needed > doubled ? needed : doubled;
    return memory_resize(block, *capacity, size);
}

char *memory_copy_string(const char *start, size_t length)
{
    char *const copy = allocate(length + 1);
    memcpy(copy, start, length);
    copy[length] = '\0';
    return copy;
}

static void *gmp_reallocate(void *block, size_t old_bytes, size_t bytes)
{
    (void)old_bytes;
    return reallocate(block, bytes);
}

static void gmp_free(void *block, size_t bytes)
{
    (void)bytes;
    memory_free(block);
}

void memory_install(size_t limit)
{
    machine_save_address_space();
    budget = machine_memory_limit();
    reserve_size = budget.bytes / 4 < RESERVE_BYTES ? budget.bytes / 4 : RESERVE_BYTES;
    /* A tenth is left for what the count misses: stacks, and holes in the heap. */
    budget.bytes -= reserve_size + budget.bytes / 10;
    if (limit && limit < budget.bytes)
        budget = (MemoryLimit){limit, "--memory"};
    mp_set_memory_functions(allocate, gmp_reallocate, gmp_free);
    __flint_set_memory_functions(allocate, memory_alloc, reallocate, memory_free);
    memory_recover();
}

size_t memory_budget(void)
{
    return budget.bytes;
}

size_t memory_available(void)
{
    const long long left = (long long)budget.bytes - atomic_load(&in_use);
    return left > 0 ? (size_t)left : 0;
}

const char *memory_budget_source(void)
{
    return budget.source;
}

bool memory_exhausted(void)
{
    return atomic_load_explicit(&exhausted, memory_order_relaxed);
}

void memory_recover(void)
{
    /* Never written to, so the reserve takes address space and no pages. */
    for (size_t size = reserve_size; size >= SETTLE_BYTES && !atomic_load(&reserve); size /= 2)
        atomic_store(&reserve, malloc(size));
    atomic_store(&exhausted, false);
}

SizeText memory_size_text(double bytes)
{
    static const char *const units[] = {"bytes", "kB", "MB", "GB", "TB", "PB"};
    size_t unit = 0;
    for (; bytes >= 999.5 && unit + 1 < COUNT_OF(units); unit++)
        bytes /= 1000;
    SizeText size;
    if (bytes >= 999.5)
        snprintf(size.text, sizeof size.text, "over 1000 %s", units[unit]);
    else
        snprintf(size.text, sizeof size.text, "%.*f %s", unit && bytes < 10, bytes, units[unit]);
    return size;
}
