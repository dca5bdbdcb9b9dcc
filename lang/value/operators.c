#include "lang/value/operators.h"

#include <string.h>

#include "core/algebra/arithmetic.h"
#include "core/algebra/rational.h"
#include "lang/value/compare.h"
#include "lang/value/list.h"
#include "lang/value/print.h"

typedef struct {
    const char *sign;
    RationalOperation *on_numbers;
    QuotientOperation *on_quotients;
} Arithmetic;

static const Arithmetic arithmetic[TOKEN_KINDS] = {
    [TOKEN_PLUS] = {"+", rational_add, quotient_add},
    [TOKEN_MINUS] = {"-", rational_sub, quotient_sub},
    [TOKEN_TIMES] = {"*", rational_mul, quotient_mul},
    [TOKEN_DIVIDE] = {"/", rational_div, quotient_div},
    [TOKEN_MODULO] = {"%", rational_mod, NULL},
};

static Value *fail_on_operands(Task *task, const char *sign, const Value *a, const Value *b)
{
    task_fail(task, TASK_INVALID, "%s does not apply to %s and %s", sign, value_describe(a).text,
              value_describe(b).text);
    return NULL;
}

/* A number is converted into `room`; a quotient is not copied. */
static const Quotient *as_quotient(Quotient *room, const Value *value)
{
    if (value->kind == VALUE_QUOTIENT)
        return value->quotient;
    quotient_set_fmpq(room, value->number);
    return room;
}

bool value_can_join(const Value *a, const Value *b)
{
    return a->kind == b->kind && value_is(a, KIND(LIST) | KIND(STRING));
}

bool value_append(Value *a, Task *task, const Value *b)
{
    if (a->kind == VALUE_LIST)
        return list_extend(a, task, b);
    if (!string_length_allowed(task, a->string->length + b->string->length))
        return false;
    text_add_bytes(a->string, text_string(b->string), b->string->length);
    const bool lost = a->string->overflowed;
    a->string->overflowed = false;
    return !lost || task_fail_for_memory(task);
}

Value *value_arithmetic(Task *task, TokenKind operation, const Value *a, const Value *b)
{
    const Arithmetic *const how = &arithmetic[operation];
    if (a->kind == VALUE_NUMBER && b->kind == VALUE_NUMBER) {
        Value *const result = value_si(0);
        result->is_polynomial = a->is_polynomial || b->is_polynomial;
        return value_kept_if(result, how->on_numbers(result->number, task, a->number, b->number));
    }
    if (operation == TOKEN_PLUS && value_can_join(a, b)) {
        Value *const result = a->kind == VALUE_LIST ? value_list() : value_string("");
        return value_kept_if(result,
                             value_append(result, task, a) && value_append(result, task, b));
    }
    if (!how->on_quotients || !value_is(a, KINDS_ALGEBRAIC) || !value_is(b, KINDS_ALGEBRAIC))
        return fail_on_operands(task, how->sign, a, b);
    /* At most one is a number, and the result may take its place. */
    Quotient result;
    quotient_init(&result);
    const bool done =
        how->on_quotients(&result, task, as_quotient(&result, a), as_quotient(&result, b));
    return value_take_result(&result, done);
}

Value *value_power(Task *task, const Value *base, const Value *exponent)
{
    if (!value_is(base, KINDS_ALGEBRAIC))
        return fail_on_operands(task, "^", base, exponent);
    if (!value_is_integer(exponent)) {
        task_fail(task, TASK_INVALID, "an exponent must be an integer, not %s",
                  value_describe(exponent).text);
        return NULL;
    }
    const fmpz *const times = fmpq_numref(exponent->number);
    if (base->kind == VALUE_NUMBER) {
        Value *const result = value_si(0);
        result->is_polynomial = base->is_polynomial;
        return value_kept_if(result, rational_pow(result->number, task, base->number, times));
    }
    Quotient result;
    quotient_init(&result);
    return value_take_result(&result, quotient_pow(&result, task, base->quotient, times));
}

Value *value_negate(Task *task, const Value *value)
{
    if (value->kind == VALUE_NUMBER) {
        Value *const result = value_si(0);
        fmpq_neg(result->number, value->number);
        result->is_polynomial = value->is_polynomial;
        return result;
    }
    if (value->kind != VALUE_QUOTIENT) {
        task_fail(task, TASK_INVALID, "- does not apply to %s", value_describe(value).text);
        return NULL;
    }
    Quotient result;
    quotient_init(&result);
    quotient_neg(&result, value->quotient);
    return value_take_quotient(&result);
}

static bool contains(Task *task, const Value *whole, const Value *part)
{
    if (whole->kind == VALUE_STRING && part->kind == VALUE_STRING)
        return strstr(text_string(whole->string), text_string(part->string)) != NULL;
    if (whole->kind != VALUE_LIST)
        return fail_on_operands(task, "'in'", part, whole);
    for (size_t i = 0; i < whole->list->length && !task_stopped(task); i++)
        if (value_equal(task, whole->list->items[i], part))
            return true;
    return false;
}

bool value_relate(bool *holds, Task *task, TokenKind relation, const Value *a, const Value *b)
{
    int order = 0;
    if (relation == TOKEN_EQUAL || relation == TOKEN_UNEQUAL)
        *holds = value_equal(task, a, b) == (relation == TOKEN_EQUAL);
    else if (relation == TOKEN_IN || relation == TOKEN_NOT_IN)
        *holds = contains(task, b, a) == (relation == TOKEN_IN);
    else if (value_compare(&order, task, a, b))
        *holds = order == 0 ? relation == TOKEN_AT_MOST || relation == TOKEN_AT_LEAST
                            : (order < 0) == (relation == TOKEN_LESS || relation == TOKEN_AT_MOST);
    return !task_stopped(task);
}
