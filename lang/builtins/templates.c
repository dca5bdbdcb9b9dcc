/* The builtins on templates, their types and their classes. */
#include "lang/builtins/groups.h"

#include "core/base/memory.h"
#include "core/base/saturated.h"
#include "core/classes/classes.h"
#include "core/classes/count.h"
#include "core/counts/cache.h"
#include "core/template/generate.h"
#include "core/template/template.h"
#include "lang/builtins/counting.h"
#include "lang/builtins/graphs.h"
#include "lang/explain/explain.h"
#include "lang/value/print.h"

static Value *run_template(Call *call)
{
    Bundle *const bundles = call_bundles(call, 0);
    if (!bundles)
        return NULL;
    Graph *const template = template_new(call->task, bundles, call_list(call, 0)->length);
    memory_free(bundles);
    return template ? value_take_template(template) : call_blame(call, 0);
}

static Value *run_templates(Call *call)
{
    GraphList list = {0};
    if (!templates_of_cogenus(&list, call->task, saturated(call_fmpz(call, 0))))
        return call_hint_if_too_large(call, "count_templates(delta) counts them without listing, "
                                            "and template_classes(delta) sums them up");
    return list_take_graphs(call->task, &list, value_take_template);
}

static Value *run_count_templates(Call *call)
{
    fmpz_t count;
    fmpz_init(count);
    return value_take_count(count, template_count(count, call->task, call_int(call, 0)));
}

typedef struct {
    Bundle *items;
    size_t count, capacity;
} Bundles;

static bool read_row(Bundles *bundles, const Call *call, const Value *row, int length)
{
    if (row->kind != VALUE_LIST) {
        call_fail(call, 0, "row %d is %s, not a list", length, value_describe(row).text);
        return call_hint(call, "a type is a list of rows, such as [[0, 1], [2, 0]]");
    }
    for (int weight = 1; (size_t)weight <= row->list->length; weight++) {
        const Value *const entry = row->list->items[weight - 1];
        slong count;
        if (!value_get_si(&count, entry, 0, MAX_EDGES))
            return call_fail(call, 0, "alpha[%d][%d] is %s, not a number of edges from 0 to %d",
                             length, weight, value_describe(entry).text, MAX_EDGES);
        if (count && length == 1 && weight == 1)
            return call_fail(call, 0, "alpha[1][1] must be 0, as a template has no short edges");
        /* One bundle too many is enough for template_new to refuse them. */
        if (count == 0 || bundles->count > MAX_EDGES)
            continue;
        bundles->items =
            memory_grow(bundles->items, &bundles->capacity, bundles->count + 1, sizeof(Bundle));
        bundles->items[bundles->count++] = (Bundle){{0, length, weight}, (int)count};
    }
    return !task_stopped(call->task);
}

/* The first argument, a matrix alpha, as its template Gamma_0. */
static Graph *read_type(const Call *call)
{
    const List *const rows = call_list(call, 0);
    Bundles bundles = {0};
    bool ok = true;
    for (size_t i = 0; ok && i < rows->length; i++)
        ok = read_row(&bundles, call, rows->items[i], (int)i + 1);
    Graph *const type = ok ? template_new(call->task, bundles.items, bundles.count) : NULL;
    memory_free(bundles.items);
    return type;
}

static Value *run_templates_of_type(Call *call)
{
    Graph *const type = read_type(call);
    GraphList list = {0};
    const bool ok = type && templates_of_type(&list, call->task, type);
    graph_free(type);
    return ok ? list_take_graphs(call->task, &list, value_take_template) : call_blame(call, 0);
}

static Value *run_template_tree(Call *call)
{
    Graph *const type = read_type(call);
    if (!type)
        return call_blame(call, 0);
    Output output = call_output(call);
    explain_tree(&output, type);
    graph_free(type);
    Value *const result = call_finish(&output);
    return result ? result
                  : call_hint_if_too_large(call, "templates_of_type(alpha) lists what it keeps");
}

static const ClassList *call_classes(const Call *call)
{
    return template_classes(call->task, count_cache_classes(call_cache(call)), call_int(call, 0));
}

static Value *class_value(int delta, const TemplateClass *class)
{
    return value_take_class((ClassSummary){delta, class->kmin, class->ell, class->eps,
                                           value_fmpz(class->count),
                                           value_fmpq_poly(class->sum, VARIABLE_K)});
}

static Value *run_template_classes(Call *call)
{
    const ClassList *const classes = call_classes(call);
    Value *list = classes ? value_list() : NULL;
    for (size_t i = 0; list && i < classes->count; i++)
        list_push(&list, call->task, class_value(call_int(call, 0), &classes->items[i]));
    return list;
}

