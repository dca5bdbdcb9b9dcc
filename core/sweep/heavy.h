/* Heavy partitions, those without a part 1, numbered by growing weight.
 *
 * The sweep keeps the edges of weight 1, the light ones, apart as mere counts. The excess of a
 * partition is the sum of w - 1 over its parts: what its edges cost when they end. */
#ifndef FDS_CORE_SWEEP_HEAVY_H
#define FDS_CORE_SWEEP_HEAVY_H

#include <stddef.h>

enum { HEAVY_EMPTY = 0, HEAVY_NONE = -1 };

typedef struct {
    int weight, excess;
    int largest, rest; /* its largest part, and the partition without it */
} Heavy;

/* Two partitions that differ by one part. */
typedef struct {
    int larger, smaller;
} HeavyLink;

typedef struct {
    int max_weight, max_excess, max_part;
    int count;
    Heavy *all;
    int *up_to;          /* [weight]: how many weigh no more */
    int *with, *without; /* [partition][part], or HEAVY_NONE */
    HeavyLink *links;    /* by part, then by copies, then by partition */
    size_t *first_link;  /* [part][copies], and one more entry to end the last run */
} Heavies;

/* All of at most that weight and excess. */
void heavies_init(Heavies *heavies, int max_weight, int max_excess);
void heavies_clear(Heavies *heavies);
/* A bound on what heavies_init takes for `count` partitions. */
double heavies_bytes(double count, int max_weight, int max_excess);

/* Fills counts[w] for w from 0 to max_part. */
void heavy_count_parts(int *counts, const Heavies *heavies, int heavy);

/* Every partition within both bounds has a number below this. Some of those exceed the excess. */
static inline int heavies_within(const Heavies *heavies, int weight, int excess)
{
    if (weight < 0 || excess < 0)
        return 0;
    const int reach = weight < 2 * excess ? weight : 2 * excess;
    return heavies->up_to[reach < heavies->max_weight ? reach : heavies->max_weight];
}

static inline size_t heavy_cell(const Heavies *heavies, int row, int part)
{
    return (size_t)row * (size_t)(heavies->max_part + 1) + (size_t)part;
}

/* The links that take `part` from the partitions that have at least `copies` of it run from here
 * to the start of those for one copy more. */
static inline const HeavyLink *heavy_links(const Heavies *heavies, int part, int copies)
{
    const size_t run = (size_t)part * (size_t)(heavies->max_weight / 2 + 1) + (size_t)copies;
    return heavies->links + heavies->first_link[run];
}

#endif
