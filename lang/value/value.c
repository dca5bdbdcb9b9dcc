#include "lang/value/value.h"

#include "core/base/memory.h"
#include "lang/value/function.h"

static Value *value_new(ValueKind kind)
{
    Value *const value = memory_resize(NULL, 1, sizeof *value);
    *value = (Value){.references = 1, .kind = kind};
    return value;
}

Value *value_keep(Value *value)
{
    value->references++;
    return value;
}

static void free_contents(Value *value)
{
    switch (value->kind) {
    case VALUE_NOTHING:
    case VALUE_BOOLEAN:
    case VALUE_EDGE:
        break;
    case VALUE_NUMBER:
        fmpq_clear(value->number);
        break;
    case VALUE_QUOTIENT:
        quotient_clear(value->quotient);
        memory_free(value->quotient);
        break;
    case VALUE_STRING:
        text_clear(value->string);
        memory_free(value->string);
        break;
    case VALUE_LIST:
        for (size_t i = 0; i < value->list->length; i++)
            value_release(value->list->items[i]);
        memory_free(value->list->items);
        memory_free(value->list);
        break;
    case VALUE_DIAGRAM:
    case VALUE_TEMPLATE:
        graph_free(value->graph);
        break;
    case VALUE_MARKING:
        marking_free(value->marking);
        break;
    case VALUE_CLASS:
        value_release(value->summary->count);
        value_release(value->summary->polynomial);
        memory_free(value->summary);
        break;
    case VALUE_FUNCTION:
        function_free(value->function);
        break;
    }
}

void value_release(Value *value)
{
    if (!value || --value->references)
        return;
    free_contents(value);
    factorization_free(value->factors);
    memory_free(value);
}

Value *value_kept_if(Value *value, bool done)
{
    if (done)
        return value;
    value_release(value);
    return NULL;
}

Value *value_nothing(void)
{
    return value_new(VALUE_NOTHING);
}

Value *value_boolean(bool boolean)
{
    Value *const value = value_new(VALUE_BOOLEAN);
    value->boolean = boolean;
    return value;
}

Value *value_si(slong number)
{
    Value *const value = value_new(VALUE_NUMBER);
    fmpq_init(value->number);
    fmpz_set_si(fmpq_numref(value->number), number);
    return value;
}

Value *value_fmpz(const fmpz_t number)
{
    Value *const value = value_si(0);
    fmpz_set(fmpq_numref(value->number), number);
    return value;
}

Value *value_fmpq(const fmpq_t number)
{
    Value *const value = value_si(0);
    fmpq_set(value->number, number);
    return value;
}

Value *value_fmpq_poly(const fmpq_poly_t polynomial, Variable variable)
{
    Quotient quotient;
    quotient_init(&quotient);
    quotient_set_fmpq_poly(&quotient, polynomial, variable);
    return value_take_quotient(&quotient);
}

Value *value_variable(Variable variable)
{
    Quotient quotient;
    quotient_init(&quotient);
    quotient_set_power(&quotient, variable, 1);
    return value_take_quotient(&quotient);
}

Value *value_string(const char *string)
{
    Value *const value = value_new(VALUE_STRING);
    value->string = memory_alloc(1, sizeof *value->string);
    text_add(value->string, string);
    return value;
}

Value *value_edge(Edge edge)
{
    Value *const value = value_new(VALUE_EDGE);
    value->edge = edge;
    return value;
}

Value *value_take_quotient(Quotient *quotient)
{
    Value *value;
    if (quotient_is_constant(quotient)) {
        value = value_si(0);
        value->is_polynomial = true;
        quotient_get_fmpq(value->number, quotient);
        quotient_clear(quotient);
    } else {
        value = value_new(VALUE_QUOTIENT);
        value->quotient = memory_alloc(1, sizeof *quotient);
        *value->quotient = *quotient;
    }
    return value;
}

Value *value_take_result(Quotient *quotient, bool done)
{
    if (done)
        return value_take_quotient(quotient);
    quotient_clear(quotient);
    return NULL;
}

Value *value_take_evaluation(Quotient *quotient, bool done)
{
    Value *const value = value_take_result(quotient, done);
    if (value)
        value->is_polynomial = false;
    return value;
}

bool string_length_allowed(Task *task, size_t length)
{
    return length <= MAX_STRING_BYTES ||
           task_fail(task, TASK_TOO_LARGE, "the string is too long: the limit is %s",
                     memory_size_text(MAX_STRING_BYTES).text);
}

