/* The builtins on floor diagrams and their markings. */
#include "lang/builtins/groups.h"

#include <limits.h>

#include "core/base/memory.h"
#include "core/base/saturated.h"
#include "core/diagram/decompose.h"
#include "core/diagram/diagram.h"
#include "core/diagram/enumerate.h"
#include "core/diagram/markings.h"
#include "core/template/template.h"
#include "lang/builtins/graphs.h"
#include "lang/value/print.h"

static Value *run_diagram(Call *call)
{
    Bundle *const bundles = call_bundles(call, 1);
    if (!bundles)
        return NULL;
    Graph *const diagram =
        diagram_new(call->task, call_int(call, 0), bundles, call_list(call, 1)->length);
    memory_free(bundles);
    return diagram ? value_take_diagram(diagram) : call_blame(call, 1);
}

typedef Graph *EdgeChange(Task *task, const Graph *graph, Edge edge);

static Value *change_edge(const Call *call, EdgeChange *of_diagram, EdgeChange *of_template)
{
    const Graph *const graph = call_graph(call, 0);
    const Edge edge = call_value(call, 1)->edge;
    Value *const changed = call_value(call, 0)->kind == VALUE_DIAGRAM
                               ? value_take_diagram(of_diagram(call->task, graph, edge))
                               : value_take_template(of_template(call->task, graph, edge));
    return changed ? changed : call_blame(call, 1);
}

static Value *run_add_edge(Call *call)
{
    return change_edge(call, diagram_add_edge, template_add_edge);
}

static Value *run_remove_edge(Call *call)
{
    return change_edge(call, diagram_remove_edge, template_remove_edge);
}

static Value *run_components(Call *call)
{
    GraphList components = diagram_components(call_graph(call, 0));
    return list_take_graphs(call->task, &components, value_take_diagram);
}

static Value *run_diagrams(Call *call)
{
    const int degree = call_int(call, 0);
    GraphList list = {0};
    const bool ok =
        call_has(call, 1)
            ? family_list(&list, call->task, (Family){degree, saturated(call_fmpz(call, 1)), false})
            : diagrams_of_degree(&list, call->task, degree);
    if (!ok)
        return call_hint_if_too_large(call, "severi(d, delta) adds up mu*nu without listing them");
    return list_take_graphs(call->task, &list, value_take_diagram);
}

static Value *run_connected_diagrams(Call *call)
{
    GraphList list = {0};
    if (!family_list(&list, call->task,
                     family_of_genus(call_int(call, 0), saturated(call_fmpz(call, 1)))))
        return call_hint_if_too_large(call, "gw(d, g) adds up mu*nu without listing them");
    return list_take_graphs(call->task, &list, value_take_diagram);
}

static Value *run_markings(Call *call)
{
    Value *const list = list_of_markings(call->task, call_graph(call, 0));
    return list
               ? list
               : call_hint_if_too_large(call, "D.nu counts the markings of D without listing them");
}

static bool read_marks(Mark *marks, const Call *call, const List *order)
{
    for (size_t i = 0; i < order->length; i++) {
        const Value *const item = order->items[i];
        slong floor;
        if (value_get_si(&floor, item, INT_MIN, INT_MAX))
            marks[i] = (Mark){(int)floor, (int)floor, 0};
        else if (item->kind == VALUE_EDGE && !mark_is_floor(item->edge))
            marks[i] = item->edge;
        else
            return call_fail(call, 1, "item %zu is %s, not a floor or an edge of the diagram",
                             i + 1, value_describe(item).text);
    }
    return true;
}

static Value *run_marking(Call *call)
{
    const List *const order = call_list(call, 1);
    Mark *const marks = task_alloc(call->task, order->length, sizeof *marks);
    Marking *const marking =
        marks && read_marks(marks, call, order)
            ? marking_new(call->task, call_graph(call, 0), marks, order->length)
            : NULL;
    memory_free(marks);
    return marking ? value_take_marking(marking) : call_blame(call, 1);
}

