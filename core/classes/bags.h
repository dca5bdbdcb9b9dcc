/* Every bag (multiset) of positive integers up to a given cost, numbered by growing cost. */
#ifndef FDS_CORE_CLASSES_BAGS_H
#define FDS_CORE_CLASSES_BAGS_H

#include <stddef.h>
#include <stdint.h>

typedef uint16_t BagId;

enum { EMPTY_BAG = 0 };

typedef struct {
    int cost;
    int size, total;      /* the number of parts, and their sum */
    int largest, repeats; /* the largest part or 0, and how often it occurs */
    BagId rest;           /* without one largest part */
    BagId smaller;        /* without all of them */
} Bag;

/* A bag shared out in two. `ways` takes the parts as distinguishable. */
typedef struct {
    BagId left, right;
    uint32_t ways;
} Split;

typedef struct {
    int budget;
    size_t count;
    Bag *bags;
    BagId *plus;         /* [bag * (budget + 1) + part] */
    Split *splits;       /* after bag_table_split, those of a bag are */
    size_t *first_split; /* from first_split[bag] up to first_split[bag + 1] */
} BagTable;

/* A part p costs slope * (p - 1) + 1. The budget is at most 32. */
void bag_table_init(BagTable *table, int budget, int slope);
void bag_table_split(BagTable *table);
void bag_table_clear(BagTable *table);

/* The result must be within the budget. */
static inline BagId bag_plus(const BagTable *table, BagId bag, int part)
{
    return table->plus[bag * (table->budget + 1) + part];
}

static inline BagId bag_join(const BagTable *table, BagId a, BagId b)
{
    for (; b != EMPTY_BAG; b = table->bags[b].rest)
        a = bag_plus(table, a, table->bags[b].largest);
    return a;
}

#endif
