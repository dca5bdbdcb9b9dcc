/* A depth-first search through the bundles of D', in their sorted order.
 *
 * Floor j sends out one more weight than it takes in, and an edge of D' costs length * weight - 1
 * of the cogenus. A diagram of cogenus delta also has d(d - 1)/2 - delta edges. While neither of
 * these two budgets is overdrawn, a diagram can be finished from the next floor, so the search has
 * no deep dead ends. */
#include "core/diagram/enumerate.h"

#include "core/base/memory.h"
#include "core/diagram/diagram.h"

enum { POLL_STEPS = 1 << 12 };

/* What is left to spend at one point of the search. */
typedef struct {
    int floor;
    int weight; /* that has yet to leave the floor */
    int cogenus, edges, cycles;
} Budget;

typedef struct {
    Budget before;
    Bundle bundle; /* sinks, if it ends at d + 1 */
    int absorbed;  /* the root of the component that it joined to a larger one, or 0 */
} Step;

/* A floor in a union-find forest whose unions can be undone. */
typedef struct {
    int parent; /* or 0 at a root */
    int others; /* how many floors hang below it */
    int top;    /* the highest floor among them, or 0 */
    int parent_top_before;
} Member;

typedef struct {
    Family family;
    Graph *diagram; /* the bundles so far, without the sinks */
    Step *steps;
    size_t depth;
    int weight_in[MAX_DEGREE + 2];
    Member members[MAX_DEGREE + 1];
} Search;

Family family_of_genus(int degree, int genus)
{
    const bool possible = degree >= 1 && degree <= MAX_DEGREE && genus >= 0;
    return (Family){degree, possible ? (degree - 1) * (degree - 2) / 2 - genus : -1, true};
}

static int root_of(const Member *members, int floor)
{
    while (members[floor].parent)
        floor = members[floor].parent;
    return floor;
}

static int top_floor(const Member *members, int floor)
{
    const int root = root_of(members, floor);
    return FLINT_MAX(root, members[root].top);
}

/* Returns the root that is one no longer, or 0 if the edge closes a cycle. */
static int join(Member *members, Edge edge)
{
    const int a = root_of(members, edge.from), b = root_of(members, edge.to);
    if (a == b)
        return 0;
    const int small = members[a].others < members[b].others ? a : b, large = a + b - small;
    const int top = FLINT_MAX(members[large].top, top_floor(members, small));
    members[small].parent = large;
    members[small].parent_top_before = members[large].top;
    members[large].others += members[small].others + 1;
    members[large].top = top;
    return small;
}

static void unjoin(Member *members, int absorbed)
{
    Member *const small = &members[absorbed], *const large = &members[small->parent];
    large->others -= small->others + 1;
    large->top = small->parent_top_before;
    small->parent = 0;
}

/* Twice a lower bound on the cost of `weight` in edges from the same floor that sort after `edge`.
 * Each unit costs their length less 1/w, and w is at least 2 unless they are longer. */
static int twice_least_cost(Edge edge, int weight)
{
    return weight * (2 * edge_length(edge) - 1);
}

/* The most copies of the edge, up to `count`, that the budget allows; or 0. */
static int copies_allowed(const Search *search, Budget budget, Edge edge, int count)
{
    count = FLINT_MIN(count, FLINT_MIN(budget.edges, budget.weight / edge.weight));
    if (count && search->family.connected) {
        const bool joins = root_of(search->members, edge.from) != root_of(search->members, edge.to);
        count = FLINT_MIN(count, budget.cycles + joins);
    }
    /* Fewer copies leave more weight for edges that cost no less. */
    const int rest = twice_least_cost(edge, budget.weight - count * edge.weight);
    return 2 * count * edge_cogenus(edge) + rest <= 2 * budget.cogenus ? count : 0;
}

/* Moves the step to its next choice: fewer copies, a heavier edge, a longer one, and at last sinks
 * for all the weight that is left. */
