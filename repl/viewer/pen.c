#include "repl/viewer/pen.h"

#include <string.h>

#include "lang/explain/page.h"
#include "lang/text/utf8.h"

Pen pen_new(Style style, int width)
{
    style.width = width;
    return (Pen){.style = style};
}

int string_columns(const char *string)
{
    int columns = 0;
    for (; *string; string += utf8_decode(string).length)
        columns++;
    return columns;
}

static void continue_below(Pen *pen)
{
    pen->x = pen->indent;
    pen->y++;
}

static void put_word(Pen *pen, Role role, const char *word)
{
    const int width = pen->style.width, columns = string_columns(word);
    if (columns && pen->x + columns > width && pen->indent + columns <= width)
        continue_below(pen);
    while (*word) {
        char character[5] = "";
        const size_t length = utf8_decode(word).length;
        memcpy(character, word, length);
        word += length;
        if (pen->x >= width)
            continue_below(pen);
        pen->x = canvas_write(&pen->canvas, pen->x, pen->y, role, character);
    }
}

/* A formula also breaks after a comma and between factors, but not within (k - 11). */
static size_t formula_word_length(const char *string)
{
    enum { SHORT_FACTOR = 14 };
    size_t length = 0;
    while (string[length] && string[length] != ' ' && string[length] != '\n') {
        const char *const rest = string + length++;
        const size_t inner = *rest == '(' ? strcspn(rest + 1, "()\n") : 0;
        if (inner && inner < SHORT_FACTOR && rest[inner + 1] == ')')
            length += inner;
        else if (*rest == ',' || (*rest == '*' && rest[1] == '('))
            break;
    }
    return length;
}

static void flow(Pen *pen, Role role, const char *string, bool spell)
{
    Text word = {0}, spelled = {0};
    while (*string) {
        const size_t length = spell ? strcspn(string, " \n") : formula_word_length(string);
        text_truncate(&word, 0);
        text_truncate(&spelled, 0);
        text_add_bytes(&word, string, length);
        if (spell)
            add_spelled(&spelled, pen->style, text_string(&word));
        put_word(pen, role, text_string(spell ? &spelled : &word));
        string += length;
        if (*string == '\n')
            continue_below(pen);
        pen->x += *string == ' ';
        string += *string == ' ' || *string == '\n';
    }
    text_clear(&spelled);
    text_clear(&word);
}

void pen_write(Pen *pen, Role role, const char *string)
{
    flow(pen, role, string, false);
}

void pen_say(Pen *pen, Role role, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    flow(pen, role, text_string(&text), true);
    text_clear(&text);
}

void pen_end_line(Pen *pen)
{
    pen->y += pen->x > 0;
    pen->x = pen->indent = 0;
}

void pen_skip_line(Pen *pen)
{
    pen->x = pen->indent = 0;
    pen->y = pen->canvas.height + 1;
}
