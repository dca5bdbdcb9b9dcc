#include "lang/text/suggest.h"

#include <stdbool.h>
#include <string.h>

enum { LONGEST_WORD = 40 };

/* tolower would ask the locale, and in a Turkish one I is not the capital of i. */
static int folded(char letter)
{
    return letter >= 'A' && letter <= 'Z' ? letter - 'A' + 'a' : letter;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbours, ignoring case. */
static size_t edit_distance(const char *a, size_t rows, const char *b, size_t columns)
{
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= rows; i++) {
        for (size_t j = 0; j <= columns; j++) {
            cost[i][j] = i + j;
            if (i == 0 || j == 0)
                continue;
            cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                               cost[i - 1][j - 1] + (folded(a[i - 1]) != folded(b[j - 1])));
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[rows][columns];
}

void suggestion_offer(Suggestion *suggestion, const char *name)
{
    const size_t typed = strlen(suggestion->word), length = strlen(name);
    if (typed > LONGEST_WORD || length > LONGEST_WORD)
        return;
    const size_t tolerated = least(typed / 3, 3);
    size_t distance = edit_distance(suggestion->word, typed, name, length);
    /* nodepolynomial and nodep are as good as a slip. */
    const size_t shared = least(typed, length);
    if (shared >= 4 && edit_distance(suggestion->word, shared, name, shared) == 0)
        distance = least(distance, tolerated);
    if (distance <= tolerated && (!suggestion->best || distance < suggestion->distance)) {
        suggestion->best = name;
        suggestion->distance = distance;
    }
}
