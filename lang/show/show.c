#include "lang/show/show.h"

#include <string.h>

#include "lang/picture/paint.h"
#include "lang/show/gallery.h"
#include "lang/show/tabulate.h"
#include "lang/text/utf8.h"
#include "lang/value/list.h"
#include "lang/value/print.h"

/* Lines of data are broken between two entries, at the terminal's width or at this. */
enum { WIDEST_DATA = 80 };

/* `*used` is the width of the line so far. */
static void add_datum(Output *output, size_t *used, const Column *column, Value *object)
{
    Value *const datum = column_get(output->task, column, object);
    if (!datum)
        return;
    const char *const name = column->names[notation_of(output->style.unicode)];
    Text entry = {0};
    if (column->shape == SHAPE_TRUTH) {
        text_printf(&entry, "%s%s", datum->boolean ? "" : "not ", name);
    } else {
        text_printf(&entry, "%s = ", name);
        column_add_text(&entry, output->task, column, datum);
    }
    const size_t width = utf8_width(text_string(&entry), entry.length);
    const size_t room = output->style.width ? (size_t)output->style.width : WIDEST_DATA;
    const bool fits = column->shape != SHAPE_POLYNOMIAL && *used + 2 + width <= room;
    text_add(&output->text, fits ? "  " : "\n  ");
    text_add(&output->text, text_string(&entry));
    *used = (fits ? *used : 0) + 2 + width;
    text_clear(&entry);
    value_release(datum);
}

static void show_object(Output *output, Value *object)
{
    if (value_has_figure(object))
        show_pictures(output, object);
    /* The picture need not wait for the data. */
    if (!output_flush(output))
        return;
    const char *const type = value_type_name(object);
    paint_string(&output->text, output->style, ROLE_HEADING, type);
    size_t used = strlen(type);
    const Columns columns = columns_of(object->kind);
    const Column *last = object->kind == VALUE_DIAGRAM ? &DIVERGENCES : NULL;
    for (const Column *column = columns.items; column < columns.items + columns.count; column++) {
        if (column->shape == SHAPE_POLYNOMIAL)
            last = column;
        else if (column->shape != SHAPE_OBJECT)
            add_datum(output, &used, column, object);
    }
    if (last)
        add_datum(output, &used, last, object);
    text_add_char(&output->text, '\n');
}

void show_value(Output *output, Value *value)
{
    Sheet sheet;
    if (value_is(value, KINDS_TABULATED)) {
        show_object(output, value);
    } else if (list_holds_only(value, KINDS_TABULATED)) {
        if (sheet_open(&sheet, output->task, &value))
            show_sheet(output, &sheet);
    } else if (value_is_matrix(value)) {
        show_matrix(output, value);
    } else if (value->kind != VALUE_NOTHING) {
        value_print_bare(&output->text, output->task, value);
        text_add_char(&output->text, '\n');
    }
}
