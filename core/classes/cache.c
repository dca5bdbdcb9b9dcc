/* The life of a ClassCache. */
#include "core/classes/cache.h"

#include "core/base/memory.h"

struct ClassCache {
    int delta;
};

ClassCache *class_cache_new(void)
{
    return memory_alloc(1, sizeof(ClassCache));
}

void class_cache_free(ClassCache *cache)
{
    memory_free(cache);
}
