/* A growing string. Start from `Text text = {0}` and end with text_clear. */
#ifndef FDS_LANG_TEXT_TEXT_H
#define FDS_LANG_TEXT_TEXT_H

#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>

#include "core/base/attributes.h"
#include "core/base/numbers.h"
#include "core/base/task.h"

typedef struct {
    char *bytes;
    size_t length, capacity;
    /* The memory budget had no room for it, and what was added since is lost. */
    bool overflowed;
} Text;

void text_clear(Text *text);
/* Never NULL, and valid until the next change. */
const char *text_string(const Text *text);
void text_truncate(Text *text, size_t length);

void text_add(Text *text, const char *string);
void text_add_bytes(Text *text, const char *bytes, size_t length);
void text_add_char(Text *text, char byte);
void text_add_repeated(Text *text, const char *string, size_t times);
void text_add_fmpz(Text *text, const fmpz_t number);
void text_add_fmpq(Text *text, const fmpq_t number);
PRINTF_LIKE(2, 3) void text_printf(Text *text, const char *format, ...);
PRINTF_LIKE(2, 0) void text_vprintf(Text *text, const char *format, va_list arguments);

/* The poll of a loop that writes: task_stopped, which an overflow also brings about. Whoever
 * hands a text of unbounded size on calls it last. */
bool text_stopped(const Text *text, Task *task);

#endif
