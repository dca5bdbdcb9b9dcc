#include "lang/text/wrap.h"

#include <string.h>

#include "lang/text/utf8.h"

void text_add_wrapped(Text *text, const char *prose, size_t indent, size_t width)
{
    size_t column = indent;
    for (const char *word = prose; *word;) {
        const size_t length = strcspn(word, " \n"), columns = utf8_width(word, length);
        const bool starts_paragraph = word > prose && word[-1] == '\n';
        if (starts_paragraph || (column > indent && column + 1 + columns > width)) {
            text_add(text, starts_paragraph ? "\n\n" : "\n");
            text_add_repeated(text, " ", indent);
            column = indent;
        } else if (column > indent) {
            text_add_char(text, ' ');
            column++;
        }
        text_add_bytes(text, word, length);
        column += columns;
        word += length + (word[length] != '\0');
    }
    text_add_char(text, '\n');
}
