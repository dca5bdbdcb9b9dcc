/* Moduli for computing in machine words. */
#ifndef FDS_CORE_ALGEBRA_PRIMES_H
#define FDS_CORE_ALGEBRA_PRIMES_H

#include "core/base/numbers.h"

/* The `count` largest, from the top down. Free them with memory_free. */
ulong *primes_below(ulong bound, size_t count);

#endif
