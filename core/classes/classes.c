/* From the totals of the walks to lists of classes, kept in the cache. */
#include "core/classes/classes.h"

#include "core/algebra/polynomials.h"
#include "core/base/memory.h"
#include "core/classes/sizes.h"
#include "core/classes/store.h"
#include "core/classes/sums.h"

bool class_delta_check(Task *task, int delta)
{
    if (delta < 0)
        return task_fail(task, TASK_INVALID, "a cogenus cannot be negative, and this is %d", delta);
    if (delta > MAX_CLASS_DELTA)
        return task_fail(task, TASK_TOO_LARGE, "template classes are limited to cogenus %d",
                         MAX_CLASS_DELTA);
    return true;
}

void class_list_clear(ClassList *list)
{
    for (size_t i = 0; i < list->count; i++) {
        fmpz_clear(list->items[i].count);
        fmpq_poly_clear(list->items[i].sum);
    }
    memory_free(list->items);
    *list = (ClassList){0};
}

static void class_list_fill(ClassList *list, const ClassTotal *totals, size_t count)
{
    *list = (ClassList){count, memory_alloc(count, sizeof(TemplateClass))};
    for (size_t i = 0; i < count; i++) {
        TemplateClass *const item = &list->items[i];
        *item = (TemplateClass){.kmin = totals[i].kmin, .ell = totals[i].ell, .eps = totals[i].eps};
        fmpz_init(item->count);
        fmpq_poly_init(item->sum);
        /* The degree of P is the number of edges, which is at most the cogenus. */
        polynomial_through(item->sum, totals[i].lanes, totals[i].delta + 1, 0);
    }
}

bool class_lists_fill(ClassList *lists, Task *task, int delta, int z)
{
    if (delta == 0)
        return true;
    ClassTotals totals;
    if (!class_sums_init(&totals, task, delta, z))
        return false;
    for (size_t start = 0, end = 0; start < totals.count && !task_stopped(task); start = end) {
        const int cogenus = totals.items[start].delta;
        while (end < totals.count && totals.items[end].delta == cogenus)
            end++;
        if (lists[cogenus].count == 0)
            class_list_fill(&lists[cogenus], totals.items + start, end - start);
    }
    class_totals_clear(&totals);
    return !task_stopped(task);
}

const ClassList *class_lists(Task *task, ClassCache *cache, int delta)
{
    if (!class_delta_check(task, delta))
        return NULL;
    if (delta > cache->summed) {
        task_begin(task, "summing template classes", WALK_UNITS);
        if (!class_lists_fill(cache->lists, task, delta, UNREFINED_Z))
            return NULL;
        cache->summed = delta;
    }
    return cache->lists;
}

/* The two walks must have found the same classes. */
static bool copy_counts(ClassList *lists, int delta, const ClassTotals *sizes)
{
    const ClassTotal *size = sizes->items, *const end = size + sizes->count;
    for (int cogenus = 1; cogenus <= delta; cogenus++)
        for (size_t i = 0; i < lists[cogenus].count; i++, size++) {
            TemplateClass *const item = &lists[cogenus].items[i];
            if (size == end || size->delta != cogenus || size->kmin != item->kmin ||
                size->ell != item->ell || size->eps != item->eps)
                return false;
            fmpz_set(item->count, size->lanes);
        }
    return size == end;
}

const ClassList *template_classes(Task *task, ClassCache *cache, int delta)
{
    if (!class_lists(task, cache, delta))
        return NULL;
    if (delta > cache->counted) {
        ClassTotals sizes;
        task_begin(task, "counting template classes", WALK_UNITS);
        if (!class_sizes_init(&sizes, task, delta))
            return NULL;
        const bool agree = copy_counts(cache->lists, delta, &sizes);
        class_totals_clear(&sizes);
        if (!agree) {
            task_fail(task, TASK_WRONG, "counting and summing templates gave different classes");
            return NULL;
        }
        cache->counted = delta;
    }
    return &cache->lists[delta];
}
