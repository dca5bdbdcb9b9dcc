#include "lang/explain/parts.h"

#include "core/diagram/diagram.h"

Figure figure_of_parts(const Graph *diagram, const Decomposition *parts, bool short_edges)
{
    Figure figure = figure_of_floors(1, diagram_degree(diagram) + 1);
    for (size_t i = 0; i < parts->count; i++)
        figure_add_graph(&figure, parts->items[i].template, parts->items[i].k - 1, LINE_PLAIN,
                         role_series((int)i));
    Graph *const extended = diagram_with_sinks(diagram);
    for (int i = 0; short_edges && i < extended->bundle_count; i++) {
        const Bundle bundle = extended->bundles[i];
        const Edge placed = {bundle.edge.from - 1, bundle.edge.to - 1, 1};
        if (edge_is_short(bundle.edge))
            figure_add_line(&figure, (Line){placed, bundle.count, LINE_PLAIN, ROLE_FAINT});
    }
    graph_free(extended);
    return figure;
}
