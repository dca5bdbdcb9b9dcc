/* Measures of types, and their enumeration as by an odometer. */
#include "core/leading/type.h"

int collection_type_defect(const CollectionType *type)
{
    int defect = 0;
    for (int i = 2; i <= MAX_CLASS_DELTA; i++)
        defect += (i - 1) * type->counts[i];
    return defect;
}

int collection_type_cogenus(const CollectionType *type)
{
    int cogenus = 0;
    for (int i = 2; i <= MAX_CLASS_DELTA; i++)
        cogenus += i * type->counts[i];
    return cogenus;
}

int collection_type_top(const CollectionType *type)
{
    int top = MAX_CLASS_DELTA;
    while (top > 1 && type->counts[top] == 0)
        top--;
    return top;
}

int collection_type_compare(const CollectionType *a, const CollectionType *b)
{
    for (int i = MAX_CLASS_DELTA; i >= 2; i--)
        if (a->counts[i] != b->counts[i])
            return a->counts[i] - b->counts[i];
    return 0;
}

bool collection_type_next(CollectionType *type, const CollectionType *bound, int size)
{
    for (int i = 2; i <= MAX_CLASS_DELTA; i++) {
        if (++type->counts[i] <= bound->counts[i] && collection_type_defect(type) < size)
            return true;
        type->counts[i] = 0;
    }
    return false;
}

CollectionTypeText collection_type_text(const CollectionType *type)
{
    CollectionTypeText result = {"["};
    size_t length = 1;
    for (int i = 2; i <= collection_type_top(type); i++)
        length += (size_t)snprintf(result.text + length, sizeof result.text - length, "%s%d",
                                   i > 2 ? ", " : "", type->counts[i]);
    result.text[length] = ']';
    return result;
}
