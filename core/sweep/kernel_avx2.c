/* The sweep's vectors in AVX2. kernel_plain.c says what each function does. */
#include "core/sweep/kernel.h"

#if SWEEP_HAS_X86
#include <immintrin.h>

#define KERNEL __attribute__((target("avx2")))

enum { LANES = 8 };

typedef __m256i Vector;

KERNEL static inline Vector vector_repeat(uint32_t value)
{
    return _mm256_set1_epi32((int)value);
}

KERNEL static inline Vector first_lanes(int count)
{
    return _mm256_cmpgt_epi32(_mm256_set1_epi32(count), _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7));
}

KERNEL static inline Vector vector_load(const uint32_t *from)
{
    return _mm256_loadu_si256((const Vector *)from);
}

KERNEL static inline Vector vector_load_after(const uint32_t *from, int skipped)
{
    return _mm256_andnot_si256(first_lanes(skipped), vector_load(from));
}

KERNEL static inline void vector_store(uint32_t *to, Vector vector)
{
    _mm256_storeu_si256((Vector *)to, vector);
}

/* A blend, because the masked store is very slow on many AMD processors. */
KERNEL static inline void vector_store_first(uint32_t *to, Vector vector, int count)
{
    vector_store(to, count >= LANES
                         ? vector
                         : _mm256_blendv_epi8(vector_load(to), vector, first_lanes(count)));
}

KERNEL static inline Vector reduce(Vector value, Vector prime)
{
    return _mm256_min_epu32(value, _mm256_sub_epi32(value, prime));
}

KERNEL static inline Vector vector_add(Vector a, Vector b, Vector prime)
{
    return reduce(_mm256_add_epi32(a, b), prime);
}

KERNEL static inline Vector vector_scale(Vector a, Scalar factor, Vector prime)
{
    const Vector estimate = vector_repeat(factor.quotient);
    const Vector even = _mm256_srli_epi64(_mm256_mul_epu32(a, estimate), 32);
    const Vector odd = _mm256_mul_epu32(_mm256_srli_epi64(a, 32), estimate);
    const Vector multiple = _mm256_mullo_epi32(_mm256_blend_epi32(even, odd, 0xAA), prime);
    return reduce(_mm256_sub_epi32(_mm256_mullo_epi32(a, vector_repeat(factor.value)), multiple),
                  prime);
}

#include "core/sweep/steps.h"

const Kernel kernel_avx2 = {leave_level, enter_level};
#endif
