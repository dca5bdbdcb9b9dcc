#include "lang/syntax/encoding.h"

#include <string.h>

#include "lang/text/utf8.h"

enum { REPLACEMENT = 0xFFFD, DOS_END_OF_FILE = 0x1A };

typedef struct {
    const char *mark;
    size_t mark_length, unit;
    bool big_endian;
} Encoding;

static Encoding detect(const char *bytes, size_t length)
{
    static const Encoding marked[] = {
        {"\xEF\xBB\xBF", 3, 1, false}, {"\xFF\xFE\0\0", 4, 4, false}, {"\0\0\xFE\xFF", 4, 4, true},
        {"\xFF\xFE", 2, 2, false},     {"\xFE\xFF", 2, 2, true},
    };
    for (size_t i = 0; i < COUNT_OF(marked); i++)
        if (length >= marked[i].mark_length &&
            !memcmp(bytes, marked[i].mark, marked[i].mark_length))
            return marked[i];
    /* Without a mark, UTF-16 shows in ASCII characters with a zero beside each. */
    size_t zeros[2] = {0, 0};
    for (size_t i = 0; i < length; i++)
        zeros[i % 2] += bytes[i] == '\0';
    const bool is_wide = length % 2 == 0 && 4 * (zeros[0] + zeros[1]) > length;
    return (Encoding){"", 0, is_wide ? 2 : 1, zeros[0] > zeros[1]};
}

static uint32_t read_unit(const char *bytes, const Encoding *encoding)
{
    uint32_t code = 0;
    for (size_t i = 0; i < encoding->unit; i++)
        code = code << 8 | (unsigned char)bytes[encoding->big_endian ? i : encoding->unit - 1 - i];
    return code;
}

static void widen(Text *code, const char *bytes, size_t length, const Encoding *encoding)
{
    for (size_t at = 0; at + encoding->unit <= length; at += encoding->unit) {
        uint32_t character = read_unit(bytes + at, encoding);
        if (character >> 10 == 0xD800 >> 10 && at + 2 * encoding->unit <= length) {
            const uint32_t low = read_unit(bytes + at + encoding->unit, encoding);
            if (low >> 10 == 0xDC00 >> 10) {
                character = 0x10000 + ((character & 0x3FF) << 10 | (low & 0x3FF));
                at += encoding->unit;
            }
        }
        const bool valid = character < UTF8_INVALID && character >> 11 != 0xD800 >> 11;
        utf8_add(code, valid ? character : REPLACEMENT);
    }
}

static void unify_newlines(Text *code)
{
    size_t kept = 0;
    for (size_t at = 0; at < code->length; at++) {
        if (code->bytes[at] != '\r')
            code->bytes[kept++] = code->bytes[at];
        else if (code->bytes[at + 1] != '\n')
            code->bytes[kept++] = '\n';
    }
    text_truncate(code, kept - (kept && code->bytes[kept - 1] == DOS_END_OF_FILE));
}

bool encoding_decode(Text *code, Task *task, const char *bytes, size_t length, const char *name)
{
    const Encoding encoding = detect(bytes, length);
    bytes += encoding.mark_length;
    length -= encoding.mark_length;
    if (encoding.unit == 1)
        text_add_bytes(code, bytes, length);
    else
        widen(code, bytes, length, &encoding);
    if (text_stopped(code, task))
        return false;
    if (length % encoding.unit || strlen(text_string(code)) < code->length)
        return task_fail(task, TASK_INVALID,
                         "cannot read %.250s: it is a binary file, not a script", name);
    unify_newlines(code);
    return true;
}
