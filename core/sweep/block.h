/* The shape of a block: the series of the states that have the same heavy edges.
 *
 * It is fixed by the total weight and excess of those edges, marked or not. The rows differ in
 * their light edges, and each is as long as the cogenus left allows. */
#ifndef FDS_CORE_SWEEP_BLOCK_H
#define FDS_CORE_SWEEP_BLOCK_H

#include <stddef.h>

typedef struct {
    int lights; /* how many light edges there are, or may be; negative if the block is empty */
    int length; /* of the first row */
} Block;

/* How many numbers of light edges, 0 included, fit in the room and can afford to cross a floor. */
static inline int light_choices(int room, int budget)
{
    const int most = room < budget ? room : budget;
    return most < 0 ? 0 : most + 1;
}

/* At a level the light edges fill the width. Row i has i of them unmarked. */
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

/* The size of its rows with that many marked light edges. */
static inline size_t crossing_rows_size(Block block, int marked)
{
    const size_t rows = (size_t)(block.lights - marked) + 1;
    return rows * (size_t)(block.length - marked) - rows * (rows - 1) / 2;
}

static inline size_t crossing_block_size(Block block)
{
    const size_t n = block.lights < 0 ? 0 : (size_t)block.lights + 1;
    return n * (n + 1) * (3 * (size_t)block.length + 2 - 2 * n) / 6;
}

#endif
