#include "core/template/placement.h"

#include "core/algebra/polynomials.h"
#include "core/base/memory.h"

static bool repeats_edge(const Placement *placement, size_t index)
{
    return index > 0 && edge_compare(placement->edges[index - 1], placement->edges[index]) == 0;
}

static void rewind_from(Placement *placement, size_t first)
{
    for (size_t i = first; i < placement->count; i++)
        placement->gaps[i] =
            repeats_edge(placement, i) ? placement->gaps[i - 1] : placement->edges[i].from + 1;
}

void placement_init(Placement *placement, const Graph *template)
{
    const size_t count = graph_edge_count(template);
    *placement = (Placement){.template = template,
                             .edges = memory_alloc(count, sizeof(Edge)),
                             .gaps = memory_alloc(count, sizeof(int))};
    for (int i = 0; i < template->bundle_count; i++)
        for (int copy = 0; copy < template->bundles[i].count; copy++)
            placement->edges[placement->count++] = template->bundles[i].edge;
    rewind_from(placement, 0);
}

void placement_clear(Placement *placement)
{
    memory_free(placement->gaps);
    memory_free(placement->edges);
}

bool placement_next(Placement *placement)
{
    for (size_t i = placement->count; i-- > 0;)
        if (placement->gaps[i] < placement->edges[i].to) {
            placement->gaps[i]++;
            rewind_from(placement, i + 1);
            return true;
        }
    return false;
}

int placement_midpoints(const Placement *placement, int gap)
{
    int count = 0;
    for (size_t i = 0; i < placement->count; i++)
        count += placement->gaps[i] == gap;
    return count;
}

void placement_symmetries(fmpz_t order, const Placement *placement)
{
    fmpz_one(order);
    ulong run = 0;
    for (size_t i = 0; i < placement->count; i++) {
        const bool twin =
            repeats_edge(placement, i) && placement->gaps[i - 1] == placement->gaps[i];
        run = twin ? run + 1 : 1;
        fmpz_mul_ui(order, order, run);
    }
}

void placement_term(fmpq_poly_t term, const Placement *placement)
{
    int kappa[MAX_LENGTH];
    template_kappa(kappa, placement->template);
    fmpq_poly_one(term);
    for (int j = 1; j <= template_length(placement->template); j++)
        for (int i = placement_midpoints(placement, j); i > 0; i--)
            polynomial_mul_linear(term, term, 1, j - 1 - kappa[j - 1] + i);

    fmpz_t symmetries;
    fmpz_init(symmetries);
    placement_symmetries(symmetries, placement);
    fmpq_poly_scalar_div_fmpz(term, term, symmetries);
    fmpz_clear(symmetries);
}
