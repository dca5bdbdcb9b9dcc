/* Counting the copies of a string in a text. */
#ifndef FDS_TESTS_SUPPORT_OCCURRENCES_H
#define FDS_TESTS_SUPPORT_OCCURRENCES_H

#include <string.h>

static inline size_t occurrences(const char *text, const char *part)
{
    size_t count = 0;
    for (; (text = strstr(text, part)); text += strlen(part))
        count++;
    return count;
}

#endif
