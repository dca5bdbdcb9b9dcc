/* The results of earlier sweeps, prime by prime. A sweep also answers those with fewer nodes and,
 * if it read every level, those with fewer floors. */
#ifndef FDS_CORE_COUNTS_MEMO_H
#define FDS_CORE_COUNTS_MEMO_H

#include "core/sweep/sweep.h"

/* Beyond these, the oldest results are forgotten. */
enum { MEMO_MAX_ENTRIES = 2000, MEMO_MAX_BYTES = 32 * 1000 * 1000 };

/* The values of y + 1/y to sweep at: first, first + 1, ... */
typedef struct {
    int first, count;
} Traces;

typedef struct MemoEntry MemoEntry;

/* Empty when zeroed. */
typedef struct {
    MemoEntry *newest;
} Memo;

void memo_clear(Memo *memo);

/* Copies out the results for each trace, if they are known. */
bool memo_recall(uint32_t *results, const Memo *memo, const Sweep *sweep, Traces traces,
                 uint32_t prime);
void memo_keep(Memo *memo, const uint32_t *results, const Sweep *sweep, Traces traces,
               uint32_t prime);

#endif
