#include "core/counts/cache.h"

#include "core/base/memory.h"

struct CountCache {
    ClassCache *classes;
};

CountCache *count_cache_new(void)
{
    CountCache *const cache = memory_alloc(1, sizeof *cache);
    cache->classes = class_cache_new();
    return cache;
}

void count_cache_free(CountCache *cache)
{
    class_cache_free(cache->classes);
    memory_free(cache);
}

ClassCache *count_cache_classes(CountCache *cache)
{
    return cache->classes;
}