static Value *run_decompose(Call *call)
{
    Decomposition parts = diagram_decompose(call_graph(call, 0));
    Value *list = value_list();
    for (size_t i = 0; list && i < parts.count; i++) {
        Value *pair = value_list();
        list_push(&pair, call->task, value_take_template(graph_copy(parts.items[i].template)));
        list_push(&pair, call->task, value_si(parts.items[i].k));
        list_push(&list, call->task, pair);
    }
    decomposition_clear(&parts);
    return list;
}

static bool read_parts(Part *parts, const Call *call, const List *pairs)
{
    for (size_t i = 0; i < pairs->length; i++) {
        const List *const pair = pairs->items[i]->kind == VALUE_LIST ? pairs->items[i]->list : NULL;
        if (!pair || pair->length != 2 || pair->items[0]->kind != VALUE_TEMPLATE) {
            call_fail(call, 1, "part %zu is %s, not a pair [template, k]", i + 1,
                      value_describe(pairs->items[i]).text);
            return call_hint(call, "a single part is a list in a list: [[T, 2]]");
        }
        slong k;
        if (!value_get_si(&k, pair->items[1], 1, MAX_DEGREE))
            return call_fail(call, 1, "the k of part %zu is %s, not a floor from 1 to %d", i + 1,
                             value_describe(pair->items[1]).text, call_int(call, 0));
        parts[i] = (Part){pair->items[0]->graph, (int)k};
    }
    return true;
}

static Value *run_compose(Call *call)
{
    const List *const pairs = call_list(call, 1);
    Part *const parts = task_alloc(call->task, pairs->length, sizeof *parts);
    Graph *const diagram =
        parts && read_parts(parts, call, pairs)
            ? diagram_compose(call->task, call_int(call, 0), parts, pairs->length)
            : NULL;
    memory_free(parts);
    return diagram ? value_take_diagram(diagram) : call_blame(call, 1);
}

#define DEGREE_PARAMETER                                                                           \
    {                                                                                              \
        .name = "d", .type = TAKES_INTEGER, .least = 1, .most = MAX_DEGREE                         \
    }

