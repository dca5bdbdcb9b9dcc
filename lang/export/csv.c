#include "lang/export/csv.h"

#include <string.h>

#include "lang/show/sheet.h"
#include "lang/value/print.h"

static bool looks_like_a_formula(const char *cell)
{
    const char first = cell[strspn(cell, " \n")];
    return first && strchr("=+-@\t\r", first);
}

/* An empty cell is quoted if it is alone in its row, which readers would otherwise skip. */
static void add_cell(Text *text, const char *cell, bool is_number, bool alone)
{
    const bool quoted = strpbrk(cell, ",;\"\n\r\t") || (alone && !*cell);
    text_add(text, quoted ? "\"" : "");
    text_add(text, !is_number && looks_like_a_formula(cell) ? "'" : "");
    for (const char *quote; (quote = strchr(cell, '"')); cell = quote + 1) {
        text_add_bytes(text, cell, (size_t)(quote - cell));
        text_add(text, "\"\"");
    }
    text_add(text, cell);
    text_add(text, quoted ? "\"" : "");
}

static void add_row(Text *text, Task *task, const Sheet *sheet, size_t row)
{
    Text plain = {0};
    for (size_t column = 0; column < sheet->width; column++) {
        Value *const cell = sheet_get(task, sheet, row, column);
        text_truncate(&plain, 0);
        text_add(text, column ? "," : "");
        /* A factored number is a formula: to a spreadsheet, -2^2 is 4. */
        if (cell && value_print_bare(&plain, task, cell))
            add_cell(text, text_string(&plain), cell->kind == VALUE_NUMBER && !cell->factors,
                     sheet->width == 1);
        value_release(cell);
    }
    text_clear(&plain);
}

void csv_add_value(Text *text, Task *task, Value *value)
{
    Sheet sheet;
    if (!sheet_open(&sheet, task, &value))
        return;
    const bool headed = sheet.columns || sheet.headings;
    for (size_t column = 0; headed && column < sheet.width; column++) {
        text_add(text, column ? "," : "");
        add_cell(text, sheet_heading(&sheet, column, NOTATION_ASCII), false, sheet.width == 1);
    }
    task_begin(task, "writing the table", sheet.height);
    for (size_t row = 0; row < sheet.height && !text_stopped(text, task); row++) {
        text_add(text, row || headed ? "\n" : "");
        add_row(text, task, &sheet, row);
        task_advance(task, 1);
    }
}
