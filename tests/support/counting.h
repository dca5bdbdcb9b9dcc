/* A task and a cache for the suites that count curves, and shorter ways to call the counts.
 * Include Criterion first, and give the suite counting_start and counting_finish. */
#ifndef FDS_TESTS_SUPPORT_COUNTING_H
#define FDS_TESTS_SUPPORT_COUNTING_H

#include "core/counts/severi.h"

/* A small integer, as the counts take it. */
#define SMALL(number) ((const fmpz[]){(number)})

typedef struct {
    Task task;
    CountCache *cache;
    fmpz_t found, expected;
} Counting;

extern Counting counting;

void counting_start(void);
void counting_finish(void);

/* Sets `result` to N^(degree,delta), which must succeed. */
void counting_severi(fmpz_t result, int degree, int delta, CountMethod method);
/* `found` must be the number written in `digits`. */
void counting_expect(const char *digits);

#endif
