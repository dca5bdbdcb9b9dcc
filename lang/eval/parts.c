/* The parts of a value: items by position, and fields by name. */
#include "lang/eval/evaluation.h"
#include "lang/text/suggest.h"
#include "lang/value/fields.h"
#include "lang/value/list.h"
#include "lang/value/print.h"

static Value *item_at(Interpreter *interpreter, const Value *list, const Value *position)
{
    const slong length = (slong)list->list->length;
    slong index = 0;
    if (value_get_si(&index, position, -length, length) && index != 0)
        return value_keep(list->list->items[index > 0 ? index - 1 : length + index]);
    if (!value_is_integer(position)) {
        task_fail(&interpreter->task, TASK_INVALID, "a position must be an integer, not %s",
                  value_describe(position).text);
        return NULL;
    }
    if (fmpq_is_zero(position->number))
        report_hint(&interpreter->report, "lists count from 1, and L[-1] is the last item");
    task_fail(&interpreter->task, TASK_INVALID, "%s is not a position in %s",
              value_describe(position).text, value_describe(list).text);
    return NULL;
}

static Value *items_at(Interpreter *interpreter, const Value *list, const List *positions)
{
    Value *items = list_with_room(&interpreter->task, (double)positions->length);
    for (size_t i = 0; i < positions->length && items; i++)
        list_push(&items, &interpreter->task, item_at(interpreter, list, positions->items[i]));
    return items;
}

/* In a slice, a negative end counts from the back before the range is made: L[2..-1]. */
static bool evaluate_end(slong *end, Interpreter *interpreter, const Node *node, slong length)
{
    Value *const value = evaluate(interpreter, node);
    const bool fits = value && value_get_si(end, value, -WORD_MAX, WORD_MAX);
    if (value && !fits)
        fail_at(interpreter, node->span, "%s is not a position", value_describe(value).text);
    value_release(value);
    if (fits && *end < 0)
        *end += length + 1;
    return fits;
}

static Value *slice(Interpreter *interpreter, const Value *list, const Node *range)
{
    const slong length = (slong)list->list->length;
    slong low = 0, high = 0;
    if (!evaluate_end(&low, interpreter, range->range.low, length) ||
        !evaluate_end(&high, interpreter, range->range.high, length))
        return NULL;
    if (low <= high && (low < 1 || high > length)) {
        report_hint(&interpreter->report, "lists count from 1, and L[2..-1] runs to the end");
        return fail_at(interpreter, range->span, "this range reaches outside %s",
                       value_describe(list).text);
    }
    Value *items = value_list();
    for (slong i = low; i <= high && items; i++)
        list_push(&items, &interpreter->task, value_keep(list->list->items[i - 1]));
    return items;
}

static Value *pick(Interpreter *interpreter, const Value *list, const Node *node)
{
    if (node->kind == NODE_RANGE)
        return slice(interpreter, list, node);
    Value *const position = evaluate(interpreter, node);
    Value *picked = NULL;
    if (position)
        picked = position->kind == VALUE_LIST ? items_at(interpreter, list, position->list)
                                              : item_at(interpreter, list, position);
    value_release(position);
    return picked ? picked : blame(interpreter, node->span);
}

Value *evaluate_index(Interpreter *interpreter, const Node *node)
{
    Value *const list = evaluate(interpreter, node->index.list);
    Value *picked = NULL;
    if (list && list->kind == VALUE_LIST)
        picked = pick(interpreter, list, node->index.position);
    else if (list)
        fail_at(interpreter, node->index.list->span, "only a list has items, not %s",
                value_describe(list).text);
    value_release(list);
    return picked;
}

void hint_fields(Report *report, const Value *owner, const char *name)
{
    Suggestion suggestion = {.word = name};
    Text names = {0};
    for (size_t i = 0; field_at(i); i++) {
        if (value_is(owner, field_at(i)->owners)) {
            suggestion_offer(&suggestion, field_at(i)->name);
            text_printf(&names, " %s", field_at(i)->name);
        }
    }
    if (suggestion.best)
        report_hint(report, "did you mean %s?", suggestion.best);
    else if (names.length)
        report_hint(report, "it has%s", names.bytes);
    else if (owner->kind == VALUE_LIST)
        report_hint(report, "for that of each item, write [v.%.40s for v in L]", name);
    text_clear(&names);
}

Value *field_by_name(Interpreter *interpreter, const Value *owner, const char *name)
{
    const Field *const field = field_find(owner->kind, name);
    if (field)
        return field->get(&interpreter->task, owner);
    hint_fields(&interpreter->report, owner, name);
    task_fail(&interpreter->task, TASK_INVALID, "%s has no field %.100s",
              value_describe(owner).text, name);
    return NULL;
}

Value *evaluate_field(Interpreter *interpreter, const Node *node)
{
    Value *const owner = evaluate(interpreter, node->field.owner);
    Value *const value =
        owner ? field_by_name(interpreter, owner, node->field.name->name->name) : NULL;
    value_release(owner);
    return value ? value : blame(interpreter, node->field.name->span);
}
