#include "lang/value/fields.h"

#include <string.h>

#include "core/algebra/laurent.h"
#include "core/algebra/rational.h"
#include "core/diagram/diagram.h"
#include "core/graph/multiplicity.h"
#include "core/template/template.h"
#include "core/template/type.h"
#include "lang/value/list.h"

/* A field that is one small integer, read off `owner`. */
#define INTEGER_FIELD(name, expression)                                                            \
    static Value *name(Task *task, const Value *owner)                                             \
    {                                                                                              \
        (void)task;                                                                                \
        return value_si(expression);                                                               \
    }

INTEGER_FIELD(get_from, owner->edge.from)
INTEGER_FIELD(get_to, owner->edge.to)
INTEGER_FIELD(get_weight, owner->edge.weight)
INTEGER_FIELD(get_degree, diagram_degree(owner->graph))
INTEGER_FIELD(get_diagram_delta, diagram_cogenus(owner->graph))
INTEGER_FIELD(get_genus, diagram_genus(owner->graph))
INTEGER_FIELD(get_real_mu, graph_real_multiplicity(owner->graph))
INTEGER_FIELD(get_marking_degree, owner->marking->degree)
INTEGER_FIELD(get_template_delta, template_cogenus(owner->graph))
INTEGER_FIELD(get_ell, template_length(owner->graph))
INTEGER_FIELD(get_eps, template_epsilon(owner->graph))
INTEGER_FIELD(get_kmin, template_kmin(owner->graph))
INTEGER_FIELD(get_s, template_s(owner->graph))
INTEGER_FIELD(get_class_delta, owner->summary->delta)
INTEGER_FIELD(get_class_kmin, owner->summary->kmin)
INTEGER_FIELD(get_class_ell, owner->summary->ell)
INTEGER_FIELD(get_class_eps, owner->summary->eps)

static Value *list_of_integers(Task *task, const int *integers, int count)
{
    Value *list = list_with_room(task, count);
    for (int i = 0; list && i < count; i++)
        list_push(&list, task, value_si(integers[i]));
    return list;
}

static Value *get_edges(Task *task, const Value *owner)
{
    const Graph *const graph = owner->graph;
    Value *list = list_with_room(task, (double)graph_edge_count(graph));
    for (int i = 0; list && i < graph->bundle_count; i++) {
        Value *const edge = value_edge(graph->bundles[i].edge);
        for (int copy = 0; list && copy < graph->bundles[i].count; copy++)
            list_push(&list, task, value_keep(edge));
        value_release(edge);
    }
    return list;
}

/* Clears the product, and returns it if it was found and has not too many digits. */
static Value *take_product(Task *task, fmpz_t product, bool found)
{
    const bool allowed = found && number_size_allowed(task, integer_log2(product));
    Value *const value = allowed ? value_fmpz(product) : NULL;
    fmpz_clear(product);
    return value;
}

static Value *get_mu(Task *task, const Value *owner)
{
    fmpz_t mu;
    fmpz_init(mu);
    graph_multiplicity(mu, owner->graph);
    return take_product(task, mu, true);
}

static Value *get_refined_mu(Task *task, const Value *owner)
{
    fmpz_poly_t poly;
    Quotient product;
    fmpz_poly_init(poly);
    quotient_init(&product);
    const bool done = graph_refined_multiplicity(poly, task, owner->graph) &&
                      laurent_set_centred(&product, task, poly);
    fmpz_poly_clear(poly);
    return value_take_result(&product, done);
}

static Value *get_nu(Task *task, const Value *owner)
{
    fmpz_t nu;
    fmpz_init(nu);
    return take_product(task, nu, diagram_count_markings(nu, task, owner->graph));
}

static Value *get_div(Task *task, const Value *owner)
{
    int divergences[MAX_DEGREE];
    diagram_divergences(divergences, owner->graph);
    return list_of_integers(task, divergences, diagram_degree(owner->graph));
}

static Value *get_connected(Task *task, const Value *owner)
{
    (void)task;
    return value_boolean(diagram_is_connected(owner->graph));
}

static Value *get_diagram(Task *task, const Value *owner)
{
    (void)task;
    return value_take_diagram(marking_diagram(owner->marking));
}

static Value *get_of_its_diagram(Task *task, const Value *marking,
                                 Value *(*get)(Task *task, const Value *diagram))
{
    Value *const diagram = get_diagram(task, marking);
    Value *const value = get(task, diagram);
    value_release(diagram);
    return value;
}

static Value *get_marking_delta(Task *task, const Value *owner)
{
    return get_of_its_diagram(task, owner, get_diagram_delta);
}

static Value *get_marking_mu(Task *task, const Value *owner)
{
    return get_of_its_diagram(task, owner, get_mu);
}

static Value *get_order(Task *task, const Value *owner)
{
    Value *list = list_with_room(task, owner->marking->length);
    for (int i = 0; list && i < owner->marking->length; i++) {
        const Mark mark = owner->marking->order[i];
        list_push(&list, task, mark_is_floor(mark) ? value_si(mark.from) : value_edge(mark));
    }
    return list;
}

