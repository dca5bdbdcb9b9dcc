/* Open addressing over arrays that grow at the end. */
#include "core/classes/fronts.h"

#include <string.h>

#include "core/base/memory.h"

enum { FIRST_SLOT_BITS = 10, FIRST_CAPACITY = 128 };

static uint32_t *find_slot(const FrontTable *table, FrontKey key)
{
    const size_t mask = ((size_t)1 << table->slot_bits) - 1;
    size_t at = (size_t)((key ^ key >> 29) * 0x9E3779B97F4A7C15U >> (64 - table->slot_bits));
    while (table->slots[at] && table->keys[table->slots[at] - 1] != key)
        at = (at + 1) & mask;
    return &table->slots[at];
}

void front_table_init(FrontTable *table, size_t lanes)
{
    *table = (FrontTable){.lanes = lanes, .slot_bits = FIRST_SLOT_BITS};
    table->slots = memory_alloc((size_t)1 << table->slot_bits, sizeof *table->slots);
}

void front_table_clear(FrontTable *table)
{
    memory_free(table->keys);
    memory_free(table->rows);
    memory_free(table->slots);
}

void front_table_empty(FrontTable *table)
{
    if (table->count > 0)
        memset(table->slots, 0, sizeof *table->slots << table->slot_bits);
    table->count = 0;
}

double front_table_bytes(double fronts, size_t lanes)
{
    return fronts * (double)(sizeof(FrontKey) + lanes * sizeof(ulong) + 4 * sizeof(uint32_t));
}

/* Makes room for a quarter more fronts, and keeps the slots at most half full. */
static bool grow(FrontTable *table, Task *task)
{
    const size_t more = table->capacity / 4 + FIRST_CAPACITY;
    if (!task_afford(task, front_table_bytes((double)more, table->lanes)))
        return false;
    table->capacity += more;
    table->keys = memory_resize(table->keys, table->capacity, sizeof(FrontKey));
    table->rows = memory_resize(table->rows, table->capacity, table->lanes * sizeof(ulong));
    if (2 * table->capacity <= (size_t)1 << table->slot_bits)
        return true;
    memory_free(table->slots);
    table->slot_bits++;
    table->slots = memory_alloc((size_t)1 << table->slot_bits, sizeof *table->slots);
    for (size_t i = 0; i < table->count; i++)
        *find_slot(table, table->keys[i]) = (uint32_t)i + 1;
    return true;
}

ulong *front_table_row(FrontTable *table, Task *task, FrontKey key)
{
    if (table->count == table->capacity && !grow(table, task))
        return NULL;
    uint32_t *const slot = find_slot(table, key);
    if (!*slot) {
        table->keys[table->count] = key;
        memset(table->rows + table->count * table->lanes, 0, table->lanes * sizeof(ulong));
        *slot = (uint32_t)++table->count;
    }
    return table->rows + (*slot - 1) * table->lanes;
}
