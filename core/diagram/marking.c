#include "core/diagram/marking.h"

#include <string.h>

#include "core/base/memory.h"
#include "core/base/order.h"

size_t marking_bytes(int length)
{
    return sizeof(Marking) + (size_t)length * sizeof(Mark);
}

Marking *marking_copy(const Marking *marking)
{
    const size_t bytes = marking_bytes(marking->length);
    return memcpy(memory_alloc(1, bytes), marking, bytes);
}

void marking_free(Marking *marking)
{
    memory_free(marking);
}

int marking_compare(const Marking *a, const Marking *b)
{
    if (a->degree != b->degree)
        return a->degree < b->degree ? -1 : 1;
    for (int i = 0; i < a->length && i < b->length; i++) {
        const int order = edge_compare(a->order[i], b->order[i]);
        if (order)
            return order;
    }
    return compare_integers(a->length, b->length);
}

Graph *marking_diagram(const Marking *marking)
{
    Bundle *const bundles = memory_alloc((size_t)marking->length, sizeof *bundles);
    size_t count = 0;
    for (int i = 0; i < marking->length; i++) {
        const Mark mark = marking->order[i];
        if (!mark_is_floor(mark) && mark.to <= marking->degree)
            bundles[count++] = (Bundle){mark, 1};
    }
    Graph *const diagram = graph_new(1, marking->degree, bundles, count);
    memory_free(bundles);
    return diagram;
}
