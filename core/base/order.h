/* The order of two integers, as qsort wants it. */
#ifndef FDS_CORE_BASE_ORDER_H
#define FDS_CORE_BASE_ORDER_H

static inline int compare_integers(long long a, long long b)
{
    return (a > b) - (a < b);
}

#endif