static bool advance(const Search *search, Step *step)
{
    const Budget budget = step->before;
    const int sink = search->family.degree + 1;
    Edge edge = step->bundle.edge;
    int count = step->bundle.count - 1;
    if (edge.to == sink)
        return false;
    while (edge.to < sink && budget.weight * (edge_length(edge) - 1) <= budget.cogenus) {
        for (; edge.weight <= budget.weight && edge_cogenus(edge) <= budget.cogenus;
             edge.weight++) {
            count = copies_allowed(search, budget, edge, count);
            if (count) {
                step->bundle = (Bundle){edge, count};
                return true;
            }
            count = budget.weight;
        }
        edge = (Edge){edge.from, edge.to + 1, 1};
        count = budget.weight;
    }
    step->bundle = (Bundle){{budget.floor, sink, 1}, budget.weight};
    if (search->family.connected && top_floor(search->members, budget.floor) == budget.floor)
        return false;
    return budget.weight * edge_cogenus(step->bundle.edge) <= budget.cogenus;
}

/* Adds the step's bundle, and returns what is left. */
static Budget take(Search *search, Step *step)
{
    const Bundle bundle = step->bundle;
    Budget left = step->before;
    left.weight -= bundle.count * bundle.edge.weight;
    left.cogenus -= bundle.count * edge_cogenus(bundle.edge);
    if (bundle.edge.to <= search->family.degree) {
        search->diagram->bundles[search->diagram->bundle_count++] = bundle;
        search->weight_in[bundle.edge.to] += bundle.count * bundle.edge.weight;
        left.edges -= bundle.count;
        if (search->family.connected) {
            step->absorbed = join(search->members, bundle.edge);
            left.cycles -= bundle.count - (step->absorbed != 0);
        }
    }
    if (left.weight == 0)
        left.weight = search->weight_in[++left.floor] + 1;
    return left;
}

static void take_back(Search *search, const Step *step)
{
    const Bundle bundle = step->bundle;
    if (bundle.edge.to > search->family.degree)
        return;
    search->diagram->bundle_count--;
    search->weight_in[bundle.edge.to] -= bundle.count * bundle.edge.weight;
    if (step->absorbed)
        unjoin(search->members, step->absorbed);
}

/* A step that stands just before its first choice. */
static void descend(Search *search, Budget budget)
{
    Edge first = {budget.floor, budget.floor + 1, 1};
    const Step *const previous = search->depth ? &search->steps[search->depth - 1] : NULL;
    if (previous && previous->before.floor == budget.floor) {
        first = previous->bundle.edge;
        first.weight++;
    }
    search->steps[search->depth++] = (Step){budget, {first, budget.weight + 1}, 0};
}

/* Reports a finished diagram and the bundles that it has. False ends the search. */
typedef bool Arrival(void *context, const Graph *diagram, int bundle_count);

/* With `sizes_only`, a diagram is reported as soon as nothing but short edges can follow. */
static void run(Search *search, Task *task, bool sizes_only, Arrival *arrive, void *context)
{
    const Family family = search->family;
    const int edges = diagram_max_cogenus(family.degree) - family.cogenus;
    Budget budget = {1, 1, family.cogenus, edges, edges - family.degree + 1};
    for (unsigned steps = 0; steps % POLL_STEPS || !task_stopped(task); steps++) {
        const bool at_floor =
            !search->depth || search->steps[search->depth - 1].before.floor < budget.floor;
        if (budget.edges == 0 || (sizes_only && at_floor && budget.cogenus == 0)) {
            const int to_come = budget.edges ? family.degree - budget.floor : 0;
            if (!arrive(context, search->diagram, search->diagram->bundle_count + to_come) ||
                !search->depth)
                return;
            take_back(search, &search->steps[search->depth - 1]);
        } else {
            descend(search, budget);
        }
        while (!advance(search, &search->steps[search->depth - 1])) {
            if (--search->depth == 0)
                return;
            take_back(search, &search->steps[search->depth - 1]);
        }
        budget = take(search, &search->steps[search->depth - 1]);
    }
}

