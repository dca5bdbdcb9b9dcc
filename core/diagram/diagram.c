#include "core/diagram/diagram.h"

#include <string.h>

#include "core/base/memory.h"
#include "core/diagram/decompose.h"
#include "core/graph/edit.h"
#include "core/template/template.h"

bool diagram_check_degree(Task *task, int degree)
{
    if (degree < 1)
        return task_fail(task, TASK_INVALID, "the degree of a diagram is at least 1, not %d",
                         degree);
    if (degree > MAX_DEGREE)
        return task_fail(task, TASK_TOO_LARGE, "the degree is past the limit of %d for diagrams",
                         MAX_DEGREE);
    return true;
}

static bool check_floors(Task *task, int degree, const Bundle *bundles, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        const Edge edge = bundles[i].edge;
        if (edge.from < 1 || edge.to > degree)
            return task_fail(task, TASK_INVALID,
                             "the edge %s leaves the diagram, whose vertices are 1 to %d",
                             edge_text(edge).text, degree);
    }
    return true;
}

/* Wider than diagram_divergences, as the weights are not yet known to be small. */
static bool check_divergences(Task *task, int degree, const Bundle *bundles, size_t count)
{
    struct {
        long long in, out;
    } *const flow = memory_alloc((size_t)degree + 1, sizeof *flow);
    for (size_t i = 0; i < count; i++) {
        const long long weight = (long long)bundles[i].count * bundles[i].edge.weight;
        flow[bundles[i].edge.from].out += weight;
        flow[bundles[i].edge.to].in += weight;
    }
    int j = 1;
    while (j <= degree && flow[j].out - flow[j].in <= 1)
        j++;
    if (j <= degree)
        task_fail(task, TASK_INVALID,
                  "vertex %d has divergence %lld (weight %lld out, %lld in), and at most 1 is "
                  "allowed",
                  j, flow[j].out - flow[j].in, flow[j].out, flow[j].in);
    memory_free(flow);
    return j > degree;
}

Graph *diagram_new(Task *task, int degree, const Bundle *bundles, size_t count)
{
    const bool valid = diagram_check_degree(task, degree) && bundles_check(task, bundles, count) &&
                       check_floors(task, degree, bundles, count) &&
                       check_divergences(task, degree, bundles, count);
    return valid ? graph_new(1, degree, bundles, count) : NULL;
}

/* Frees the draft. */
static Graph *checked(Task *task, Graph *draft)
{
    Graph *const diagram =
        draft ? diagram_new(task, draft->last, draft->bundles, (size_t)draft->bundle_count) : NULL;
    graph_free(draft);
    return diagram;
}

Graph *diagram_add_edge(Task *task, const Graph *diagram, Edge edge)
{
    return checked(task, graph_with_edge(diagram, edge));
}

Graph *diagram_remove_edge(Task *task, const Graph *diagram, Edge edge)
{
    return checked(task, graph_without_edge(task, diagram, edge));
}

int diagram_cogenus(const Graph *diagram)
{
    return diagram_max_cogenus(diagram->last) - (int)graph_edge_count(diagram);
}

int diagram_genus(const Graph *diagram)
{
    return (int)graph_edge_count(diagram) - diagram->last + 1;
}

void diagram_divergences(int *divergences, const Graph *diagram)
{
    memset(divergences, 0, (size_t)diagram->last * sizeof *divergences);
    for (int i = 0; i < diagram->bundle_count; i++) {
        const Bundle bundle = diagram->bundles[i];
        divergences[bundle.edge.from - 1] += bundle.count * bundle.edge.weight;
        divergences[bundle.edge.to - 1] -= bundle.count * bundle.edge.weight;
    }
}

static int find_lowest(int *lowest, int floor)
{
    while (lowest[floor] != floor) {
        lowest[floor] = lowest[lowest[floor]];
        floor = lowest[floor];
    }
    return floor;
}

/* At [j], the lowest floor of the component of floor j. */
static int *lowest_floors(const Graph *diagram)
{
    int *const lowest = memory_alloc((size_t)diagram->last + 1, sizeof *lowest);
    for (int j = 1; j <= diagram->last; j++)
        lowest[j] = j;
    for (int i = 0; i < diagram->bundle_count; i++) {
        const int a = find_lowest(lowest, diagram->bundles[i].edge.from);
        const int b = find_lowest(lowest, diagram->bundles[i].edge.to);
        lowest[FLINT_MAX(a, b)] = FLINT_MIN(a, b);
    }
    for (int j = 1; j <= diagram->last; j++)
        lowest[j] = lowest[lowest[j]];
    return lowest;
}

bool diagram_is_connected(const Graph *diagram)
{
    int *const lowest = lowest_floors(diagram);
    bool connected = true;
    for (int j = 1; j <= diagram->last; j++)
        connected = connected && lowest[j] == 1;
    memory_free(lowest);
    return connected;
}

GraphList diagram_components(const Graph *diagram)
{
    GraphList components = {0};
    int *const lowest = lowest_floors(diagram);
    int *const label = memory_alloc((size_t)diagram->last + 1, sizeof *label);
    Bundle *const bundles = memory_alloc((size_t)diagram->bundle_count, sizeof *bundles);
    for (int root = 1; root <= diagram->last; root++) {
        if (lowest[root] != root)
            continue;
        int degree = 0;
        for (int j = root; j <= diagram->last; j++)
            if (lowest[j] == root)
                label[j] = ++degree;
        size_t count = 0;
        for (int i = 0; i < diagram->bundle_count; i++) {
            const Edge edge = diagram->bundles[i].edge;
            if (lowest[edge.from] == root)
                bundles[count++] = (Bundle){{label[edge.from], label[edge.to], edge.weight},
                                            diagram->bundles[i].count};
        }
        graph_list_add(&components, graph_new(1, degree, bundles, count));
    }
    memory_free(bundles);
    memory_free(label);
    memory_free(lowest);
    return components;
}

Graph *diagram_with_sinks(const Graph *diagram)
{
    const int degree = diagram->last;
    int divergences[MAX_DEGREE];
    diagram_divergences(divergences, diagram);
    Graph *const extended =
        memory_alloc(1, graph_bytes((size_t)diagram->bundle_count + (size_t)degree));
    extended->first = 1;
    extended->last = degree + 1;
    for (int j = 1, i = 0; j <= degree; j++) {
        while (i < diagram->bundle_count && diagram->bundles[i].edge.from == j)
            extended->bundles[extended->bundle_count++] = diagram->bundles[i++];
        if (divergences[j - 1] < 1)
            extended->bundles[extended->bundle_count++] =
                (Bundle){{j, degree + 1, 1}, 1 - divergences[j - 1]};
    }
    return extended;
}

bool diagram_count_markings(fmpz_t nu, Task *task, const Graph *diagram)
{
    Decomposition parts = diagram_decompose(diagram);
    fmpz_t factor;
    fmpz_init(factor);
    fmpz_one(nu);
    bool ok = true;
    for (size_t i = 0; ok && i < parts.count; i++) {
        ok = template_count_markings(factor, task, parts.items[i].template, parts.items[i].k);
        fmpz_mul(nu, nu, factor);
    }
    fmpz_clear(factor);
    decomposition_clear(&parts);
    return ok;
}
