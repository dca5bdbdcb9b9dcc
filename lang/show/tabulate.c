#include "lang/show/tabulate.h"

#include <string.h>

#include "core/base/memory.h"
#include "lang/picture/picture.h"
#include "lang/picture/table.h"
#include "lang/show/drawn.h"
#include "lang/value/print.h"

enum {
    /* A table is measured and written in parts of this many cells, or of this much text. */
    PART_CELLS = 20000,
    PART_BYTES = 4 * 1000 * 1000,
    /* Rows of a matrix that are wider than this are not padded, even in a pipe. */
    WIDEST_GRID = 10000,
};

/* Without the control characters that would break the table's lines. */
static void add_string(Text *text, const char *string)
{
    for (; *string; string++) {
        const bool is_control = (unsigned char)*string < ' ' && *string != '\n';
        text_add_bytes(text, is_control || *string == '\177' ? " " : string, 1);
    }
}

static Align alignment(const Sheet *sheet, size_t column)
{
    static const Align by_shape[] = {
        [SHAPE_NUMBER] = ALIGN_RIGHT, [SHAPE_TRUTH] = ALIGN_LEFT,
        [SHAPE_TUPLE] = ALIGN_LEFT,   [SHAPE_POLYNOMIAL] = ALIGN_LEFT_OR_UNDER,
        [SHAPE_OBJECT] = ALIGN_LEFT,
    };
    if (sheet->columns)
        return by_shape[sheet->columns[column].shape];
    if (sheet_column_is(sheet, column, KIND(NUMBER)))
        return ALIGN_RIGHT;
    return sheet_column_is(sheet, column, ~KINDS_DRAWN) ? ALIGN_WRAPPED : ALIGN_LEFT;
}

static void add_columns(Table *table, Task *task, const Sheet *sheet)
{
    Text heading = {0};
    if (sheet->kind != SHEET_OF_ROWS) {
        /* As wide as the last number from the start, so that the headings need no repeating. */
        text_printf(&heading, "%*s", snprintf(NULL, 0, "%zu", sheet->height),
                    sheet->columns ? "#" : "");
        table_add_column(table, sheet->columns ? text_string(&heading) : "", ALIGN_RIGHT);
    }
    for (size_t column = 0; column < sheet->width && !task_stopped(task); column++) {
        text_truncate(&heading, 0);
        add_string(&heading, sheet_heading(sheet, column, notation_of(table->style.unicode)));
        for (size_t i = 0; i < heading.length; i++)
            if (heading.bytes[i] == '\n')
                heading.bytes[i] = ' ';
        table_add_column(table, text_string(&heading), alignment(sheet, column));
    }
    text_clear(&heading);
}

static void add_cell(Table *table, Task *task, const Column *column, const Value *cell)
{
    if (value_is(cell, KINDS_DRAWN)) {
        Canvas canvas = picture_of(figure_of_value(cell), table->style.unicode, PICTURE_COMPACT);
        table_add_canvas(table, &canvas);
        canvas_clear(&canvas);
    } else if (column) {
        column_add_text(table_cell(table), task, column, cell);
    } else if (cell->kind == VALUE_STRING) {
        add_string(table_cell(table), text_string(cell->string));
    } else {
        value_print(table_cell(table), task, cell);
    }
}

static void add_row(Table *table, Task *task, const Sheet *sheet, size_t row)
{
    if (sheet->kind != SHEET_OF_ROWS)
        table_add(table, "%zu", row + 1);
    for (size_t column = 0; column < sheet->width; column++) {
        Value *const cell = sheet_get(task, sheet, row, column);
        if (cell)
            add_cell(table, task, sheet->columns ? &sheet->columns[column] : NULL, cell);
        value_release(cell);
    }
}

void show_sheet(Output *output, const Sheet *sheet)
{
    Table table = table_new(output->style, 0);
    add_columns(&table, output->task, sheet);
    for (size_t row = 0; row < sheet->height && output_flush(output); row++) {
        if (table.cell_count >= PART_CELLS || table.text.length >= PART_BYTES)
            table_flush(&output->text, &table);
        add_row(&table, output->task, sheet, row);
    }
    if (output_flush(output))
        table_finish(&output->text, &table);
    table_clear(&table);
}

/* Fills in the widths of the columns, and returns that of the whole grid. */
static size_t measure_matrix(size_t *widths, Task *task, const List *rows)
{
    const size_t length = rows->items[0]->list->length;
    size_t total = strlen("[[]]") + strlen(", ") * (length - 1);
    Text entry = {0};
    for (size_t i = 0; i < rows->length * length && total <= WIDEST_GRID; i++) {
        text_truncate(&entry, 0);
        if (!value_print(&entry, task, rows->items[i / length]->list->items[i % length]))
            break;
        if (entry.length > widths[i % length]) {
            total += entry.length - widths[i % length];
            widths[i % length] = entry.length;
        }
    }
    text_clear(&entry);
    return total;
}

/* At a terminal, a row that is too long goes on in the next line, rather than wrap within an entry.
 * Returns the width of the line with the next entry on it. */
static size_t separate_entries(Output *output, size_t used, size_t next)
{
    static const char indent[] = "    ";
    const size_t room = (size_t)output->style.width;
    const bool fits = !room || used + strlen(", ") + next + strlen("],") <= room;
    text_printf(&output->text, ",%s%s", fits ? " " : "\n", fits ? "" : indent);
    return (fits ? used + strlen(", ") : strlen(indent)) + next;
}

void show_matrix(Output *output, const Value *matrix)
{
    const List *const rows = matrix->list;
    const size_t length = rows->items[0]->list->length;
    size_t *const widths = task_alloc(output->task, length, sizeof *widths);
    if (!widths)
        return;
    /* Columns cannot line up in rows that take several lines. */
    const size_t room = output->style.width ? (size_t)output->style.width : WIDEST_GRID;
    const bool padded = measure_matrix(widths, output->task, rows) <= room;
    Text entry = {0}, *const text = &output->text;
    for (size_t row = 0; row < rows->length && !output->unwanted; row++) {
        text_add(text, row ? " [" : "[[");
        for (size_t column = 0, used = 0; column < length; column++) {
            text_truncate(&entry, 0);
            if (!value_print(&entry, output->task, rows->items[row]->list->items[column]))
                break;
            const size_t width = padded ? widths[column] : entry.length;
            used = column ? separate_entries(output, used, width) : strlen("[[") + width;
            text_printf(text, "%*s", (int)width, text_string(&entry));
        }
        text_add(text, row + 1 < rows->length ? "],\n" : "]]\n");
        if (text->length > WIDEST_GRID && !output_flush(output))
            break;
    }
    text_clear(&entry);
    memory_free(widths);
}
