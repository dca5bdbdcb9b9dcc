#include "lang/show/sheet.h"

#include "lang/value/list.h"

static bool is_headed(const List *rows)
{
    if (!list_holds_only(rows->items[0], KIND(STRING)))
        return false;
    for (size_t i = 1; i < rows->length; i++)
        if (rows->items[i]->list->length && !list_holds_only(rows->items[i], KIND(STRING)))
            return true;
    return false;
}

static bool open_rows(Sheet *sheet, Task *task, const List *rows)
{
    sheet->kind = SHEET_OF_ROWS;
    for (size_t i = 0; i < rows->length; i++)
        if (rows->items[i]->list->length > sheet->width)
            sheet->width = rows->items[i]->list->length;
    if (is_headed(rows)) {
        sheet->headings = rows->items[0]->list;
        sheet->rows++;
        sheet->height--;
    }
    if (sheet->width > SHEET_MAX_COLUMNS ||
        (double)sheet->width * (double)sheet->height > SHEET_MAX_CELLS)
        return task_fail(task, TASK_TOO_LARGE,
                         "the table is %zu by %zu, and the limit is %d columns and %d cells",
                         sheet->height, sheet->width, SHEET_MAX_COLUMNS, SHEET_MAX_CELLS);
    return true;
}

bool sheet_open(Sheet *sheet, Task *task, Value *const *value)
{
    const Value *const whole = *value;
    const bool is_list = whole->kind == VALUE_LIST;
    *sheet = (Sheet){.kind = SHEET_OF_ITEMS, .width = 1};
    sheet->rows = is_list ? whole->list->items : value;
    sheet->height = is_list ? whole->list->length : 1;
    if (list_holds_only(whole, KIND(LIST)))
        return open_rows(sheet, task, whole->list);
    if (sheet->height && value_is(sheet->rows[0], KINDS_TABULATED) &&
        (!is_list || list_holds_only(whole, 1U << sheet->rows[0]->kind))) {
        const Columns columns = columns_of(sheet->rows[0]->kind);
        sheet->kind = SHEET_OF_OBJECTS;
        sheet->columns = columns.items;
        sheet->width = columns.count;
    }
    return true;
}

/* Borrowed, or NULL past the end of a row. */
static Value *entry_at(const Sheet *sheet, size_t row, size_t column)
{
    if (sheet->kind != SHEET_OF_ROWS)
        return sheet->rows[row];
    const List *const entries = sheet->rows[row]->list;
    return column < entries->length ? entries->items[column] : NULL;
}

Value *sheet_get(Task *task, const Sheet *sheet, size_t row, size_t column)
{
    if (sheet->kind == SHEET_OF_OBJECTS)
        return column_get(task, &sheet->columns[column], sheet->rows[row]);
    if (task_stopped(task))
        return NULL;
    Value *const entry = entry_at(sheet, row, column);
    return entry ? value_keep(entry) : value_nothing();
}

const char *sheet_heading(const Sheet *sheet, size_t column, Notation notation)
{
    if (sheet->columns)
        return sheet->columns[column].names[notation];
    if (sheet->headings && column < sheet->headings->length)
        return text_string(sheet->headings->items[column]->string);
    return "";
}

bool sheet_column_is(const Sheet *sheet, size_t column, ValueKinds kinds)
{
    for (size_t row = 0; row < sheet->height; row++) {
        const Value *const entry = entry_at(sheet, row, column);
        if (entry && !value_is(entry, kinds))
            return false;
    }
    return true;
}

bool value_is_matrix(const Value *value)
{
    if (!list_holds_only(value, KIND(LIST)))
        return false;
    const List *const rows = value->list;
    for (size_t i = 0; i < rows->length; i++)
        if (rows->items[i]->list->length != rows->items[0]->list->length ||
            !list_holds_only(rows->items[i], KINDS_ALGEBRAIC))
            return false;
    return true;
}