Value *value_take_text(Task *task, Text *text)
{
    if (text_stopped(text, task) || !string_length_allowed(task, text->length)) {
        text_clear(text);
        return NULL;
    }
    Value *const value = value_new(VALUE_STRING);
    value->string = memory_alloc(1, sizeof *text);
    *value->string = *text;
    *text = (Text){0};
    return value;
}

static Value *take_graph(ValueKind kind, Graph *graph)
{
    if (!graph)
        return NULL;
    Value *const value = value_new(kind);
    value->graph = graph;
    return value;
}

Value *value_take_diagram(Graph *diagram)
{
    return take_graph(VALUE_DIAGRAM, diagram);
}

Value *value_take_template(Graph *graph)
{
    return take_graph(VALUE_TEMPLATE, graph);
}

Value *value_take_marking(Marking *marking)
{
    if (!marking)
        return NULL;
    Value *const value = value_new(VALUE_MARKING);
    value->marking = marking;
    return value;
}

Value *value_take_class(ClassSummary summary)
{
    Value *const value = value_new(VALUE_CLASS);
    value->summary = memory_alloc(1, sizeof summary);
    *value->summary = summary;
    return value;
}

Value *value_take_function(UserFunction *function)
{
    Value *const value = value_new(VALUE_FUNCTION);
    value->function = function;
    return value;
}

Value *value_list(void)
{
    Value *const value = value_new(VALUE_LIST);
    value->list = memory_alloc(1, sizeof *value->list);
    value->list->depth = 1;
    return value;
}

Value *value_expanded(const Value *value)
{
    Quotient quotient = value_to_quotient(value);
    Value *const copy = value_take_quotient(&quotient);
    copy->is_polynomial = value->is_polynomial;
    return copy;
}

Value *value_factored(Task *task, const Value *value)
{
    /* A constant polynomial is a unit, not a number to be split into primes. */
    if (value->kind == VALUE_NUMBER && value->is_polynomial)
        return value_expanded(value);
    Quotient quotient = value_to_quotient(value);
    Factorization *const factors = quotient_factor(task, &quotient);
    Value *const copy = value_take_evaluation(&quotient, factors != NULL);
    if (copy)
        copy->factors = factors;
    return copy;
}

bool value_is_integer(const Value *value)
{
    return value->kind == VALUE_NUMBER && fmpz_is_one(fmpq_denref(value->number));
}

bool value_get_si(slong *result, const Value *value, slong least, slong most)
{
    if (!value_is_integer(value) || !fmpz_fits_si(fmpq_numref(value->number)))
        return false;
    *result = fmpz_get_si(fmpq_numref(value->number));
    return least <= *result && *result <= most;
}

void value_get_quotient(Quotient *result, const Value *value)
{
    if (value->kind == VALUE_NUMBER)
        quotient_set_fmpq(result, value->number);
    else
        quotient_set(result, value->quotient);
}

Quotient value_to_quotient(const Value *value)
{
    Quotient quotient;
    quotient_init(&quotient);
    value_get_quotient(&quotient, value);
    return quotient;
}

bool value_get_variable(Variable *result, const Value *value)
{
    return value->kind == VALUE_QUOTIENT &&
           quotient_count_variables(result, value->quotient) == 1 &&
           fmpz_mpoly_is_one(value->quotient->denominator, quotient_ring()) &&
           fmpz_mpoly_is_gen(value->quotient->numerator, *result, quotient_ring());
}

const char *value_kind_name(ValueKind kind)
{
    static const char *const names[] = {
        [VALUE_NOTHING] = "nothing",
        [VALUE_BOOLEAN] = "boolean",
        [VALUE_NUMBER] = "number",
        [VALUE_QUOTIENT] = "polynomial",
        [VALUE_STRING] = "string",
        [VALUE_LIST] = "list",
        [VALUE_EDGE] = "edge",
        [VALUE_DIAGRAM] = "diagram",
        [VALUE_MARKING] = "marking",
        [VALUE_TEMPLATE] = "template",
        [VALUE_CLASS] = "template class",
        [VALUE_FUNCTION] = "function",
    };
    return names[kind];
}

const char *value_type_name(const Value *value)
{
    if (value->kind == VALUE_NUMBER)
        return value_is_integer(value) ? "integer" : "rational";
    if (value->kind == VALUE_QUOTIENT && !quotient_is_polynomial(value->quotient))
        return "rational function";
    return value_kind_name(value->kind);
}
