/* What the builtins that count curves share. */
#ifndef FDS_LANG_BUILTINS_COUNTING_H
#define FDS_LANG_BUILTINS_COUNTING_H

#include "core/counts/gottsche.h"
#include "lang/builtins/call.h"

/* Of severi_table. */
enum { MAX_TABLE_SIDE = 1000 };

/* Any size is taken, since an empty count is 0 and a large degree may be a polynomial's value. */
#define ANY_DEGREE                                                                                 \
    {                                                                                              \
        .name = "d", .type = TAKES_BIG_INTEGER, .least = 1                                         \
    }
#define ANY_COGENUS                                                                                \
    {                                                                                              \
        .name = "delta", .type = TAKES_BIG_INTEGER, .least = 0                                     \
    }
#define ANY_GENUS                                                                                  \
    {                                                                                              \
        .name = "g", .type = TAKES_BIG_INTEGER, .least = 0                                         \
    }
#define UP_TO(word, limit)                                                                         \
    {                                                                                              \
        .name = (word), .type = TAKES_INTEGER, .least = 0, .most = (limit)                         \
    }

/* Clears the count, and returns it if `done`. */
static inline Value *value_take_count(fmpz_t count, bool done)
{
    Value *const value = done ? value_fmpz(count) : NULL;
    fmpz_clear(count);
    return value;
}

#endif
