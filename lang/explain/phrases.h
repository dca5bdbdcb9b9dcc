/* Short pieces of mathematics in the notation of page.h. Each is a value of bounded size, so that
 * it can stand among the arguments of a format. */
#ifndef FDS_LANG_EXPLAIN_PHRASES_H
#define FDS_LANG_EXPLAIN_PHRASES_H

#include "core/graph/graph.h"
#include "lang/text/text.h"

#include <flint/fmpq_poly.h>

typedef struct {
    char text[400];
    bool cut;
} Phrase;

/* What does not fit is cut at a space, and ends in "…". */
PRINTF_LIKE(2, 3) void phrase_add(Phrase *phrase, const char *format, ...);

/* "no~edges", "1~edge", "5~edges" */
Phrase phrase_of_count(long long count, const char *noun);
/* The digits, or how many there are if that is over a line. */
Phrase phrase_of_number(const fmpz_t number);
/* "k", "k + 2", "k - 1" */
Phrase phrase_of_shift(int shift);
/* In k, as the shell writes it. */
Phrase phrase_of_polynomial(Task *task, const fmpq_poly_t poly);
Phrase phrase_of_factors(Task *task, const fmpq_poly_t poly);
/* "μ = 2²·3² = 36" */
Phrase phrase_of_multiplicity(const Graph *graph);
/* "curves of degree 4 with 2 nodes through 12 general points" */
Phrase phrase_of_curves(int degree, int cogenus);

#endif
