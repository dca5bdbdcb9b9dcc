#include "lang/value/print.h"

#include <string.h>

#include "core/algebra/guarded.h"
#include "lang/text/utf8.h"
#include "lang/value/formula.h"
#include "lang/value/function.h"

/* A description quotes a value only if its text is at most this long. */
enum { BRIEF = 60 };

typedef struct {
    Text *text;
    Task *task;
    bool faithful;
} Printer;

static void print_string(const Printer *printer, const char *string)
{
    static const char escaped[] = "\"\\\n\t\r", letters[] = "\"\\ntr";
    Text *const text = printer->text;
    text_add_char(text, '"');
    while (*string && !text_stopped(text, printer->task)) {
        const Character character = utf8_decode(string);
        const char *const special = strchr(escaped, *string);
        if (special)
            text_printf(text, "\\%c", letters[special - escaped]);
        else if (character.code >= ' ' && character.code <= '~')
            text_add_char(text, *string);
        else
            text_printf(text, character.code > 0xFFFF ? "\\U%08x" : "\\u%04x", character.code);
        string += character.length;
    }
    text_add_char(text, '"');
}

static void print_edges(const Printer *printer, const Graph *graph)
{
    const char *separator = "";
    text_add_char(printer->text, '[');
    for (int i = 0; i < graph->bundle_count && !text_stopped(printer->text, printer->task); i++) {
        for (int copy = 0; copy < graph->bundles[i].count; copy++) {
            text_add(printer->text, separator);
            text_add(printer->text, edge_text(graph->bundles[i].edge).text);
            separator = ", ";
        }
    }
    text_add_char(printer->text, ']');
}

static void print_diagram(const Printer *printer, const Graph *diagram)
{
    text_printf(printer->text, "diagram(%d, ", diagram->last);
    print_edges(printer, diagram);
    text_add_char(printer->text, ')');
}

static void print_marking(const Printer *printer, const Marking *marking)
{
    Graph *const diagram = marking_diagram(marking);
    text_add(printer->text, "marking(");
    print_diagram(printer, diagram);
    graph_free(diagram);
    for (int i = 0; i < marking->length; i++) {
        text_add(printer->text, i ? ", " : ", [");
        if (mark_is_floor(marking->order[i]))
            text_printf(printer->text, "%d", marking->order[i].from);
        else
            text_add(printer->text, edge_text(marking->order[i]).text);
    }
    text_add(printer->text, "])");
}

static void print_algebraic(const Printer *printer, const Value *value)
{
    Text *const text = printer->text;
    const bool wrapped = printer->faithful && value->factors;
    text_add(text, wrapped ? "factor(" : "");
    if (value->factors)
        formula_add_factors(text, printer->task, value->factors);
    else if (value->kind == VALUE_QUOTIENT)
        formula_add_quotient(text, printer->task, value->quotient);
    else
        text_add_fmpq(text, value->number);
    if (printer->faithful && value->kind == VALUE_NUMBER && value->is_polynomial)
        text_add(text, " + 0*d");
    text_add(text, wrapped ? ")" : "");
}

static void print_any(const Printer *printer, const Value *value);

static void print_list(const Printer *printer, const List *list)
{
    text_add_char(printer->text, '[');
    for (size_t i = 0; i < list->length && !text_stopped(printer->text, printer->task); i++) {
        text_add(printer->text, i ? ", " : "");
        print_any(printer, list->items[i]);
    }
    text_add_char(printer->text, ']');
}

static void print_any(const Printer *printer, const Value *value)
{
    Text *const text = printer->text;
    switch (value->kind) {
    case VALUE_NOTHING:
        break;
    case VALUE_BOOLEAN:
        text_add(text, value->boolean ? "true" : "false");
        break;
    case VALUE_NUMBER:
    case VALUE_QUOTIENT:
        print_algebraic(printer, value);
        break;
    case VALUE_STRING:
        print_string(printer, text_string(value->string));
        break;
    case VALUE_LIST:
        print_list(printer, value->list);
        break;
    case VALUE_EDGE:
        text_add(text, edge_text(value->edge).text);
        break;
    case VALUE_DIAGRAM:
        print_diagram(printer, value->graph);
        break;
    case VALUE_MARKING:
        print_marking(printer, value->marking);
        break;
    case VALUE_TEMPLATE:
        text_add(text, "template(");
        print_edges(printer, value->graph);
        text_add_char(text, ')');
        break;
    case VALUE_CLASS:
        text_printf(text, "template_class(%d, %d, %d, %d)", value->summary->delta,
                    value->summary->kmin, value->summary->ell, value->summary->eps);
        break;
    case VALUE_FUNCTION:
        function_add_definition(text, value->function, function_name(value->function));
        break;
    }
}

bool value_print(Text *text, Task *task, const Value *value)
{
    print_any(&(Printer){text, task, false}, value);
    return !text_stopped(text, task);
}

bool value_print_bare(Text *text, Task *task, const Value *value)
{
    if (value->kind != VALUE_STRING)
        return value_print(text, task, value);
    text_add(text, text_string(value->string));
    return !text_stopped(text, task);
}

bool value_print_faithfully(Text *text, Task *task, const Value *value)
{
    print_any(&(Printer){text, task, true}, value);
    return !text_stopped(text, task);
}

static bool may_be_brief(const Value *value)
{
    if (value->kind == VALUE_QUOTIENT) {
        const Extent extent = quotient_extent(value->quotient);
        return extent.terms * (1 + extent.bits) < 10 * BRIEF;
    }
    if (value->kind == VALUE_NUMBER)
        return fmpq_height_bits(value->number) < (flint_bitcnt_t)4 * BRIEF;
    if (value->kind == VALUE_STRING)
        return value->string->length <= BRIEF;
    return value_is(value, KIND(BOOLEAN) | KIND(EDGE));
}

const char *article_for(const char *noun)
{
    return strchr("aeiou", noun[0]) ? "an" : "a";
}

Description value_describe(const Value *value)
{
    const char *const type = value_type_name(value);
    Text text = {0};
    Task unstoppable;
    task_init(&unstoppable, 1);
    Description description;
    char *const out = description.text;
    const size_t room = sizeof description.text;
    if (value->kind == VALUE_LIST && value->list->length == 0)
        snprintf(out, room, "an empty list");
    else if (value->kind == VALUE_LIST)
        snprintf(out, room, "a list of %zu item%s", value->list->length,
                 value->list->length == 1 ? "" : "s");
    else if (may_be_brief(value) && value_print(&text, &unstoppable, value) && text.length <= BRIEF)
        snprintf(out, room, "the %s %s", type, text_string(&text));
    else if (value->kind == VALUE_NUMBER)
        snprintf(out, room, "a very long %s%s", fmpq_sgn(value->number) < 0 ? "negative " : "",
                 type);
    else
        snprintf(out, room, "%s %s", article_for(type), type);
    text_clear(&text);
    return description;
}
