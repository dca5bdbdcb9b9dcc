/* The sweep's vectors in AVX-512. kernel_plain.c says what each function does. */
#include "core/sweep/kernel.h"

#if SWEEP_HAS_X86
#include <immintrin.h>

#define KERNEL __attribute__((target("avx512f")))

enum { LANES = 16 };

typedef __m512i Vector;

KERNEL static inline Vector vector_repeat(uint32_t value)
{
    return _mm512_set1_epi32((int)value);
}

KERNEL static inline Vector lane_numbers(void)
{
    return _mm512_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15);
}

KERNEL static inline Vector vector_load(const uint32_t *from)
{
    return _mm512_loadu_si512(from);
}

KERNEL static inline Vector vector_load_after(const uint32_t *from, int skipped)
{
    return _mm512_maskz_loadu_epi32(
        _mm512_cmpge_epi32_mask(lane_numbers(), _mm512_set1_epi32(skipped)), from);
}

KERNEL static inline void vector_store(uint32_t *to, Vector vector)
{
    _mm512_storeu_si512(to, vector);
}

KERNEL static inline void vector_store_first(uint32_t *to, Vector vector, int count)
{
    _mm512_mask_storeu_epi32(to, _mm512_cmplt_epi32_mask(lane_numbers(), _mm512_set1_epi32(count)),
                             vector);
}

KERNEL static inline Vector reduce(Vector value, Vector prime)
{
    return _mm512_min_epu32(value, _mm512_sub_epi32(value, prime));
}

KERNEL static inline Vector vector_add(Vector a, Vector b, Vector prime)
{
    return reduce(_mm512_add_epi32(a, b), prime);
}

KERNEL static inline Vector vector_scale(Vector a, Scalar factor, Vector prime)
{
    const Vector estimate = vector_repeat(factor.quotient);
    const Vector even = _mm512_mul_epu32(a, estimate);
    const Vector odd = _mm512_mul_epu32(_mm512_srli_epi64(a, 32), estimate);
    const Vector quotient = _mm512_mask_shuffle_epi32(odd, 0x5555, even, _MM_PERM_DDBB);
    return reduce(_mm512_sub_epi32(_mm512_mullo_epi32(a, vector_repeat(factor.value)),
                                   _mm512_mullo_epi32(quotient, prime)),
                  prime);
}

#include "core/sweep/steps.h"

const Kernel kernel_avx512 = {leave_level, enter_level};
#endif
