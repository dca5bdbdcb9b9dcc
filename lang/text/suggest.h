/* "Did you mean": the closest of the names offered, if any is close. */
#ifndef FDS_LANG_TEXT_SUGGEST_H
#define FDS_LANG_TEXT_SUGGEST_H

#include <stddef.h>

/* Start from {.word = ...}. */
typedef struct {
    const char *word;
    const char *best; /* or NULL */
    size_t distance;
} Suggestion;

void suggestion_offer(Suggestion *suggestion, const char *name);

#endif
