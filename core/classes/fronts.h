/* Unfinished templates, merged where they look alike from the right: a hash table from a front
 * to a row of residues. */
#ifndef FDS_CORE_CLASSES_FRONTS_H
#define FDS_CORE_CLASSES_FRONTS_H

#include "core/base/numbers.h"
#include "core/base/task.h"
#include "core/classes/bags.h"

/* All that the rest of a template needs to know of its beginning. */
typedef struct {
    BagId unmarked, marked; /* the edges that go on, before and after their midpoints */
    int cost;               /* the cogenus so far */
    int kmin;
    int kappa;     /* the weight in the current gap */
    int midpoints; /* in the current gap */
    int reserved;  /* the weight set aside for new unmarked edges */
    bool heavy;    /* were it to end, it would have eps = 0 */
} Front;

/* Each count fits in six bits, being at most twice the cogenus. */
typedef uint64_t FrontKey;

static inline FrontKey front_pack(Front front)
{
    const int counts = front.cost << 25 | front.kmin << 19 | front.kappa << 13 |
                       front.midpoints << 7 | front.reserved << 1 | front.heavy;
    return (FrontKey)front.unmarked << 48 | (FrontKey)front.marked << 32 | (FrontKey)counts;
}

static inline Front front_unpack(FrontKey key)
{
    const int counts = (int)(key & INT32_MAX);
    return (Front){.unmarked = (BagId)(key >> 48),
                   .marked = (BagId)(key >> 32),
                   .cost = counts >> 25,
                   .kmin = counts >> 19 & 63,
                   .kappa = counts >> 13 & 63,
                   .midpoints = counts >> 7 & 63,
                   .reserved = counts >> 1 & 63,
                   .heavy = counts & 1};
}

/* The fronts keep the order in which they first came. */
typedef struct {
    size_t lanes;
    size_t count, capacity;
    FrontKey *keys;
    ulong *rows;
    uint32_t *slots; /* 0, or 1 + the position of a front */
    int slot_bits;
} FrontTable;

void front_table_init(FrontTable *table, size_t lanes);
void front_table_clear(FrontTable *table);
/* Forgets the fronts and keeps the room. */
void front_table_empty(FrontTable *table);
/* The row of a front, zero if it is new. It stays in place until the next call. */
ulong *front_table_row(FrontTable *table, Task *task, FrontKey key);

/* What room for so many fronts takes at most. */
double front_table_bytes(double fronts, size_t lanes);

#endif
