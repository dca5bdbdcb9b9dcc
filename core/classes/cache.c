/* The life of a ClassCache. */
#include "core/classes/cache.h"

#include "core/algebra/polynomials.h"
#include "core/base/memory.h"
#include "core/classes/store.h"

ClassCache *class_cache_new(void)
{
    return memory_alloc(1, sizeof(ClassCache));
}

void class_cache_free(ClassCache *cache)
{
    if (!cache)
        return;
    for (int delta = 0; delta <= MAX_CLASS_DELTA; delta++) {
        class_list_clear(&cache->lists[delta]);
        polynomials_free(cache->refined[delta], delta + 1);
    }
    nested_sums_free(cache->severi, cache->severi_count);
    memory_free(cache);
}
