#include "core/template/collection.h"

#include "core/algebra/polynomials.h"
#include "core/base/memory.h"
#include "core/graph/multiplicity.h"
#include "core/template/generate.h"

#include <flint/fmpz_vec.h>

bool catalogue_init(Catalogue *catalogue, Task *task, int cogenus)
{
    *catalogue = (Catalogue){.cogenus = cogenus};
    if (cogenus > MAX_COLLECTION_COGENUS)
        return task_fail(task, TASK_TOO_LARGE,
                         "there are too many collections of templates to list: the limit is "
                         "cogenus %d",
                         MAX_COLLECTION_COGENUS);
    size_t capacity = 0;
    for (int delta = 1; delta <= cogenus; delta++) {
        GraphList *const graphs = &catalogue->graphs[delta - 1];
        if (!templates_of_cogenus(graphs, task, delta))
            return false;
        catalogue->entries = memory_grow(catalogue->entries, &capacity,
                                         catalogue->count + graphs->count, sizeof(CatalogueEntry));
        for (size_t i = 0; i < graphs->count; i++) {
            CatalogueEntry *const entry = &catalogue->entries[catalogue->count++];
            entry->graph = graphs->items[i];
            entry->cogenus = delta;
            fmpz_init(entry->mu);
            fmpq_poly_init(entry->polynomial);
            graph_multiplicity(entry->mu, entry->graph);
            if (!template_polynomial(entry->polynomial, task, entry->graph))
                return false;
        }
    }
    return true;
}

void catalogue_clear(Catalogue *catalogue)
{
    for (size_t i = 0; i < catalogue->count; i++) {
        fmpz_clear(catalogue->entries[i].mu);
        fmpq_poly_clear(catalogue->entries[i].polynomial);
    }
    memory_free(catalogue->entries);
    for (int i = 0; i < MAX_COLLECTION_COGENUS; i++)
        graph_list_clear(&catalogue->graphs[i]);
}

/* The cogenus that the members from `index` on have to make up. */
static int cogenus_from(const Collection *collection, const Catalogue *catalogue, int index)
{
    int cogenus = catalogue->cogenus;
    for (int i = 0; i < index; i++)
        cogenus -= collection->members[i]->cogenus;
    return cogenus;
}

/* Gives the members from `index` on their first values: the last takes what cogenus is left. */
static void rewind_from(Collection *collection, const Catalogue *catalogue, int index)
{
    for (int i = index; i < collection->count; i++) {
        const int cogenus = i + 1 < collection->count ? 1 : cogenus_from(collection, catalogue, i);
        collection->members[i] = catalogue->entries;
        while (collection->members[i]->cogenus < cogenus)
            collection->members[i]++;
    }
}

Collection collection_first(const Catalogue *catalogue)
{
    Collection collection = {.count = catalogue->cogenus > 0};
    rewind_from(&collection, catalogue, 0);
    return collection;
}

bool collection_next(Collection *collection, const Catalogue *catalogue)
{
    for (int i = collection->count - 1; i >= 0; i--) {
        const CatalogueEntry *const next = collection->members[i] + 1;
        const int most = cogenus_from(collection, catalogue, i) - (collection->count - 1 - i);
        if (next < catalogue->entries + catalogue->count && next->cogenus <= most) {
            collection->members[i] = next;
            rewind_from(collection, catalogue, i + 1);
            return true;
        }
    }
    if (collection->count >= catalogue->cogenus)
        return false;
    collection->count++;
    rewind_from(collection, catalogue, 0);
    return true;
}

Range collection_range(const Collection *collection, int index, int degree)
{
    const CatalogueEntry *const *const members = collection->members;
    Range range = {template_kmin(members[0]->graph),
                   degree + template_epsilon(members[collection->count - 1]->graph)};
    for (int i = 1; i <= index; i++) {
        const int kmin = template_kmin(members[i]->graph);
        range.low = FLINT_MAX(kmin, range.low + template_length(members[i - 1]->graph));
    }
    for (int i = index; i < collection->count; i++)
        range.high -= template_length(members[i]->graph);
    return range;
}

void collection_multiplicity(fmpz_t mu, const Collection *collection)
{
    fmpz_one(mu);
    for (int i = 0; i < collection->count; i++)
        fmpz_mul(mu, mu, collection->members[i]->mu);
}

void collection_count_markings(fmpz_t count, const Collection *collection, int degree)
{
    /* At [v], the sum for the members so far, with the last of them ending at v or before. */
    const int vertices = degree + 2;
    fmpz *const sums = _fmpz_vec_init(vertices);
    for (int v = 0; v < vertices; v++)
        fmpz_one(sums + v);
    fmpq_t value;
    fmpq_init(value);
    for (int i = 0; i < collection->count; i++) {
        const CatalogueEntry *const member = collection->members[i];
        const Range range = collection_range(collection, i, degree);
        for (int v = vertices - 1; v >= 0; v--) {
            const int start = v - template_length(member->graph);
            fmpz_zero(sums + v);
            if (start < range.low || start > range.high)
                continue;
            polynomial_value(value, member->polynomial, start);
            fmpz_mul(sums + v, sums + start, fmpq_numref(value));
        }
        for (int v = 1; v < vertices; v++)
            fmpz_add(sums + v, sums + v, sums + v - 1);
    }
    fmpz_set(count, sums + vertices - 1);
    fmpq_clear(value);
    _fmpz_vec_clear(sums, vertices);
}
