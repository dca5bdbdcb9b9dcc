#include "core/counts/relative.h"

#include "core/base/memory.h"
#include "core/base/saturated.h"
#include "core/counts/residues.h"

Contacts contacts_new(int degree)
{
    return (Contacts){degree, memory_alloc((size_t)degree + 1, sizeof(int)),
                      memory_alloc((size_t)degree + 1, sizeof(int))};
}

void contacts_clear(Contacts *contacts)
{
    memory_free(contacts->fixed);
    memory_free(contacts->moving);
}

bool count_relative(fmpz_t result, Task *task, CountCache *cache, const Contacts *contacts,
                    const fmpz_t delta)
{
    const int degree = contacts->degree;
    const Sweep sweep = {.growth = 1,
                         .floors = degree,
                         .cogenus = saturated(delta),
                         .fixed = contacts->fixed,
                         .moving = contacts->moving};
    if (sweep.cogenus > degree * (degree - 1) / 2) {
        fmpz_zero(result);
        return true;
    }
    if (!sweep_exactly(result, task, cache, &sweep))
        return false;
    /* The sweep gives a marked edge both its factors w at once; these edges never end. */
    for (int order = 2; order <= degree; order++)
        for (int copy = 0; copy < contacts->moving[order]; copy++)
            fmpz_divexact_si(result, result, order);
    return true;
}
