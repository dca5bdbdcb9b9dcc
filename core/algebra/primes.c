#include "core/algebra/primes.h"

#include <flint/ulong_extras.h>

#include "core/base/memory.h"

ulong *primes_below(ulong bound, size_t count)
{
    ulong *const primes = memory_alloc(count, sizeof *primes);
    for (size_t found = 0; found < count;)
        if (n_is_prime(--bound))
            primes[found++] = bound;
    return primes;
}