static Value *get_kappa(Task *task, const Value *owner)
{
    int kappa[MAX_LENGTH];
    template_kappa(kappa, owner->graph);
    return list_of_integers(task, kappa, template_length(owner->graph));
}

static Value *get_polynomial(Task *task, const Value *owner)
{
    fmpq_poly_t poly;
    fmpq_poly_init(poly);
    Value *const value =
        template_polynomial(poly, task, owner->graph) ? value_fmpq_poly(poly, VARIABLE_K) : NULL;
    fmpq_poly_clear(poly);
    return value;
}

static Value *get_type(Task *task, const Value *owner)
{
    Graph *const type = template_type(owner->graph);
    const int columns = type_largest_weight(type);
    Value *rows = value_list();
    for (int length = 1, i = 0; rows && length <= template_length(type); length++) {
        int row[MAX_WEIGHT];
        memset(row, 0, (size_t)columns * sizeof *row);
        for (; i < type->bundle_count && type->bundles[i].edge.to == length; i++)
            row[type->bundles[i].edge.weight - 1] = type->bundles[i].count;
        list_push(&rows, task, list_of_integers(task, row, columns));
    }
    graph_free(type);
    return rows;
}

static Value *get_class_count(Task *task, const Value *owner)
{
    (void)task;
    return value_keep(owner->summary->count);
}

static Value *get_class_polynomial(Task *task, const Value *owner)
{
    (void)task;
    return value_keep(owner->summary->polynomial);
}

#define GRAPHS (KIND(DIAGRAM) | KIND(TEMPLATE))

static const Field fields[] = {
    {"from", KIND(EDGE), "the vertex where it starts", get_from},
    {"to", KIND(EDGE), "the vertex where it ends", get_to},
    {"weight", KIND(EDGE), "its weight", get_weight},

    {"degree", KIND(DIAGRAM), "d, the number of floors", get_degree},
    {"edges", GRAPHS, "the edges, sorted by start, end and weight", get_edges},
    {"delta", KIND(DIAGRAM), "the cogenus: d(d-1)/2 less the number of edges", get_diagram_delta},
    {"genus", KIND(DIAGRAM), "(d-1)(d-2)/2 - delta, also when disconnected", get_genus},
    {"delta", KIND(TEMPLATE), "the cogenus: the sum of length*weight - 1", get_template_delta},
    {"ell", KIND(TEMPLATE), "the length: the last vertex", get_ell},
    {"mu", GRAPHS, "the multiplicity: the product of the squared weights", get_mu},
    {"nu", KIND(DIAGRAM), "the number of markings, found without listing them", get_nu},
    {"div", KIND(DIAGRAM), "weight out less weight in, for each floor", get_div},
    {"connected", KIND(DIAGRAM), "whether it is in one piece", get_connected},
    {"eps", KIND(TEMPLATE), "1 if all edges into the last vertex have weight 1, else 0", get_eps},
    {"kappa", KIND(TEMPLATE), "the weight over each gap j, from vertex j-1 to j", get_kappa},
    {"kmin", KIND(TEMPLATE), "the first floor at which it can start", get_kmin},
    {"P", KIND(TEMPLATE), "its markings when it starts at floor k, a polynomial", get_polynomial},
    {"s", KIND(TEMPLATE), "the edges of length 1 in the first gap that sets kmin", get_s},
    {"type", KIND(TEMPLATE), "alpha: type[length][weight] counts those edges", get_type},
    {"refined_mu", GRAPHS, "the product of the squared quantum weights, in y", get_refined_mu},
    {"real_mu", GRAPHS, "refined_mu at y = -1: 1 if all weights are odd, else 0", get_real_mu},

    {"diagram", KIND(MARKING), "the diagram that it marks", get_diagram},
    {"order", KIND(MARKING), "its floors, midpoints and sinks, from left to right", get_order},

    {"degree", KIND(MARKING), "the degree of its diagram", get_marking_degree},
    {"delta", KIND(MARKING), "the cogenus of its diagram", get_marking_delta},
    {"mu", KIND(MARKING), "the multiplicity of its diagram", get_marking_mu},
    {"delta", KIND(CLASS), "the cogenus of its templates", get_class_delta},
    {"kmin", KIND(CLASS), "their kmin", get_class_kmin},
    {"ell", KIND(CLASS), "their length", get_class_ell},
    {"eps", KIND(CLASS), "their eps", get_class_eps},
    {"count", KIND(CLASS), "how many they are", get_class_count},
    {"P", KIND(CLASS), "the sum of mu*P over them", get_class_polynomial},
};

const Field *field_at(size_t index)
{
    return index < COUNT_OF(fields) ? &fields[index] : NULL;
}

const Field *field_find(ValueKind kind, const char *name)
{
    for (size_t i = 0; i < COUNT_OF(fields); i++)
        if (fields[i].owners >> kind & 1 && strcmp(fields[i].name, name) == 0)
            return &fields[i];
    return NULL;
}
