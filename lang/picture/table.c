#include "lang/picture/table.h"

#include <string.h>

#include "core/base/memory.h"
#include "lang/picture/paint.h"
#include "lang/text/utf8.h"

enum { GUTTER = 2, NARROWEST_WRAP = 16 };

Table table_new(Style style, int indent)
{
    return (Table){.style = style, .indent = indent};
}

void table_clear(Table *table)
{
    for (size_t i = 0; i < table->column_count; i++)
        memory_free(table->columns[i].heading);
    memory_free(table->columns);
    memory_free(table->cells);
    text_clear(&table->text);
    *table = (Table){0};
}

void table_add_column(Table *table, const char *heading, Align align)
{
    table->columns = memory_grow(table->columns, &table->column_capacity, table->column_count + 1,
                                 sizeof(TableColumn));
    const size_t length = strlen(heading), width = utf8_width(heading, length);
    table->columns[table->column_count++] =
        (TableColumn){memory_copy_string(heading, length), align, width, width, 0, false};
}

Text *table_cell(Table *table)
{
    /* A terminator ends the cell before. */
    text_add_char(&table->text, '\0');
    table->cells =
        memory_grow(table->cells, &table->cell_capacity, table->cell_count + 1, sizeof(TableCell));
    table->cells[table->cell_count++] = (TableCell){table->text.length, 0};
    return &table->text;
}

void table_add(Table *table, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(table_cell(table), format, arguments);
    va_end(arguments);
}

void table_add_canvas(Table *table, const Canvas *canvas)
{
    Text *const text = table_cell(table);
    table->cells[table->cell_count - 1].baseline = canvas->baseline;
    for (int y = 0; y < canvas->height; y++) {
        text_add(text, y ? "\n" : "");
        canvas_row_to_text(text, canvas, y, table->style.color);
    }
}

/* The width of the widest piece between separators. */
static size_t widest_piece(const char *string, const char *separators, size_t at_least)
{
    while (*string) {
        const size_t length = strcspn(string, separators), width = utf8_width(string, length);
        if (width > at_least)
            at_least = width;
        string += length + (string[length] != '\0');
    }
    return at_least;
}

static const char *cell_string(const Table *table, size_t index)
{
    return text_string(&table->text) + table->cells[index].start;
}

static size_t narrowest(const TableColumn *column)
{
    if (column->align != ALIGN_WRAPPED || column->width < NARROWEST_WRAP)
        return column->width;
    return column->longest > NARROWEST_WRAP ? column->longest : NARROWEST_WRAP;
}

/* Settles the widths, taking from wrapped columns what the terminal lacks. True if any changed. */
static bool measure(Table *table)
{
    size_t total = (size_t)table->indent;
    for (size_t c = 0; c < table->column_count; c++) {
        TableColumn *const column = &table->columns[c];
        for (size_t i = c; i < table->cell_count; i += table->column_count) {
            column->width = widest_piece(cell_string(table, i), "\n", column->width);
            if (column->align == ALIGN_WRAPPED && table->style.width)
                column->longest = widest_piece(cell_string(table, i), " \n", column->longest);
        }
        total += column->width + (c ? GUTTER : 0);
    }
    const size_t room = (size_t)table->style.width;
    size_t excess = room && total > room ? total - room : 0;
    bool changed = false;
    for (size_t c = 0; c < table->column_count; c++) {
        TableColumn *const column = &table->columns[c];
        if (column->align == ALIGN_LEFT_OR_UNDER && excess) {
            changed |= !column->under;
            column->under = true;
            excess -= excess < column->width + GUTTER ? excess : column->width + GUTTER;
            continue;
        }
        const size_t spare = column->width - narrowest(column);
        const size_t given = spare < excess ? spare : excess;
        excess -= given;
        changed |= column->shown != column->width - given;
        column->shown = column->width - given;
    }
    return changed;
}

/* What is left of a cell, and the lines to wait before it starts. */
typedef struct {
    const char *rest;
    int wait;
} Cursor;

/* The bytes of a cell's next line: up to a newline, or to the last space that fits. */
static size_t next_line_length(const char *rest, const TableColumn *column)
{
    if (column->shown == column->width)
        return strcspn(rest, "\n");
    size_t length = strcspn(rest, " \n"), width = utf8_width(rest, length);
    while (rest[length] == ' ') {
        const size_t word = 1 + strcspn(rest + length + 1, " \n");
        width += utf8_width(rest + length, word);
        if (width > column->shown)
            break;
        length += word;
    }
    return length;
}

