#include "core/graph/multiplicity.h"

typedef void BundleFactor(fmpz_t factor, Bundle bundle);

/* By halves, so that a long product costs little more than its last multiplication. */
static void multiply_over(fmpz_t product, const Bundle *bundles, int count, BundleFactor *factor)
{
    if (count == 0) {
        fmpz_one(product);
    } else if (count == 1) {
        factor(product, bundles[0]);
    } else {
        fmpz_t rest;
        fmpz_init(rest);
        multiply_over(product, bundles, count / 2, factor);
        multiply_over(rest, bundles + count / 2, count - count / 2, factor);
        fmpz_mul(product, product, rest);
        fmpz_clear(rest);
    }
}

static void squared_weights(fmpz_t factor, Bundle bundle)
{
    fmpz_set_si(factor, bundle.edge.weight);
    if (bundle.edge.weight > 1)
        fmpz_pow_ui(factor, factor, 2 * (ulong)bundle.count);
}

static void permutations(fmpz_t factor, Bundle bundle)
{
    fmpz_fac_ui(factor, (ulong)bundle.count);
}

void graph_multiplicity(fmpz_t mu, const Graph *graph)
{
    multiply_over(mu, graph->bundles, graph->bundle_count, squared_weights);
}

void graph_symmetries(fmpz_t order, const Graph *graph)
{
    multiply_over(order, graph->bundles, graph->bundle_count, permutations);
}

bool graph_refined_multiplicity(fmpz_poly_t poly, Task *task, const Graph *graph)
{
    long long degree = 0;
    for (int i = 0; i < graph->bundle_count; i++)
        degree += (long long)graph->bundles[i].count * (graph->bundles[i].edge.weight - 1);
    if (degree > MAX_REFINED_DEGREE)
        return task_fail(task, TASK_TOO_LARGE,
                         "the refined multiplicity has degree %lld in y, past the limit of %d",
                         degree, MAX_REFINED_DEGREE);
    fmpz_poly_t factor;
    fmpz_poly_init(factor);
    fmpz_poly_one(poly);
    for (int i = 0; i < graph->bundle_count && !task_stopped(task); i++) {
        const Bundle bundle = graph->bundles[i];
        if (bundle.edge.weight == 1)
            continue;
        fmpz_poly_zero(factor);
        for (int power = 0; power < bundle.edge.weight; power++)
            fmpz_poly_set_coeff_si(factor, power, 1);
        fmpz_poly_pow(factor, factor, (ulong)bundle.count);
        fmpz_poly_mul(poly, poly, factor);
    }
    fmpz_poly_sqr(poly, poly);
    fmpz_poly_clear(factor);
    return !task_stopped(task);
}

int graph_real_multiplicity(const Graph *graph)
{
    for (int i = 0; i < graph->bundle_count; i++)
        if (graph->bundles[i].edge.weight % 2 == 0)
            return 0;
    return 1;
}
