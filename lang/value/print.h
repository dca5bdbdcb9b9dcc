/* Canonical text: one line that parses back to an equal value. */
#ifndef FDS_LANG_VALUE_PRINT_H
#define FDS_LANG_VALUE_PRINT_H

#include "lang/value/value.h"

/* Strings are quoted. */
bool value_print(Text *text, Task *task, const Value *value);
/* As `print` writes it: a string that is not inside a list is bare. */
bool value_print_bare(Text *text, Task *task, const Value *value);
/* As `save` writes it: what comes back is also factored, or a polynomial, if the value was. */
bool value_print_faithfully(Text *text, Task *task, const Value *value);

typedef struct {
    char text[120];
} Description;

/* For messages: "the integer 5", "a list of 3 items". */
Description value_describe(const Value *value);
/* "a" or "an" */
const char *article_for(const char *noun);

#endif
