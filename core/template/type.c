#include "core/template/type.h"

#include "core/base/memory.h"
#include "core/base/numbers.h"

Graph *template_type(const Graph *template)
{
    const size_t count = (size_t) template->bundle_count;
    Bundle *const bundles = memory_alloc(count, sizeof *bundles);
    int longest = 0;
    for (size_t i = 0; i < count; i++) {
        const Bundle bundle = template->bundles[i];
        bundles[i] = (Bundle){{0, edge_length(bundle.edge), bundle.edge.weight}, bundle.count};
        longest = FLINT_MAX(longest, edge_length(bundle.edge));
    }
    Graph *const type = graph_new(0, longest, bundles, count);
    memory_free(bundles);
    return type;
}

int type_largest_weight(const Graph *type)
{
    int largest = 0;
    for (int i = 0; i < type->bundle_count; i++)
        largest = FLINT_MAX(largest, type->bundles[i].edge.weight);
    return largest;
}

/* Spends `cogenus` on edges from `least` on, after the `count` edges already chosen. */
static void add_types(GraphList *types, Bundle *chosen, size_t count, Edge least, int cogenus)
{
    if (cogenus == 0) {
        graph_list_add(types, graph_new(0, least.to, chosen, count));
        return;
    }
    for (Edge edge = least; edge.to <= cogenus + 1; edge = (Edge){0, edge.to + 1, 1})
        for (; edge_cogenus(edge) <= cogenus; edge.weight++) {
            chosen[count] = (Bundle){edge, 1};
            add_types(types, chosen, count + 1, edge, cogenus - edge_cogenus(edge));
        }
}

GraphList types_of_cogenus(int cogenus)
{
    GraphList types = {0};
    if (cogenus > 0) {
        Bundle *const chosen = memory_alloc((size_t)cogenus, sizeof *chosen);
        add_types(&types, chosen, 0, (Edge){0, 1, 2}, cogenus);
        memory_free(chosen);
    }
    return types;
}
