#include "tests/support/graphs.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "core/diagram/diagram.h"
#include "core/template/template.h"

size_t edges_from_text(Edge edges[MAX_WRITTEN_EDGES], const char *text)
{
    size_t count = 0;
    for (char *rest; *text && count < MAX_WRITTEN_EDGES; text = rest) {
        const int from = (int)strtol(text, &rest, 10);
        Edge edge = {from, from, 0};
        if (*rest == '-')
            edge = (Edge){from, (int)strtol(rest + 2, &rest, 10), 1};
        if (*rest == ':')
            edge.weight = (int)strtol(rest + 1, &rest, 10);
        edges[count++] = edge;
    }
    return count;
}

static size_t bundles_from_text(Bundle bundles[MAX_WRITTEN_EDGES], const char *text)
{
    Edge edges[MAX_WRITTEN_EDGES];
    const size_t count = edges_from_text(edges, text);
    for (size_t i = 0; i < count; i++)
        bundles[i] = (Bundle){edges[i], 1};
    return count;
}

Graph *diagram_from_text(Task *task, int degree, const char *text)
{
    Bundle bundles[MAX_WRITTEN_EDGES];
    return diagram_new(task, degree, bundles, bundles_from_text(bundles, text));
}

Graph *template_from_text(Task *task, const char *text)
{
    Bundle bundles[MAX_WRITTEN_EDGES];
    return template_new(task, bundles, bundles_from_text(bundles, text));
}

Graph *random_diagram(Random *random, int degree, int tries)
{
    Bundle *const bundles = memory_alloc((size_t)degree * (size_t)tries, sizeof *bundles);
    int weight_in[MAX_DEGREE + 1] = {0};
    size_t count = 0;
    for (int floor = 1; floor < degree; floor++)
        for (int i = 0, left = weight_in[floor] + 1; i < tries && left; i++) {
            const int to = random_between(random, 0, 1) ? floor + 1
                                                        : random_between(random, floor + 1, degree);
            const int weight = random_between(random, 0, 3) ? 1 : random_between(random, 1, left);
            bundles[count++] = (Bundle){{floor, to, weight}, 1};
            weight_in[to] += weight;
            left -= weight;
        }
    Graph *const diagram = graph_new(1, degree, bundles, count);
    memory_free(bundles);
    return diagram;
}

Graph *random_template(Random *random, int edges, int longest_edge)
{
    Bundle *const bundles = memory_alloc((size_t)edges, sizeof *bundles);
    int reach = 1;
    for (int i = 0; i < edges; i++) {
        const int from = random_between(random, 0, reach - 1);
        const int length = random_between(random, 1, longest_edge);
        bundles[i] =
            (Bundle){{from, from + length, random_between(random, length > 1 ? 1 : 2, 2)}, 1};
        reach = FLINT_MAX(reach, from + length);
    }
    Graph *const template = graph_new(0, reach, bundles, (size_t)edges);
    memory_free(bundles);
    return template;
}