static const Builtin builtins[] = {
    {
        .name = "diagram",
        .signature = "diagram(d, edges)",
        .summary = "the floor diagram on 1..d with these edges",
        .help = "An edge is i->j, or i->j:w if its weight is not 1. It goes from a smaller floor "
                "to a larger one, and may be repeated. At each floor, the weight going out may "
                "exceed the weight coming in by at most 1. The diagram need not be connected.\n"
                "Its fields are degree, edges, delta, genus, mu, nu, div, connected, refined_mu "
                "and real_mu.",
        .example = "D = diagram(4, [1->2, 2->3:2, 3->4, 3->4])\n[D.delta, D.mu, D.nu]",
        .parameters = {DEGREE_PARAMETER, {.name = "edges", .kinds = KIND(LIST)}},
        .run = run_diagram,
    },
    {
        .name = "add_edge",
        .signature = "add_edge(D, e)",
        .summary = "a diagram or template with one edge more",
        .help = "D itself stays as it is. The result is checked as a new one would be. A diagram "
                "keeps its degree; a template grows longer if the edge ends past it.",
        .example = "print(add_edge(diagram(3, [1->2]), 2->3:2))",
        .parameters = {{.name = "D", .kinds = KIND(DIAGRAM) | KIND(TEMPLATE)},
                       {.name = "e", .kinds = KIND(EDGE)}},
        .run = run_add_edge,
    },
    {
        .name = "remove_edge",
        .signature = "remove_edge(D, e)",
        .summary = "a diagram or template with one edge fewer",
        .help = "Removes one edge with these ends and this weight. D itself stays as it is. The "
                "result is checked as a new one would be: an edge into a floor cannot go if the "
                "edges out of that floor need its weight.",
        .example = "print(remove_edge(diagram(3, [1->2, 2->3, 2->3]), 2->3))",
        .parameters = {{.name = "D", .kinds = KIND(DIAGRAM) | KIND(TEMPLATE)},
                       {.name = "e", .kinds = KIND(EDGE)}},
        .run = run_remove_edge,
    },
    {
        .name = "components",
        .signature = "components(D)",
        .summary = "the connected pieces of a diagram",
        .help = "Each piece is a diagram, with its floors renumbered from 1. They come in the "
                "order of their lowest floors, and stand for the irreducible components of the "
                "curves.",
        .example = "print(components(diagram(4, [1->3, 3->4:2])))",
        .parameters = {{.name = "D", .kinds = KIND(DIAGRAM)}},
        .run = run_components,
    },
    {
        .name = "diagrams",
        .signature = "diagrams(d, delta)\ndiagrams(d)",
        .summary = "all floor diagrams of a degree and cogenus",
        .help = "Connected or not. The sum of mu*nu over them is severi(d, delta). They are "
                "sorted by their lists of edges, as words are in a dictionary, and edges by start, "
                "end and weight. Without delta, those of every cogenus follow one another, from "
                "cogenus 0 up.",
        .example = "sum([D.mu*D.nu for D in diagrams(4, 2)])",
        .parameters = {DEGREE_PARAMETER,
                       {.name = "delta", .type = TAKES_BIG_INTEGER, .presence = OPTIONAL}},
        .run = run_diagrams,
    },
    {
        .name = "connected_diagrams",
        .signature = "connected_diagrams(d, g)",
        .summary = "the connected floor diagrams of a degree and genus",
        .help = "The sum of mu*nu over them is gw(d, g). They come in the same order as from "
                "diagrams. In genus 0 there are d^(d-2).",
        .example = "sum([D.mu*D.nu for D in connected_diagrams(4, 0)])",
        .parameters = {DEGREE_PARAMETER, {.name = "g", .type = TAKES_BIG_INTEGER}},
        .run = run_connected_diagrams,
    },
    {
        .name = "markings",
        .signature = "markings(D)",
        .summary = "all markings of a diagram, up to equivalence",
        .help = "Floor j gets 1 - div(j) sinks and each edge a midpoint. A marking puts these in "
                "one row with the floors, so that every edge points right. Swapping identical "
                "edges, or sinks of one floor, gives the same marking. There are D.nu of them, and "
                "the first has every midpoint and sink as far left as it can be.",
        .example = "markings(diagram(3, [1->2, 2->3]))",
        .parameters = {{.name = "D", .kinds = KIND(DIAGRAM)}},
        .run = run_markings,
    },
    {
        .name = "marking",
        .signature = "marking(D, order)",
        .summary = "the marking of a diagram with this order",
        .help = "The order lists the vertices from left to right: an integer is a floor, an edge "
                "stands for its midpoint, and the edge j->d+1 for a sink of floor j.\n"
                "The fields of a marking are diagram, order, degree, delta and mu.",
        .example = "marking(diagram(2, [1->2]), [1, 1->2, 2, 2->3, 2->3])",
        .parameters = {{.name = "D", .kinds = KIND(DIAGRAM)},
                       {.name = "order", .kinds = KIND(LIST)}},
        .run = run_marking,
    },
    {
        .name = "decompose",
        .signature = "decompose(D)",
        .summary = "the templates of a diagram, and where they start",
        .help = "Join all sinks into a vertex d+1, and leave out every edge of weight 1 between "
                "neighbours. What remains falls into templates. The result has a pair [T, k] for "
                "each, from left to right, where k is the floor of the template's vertex 0. D.nu "
                "is the product of the T.P(k).",
        .example = "print(decompose(diagram(4, [1->2, 2->3:2, 3->4, 3->4])))",
        .parameters = {{.name = "D", .kinds = KIND(DIAGRAM)}},
        .run = run_decompose,
    },
    {
        .name = "compose",
        .signature = "compose(d, parts)",
        .summary = "the diagram of degree d with this decomposition",
        .help = "The inverse of decompose. The parts are pairs [T, k] from left to right. Each k "
                "is at least T.kmin and at most d - T.ell + T.eps, and a template starts no "
                "earlier than the one before it ends.",
        .example = "print(compose(4, [[template([0->1:2]), 2], [template([0->2]), 3]]))",
        .parameters = {DEGREE_PARAMETER, {.name = "parts", .kinds = KIND(LIST)}},
        .run = run_compose,
    },
};

const BuiltinGroup diagrams_builtins = {"Floor diagrams", builtins, COUNT_OF(builtins)};
