#include "repl/viewer/rows.h"

#include <string.h>

#include "lang/value/print.h"
#include "repl/viewer/data.h"
#include "repl/viewer/panes.h"

enum { WIDEST_CELL = 12, CELL_GAP = 2 };

typedef enum { CELL_NUMBER, CELL_KEY, CELL_KIND, CELL_FACT } CellKind;

typedef struct {
    CellKind kind;
    const char *heading;
    const Column *column; /* of a fact */
} RowColumn;

static Value *item_in(Rows rows, size_t row)
{
    return rows.selection->list->items[selection_index(rows.selection, row)];
}

/* The keys get a column, unless they are one already. */
static size_t choose_columns(RowColumn *chosen, Style style, Rows rows)
{
    RowColumn data[MAX_ROW_COLUMNS - 2] = {{CELL_KIND, "kind", NULL}};
    size_t data_count = rows.mixed;
    const char *const field = rows.order + (*rows.order == '-');
    bool needs_keys = rows.selection->order != NULL;
    const Columns columns = columns_of(item_in(rows, 0)->kind);
    for (size_t i = 0; !rows.mixed && i < columns.count && data_count < COUNT_OF(data); i++) {
        const Column *const column = &columns.items[i];
        const char *const heading = column->names[notation_of(style.unicode)];
        if (!column->in_caption)
            continue;
        data[data_count++] = (RowColumn){CELL_FACT, heading, column};
        needs_keys &=
            strcmp(field, column->names[NOTATION_ASCII]) != 0 && strcmp(field, heading) != 0;
    }
    size_t count = 0;
    chosen[count++] = (RowColumn){CELL_NUMBER, "#", NULL};
    if (needs_keys)
        chosen[count++] = (RowColumn){CELL_KEY, rows.order, NULL};
    memcpy(chosen + count, data, data_count * sizeof *data);
    return count + data_count;
}

static void add_cell(Text *cell, Facts *facts, Rows rows, RowColumn column, size_t row)
{
    Task task;
    task_init(&task, 1);
    if (column.kind == CELL_NUMBER)
        text_printf(cell, "%zu", selection_index(rows.selection, row) + 1);
    else if (column.kind == CELL_KEY)
        value_print(cell, &task, selection_key(rows.selection, row));
    else if (column.kind == CELL_KIND)
        text_add(cell, value_type_name(item_in(rows, row)));
    else
        text_add(cell, fact_of_column(facts, item_in(rows, row), column.column).text);
}

/* Flush right, from column x on. */
static void write_column(Scene *scene, int x, int *width, Facts *facts, Rows rows, RowColumn column)
{
    Text cells[MAX_SCREEN_HEIGHT] = {{0}};
    text_add(&cells[0], column.heading);
    for (size_t i = 0; i < scene->row_count; i++)
        add_cell(&cells[i + 1], facts, rows, column, scene->first_row + i);
    for (size_t y = 0; y <= scene->row_count; y++)
        *width = FLINT_MAX(*width, FLINT_MIN(string_columns(text_string(&cells[y])), WIDEST_CELL));
    for (size_t y = 0; y <= scene->row_count; y++) {
        const char *const cell = text_string(&cells[y]);
        const Point at = {x + FLINT_MAX(*width - string_columns(cell), 0), (int)y};
        const Role role = !y ? ROLE_HEADING : column.kind == CELL_NUMBER ? ROLE_FAINT : ROLE_PLAIN;
        screen_write(&scene->list.canvas, scene->list.style, at, *width, role, cell);
        text_clear(&cells[y]);
    }
}

void rows_write(Scene *scene, Facts *facts, Rows rows)
{
    const Style style = scene->list.style;
    RowColumn columns[MAX_ROW_COLUMNS];
    const size_t count = choose_columns(columns, style, rows);
    int x = 0;
    for (size_t i = 0; i < count; i++) {
        write_column(scene, x, &rows.widths[i], facts, rows, columns[i]);
        x += rows.widths[i] + CELL_GAP;
    }
    const bool markings = item_in(rows, 0)->kind == VALUE_MARKING;
    canvas_write(&scene->list.canvas, x, 0, ROLE_HEADING,
                 rows.mixed ? ""
                 : markings ? "order"
                            : "edges");
    Text outline = {0};
    for (size_t i = 0; i < scene->row_count; i++) {
        text_truncate(&outline, 0);
        data_add_outline(&outline, style, item_in(rows, scene->first_row + i), style.width);
        canvas_write(&scene->list.canvas, x, (int)i + 1, ROLE_PLAIN, text_string(&outline));
    }
    text_clear(&outline);
}
