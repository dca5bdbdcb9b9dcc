#include "lang/text/text.h"

#include <string.h>

#include "core/base/memory.h"

/* Messages are shorter than this, and must be written even when memory is short. */
enum { ALWAYS_GRANTED = 256 * 1024 };

/* Where `extra` bytes and a terminator can go, or NULL. */
static char *make_room(Text *text, size_t extra)
{
    const size_t needed = text->length + extra + 1;
    if (needed > text->capacity && needed > ALWAYS_GRANTED && needed > memory_available() / 2)
        text->overflowed = true;
    if (text->overflowed)
        return NULL;
    text->bytes = memory_grow(text->bytes, &text->capacity, needed, 1);
    return text->bytes + text->length;
}

void text_clear(Text *text)
{
    memory_free(text->bytes);
    *text = (Text){0};
}

const char *text_string(const Text *text)
{
    return text->bytes ? text->bytes : "";
}

void text_truncate(Text *text, size_t length)
{
    if (length < text->length) {
        text->length = length;
        text->bytes[length] = '\0';
    }
}

void text_add_bytes(Text *text, const char *bytes, size_t length)
{
    char *const end = make_room(text, length);
    if (!end)
        return;
    memcpy(end, bytes, length);
    end[length] = '\0';
    text->length += length;
}

void text_add(Text *text, const char *string)
{
    text_add_bytes(text, string, strlen(string));
}

void text_add_char(Text *text, char byte)
{
    text_add_bytes(text, &byte, 1);
}

void text_add_repeated(Text *text, const char *string, size_t times)
{
    const size_t length = strlen(string);
    for (size_t i = 0; i < times; i++)
        text_add_bytes(text, string, length);
}

void text_add_fmpz(Text *text, const fmpz_t number)
{
    char *const end = make_room(text, fmpz_sizeinbase(number, 10) + 2);
    if (end)
        text->length += strlen(fmpz_get_str(end, 10, number));
}

void text_add_fmpq(Text *text, const fmpq_t number)
{
    text_add_fmpz(text, fmpq_numref(number));
    if (!fmpz_is_one(fmpq_denref(number))) {
        text_add_char(text, '/');
        text_add_fmpz(text, fmpq_denref(number));
    }
}

void text_vprintf(Text *text, const char *format, va_list arguments)
{
    va_list again;
    va_copy(again, arguments);
    char small[128];
    const int length = vsnprintf(small, sizeof small, format, arguments);
    if (length >= (int)sizeof small) {
        char *const end = make_room(text, (size_t)length);
        if (end)
            text->length += (size_t)vsnprintf(end, (size_t)length + 1, format, again);
    } else if (length > 0) {
        text_add_bytes(text, small, (size_t)length);
    }
    va_end(again);
}

void text_printf(Text *text, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(text, format, arguments);
    va_end(arguments);
}

bool text_stopped(const Text *text, Task *task)
{
    if (text->overflowed)
        task_fail_for_memory(task);
    return task_stopped(task);
}
