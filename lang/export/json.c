#include "lang/export/json.h"

#include <string.h>

#include "lang/show/columns.h"
#include "lang/text/utf8.h"
#include "lang/value/list.h"
#include "lang/value/print.h"

static void add_any(Text *text, Task *task, Value *value);

static void add_string(Text *text, Task *task, const char *string)
{
    static const char escaped[] = "\"\\\n\t\r", letters[] = "\"\\ntr";
    text_add_char(text, '"');
    while (*string && !text_stopped(text, task)) {
        const Character character = utf8_decode(string);
        const char *const special = strchr(escaped, *string);
        if (special)
            text_printf(text, "\\%c", letters[special - escaped]);
        else if (character.code < ' ')
            text_printf(text, "\\u%04x", (unsigned)character.code);
        else
            utf8_add(text, character.code == UTF8_INVALID ? 0xFFFD : character.code);
        string += character.length;
    }
    text_add_char(text, '"');
}

static void add_integer(Text *text, const fmpz_t number)
{
    const char *const quote = fmpz_bits(number) > JSON_EXACT_BITS ? "\"" : "";
    text_add(text, quote);
    text_add_fmpz(text, number);
    text_add(text, quote);
}

static void add_fraction(Text *text, const fmpq_t number)
{
    text_add(text, "\"numerator\": ");
    add_integer(text, fmpq_numref(number));
    text_add(text, ", \"denominator\": ");
    add_integer(text, fmpq_denref(number));
}

static void add_term(Text *text, const Term *term, const bool *used)
{
    text_add(text, "{");
    add_fraction(text, term->coefficient);
    text_add(text, ", \"exponents\": [");
    const char *separator = "";
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++) {
        if (used[variable]) {
            text_printf(text, "%s%ld", separator, (long)term->exponents[variable]);
            separator = ", ";
        }
    }
    text_add(text, "]}");
}

static void add_terms(Text *text, Task *task, const char *key, const Quotient *polynomial,
                      const bool *used)
{
    text_printf(text, ", \"%s\": [", key);
    Term term;
    fmpq_init(term.coefficient);
    for (slong i = 0; i < quotient_term_count(polynomial) && !text_stopped(text, task); i++) {
        quotient_get_term(&term, polynomial, i);
        text_add(text, i ? ", " : "");
        add_term(text, &term, used);
    }
    fmpq_clear(term.coefficient);
    text_add(text, "]");
}

static void add_quotient(Text *text, Task *task, const Value *value)
{
    const Quotient *const quotient = value->quotient;
    const bool is_laurent = quotient_is_laurent(quotient);
    text_printf(text, "{\"type\": \"%s\", \"text\": \"",
                is_laurent ? "polynomial" : "rational function");
    value_print(text, task, value);
    text_add(text, "\", \"variables\": [");
    bool used[VARIABLE_COUNT];
    const char *separator = "";
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++) {
        used[variable] = quotient_uses(quotient, variable);
        if (used[variable]) {
            text_printf(text, "%s\"%s\"", separator, variable_name(variable));
            separator = ", ";
        }
    }
    text_add(text, "]");
    if (is_laurent) {
        add_terms(text, task, "terms", quotient, used);
    } else {
        Quotient part;
        quotient_init(&part);
        quotient_set_mpoly(&part, quotient->numerator);
        add_terms(text, task, "numerator", &part, used);
        quotient_set_mpoly(&part, quotient->denominator);
        add_terms(text, task, "denominator", &part, used);
        quotient_clear(&part);
    }
    text_add(text, "}");
}

static void add_edge(Text *text, Edge edge)
{
    text_printf(text, "{\"from\": %d, \"to\": %d, \"weight\": %d}", edge.from, edge.to,
                edge.weight);
}

static void add_edges(Text *text, Task *task, const Graph *graph)
{
    const char *separator = "";
    text_add(text, ", \"edges\": [");
    for (int i = 0; i < graph->bundle_count && !text_stopped(text, task); i++) {
        for (int copy = 0; copy < graph->bundles[i].count; copy++) {
            text_add(text, separator);
            add_edge(text, graph->bundles[i].edge);
            separator = ", ";
        }
    }
    text_add(text, "]");
}

static void add_order(Text *text, Task *task, const Marking *marking)
{
    Graph *const diagram = marking_diagram(marking);
    add_edges(text, task, diagram);
    graph_free(diagram);
    for (int i = 0; i < marking->length && !text_stopped(text, task); i++) {
        text_add(text, i ? ", " : ", \"order\": [");
        if (mark_is_floor(marking->order[i]))
            text_printf(text, "%d", marking->order[i].from);
        else
            add_edge(text, marking->order[i]);
    }
    text_add(text, "]");
}

static void add_object(Text *text, Task *task, Value *object)
{
    text_printf(text, "{\"type\": \"%s\"", value_type_name(object));
    const Columns columns = columns_of(object->kind);
    for (const Column *column = columns.items; column < columns.items + columns.count; column++) {
        Value *const datum =
            column->shape == SHAPE_OBJECT ? NULL : column_get(task, column, object);
        if (datum) {
            text_printf(text, ", \"%s\": ", column->names[NOTATION_ASCII]);
            add_any(text, task, datum);
        }
        value_release(datum);
    }
    if (object->kind == VALUE_MARKING)
        add_order(text, task, object->marking);
    else if (object->kind != VALUE_CLASS)
        add_edges(text, task, object->graph);
    text_add(text, "}");
}

static void add_items(Text *text, Task *task, const List *list)
{
    for (size_t i = 0; i < list->length && !text_stopped(text, task); i++) {
        text_add(text, i ? ", " : "");
        add_any(text, task, list->items[i]);
    }
}

static void add_any(Text *text, Task *task, Value *value)
{
    if (value_is(value, KINDS_TABULATED)) {
        add_object(text, task, value);
    } else if (value_is_integer(value)) {
        add_integer(text, fmpq_numref(value->number));
    } else if (value->kind == VALUE_NUMBER) {
        text_add(text, "{\"type\": \"rational\", ");
        add_fraction(text, value->number);
        text_add(text, "}");
    } else if (value->kind == VALUE_QUOTIENT) {
        add_quotient(text, task, value);
    } else if (value->kind == VALUE_STRING) {
        add_string(text, task, text_string(value->string));
    } else if (value->kind == VALUE_LIST) {
        text_add(text, "[");
        add_items(text, task, value->list);
        text_add(text, "]");
    } else if (value->kind == VALUE_EDGE) {
        add_edge(text, value->edge);
    } else {
        text_add(text, value->kind != VALUE_BOOLEAN ? "null" : value->boolean ? "true" : "false");
    }
}

void json_add_value(Text *text, Task *task, Value *value)
{
    if (!list_holds_only(value, KINDS_TABULATED | KIND(LIST) | KIND(QUOTIENT))) {
        add_any(text, task, value);
        return;
    }
    task_begin(task, "writing the list", value->list->length);
    for (size_t i = 0; i < value->list->length && !text_stopped(text, task); i++) {
        text_add(text, i ? ",\n  " : "[\n  ");
        add_any(text, task, value->list->items[i]);
        task_advance(task, 1);
    }
    text_add(text, "\n]");
}
