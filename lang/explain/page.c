#include "lang/explain/page.h"

#include <string.h>

#include "lang/picture/paint.h"
#include "lang/picture/picture.h"
#include "lang/text/utf8.h"

enum {
    PAGE_WIDTH = 78,
    TEXT_INDENT = 2,
    DISPLAY_INDENT = 6,
    TABLE_INDENT = 4,
    /* A larger picture teaches nothing. */
    WIDEST_PICTURE = 240,
    TALLEST_PICTURE = 40,
    WIDEST_CELL = 60,
};

static const struct {
    const char *symbol, *spelling;
} spellings[] = {
    {"Γ", "Gamma"}, {"Σ", "sum"}, {"α", "alpha"}, {"δ", "delta"}, {"ε", "eps"},
    {"κ", "kappa"}, {"μ", "mu"},  {"ν", "nu"},    {"ℓ", "ell"},   {"·", "*"},
    {"²", "^2"},    {"′", "'"},   {"≤", "<="},    {"≥", ">="},    {"…", "..."},
};

static void add_spelled_bytes(Text *text, Style style, const char *string, size_t length)
{
    for (size_t at = 0; at < length;) {
        const size_t size = utf8_decode(string + at).length;
        const char *spelling = string[at] == '~' ? " " : NULL;
        for (size_t i = 0; size > 1 && !style.unicode && i < COUNT_OF(spellings); i++)
            if (strncmp(string + at, spellings[i].symbol, size) == 0)
                spelling = spellings[i].spelling;
        if (spelling)
            text_add(text, spelling);
        else
            text_add_bytes(text, string + at, size);
        at += size;
    }
}

void add_spelled(Text *text, Style style, const char *string)
{
    add_spelled_bytes(text, style, string, strlen(string));
}

PRINTF_LIKE(3, 0)
static void add_formatted(Text *text, Style style, const char *format, va_list arguments)
{
    Text raw = {0};
    text_vprintf(&raw, format, arguments);
    add_spelled(text, style, text_string(&raw));
    text_clear(&raw);
}

Page page_open(Output *output)
{
    return (Page){output, output->task, BLOCK_NONE};
}

/* An empty line separates blocks, unless both are formulas. */
static Text *begin_block(Page *page, PageBlock block)
{
    output_flush(page->output);
    if (page->last != BLOCK_NONE && !(page->last == BLOCK_FORMULA && block == BLOCK_FORMULA))
        text_add_char(&page->output->text, '\n');
    page->last = block;
    return &page->output->text;
}

static size_t line_width(Style style)
{
    return (size_t)(style.width && style.width < PAGE_WIDTH ? style.width : PAGE_WIDTH);
}

void page_heading(Page *page, const char *format, ...)
{
    const Style style = page->output->style;
    Text title = {0};
    va_list arguments;
    va_start(arguments, format);
    add_formatted(&title, style, format, arguments);
    va_end(arguments);
    Text *const text = begin_block(page, BLOCK_OTHER);
    paint_string(text, style, ROLE_HEADING, text_string(&title));
    text_add_char(text, '\n');
    text_clear(&title);
}

PRINTF_LIKE(3, 0)
static void add_wrapped(Page *page, PageBlock block, const char *format, va_list arguments)
{
    const Style style = page->output->style;
    const size_t indent = block == BLOCK_FORMULA ? DISPLAY_INDENT : TEXT_INDENT;
    const size_t hanging = block == BLOCK_FORMULA ? DISPLAY_INDENT + 4 : TEXT_INDENT;
    Text raw = {0}, word = {0};
    text_vprintf(&raw, format, arguments);
    Text *const text = begin_block(page, block);
    size_t column = 0;
    for (const char *rest = text_string(&raw); *rest; rest += *rest == ' ') {
        const size_t length = strcspn(rest, " ");
        text_truncate(&word, 0);
        add_spelled_bytes(&word, style, rest, length);
        rest += length;
        const size_t width = utf8_width(text_string(&word), word.length);
        size_t spaces = column ? 1 : indent;
        if (column && column + 1 + width > line_width(style)) {
            text_add_char(text, '\n');
            column = 0;
            spaces = hanging;
        }
        text_add_repeated(text, " ", spaces);
        text_add(text, text_string(&word));
        column += spaces + width;
    }
    text_add_char(text, '\n');
    text_clear(&word);
    text_clear(&raw);
}

void page_text(Page *page, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_wrapped(page, BLOCK_OTHER, format, arguments);
    va_end(arguments);
}

void page_formula(Page *page, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_wrapped(page, BLOCK_FORMULA, format, arguments);
    va_end(arguments);
}

static bool is_drawable(const Figure *figure, int widest)
{
    return !figure->too_large && figure->vertex_count * (PICTURE_COMPACT + 1) <= widest;
}

void page_picture(Page *page, Figure figure)
{
    const Style style = page->output->style;
    Canvas picture = {0}, indented = {0};
    if (is_drawable(&figure, WIDEST_PICTURE))
        picture = picture_draw(&figure, style.unicode, PICTURE_ROOMY);
    if ((size_t)picture.width + DISPLAY_INDENT > line_width(style) && picture.width) {
        canvas_clear(&picture);
        picture = picture_draw(&figure, style.unicode, PICTURE_COMPACT);
    }
    if (picture.width && picture.width <= WIDEST_PICTURE && picture.height <= TALLEST_PICTURE)
        canvas_paste(&indented, DISPLAY_INDENT, 0, &picture);
    else
        canvas_write(&indented, DISPLAY_INDENT, 0, ROLE_FAINT, "(too large to draw here)");
    canvas_to_text(begin_block(page, BLOCK_OTHER), &indented, style);
    canvas_clear(&indented);
    canvas_clear(&picture);
    figure_clear(&figure);
}

Table page_table(const Page *page)
{
    return table_new(page->output->style, TABLE_INDENT);
}

void page_column(Table *table, Align align, const char *format, ...)
{
    Text heading = {0};
    va_list arguments;
    va_start(arguments, format);
    add_formatted(&heading, table->style, format, arguments);
    va_end(arguments);
    table_add_column(table, text_string(&heading), align);
    text_clear(&heading);
}

void page_cell(Table *table, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    add_formatted(table_cell(table), table->style, format, arguments);
    va_end(arguments);
}

void page_picture_cell(Table *table, Figure figure)
{
    Canvas picture = {0};
    if (is_drawable(&figure, WIDEST_CELL))
        picture = picture_draw(&figure, table->style.unicode, PICTURE_COMPACT);
    if (picture.width && picture.width <= WIDEST_CELL && picture.height <= TALLEST_PICTURE)
        table_add_canvas(table, &picture);
    else
        table_add(table, "(too large to draw)");
    canvas_clear(&picture);
    figure_clear(&figure);
}

void page_end_table(Page *page, Table *table, size_t omitted)
{
    Text *const text = begin_block(page, BLOCK_OTHER);
    table_finish(text, table);
    if (omitted)
        text_printf(text, "%*s(and %zu more)\n", TABLE_INDENT, "", omitted);
}
