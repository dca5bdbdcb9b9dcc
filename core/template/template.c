#include "core/template/template.h"

#include <string.h>

#include "core/base/memory.h"
#include "core/graph/edit.h"
#include "core/graph/multiplicity.h"
#include "core/template/orders.h"

#include <flint/fmpz_vec.h>

static bool check_edge(Task *task, Edge edge)
{
    if (edge.from < 0)
        return task_fail(task, TASK_INVALID,
                         "the edge %s leaves the template, whose first vertex is 0",
                         edge_text(edge).text);
    if (edge.to > MAX_LENGTH)
        return task_fail(task, TASK_TOO_LARGE,
                         "the edge %s ends past the limit of %d on the length of a template",
                         edge_text(edge).text, MAX_LENGTH);
    if (edge.weight > MAX_WEIGHT)
        return task_fail(task, TASK_TOO_LARGE, "the weight of the edge %s is past the limit of %d",
                         edge_text(edge).text, MAX_WEIGHT);
    if (edge_is_short(edge))
        return task_fail(task, TASK_INVALID,
                         "the edge %s is short: in a template, an edge between neighbours has "
                         "weight 2 or more",
                         edge_text(edge).text);
    return true;
}

/* The first inner vertex that no edge passes over, or 0. */
static int uncovered_vertex(const Graph *graph)
{
    int reach = 1;
    for (int i = 0; i < graph->bundle_count && graph->bundles[i].edge.from < reach; i++)
        reach = FLINT_MAX(reach, graph->bundles[i].edge.to);
    return reach < graph->last ? reach : 0;
}

static bool check_cover(Task *task, const Graph *graph)
{
    const int vertex = uncovered_vertex(graph);
    return !vertex || task_fail(task, TASK_INVALID, "vertex %d is not covered: %s", vertex,
                                graph->bundles[0].edge.from > 0
                                    ? "a template begins at vertex 0, and no edge starts there"
                                    : "in a template, an edge passes over each inner vertex");
}

Graph *template_new(Task *task, const Bundle *bundles, size_t count)
{
    bool valid = count ? bundles_check(task, bundles, count)
                       : task_fail(task, TASK_INVALID, "a template has at least one edge");
    int length = 0;
    for (size_t i = 0; valid && i < count; i++) {
        valid = check_edge(task, bundles[i].edge);
        length = FLINT_MAX(length, bundles[i].edge.to);
    }
    if (!valid)
        return NULL;
    Graph *const template = graph_new(0, length, bundles, count);
    if (check_cover(task, template))
        return template;
    graph_free(template);
    return NULL;
}

/* Frees the draft. */
static Graph *checked(Task *task, Graph *draft)
{
    Graph *const template =
        draft ? template_new(task, draft->bundles, (size_t)draft->bundle_count) : NULL;
    graph_free(draft);
    return template;
}

Graph *template_add_edge(Task *task, const Graph *template, Edge edge)
{
    return checked(task, graph_with_edge(template, edge));
}

Graph *template_remove_edge(Task *task, const Graph *template, Edge edge)
{
    return checked(task, graph_without_edge(task, template, edge));
}

long long template_cogenus(const Graph *template)
{
    long long cogenus = 0;
    for (int i = 0; i < template->bundle_count; i++)
        cogenus += (long long)template->bundles[i].count * edge_cogenus(template->bundles[i].edge);
    return cogenus;
}

int template_epsilon(const Graph *template)
{
    for (int i = 0; i < template->bundle_count; i++)
        if (template->bundles[i].edge.to == template->last && template->bundles[i].edge.weight > 1)
            return 0;
    return 1;
}

void template_kappa(int *kappa, const Graph *template)
{
    memset(kappa, 0, (size_t) template->last * sizeof *kappa);
    for (int i = 0; i < template->bundle_count; i++) {
        const Bundle bundle = template->bundles[i];
        kappa[bundle.edge.from] += bundle.count * bundle.edge.weight;
        if (bundle.edge.to < template->last)
            kappa[bundle.edge.to] -= bundle.count * bundle.edge.weight;
    }
    for (int j = 1; j < template->last; j++)
        kappa[j] += kappa[j - 1];
}

typedef struct {
    int gap, kmin;
} Bottleneck;

static Bottleneck bottleneck(const Graph *template)
{
    int kappa[MAX_LENGTH];
    template_kappa(kappa, template);
    Bottleneck tightest = {0};
    for (int j = 1; j <= template->last; j++)
        if (kappa[j - 1] - j + 1 > tightest.kmin)
            tightest = (Bottleneck){j, kappa[j - 1] - j + 1};
    return tightest;
}

int template_kmin(const Graph *template)
{
    return bottleneck(template).kmin;
}

int template_tightest_gap(const Graph *template)
{
    return bottleneck(template).gap;
}

int template_s(const Graph *template)
{
    const int gap = template_tightest_gap(template);
    int count = 0;
    for (int i = 0; i < template->bundle_count; i++)
        if (template->bundles[i].edge.from == gap - 1 && template->bundles[i].edge.to == gap)
            count += template->bundles[i].count;
    return count;
}

Graph *template_with_short_edges(const Graph *template, int k)
{
    int kappa[MAX_LENGTH];
    template_kappa(kappa, template);
    size_t count = (size_t) template->bundle_count;
    Bundle *const bundles = memory_alloc(count + (size_t) template->last, sizeof *bundles);
    memcpy(bundles, template->bundles, count * sizeof *bundles);
    for (int j = 1; j <= template->last; j++)
        bundles[count++] = (Bundle){{j - 1, j, 1}, k + j - 1 - kappa[j - 1]};
    Graph *const filled = graph_new(0, template->last, bundles, count);
    memory_free(bundles);
    return filled;
}

bool template_count_markings(fmpz_t count, Task *task, const Graph *template, int k)
{
    if (!template_count_orders(count, task, template, k, 1))
        return false;
    fmpz_t symmetries;
    fmpz_init(symmetries);
    graph_symmetries(symmetries, template);
    fmpz_divexact(count, count, symmetries);
    fmpz_clear(symmetries);
    return true;
}

bool template_polynomial(fmpq_poly_t poly, Task *task, const Graph *template)
{
    const size_t edges = graph_edge_count(template);
    if (edges > MAX_POLYNOMIAL_EDGES)
        return task_fail(task, TASK_TOO_LARGE,
                         "the template has %zu edges, past the limit of %d for computing P", edges,
                         MAX_POLYNOMIAL_EDGES);
    const int points = (int)edges + 1, kmin = template_kmin(template);
    fmpz *const ks = _fmpz_vec_init(points), *const orders = _fmpz_vec_init(points);
    const bool ok = template_count_orders(orders, task, template, kmin, points);
    if (ok) {
        for (int i = 0; i < points; i++)
            fmpz_set_si(ks + i, kmin + i);
        /* With identical edges told apart, the coefficients are integers. */
        fmpz_poly_t labelled;
        fmpz_t symmetries;
        fmpz_poly_init(labelled);
        fmpz_init(symmetries);
        fmpz_poly_interpolate_fmpz_vec(labelled, ks, orders, points);
        graph_symmetries(symmetries, template);
        fmpq_poly_set_fmpz_poly(poly, labelled);
        fmpq_poly_scalar_div_fmpz(poly, poly, symmetries);
        fmpz_clear(symmetries);
        fmpz_poly_clear(labelled);
    }
    _fmpz_vec_clear(orders, points);
    _fmpz_vec_clear(ks, points);
    return ok;
}
