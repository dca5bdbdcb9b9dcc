#include "core/sweep/heavy.h"

#include <stdbool.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/base/numbers.h"

/* Each partition arises once, from a lighter one by a new largest part. */
static void list_partitions(Heavies *heavies)
{
    size_t capacity = 0;
    Heavy *all = memory_grow(NULL, &capacity, 1, sizeof *all);
    int *const up_to = memory_alloc((size_t)heavies->max_weight + 1, sizeof *up_to);
    all[HEAVY_EMPTY] = (Heavy){.rest = HEAVY_NONE};
    int count = up_to[0] = 1;
    for (int weight = 1; weight <= heavies->max_weight; weight++) {
        for (int rest = 0; rest < up_to[weight - 1]; rest++) {
            const int part = weight - all[rest].weight;
            const int excess = all[rest].excess + part - 1;
            if (part < 2 || part < all[rest].largest || excess > heavies->max_excess)
                continue;
            all = memory_grow(all, &capacity, (size_t)count + 1, sizeof *all);
            all[count++] = (Heavy){weight, excess, part, rest};
        }
        up_to[weight] = count;
    }
    heavies->all = all;
    heavies->up_to = up_to;
    heavies->count = count;
}

static void join(Heavies *heavies, int smaller, int part, int larger)
{
    heavies->with[heavy_cell(heavies, smaller, part)] = larger;
    heavies->without[heavy_cell(heavies, larger, part)] = smaller;
}

static void find_neighbours(Heavies *heavies)
{
    const size_t cells = heavy_cell(heavies, heavies->count, 0);
    heavies->with = memory_alloc(cells, sizeof(int));
    heavies->without = memory_alloc(cells, sizeof(int));
    for (size_t cell = 0; cell < cells; cell++)
        heavies->with[cell] = heavies->without[cell] = HEAVY_NONE;
    for (int index = 1; index < heavies->count; index++) {
        const Heavy heavy = heavies->all[index];
        join(heavies, heavy.rest, heavy.largest, index);
        for (int part = 2; part < heavy.largest; part++) {
            const int less = heavies->without[heavy_cell(heavies, heavy.rest, part)];
            if (less != HEAVY_NONE)
                join(heavies, heavies->with[heavy_cell(heavies, less, heavy.largest)], part, index);
        }
    }
}

static bool has_copies(const Heavies *heavies, int heavy, int part, int copies)
{
    for (; copies > 0 && heavy != HEAVY_NONE; copies--)
        heavy = heavies->without[heavy_cell(heavies, heavy, part)];
    return heavy != HEAVY_NONE;
}

static void list_links(Heavies *heavies)
{
    size_t parts = 0;
    for (int index = 0; index < heavies->count; index++)
        parts += (size_t)(heavies->all[index].weight - heavies->all[index].excess);
    const int runs_per_part = heavies->max_weight / 2 + 1;
    const int runs = (heavies->max_part + 1) * runs_per_part;
    heavies->links = memory_alloc(parts, sizeof *heavies->links);
    heavies->first_link = memory_alloc((size_t)runs + 1, sizeof *heavies->first_link);
    size_t count = 0;
    for (int run = 0; run < runs; run++) {
        const int part = run / runs_per_part, copies = run % runs_per_part;
        const bool occurs = part >= 2 && copies >= 1 && part * copies <= heavies->max_weight;
        for (int index = 0; occurs && index < heavies->count; index++)
            if (has_copies(heavies, index, part, copies))
                heavies->links[count++] =
                    (HeavyLink){index, heavies->without[heavy_cell(heavies, index, part)]};
        heavies->first_link[run + 1] = count;
    }
}

void heavies_init(Heavies *heavies, int max_weight, int max_excess)
{
    *heavies = (Heavies){.max_weight = FLINT_MIN(max_weight, 2 * max_excess),
                         .max_excess = max_excess,
                         .max_part = FLINT_MIN(max_weight, max_excess + 1)};
    list_partitions(heavies);
    find_neighbours(heavies);
    list_links(heavies);
}

void heavies_clear(Heavies *heavies)
{
    memory_free(heavies->all);
    memory_free(heavies->up_to);
    memory_free(heavies->with);
    memory_free(heavies->without);
    memory_free(heavies->links);
    memory_free(heavies->first_link);
}

double heavies_bytes(double count, int max_weight, int max_excess)
{
    const double parts = FLINT_MIN(max_weight, max_excess + 1) + 1;
    return count * (2 * sizeof(Heavy) + parts * (2 * sizeof(int) + sizeof(HeavyLink)));
}

void heavy_count_parts(int *counts, const Heavies *heavies, int heavy)
{
    memset(counts, 0, ((size_t)heavies->max_part + 1) * sizeof *counts);
    for (; heavy != HEAVY_EMPTY; heavy = heavies->all[heavy].rest)
        counts[heavies->all[heavy].largest]++;
}
