#include "core/diagram/decompose.h"

#include "core/base/memory.h"
#include "core/diagram/diagram.h"
#include "core/template/template.h"

static Bundle shifted(Bundle bundle, int by)
{
    bundle.edge.from += by;
    bundle.edge.to += by;
    return bundle;
}

Decomposition diagram_decompose(const Graph *diagram)
{
    Graph *const extended = diagram_with_sinks(diagram);
    Bundle *const bundles = extended->bundles;
    size_t count = 0;
    for (int i = 0; i < extended->bundle_count; i++)
        if (!edge_is_short(bundles[i].edge))
            bundles[count++] = bundles[i];

    Decomposition parts = {.items = memory_alloc(count, sizeof *parts.items)};
    for (size_t begin = 0, end = 0; begin < count; begin = end) {
        const int k = bundles[begin].edge.from;
        int reach = k + 1;
        for (; end < count && bundles[end].edge.from < reach; end++) {
            reach = FLINT_MAX(reach, bundles[end].edge.to);
            bundles[end] = shifted(bundles[end], -k);
        }
        parts.items[parts.count++] =
            (Part){graph_new(0, reach - k, bundles + begin, end - begin), k};
    }
    graph_free(extended);
    return parts;
}

void decomposition_clear(Decomposition *parts)
{
    for (size_t i = 0; i < parts->count; i++)
        graph_free(parts->items[i].template);
    memory_free(parts->items);
    *parts = (Decomposition){0};
}

static bool check_parts(Task *task, int degree, const Part *parts, size_t count)
{
    int free_from = 1;
    for (size_t i = 0; i < count; i++) {
        const Graph *const template = parts[i].template;
        const int k = parts[i].k, kmin = template_kmin(template);
        const int kmax = degree - template_length(template) + template_epsilon(template);
        if (k < kmin)
            return task_fail(task, TASK_INVALID, "part %zu has k = %d, below its k_min of %d",
                             i + 1, k, kmin);
        if (k < free_from)
            return task_fail(task, TASK_INVALID,
                             "part %zu starts at k = %d, before part %zu ends at vertex %d", i + 1,
                             k, i, free_from);
        if (k > kmax)
            return task_fail(
                task, TASK_INVALID,
                "part %zu does not fit in degree %d: k = %d is past d - ell + eps = %d", i + 1,
                degree, k, kmax);
        free_from = k + template_length(template);
    }
    return true;
}

Graph *diagram_compose(Task *task, int degree, const Part *parts, size_t count)
{
    if (!diagram_check_degree(task, degree) || !check_parts(task, degree, parts, count))
        return NULL;
    size_t room = (size_t)degree;
    for (size_t i = 0; i < count; i++)
        room += (size_t)parts[i].template->bundle_count;
    Bundle *const bundles = memory_alloc(room, sizeof *bundles);

    /* In D', weight j passes from floor j to the next. Short edges carry what the parts do not. */
    int kappa[MAX_DEGREE + 1] = {0};
    size_t used = 0;
    for (size_t i = 0; i < count; i++) {
        template_kappa(kappa + parts[i].k, parts[i].template);
        for (int b = 0; b < parts[i].template->bundle_count; b++) {
            const Bundle bundle = shifted(parts[i].template->bundles[b], parts[i].k);
            if (bundle.edge.to <= degree)
                bundles[used++] = bundle;
        }
    }
    for (int j = 1; j < degree; j++)
        bundles[used++] = (Bundle){{j, j + 1, 1}, j - kappa[j]};
    Graph *const diagram = graph_new(1, degree, bundles, used);
    memory_free(bundles);
    return diagram;
}
