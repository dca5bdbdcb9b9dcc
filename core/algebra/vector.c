#include "core/algebra/vector.h"

#include "core/base/memory.h"

QuotientVector quotient_vector_new(slong length)
{
    const QuotientVector vector = {memory_alloc((size_t)length, sizeof(Quotient)), length};
    for (slong i = 0; i < length; i++)
        quotient_init(&vector.at[i]);
    return vector;
}

void quotient_vector_free(QuotientVector vector)
{
    for (slong i = 0; i < vector.length; i++)
        quotient_clear(&vector.at[i]);
    memory_free(vector.at);
}
