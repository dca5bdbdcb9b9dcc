#include "core/diagram/count.h"

#include "core/diagram/diagram.h"
#include "core/diagram/enumerate.h"
#include "core/graph/multiplicity.h"

typedef struct {
    Task *task;
    fmpz_t total, mu, nu;
} Sum;

static bool add_diagram(void *context, const Graph *diagram)
{
    Sum *const sum = context;
    if (!diagram_count_markings(sum->nu, sum->task, diagram))
        return false;
    graph_multiplicity(sum->mu, diagram);
    fmpz_addmul(sum->total, sum->mu, sum->nu);
    task_advance(sum->task, 1);
    return true;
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
    Sum sum = {.task = task};
    fmpz_init(sum.total);
    fmpz_init(sum.mu);
    fmpz_init(sum.nu);
    const bool ok = family_visit(task, family, add_diagram, &sum);
    if (ok)
        fmpz_swap(count, sum.total);
    fmpz_clear(sum.nu);
    fmpz_clear(sum.mu);
    fmpz_clear(sum.total);
    return ok;
}

bool diagrams_severi(fmpz_t count, Task *task, int degree, int cogenus)
{
    return sum_over(count, task, (Family){degree, cogenus, false});
}

bool diagrams_gw(fmpz_t count, Task *task, int degree, int genus)
{
    return sum_over(count, task, family_of_genus(degree, genus));
}
