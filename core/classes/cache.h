/* What the template route remembers between calls. One task uses it at a time. */
#ifndef FDS_CORE_CLASSES_CACHE_H
#define FDS_CORE_CLASSES_CACHE_H

typedef struct ClassCache ClassCache;

ClassCache *class_cache_new(void);
void class_cache_free(ClassCache *cache);

#endif
