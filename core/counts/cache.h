/* What the counts remember between calls. One task uses it at a time.
 *
 * Each route keeps its own part and never looks at another's, so that the routes stay independent
 * whatever has been asked before. */
#ifndef FDS_CORE_COUNTS_CACHE_H
#define FDS_CORE_COUNTS_CACHE_H

#include "core/classes/cache.h"

typedef struct CountCache CountCache;

CountCache *count_cache_new(void);
void count_cache_free(CountCache *cache);
ClassCache *count_cache_classes(CountCache *cache);

#endif
