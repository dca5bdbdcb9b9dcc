#include "lang/show/columns.h"

#include "lang/value/fields.h"
#include "lang/value/print.h"

static const Column DIAGRAM_COLUMNS[] = {
    {{"degree", "d", "d"}, SHAPE_NUMBER, false},
    {{"delta", "δ", "\\delta"}, SHAPE_NUMBER, false},
    {{"genus", "g", "g"}, SHAPE_NUMBER, false},
    {{"mu", "μ", "\\mu"}, SHAPE_NUMBER, true},
    {{"nu", "ν", "\\nu"}, SHAPE_NUMBER, true},
    {{"connected", "connected", "\\text{connected}"}, SHAPE_TRUTH, false},
    {{"diagram", "diagram", "\\mathcal{D}"}, SHAPE_OBJECT, false},
};

const Column DIVERGENCES = {{"div", "div", "div"}, SHAPE_TUPLE, false};

static const Column MARKING_COLUMNS[] = {
    {{"degree", "d", "d"}, SHAPE_NUMBER, false},
    {{"delta", "δ", "\\delta"}, SHAPE_NUMBER, false},
    {{"mu", "μ", "\\mu"}, SHAPE_NUMBER, false},
    {{"marking", "marking", "\\tilde{\\mathcal{D}}"}, SHAPE_OBJECT, false},
};

static const Column TEMPLATE_COLUMNS[] = {
    {{"template", "Γ", "\\Gamma"}, SHAPE_OBJECT, false},
    {{"delta", "δ", "\\delta"}, SHAPE_NUMBER, true},
    {{"ell", "ℓ", "\\ell"}, SHAPE_NUMBER, false},
    {{"mu", "μ", "\\mu"}, SHAPE_NUMBER, true},
    {{"eps", "ε", "\\varepsilon"}, SHAPE_NUMBER, false},
    {{"kappa", "κ", "\\varkappa"}, SHAPE_TUPLE, false},
    {{"kmin", "k_min", "k_{\\min}"}, SHAPE_NUMBER, false},
    {{"P", "P", "P"}, SHAPE_POLYNOMIAL, false},
    {{"s", "s", "s"}, SHAPE_NUMBER, false},
};

static const Column CLASS_COLUMNS[] = {
    {{"delta", "δ", "\\delta"}, SHAPE_NUMBER, false},
    {{"kmin", "k_min", "k_{\\min}"}, SHAPE_NUMBER, false},
    {{"ell", "ℓ", "\\ell"}, SHAPE_NUMBER, false},
    {{"eps", "ε", "\\varepsilon"}, SHAPE_NUMBER, false},
    {{"count", "count", "\\text{count}"}, SHAPE_NUMBER, false},
    {{"P", "P", "P"}, SHAPE_POLYNOMIAL, false},
};

Columns columns_of(ValueKind kind)
{
    switch (kind) {
    case VALUE_DIAGRAM:
        return (Columns){DIAGRAM_COLUMNS, COUNT_OF(DIAGRAM_COLUMNS)};
    case VALUE_MARKING:
        return (Columns){MARKING_COLUMNS, COUNT_OF(MARKING_COLUMNS)};
    case VALUE_TEMPLATE:
        return (Columns){TEMPLATE_COLUMNS, COUNT_OF(TEMPLATE_COLUMNS)};
    default:
        return (Columns){CLASS_COLUMNS, COUNT_OF(CLASS_COLUMNS)};
    }
}

Value *column_get(Task *task, const Column *column, Value *object)
{
    if (task_stopped(task))
        return NULL;
    if (column->shape == SHAPE_OBJECT)
        return value_keep(object);
    Value *datum = field_find(object->kind, column->names[NOTATION_ASCII])->get(task, object);
    if (datum && datum->kind == VALUE_QUOTIENT) {
        Value *const expanded = datum;
        datum = value_factored(task, expanded);
        value_release(expanded);
    }
    TaskStatus too_large = TASK_TOO_LARGE;
    if (!datum && atomic_compare_exchange_strong(&task->status, &too_large, TASK_RUNNING))
        return value_nothing();
    return datum;
}

void column_add_text(Text *text, Task *task, const Column *column, const Value *datum)
{
    if (datum->kind == VALUE_NOTHING) {
        text_add(text, "(too large)");
    } else if (column->shape == SHAPE_TRUTH) {
        text_add(text, datum->boolean ? "yes" : "no");
    } else if (column->shape == SHAPE_TUPLE) {
        for (size_t i = 0; i < datum->list->length; i++) {
            text_add_char(text, i ? ',' : '(');
            value_print(text, task, datum->list->items[i]);
        }
        text_add_char(text, ')');
    } else {
        value_print(text, task, datum);
    }
}