static void add_spaces(Text *text, size_t count)
{
    static const char spaces[] = "                                ";
    for (; count >= sizeof spaces; count -= sizeof spaces - 1)
        text_add(text, spaces);
    text_add_bytes(text, spaces, count);
}

/* One line of a row. True if a cell has more. */
static bool write_line(Text *text, Table *table, Cursor *cursors)
{
    const size_t start = text->length;
    size_t owed = (size_t)table->indent;
    bool more = false;
    for (size_t c = 0; c < table->column_count; c++) {
        const TableColumn *const column = &table->columns[c];
        Cursor *const cursor = &cursors[c];
        if (column->under)
            continue;
        const bool waiting = cursor->wait-- > 0;
        const size_t length = waiting ? 0 : next_line_length(cursor->rest, column);
        const size_t width = utf8_width(cursor->rest, length);
        const size_t padding = column->shown > width ? column->shown - width : 0;
        add_spaces(text, owed + (column->align == ALIGN_RIGHT ? padding : 0));
        text_add_bytes(text, cursor->rest, length);
        owed = GUTTER + (column->align == ALIGN_RIGHT ? 0 : padding);
        if (!waiting)
            cursor->rest += length + (cursor->rest[length] != '\0');
        more |= *cursor->rest != '\0';
    }
    paint_end_line(text, start, table->style, &table->widest);
    return more;
}

static void write_headings(Text *text, Table *table)
{
    Text names = {0}, rule = {0};
    add_spaces(&names, (size_t)table->indent);
    add_spaces(&rule, (size_t)table->indent);
    bool any = false;
    for (size_t c = 0; c < table->column_count; c++) {
        const TableColumn *const column = &table->columns[c];
        if (column->under)
            continue;
        const size_t padding = column->shown - utf8_width(column->heading, strlen(column->heading));
        add_spaces(&names, (c ? GUTTER : 0) + (column->align == ALIGN_RIGHT ? padding : 0));
        text_add(&names, column->heading);
        add_spaces(&names,
                   column->align == ALIGN_RIGHT || c + 1 == table->column_count ? 0 : padding);
        text_add_repeated(&rule, table->style.unicode ? "─" : "-",
                          column->shown + (c ? GUTTER : 0));
        any |= *column->heading != '\0';
    }
    if (any) {
        text_add(text, table->started ? "\n" : "");
        size_t start = text->length;
        paint_string(text, table->style, ROLE_HEADING, text_string(&names));
        paint_end_line(text, start, table->style, &table->widest);
        start = text->length;
        paint_string(text, table->style, ROLE_FAINT, text_string(&rule));
        paint_end_line(text, start, table->style, &table->widest);
        table->after_picture = table->after_row = false;
    }
    text_clear(&names);
    text_clear(&rule);
}

static void write_row(Text *text, Table *table, size_t first, Cursor *cursors)
{
    int baseline = 0;
    bool tall = false;
    for (size_t i = first; i < first + table->column_count; i++) {
        if (table->cells[i].baseline > baseline)
            baseline = table->cells[i].baseline;
        tall |= strchr(cell_string(table, i), '\n') != NULL;
    }
    for (size_t c = 0; c < table->column_count; c++)
        cursors[c] =
            (Cursor){cell_string(table, first + c), baseline - table->cells[first + c].baseline};
    text_add(text, table->after_picture || (tall && table->after_row) ? "\n" : "");
    while (write_line(text, table, cursors))
        continue;
    for (size_t c = 0; c < table->column_count; c++) {
        if (table->columns[c].under) {
            add_spaces(text, (size_t)table->indent + table->columns[0].shown + GUTTER);
            text_printf(text, "%s = %s\n", table->columns[c].heading,
                        cell_string(table, first + c));
        }
    }
    table->after_picture = tall;
    table->after_row = true;
}

void table_flush(Text *text, Table *table)
{
    if (!table->column_count)
        return;
    while (table->cell_count % table->column_count)
        table_cell(table);
    text->overflowed |= table->text.overflowed;
    if (measure(table) || !table->started)
        write_headings(text, table);
    table->started = true;
    Cursor *const cursors = memory_alloc(table->column_count, sizeof *cursors);
    for (size_t i = 0; i < table->cell_count && !text->overflowed; i += table->column_count)
        write_row(text, table, i, cursors);
    memory_free(cursors);
    table->cell_count = 0;
    text_truncate(&table->text, 0);
}

void table_finish(Text *text, Table *table)
{
    table_flush(text, table);
    paint_cut_note(text, table->style, table->widest);
    table_clear(table);
}
