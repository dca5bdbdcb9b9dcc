/* Builtins on numbers. */
#include "core/algebra/differences.h"
#include "core/algebra/rational.h"
#include "lang/builtins/call.h"
#include "lang/builtins/groups.h"

static Value *run_binomial(Call *call)
{
    if (value_is_integer(call_value(call, 0))) {
        Value *const result = value_si(0);
        return value_kept_if(result, integer_binomial(fmpq_numref(result->number), call->task,
                                                      call_fmpz(call, 0), call_fmpz(call, 1)));
    }
    slong count = 0;
    if (!value_get_si(&count, call_value(call, 1), WORD_MIN, MAX_BINOMIAL_FACTORS))
        return call_fail(call, 1, "unless top is an integer, j must be at most %d",
                         MAX_BINOMIAL_FACTORS);
    Quotient top = value_to_quotient(call_value(call, 0));
    const bool done = quotient_binomial(&top, call->task, &top, count);
    return call_value(call, 0)->kind == VALUE_NUMBER ? value_take_evaluation(&top, done)
                                                     : value_take_result(&top, done);
}

static Value *run_factorial(Call *call)
{
    Value *const result = value_si(0);
    return value_kept_if(
        result, integer_factorial(fmpq_numref(result->number), call->task, call_fmpz(call, 0)));
}

static Value *run_bernoulli(Call *call)
{
    Value *const result = value_si(0);
    rational_bernoulli(result->number, (ulong)call_si(call, 0));
    return result;
}

static Value *run_abs(Call *call)
{
    Value *const result = value_si(0);
    fmpq_abs(result->number, call_value(call, 0)->number);
    return result;
}

static Value *rounded(const Call *call, void (*divide)(fmpz_t, const fmpz_t, const fmpz_t))
{
    const fmpq *const number = call_value(call, 0)->number;
    Value *const result = value_si(0);
    divide(fmpq_numref(result->number), fmpq_numref(number), fmpq_denref(number));
    return result;
}

static Value *run_floor(Call *call)
{
    return rounded(call, fmpz_fdiv_q);
}

static Value *run_ceil(Call *call)
{
    return rounded(call, fmpz_cdiv_q);
}

static const Builtin builtins[] = {
    {.name = "binomial",
     .signature = "binomial(top, j)",
     .summary = "a binomial coefficient",
     .help =
         "top*(top - 1)*...*(top - j + 1)/factorial(j), for any number or polynomial on top. It is 0 if j is negative.",
     .example = "binomial(10, 3)\nbinomial(k - 2, 2)",
     .parameters = {{.name = "top", .kinds = KINDS_ALGEBRAIC},
                    {.name = "j", .type = TAKES_BIG_INTEGER, .least = WORD_MIN}},
     .run = run_binomial},
    {.name = "factorial",
     .signature = "factorial(m)",
     .summary = "the product of 1 to m",
     .help = "For an integer m >= 0.",
     .example = "factorial(20)",
     .parameters = {{.name = "m", .type = TAKES_BIG_INTEGER, .least = 0}},
     .run = run_factorial},
    {.name = "bernoulli",
     .signature = "bernoulli(j)",
     .summary = "a Bernoulli number",
     .help = "B_j, with B_1 = +1/2 as in Faulhaber's formula for a sum from 1.",
     .example = "[bernoulli(j) for j in 0..6]",
     .parameters = {{.name = "j", .type = TAKES_INTEGER, .least = 0, .most = MAX_BERNOULLI_INDEX}},
     .run = run_bernoulli},
    {.name = "abs",
     .signature = "abs(r)",
     .summary = "the absolute value",
     .help = "Of an integer or a rational.",
     .example = "abs(-3/2)",
     .parameters = {{.name = "r", .kinds = KIND(NUMBER)}},
     .run = run_abs},
    {.name = "floor",
     .signature = "floor(r)",
     .summary = "round down",
     .help = "The greatest integer that is at most r.",
     .example = "floor(-7/2)",
     .parameters = {{.name = "r", .kinds = KIND(NUMBER)}},
     .run = run_floor},
    {.name = "ceil",
     .signature = "ceil(r)",
     .summary = "round up",
     .help = "The least integer that is at least r.",
     .example = "ceil(7/2)",
     .parameters = {{.name = "r", .kinds = KIND(NUMBER)}},
     .run = run_ceil},
};

const BuiltinGroup number_builtins = {"Algebra", builtins, COUNT_OF(builtins)};
