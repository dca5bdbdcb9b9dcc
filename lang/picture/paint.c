#include "lang/picture/paint.h"

#include <string.h>

#include "lang/text/utf8.h"

void paint_switch(Text *text, Role role)
{
    const Look look = role_look(role);
    text_add(text, "\033[0");
    text_add(text, look.bold ? ";1" : "");
    text_add(text, look.dim ? ";2" : "");
    text_add(text, look.reverse ? ";7" : "");
    if (look.ink != INK_DEFAULT)
        text_printf(text, ";3%d", (int)look.ink);
    text_add_char(text, 'm');
}

void paint_string(Text *text, Style style, Role role, const char *string)
{
    const bool colored = style.color && role != ROLE_PLAIN && *string;
    if (colored)
        paint_switch(text, role);
    text_add(text, string);
    if (colored)
        paint_switch(text, ROLE_PLAIN);
}

/* How many bytes of a line fill at most `columns`. */
static size_t bytes_within(const char *line, size_t columns)
{
    size_t bytes = 0;
    for (size_t width = 0; line[bytes];) {
        size_t length = utf8_decode(line + bytes).length;
        if (line[bytes] == '\033' && line[bytes + 1] == '[') {
            length = 2 + strspn(line + bytes + 2, "0123456789;");
            length += line[bytes + length] == 'm';
        }
        width += utf8_width(line + bytes, length);
        if (width > columns)
            break;
        bytes += length;
    }
    return bytes;
}

void paint_end_line(Text *text, size_t start, Style style, size_t *widest)
{
    size_t end = text->length;
    while (end > start && text->bytes[end - 1] == ' ')
        end--;
    text_truncate(text, end);
    const char *const line = text_string(text) + start;
    const size_t width = style.width > 0 ? utf8_width(line, end - start) : 0;
    if (width > *widest)
        *widest = width;
    if (width > (size_t)style.width) {
        text_truncate(text, start + bytes_within(line, (size_t)style.width - 1));
        paint_string(text, style, ROLE_FAINT, style.unicode ? "…" : "$");
    }
    text_add_char(text, '\n');
}

void paint_cut_note(Text *text, Style style, size_t widest)
{
    if (style.width <= 0 || widest <= (size_t)style.width)
        return;
    char note[100];
    snprintf(note, sizeof note, "(cut at %d of %zu columns; a wider window or a pipe gets it all)",
             style.width, widest);
    paint_string(text, style, ROLE_FAINT, note);
    text_add_char(text, '\n');
}
