/* From an argument of any size to an int that can be held against the limits. */
#ifndef FDS_CORE_BASE_SATURATED_H
#define FDS_CORE_BASE_SATURATED_H

#include "core/base/numbers.h"

/* Past every limit on a degree, a genus or a cogenus, and twice it is still an int. */
enum { SATURATION = 1000 * 1000 * 1000 };

/* Of a number that is not negative. The result may not be the user's, so quote it in no message. */
static inline int saturated(const fmpz_t number)
{
    return fmpz_cmp_si(number, SATURATION) < 0 ? (int)fmpz_get_si(number) : SATURATION;
}

#endif
