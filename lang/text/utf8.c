#include "lang/text/utf8.h"

#include <string.h>

Character utf8_decode(const char *bytes)
{
    static const uint32_t least[] = {0, 0, 0x80, 0x800, 0x10000};
    const Character invalid = {UTF8_INVALID, 1};
    const unsigned char lead = (unsigned char)bytes[0];
    if (lead < 0x80)
        return (Character){lead, 1};
    if (lead < 0xC0 || lead > 0xF4)
        return invalid;
    const size_t length = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    uint32_t code = lead & (0x7FU >> length);
    for (size_t i = 1; i < length; i++) {
        const unsigned char next = (unsigned char)bytes[i];
        if ((next & 0xC0) != 0x80)
            return invalid;
        code = code << 6 | (next & 0x3FU);
    }
    if (code < least[length] || code >= UTF8_INVALID || (code >= 0xD800 && code < 0xE000))
        return invalid;
    return (Character){code, length};
}

void utf8_add(Text *text, uint32_t code)
{
    static const uint32_t lead[] = {0, 0xC0, 0xE0, 0xF0};
    const int extra = code < 0x80 ? 0 : code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text_add_char(text, (char)(lead[extra] | code >> 6 * extra));
    for (int i = extra - 1; i >= 0; i--)
        text_add_char(text, (char)(0x80 | (code >> 6 * i & 0x3F)));
}

bool utf8_is_valid(const char *string)
{
    while (*string) {
        const Character character = utf8_decode(string);
        if (character.code == UTF8_INVALID)
            return false;
        string += character.length;
    }
    return true;
}

size_t utf8_length(const Text *text)
{
    size_t characters = 0;
    for (size_t at = 0; at < text->length; at++)
        characters += (text->bytes[at] & 0xC0) != 0x80;
    return characters;
}

/* wcwidth knows this better, but only in a UTF-8 locale, and output must not depend on that. */
static size_t columns_of(uint32_t code)
{
    static const struct {
        uint32_t first, last;
        size_t columns;
    } ranges[] = {
        {0x0300, 0x036F, 0},   {0x1100, 0x115F, 2}, {0x200B, 0x200F, 0}, {0x2060, 0x2064, 0},
        {0x20D0, 0x20FF, 0},   {0x2E80, 0xA4CF, 2}, {0xAC00, 0xD7A3, 2}, {0xF900, 0xFAFF, 2},
        {0xFE00, 0xFE0F, 0},   {0xFEFF, 0xFEFF, 0}, {0xFF00, 0xFF60, 2}, {0x1F300, 0x1FAFF, 2},
        {0x20000, 0x3FFFD, 2},
    };
    for (size_t i = 0; i < COUNT_OF(ranges) && ranges[i].first <= code; i++)
        if (code <= ranges[i].last)
            return ranges[i].columns;
    return 1;
}

size_t utf8_width(const char *bytes, size_t length)
{
    size_t width = 0;
    for (size_t at = 0; at < length;) {
        if (bytes[at] == '\033' && bytes[at + 1] == '[') {
            at += 3 + strspn(bytes + at + 2, "0123456789;");
            continue;
        }
        const Character character = utf8_decode(bytes + at);
        width += columns_of(character.code);
        at += character.length;
    }
    return width;
}
