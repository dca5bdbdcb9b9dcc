/* The template formula term by term: N^(d,delta) is the sum, over the ordered collections of
 * templates whose cogenera add up to delta, of
 *
 *     mu_1 ... mu_m * sum of P_1(k_1) ... P_m(k_m)
 *
 * over k_i >= k_min(i), with k_i + l_i <= k_(i+1) and k_m + l_m - eps_m <= d. There are
 * exponentially many collections; core/classes has the quick way. */
#ifndef FDS_CORE_TEMPLATE_COLLECTION_H
#define FDS_CORE_TEMPLATE_COLLECTION_H

#include "core/graph/list.h"
#include "core/template/template.h"

enum { MAX_COLLECTION_COGENUS = 5 };

typedef struct {
    const Graph *graph;
    int cogenus;
    fmpz_t mu;
    fmpq_poly_t polynomial;
} CatalogueEntry;

/* The templates of every cogenus up to one, by cogenus and then in the paper's order. */
typedef struct {
    int cogenus;
    GraphList graphs[MAX_COLLECTION_COGENUS];
    CatalogueEntry *entries;
    size_t count;
} Catalogue;

typedef struct {
    int count;
    const CatalogueEntry *members[MAX_COLLECTION_COGENUS];
} Collection;

/* The catalogue needs clearing even if this fails. */
bool catalogue_init(Catalogue *catalogue, Task *task, int cogenus);
void catalogue_clear(Catalogue *catalogue);

/* The collections of the catalogue's cogenus, shortest first. False after the last. */
Collection collection_first(const Catalogue *catalogue);
bool collection_next(Collection *collection, const Catalogue *catalogue);

typedef struct {
    int low, high;
} Range;

/* The values that k_(index + 1) takes in some term. There are none if low > high. */
Range collection_range(const Collection *collection, int index, int degree);
void collection_multiplicity(fmpz_t mu, const Collection *collection);
/* The sum of P_1(k_1) ... P_m(k_m), for a degree up to MAX_DEGREE. */
void collection_count_markings(fmpz_t count, const Collection *collection, int degree);

#endif
