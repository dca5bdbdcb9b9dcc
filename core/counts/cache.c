#include "core/counts/store.h"

#include "core/base/memory.h"

CountCache *count_cache_new(void)
{
    CountCache *const cache = memory_alloc(1, sizeof *cache);
    cache->classes = class_cache_new();
    gottsche_series_init(&cache->series);
    fmpz_poly_init(cache->rational_curves);
    return cache;
}

void count_cache_free(CountCache *cache)
{
    if (!cache)
        return;
    class_cache_free(cache->classes);
    memo_clear(&cache->sweeps);
    gottsche_series_clear(&cache->series);
    fmpz_poly_clear(cache->rational_curves);
    memory_free(cache);
}

ClassCache *count_cache_classes(CountCache *cache)
{
    return cache->classes;
}
