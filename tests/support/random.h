/* Seeded random numbers that are the same on every machine (splitmix64). */
#ifndef FDS_TESTS_SUPPORT_RANDOM_H
#define FDS_TESTS_SUPPORT_RANDOM_H

#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* From `low` to `high`, both included. */
static inline int random_between(Random *random, int low, int high)
{
    uint64_t mixed = random->state += 0x9E3779B97F4A7C15U;
    mixed = (mixed ^ mixed >> 30) * 0xBF58476D1CE4E5B9U;
    mixed = (mixed ^ mixed >> 27) * 0x94D049BB133111EBU;
    return low + (int)((mixed ^ mixed >> 31) % (uint64_t)(high - low + 1));
}

#endif