static Value *run_template_class(Call *call)
{
    const int delta = call_int(call, 0), kmin = call_int(call, 1);
    const int ell = call_int(call, 2), eps = call_int(call, 3);
    const ClassList *const classes = call_classes(call);
    if (!classes)
        return NULL;
    for (size_t i = 0; i < classes->count; i++) {
        const TemplateClass *const class = &classes->items[i];
        if (class->kmin == kmin && class->ell == ell && class->eps == eps)
            return class_value(delta, class);
    }
    call_fail(call, WHOLE_CALL, "no template of cogenus %d has kmin = %d, ell = %d and eps = %d",
              delta, kmin, ell, eps);
    return call_hint(call, "template_classes(%d) lists the classes that there are", delta);
}

static const Builtin builtins[] = {
    {
        .name = "template",
        .signature = "template(edges)",
        .summary = "the template with these edges",
        .help = "Its vertices are 0 to ell, the furthest that an edge reaches. Every edge goes "
                "from a smaller vertex to a larger one; an edge between neighbours has weight 2 or "
                "more; and some edge passes over each vertex strictly between 0 and ell.\n"
                "Its fields are delta, ell, mu, eps, kappa, kmin, P, s, edges, type, refined_mu "
                "and real_mu.",
        .example = "T = template([0->2, 1->3])\n[T.delta, T.kappa, T.P, T.P(2)]",
        .parameters = {{.name = "edges", .kinds = KIND(LIST)}},
        .run = run_template,
    },
    {
        .name = "templates",
        .signature = "templates(delta)",
        .summary = "all templates of a cogenus",
        .help = "They are found type by type with Block's Algorithm 2, and sorted by length, "
                "number of edges, multiplicity, and then edges. Their number grows about fourfold "
                "with each step in delta; count_templates and template_classes go further.",
        .example = "templates(1)",
        .parameters = {{.name = "delta", .type = TAKES_BIG_INTEGER}},
        .run = run_templates,
    },
    {
        .name = "count_templates",
        .signature = "count_templates(delta)",
        .summary = "the number of templates of a cogenus",
        .help = "The length of templates(delta), found without listing them.",
        .example = "[count_templates(j) for j in 1..14]",
        .parameters = {{.name = "delta", .type = TAKES_INTEGER, .most = MAX_COUNTED_DELTA}},
        .run = run_count_templates,
    },
    {
        .name = "templates_of_type",
        .signature = "templates_of_type(alpha)",
        .summary = "all templates with given lengths and weights of edges",
        .help = "alpha[length][weight] is the number of edges of that length and weight, as in "
                "T.type. Zeros at the end of a row may be left out. The order is that of "
                "templates; template_tree shows how they are found.",
        .example = "len(templates_of_type([[0, 1], [2, 0]]))",
        .parameters = {{.name = "alpha", .kinds = KIND(LIST)}},
        .run = run_templates_of_type,
    },
    {
        .name = "template_tree",
        .signature = "template_tree(alpha)",
        .summary = "draws the search for the templates of a type",
        .help = "Block's Algorithm 2 starts with all edges at vertex 0, and slides one edge by one "
                "vertex at each step. A graph is kept if it is a template, passed through if it is "
                "none but leads to one, and pruned otherwise. alpha is as for templates_of_type.",
        .example = "template_tree([[0, 1], [1]])",
        .parameters = {{.name = "alpha", .kinds = KIND(LIST)}},
        .run = run_template_tree,
    },
    {
        .name = "template_classes",
        .signature = "template_classes(delta)",
        .summary = "the templates of a cogenus, grouped by kmin, ell, eps",
        .help = "The template formula cannot tell the templates of one class apart, so it needs "
                "only the sum of mu*P over each class. These sums are found without listing the "
                "templates. The classes are sorted by kmin, ell and eps.\n"
                "The fields of a class are delta, kmin, ell, eps, count and P, which is that sum.",
        .example = "template_classes(2)",
        .parameters = {{.name = "delta", .type = TAKES_INTEGER, .most = MAX_CLASS_DELTA}},
        .run = run_template_classes,
    },
    {
        .name = "template_class",
        .signature = "template_class(delta, kmin, ell, eps)",
        .summary = "one class of templates",
        .help = "The item of template_classes(delta) with these invariants. A class is printed and "
                "saved as this call.",
        .example = "C = template_class(2, 1, 3, 1)\n[C.count, C.P]",
        .parameters =
            {{.name = "delta", .type = TAKES_INTEGER, .least = 1, .most = MAX_CLASS_DELTA},
             {.name = "kmin", .type = TAKES_INTEGER, .least = 1, .most = MAX_DEGREE},
             {.name = "ell", .type = TAKES_INTEGER, .least = 1, .most = MAX_LENGTH},
             {.name = "eps", .type = TAKES_INTEGER, .most = 1}},
        .run = run_template_class,
    },
};

const BuiltinGroup templates_builtins = {"Templates", builtins, COUNT_OF(builtins)};
