/* The sweep's vectors in plain C, for any processor. Compilers vectorise these short loops. */
#include <string.h>

#include "core/sweep/kernel.h"

#define KERNEL

enum { LANES = 4 };

typedef struct {
    uint32_t lane[LANES];
} Vector;

static inline Vector vector_repeat(uint32_t value)
{
    return (Vector){{value, value, value, value}};
}

static inline Vector vector_load(const uint32_t *from)
{
    Vector vector;
    memcpy(&vector, from, sizeof vector);
    return vector;
}

/* With zeros in the first `skipped` lanes. That may be any number, as may `count` below. */
static inline Vector vector_load_after(const uint32_t *from, int skipped)
{
    Vector vector = vector_load(from);
    for (int i = 0; i < LANES; i++)
        vector.lane[i] &= i < skipped ? 0 : UINT32_MAX;
    return vector;
}

static inline void vector_store(uint32_t *to, Vector vector)
{
    memcpy(to, &vector, sizeof vector);
}

static inline void vector_store_first(uint32_t *to, Vector vector, int count)
{
    if (count >= LANES) {
        vector_store(to, vector);
        return;
    }
    for (int i = 0; i < LANES - 1; i++)
        if (i < count)
            to[i] = vector.lane[i];
}

/* From below twice the prime to below the prime. */
static inline uint32_t reduce(uint32_t value, uint32_t prime)
{
    const uint32_t less = value - prime;
    return less + (prime & (0 - (less >> 31)));
}

static inline Vector vector_add(Vector a, Vector b, Vector prime)
{
    for (int i = 0; i < LANES; i++)
        a.lane[i] = reduce(a.lane[i] + b.lane[i], prime.lane[i]);
    return a;
}

static inline Vector vector_scale(Vector a, Scalar factor, Vector prime)
{
    for (int i = 0; i < LANES; i++) {
        const uint32_t quotient = (uint32_t)((uint64_t)a.lane[i] * factor.quotient >> 32);
        a.lane[i] = reduce(a.lane[i] * factor.value - quotient * prime.lane[i], prime.lane[i]);
    }
    return a;
}

#include "core/sweep/steps.h"

const Kernel kernel_plain = {leave_level, enter_level};
