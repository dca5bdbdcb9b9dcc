#include "lang/show/drawn.h"

#include "lang/value/print.h"

static bool is_part(const Value *value)
{
    return value->kind == VALUE_LIST && value->list->length == 2 &&
           value->list->items[0]->kind == VALUE_TEMPLATE && value_is_integer(value->list->items[1]);
}

bool value_has_figure(const Value *value)
{
    return value_is(value, KINDS_DRAWN) || is_part(value);
}

/* The value itself, or its first item that has no picture, or NULL. */
static const Value *find_undrawn(size_t *index, const Value *value)
{
    if (value->kind != VALUE_LIST || is_part(value))
        return value_has_figure(value) ? NULL : value;
    for (*index = 0; *index < value->list->length; ++*index)
        if (!value_has_figure(value->list->items[*index]))
            return value->list->items[*index];
    return NULL;
}

bool drawn_check(Task *task, const Value *value)
{
    static const char rule[] = "only diagrams, markings and templates have pictures";
    size_t index = 0;
    const Value *const undrawn = find_undrawn(&index, value);
    if (!undrawn)
        return true;
    if (undrawn == value)
        return task_fail(task, TASK_INVALID, "%s, and this is %s", rule,
                         value_describe(value).text);
    return task_fail(task, TASK_INVALID, "%s, and item %zu is %s", rule, index + 1,
                     value_describe(undrawn).text);
}

Figure figure_of_value(const Value *value)
{
    if (value->kind == VALUE_MARKING)
        return figure_of_marking(value->marking);
    return figure_of_graph(is_part(value) ? value->list->items[0]->graph : value->graph);
}

void caption_add(Text *text, Task *task, Value *value, Notation notation)
{
    if (is_part(value)) {
        text_add(text, "k = ");
        value_print(text, task, value->list->items[1]);
        return;
    }
    const Columns columns = columns_of(value->kind);
    const char *separator = "";
    for (const Column *column = columns.items; column < columns.items + columns.count; column++) {
        Value *const datum = column->in_caption ? column_get(task, column, value) : NULL;
        if (datum && datum->kind != VALUE_NOTHING) {
            text_printf(text, "%s%s = ", separator, column->names[notation]);
            column_add_text(text, task, column, datum);
            separator = notation == NOTATION_LATEX ? ",\\ " : ", ";
        }
        value_release(datum);
    }
}