static bool search_family(Task *task, Family family, bool sizes_only, Arrival *arrive,
                          void *context)
{
    if (!diagram_check_degree(task, family.degree))
        return false;
    const int most = diagram_max_cogenus(family.degree - family.connected);
    if (family.cogenus < 0 || family.cogenus > most)
        return true;
    /* Each bundle that is not short costs something, and each is at least one edge. */
    const size_t bundles = (size_t)FLINT_MIN(family.degree + family.cogenus,
                                             diagram_max_cogenus(family.degree) - family.cogenus);
    Search search = {.family = family,
                     .diagram = memory_alloc(1, graph_bytes(bundles)),
                     .steps = memory_alloc(bundles + (size_t)family.degree, sizeof(Step))};
    search.diagram->first = 1;
    search.diagram->last = family.degree;
    run(&search, task, sizes_only, arrive, context);
    memory_free(search.steps);
    graph_free(search.diagram);
    return !task_stopped(task);
}

typedef struct {
    DiagramVisitor *visit;
    void *context;
} Visit;

static bool arrive_to_visit(void *context, const Graph *diagram, int bundle_count)
{
    (void)bundle_count;
    const Visit *const visit = context;
    return visit->visit(visit->context, diagram);
}

bool family_visit(Task *task, Family family, DiagramVisitor *visit, void *context)
{
    return search_family(task, family, false, arrive_to_visit, &(Visit){visit, context});
}

typedef struct {
    ListSize size, bound;
} Measure;

static bool arrive_to_measure(void *context, const Graph *diagram, int bundle_count)
{
    (void)diagram;
    Measure *const measure = context;
    measure->size.count++;
    measure->size.bytes += (double)graph_bytes((size_t)bundle_count);
    return measure->size.count <= measure->bound.count &&
           measure->size.bytes <= measure->bound.bytes;
}

bool family_measure(ListSize *size, Task *task, Family family, ListSize bound)
{
    Measure measure = {*size, bound};
    const bool ok = search_family(task, family, true, arrive_to_measure, &measure);
    *size = measure.size;
    return ok;
}

typedef struct {
    GraphList *list;
    Task *task;
} Collector;

static bool collect(void *context, const Graph *diagram)
{
    const Collector *const collector = context;
    graph_list_add(collector->list, graph_copy(diagram));
    task_advance(collector->task, 1);
    return true;
}

/* The families from this cogenus up to `last_cogenus`. */
static bool list_families(GraphList *list, Task *task, Family first, int last_cogenus)
{
    const ListSize bound = {MAX_LISTED, MAX_LISTED_MEGABYTES * 1e6};
    ListSize size = {0};
    Family family = first;
    for (family.cogenus = last_cogenus; family.cogenus >= first.cogenus; family.cogenus--)
        if (!family_measure(&size, task, family, bound) || !list_size_check(task, size, "diagrams"))
            return false;
    task_begin(task, "listing diagrams", (uint64_t)size.count);
    for (family = first; family.cogenus <= last_cogenus; family.cogenus++)
        if (!family_visit(task, family, collect, &(Collector){list, task})) {
            graph_list_clear(list);
            return false;
        }
    return true;
}

bool family_list(GraphList *list, Task *task, Family family)
{
    if (!diagram_check_degree(task, family.degree))
        return false;
    return family.cogenus < 0 || family.cogenus > diagram_max_cogenus(family.degree) ||
           list_families(list, task, family, family.cogenus);
}

bool diagrams_of_degree(GraphList *list, Task *task, int degree)
{
    return diagram_check_degree(task, degree) &&
           list_families(list, task, (Family){degree, 0, false}, diagram_max_cogenus(degree));
}
