/* How the series of the states with the same heavy edges lie together in memory.
 *
 * A block is fixed by the total weight and excess of those edges, marked or not. Its rows differ
 * in their light edges, and each is as long as the cogenus left allows. */
#ifndef FDS_CORE_SWEEP_BLOCK_H
#define FDS_CORE_SWEEP_BLOCK_H

#include <stddef.h>

typedef struct {
    int lights; /* how many light edges there are, or may be; negative if the block is empty */
    int length; /* of the first row */
} Block;

/* At a level the light edges fill the width. Row j has j of them marked. */
static inline Block level_block(int width, int cogenus, int weight, int excess)
{
    return (Block){excess <= cogenus ? width - weight : -1, cogenus + 1 - excess};
}

static inline size_t level_block_size(Block block)
{
    return block.lights < 0 ? 0 : (size_t)(block.lights + 1) * (size_t)block.length;
}

/* Edges that cross a floor need not fill the width, and their series leave out the factor that
 * crossing costs. So a row with s light edges is s shorter than the first. */
static inline Block crossing_block(int width, int cogenus, int weight, int excess)
{
    const int spare = cogenus - weight - excess;
    return (Block){width - weight < spare ? width - weight : spare, spare + 1};
}

/* Where the row starts. Rows go by their number of light edges, then by the unmarked ones. */
static inline size_t crossing_row(Block block, int unmarked, int marked)
{
    const size_t s = (size_t)unmarked + (size_t)marked, length = (size_t)block.length;
    return s * (s + 1) * (3 * length + 2 - 2 * s) / 6 + (size_t)unmarked * (length - s);
}

static inline size_t crossing_block_size(Block block)
{
    return block.lights < 0 ? 0 : crossing_row(block, 0, block.lights + 1);
}

#endif
