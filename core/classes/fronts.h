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
    uint8_t cost;           /* the cogenus so far */
    uint8_t kmin;
    uint8_t kappa;     /* the weight in the current gap */
    uint8_t midpoints; /* in the current gap */
    uint8_t reserved;  /* the weight set aside for new unmarked edges */
    uint8_t ell;       /* set when the template is finished */
    bool heavy;        /* were it to end, it would have eps = 0 */
} Front;

/* The fronts keep the order in which they first came. */
typedef struct {
    size_t lanes;
    size_t count, capacity;
    Front *fronts;
    ulong *rows;
    uint32_t *slots; /* 0, or 1 + the position of a front */
    int slot_bits;
} FrontTable;

void front_table_init(FrontTable *table, size_t lanes);
void front_table_clear(FrontTable *table);
/* Forgets the fronts and keeps the room. */
void front_table_empty(FrontTable *table);
/* The row of a front, zero if it is new. It stays in place until the next call. */
ulong *front_table_row(FrontTable *table, Task *task, Front front);

/* What a table of so many fronts takes at most. */
double front_table_bytes(double fronts, size_t lanes);

#endif
