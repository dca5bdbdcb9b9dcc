/* What is known of a failure beside its cause, which is in the task: where it was, and what may
 * help. The innermost place that learns of the failure names the place. */
#ifndef FDS_LANG_SYNTAX_REPORT_H
#define FDS_LANG_SYNTAX_REPORT_H

#include "lang/syntax/script.h"

/* Start from {0}. */
typedef struct {
    Text place; /* empty until it is located */
    Text excerpt, caret;
    const char *builtin; /* that failed */
    Text details, hint, callers;
    size_t caller_count;
    bool incomplete; /* more input could mend it */
} Report;

void report_clear(Report *report);
bool report_is_located(const Report *report);
/* Does nothing if it is located already. */
void report_locate(Report *report, const Script *script, Span span);
/* Does nothing if it has a hint already. */
PRINTF_LIKE(2, 3) void report_hint(Report *report, const char *format, ...);
/* Adds "called from" and the like, as the failure passes outwards. */
void report_caller(Report *report, const char *verb, const Script *script, Span span);

/* The whole message, in whole lines. */
void report_write(Text *text, const Report *report, const Task *task, bool in_color);

#endif
