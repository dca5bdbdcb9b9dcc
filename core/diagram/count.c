#include "core/diagram/count.h"

#include "core/diagram/diagram.h"
#include "core/diagram/enumerate.h"
#include "core/graph/multiplicity.h"

bool diagram_add_curves(fmpz_t total, Task *task, const Graph *diagram)
{
    fmpz_t mu, nu;
    fmpz_init(mu);
    fmpz_init(nu);
    const bool counted = diagram_count_markings(nu, task, diagram);
    if (counted) {
        graph_multiplicity(mu, diagram);
        fmpz_addmul(total, mu, nu);
    }
    fmpz_clear(nu);
    fmpz_clear(mu);
    return counted;
}

typedef struct {
    Task *task;
    fmpz *total;
} Sum;

static bool add_diagram(void *context, const Graph *diagram)
{
    const Sum *const sum = context;
    task_advance(sum->task, 1);
    return diagram_add_curves(sum->total, sum->task, diagram);
}

static bool sum_over(fmpz_t count, Task *task, Family family)
{
    const ListSize bound = {MAX_SUMMED_DIAGRAMS, MAX_SUMMED_MEGABYTES * 1e6};
    ListSize size = {0};
    if (!family_measure(&size, task, family, bound))
        return false;
    if (size.count > bound.count || size.bytes > bound.bytes)
        return task_fail(task, TASK_TOO_LARGE,
                         "there are too many diagrams to add up one by one: the limit is %d of "
                         "them, or %d MB",
                         MAX_SUMMED_DIAGRAMS, MAX_SUMMED_MEGABYTES);
    task_begin(task, "adding up diagrams", (uint64_t)size.count);
    fmpz_zero(count);
    return family_visit(task, family, add_diagram, &(Sum){task, count});
}

bool diagrams_severi(fmpz_t count, Task *task, int degree, int cogenus)
{
    return sum_over(count, task, (Family){degree, cogenus, false});
}

bool diagrams_gw(fmpz_t count, Task *task, int degree, int genus)
{
    return sum_over(count, task, family_of_genus(degree, genus));
}
