/* UTF-8, whatever the locale. */
#ifndef FDS_LANG_TEXT_UTF8_H
#define FDS_LANG_TEXT_UTF8_H

#include <stdint.h>

#include "lang/text/text.h"

enum { UTF8_INVALID = 0x110000 };

typedef struct {
    uint32_t code; /* UTF8_INVALID for a byte that begins no character */
    size_t length; /* at least 1 */
} Character;

/* The character at the start of a terminated string. */
Character utf8_decode(const char *bytes);
void utf8_add(Text *text, uint32_t code);
bool utf8_is_valid(const char *string);

/* The characters of a valid text. */
size_t utf8_length(const Text *text);

/* Terminal columns. Colour sequences take none. */
size_t utf8_width(const char *bytes, size_t length);

#endif
