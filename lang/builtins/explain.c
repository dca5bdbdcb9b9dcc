/* The builtin that shows the working. */
#include "lang/builtins/groups.h"

#include "core/base/saturated.h"
#include "lang/builtins/graphs.h"
#include "lang/explain/explain.h"
#include "lang/value/print.h"

static Value *run_explain_count(const Call *call)
{
    const Value *const subject = call_value(call, 0);
    slong degree;
    if (!value_get_si(&degree, subject, 1, MAX_DEGREE))
        return call_fail(call, 0, "with a cogenus, this must be a degree from 1 to %d, not %s",
                         MAX_DEGREE, value_describe(subject).text);
    Output output = call_output(call);
    explain_severi(&output, (int)degree, saturated(call_fmpz(call, 1)));
    Value *const result = call_finish(&output);
    return result
               ? result
               : call_hint_if_too_large(call, "severi(d, delta) gives the sum without its terms");
}

static Value *run_explain(Call *call)
{
    if (call_has(call, 1))
        return run_explain_count(call);
    const Value *const subject = call_value(call, 0);
    if (subject->kind == VALUE_NUMBER) {
        call_fail(call, 0, "a degree needs a cogenus after it");
        return call_hint(call, "explain(4, 2) works out severi(4, 2)");
    }
    Output output = call_output(call);
    if (subject->kind == VALUE_DIAGRAM)
        explain_diagram(&output, subject->graph);
    else if (subject->kind == VALUE_TEMPLATE)
        explain_template(&output, subject->graph);
    else
        explain_marking(&output, subject->marking);
    return call_finish(&output);
}

static const Builtin builtins[] = {
    {
        .name = "explain",
        .signature = "explain(x)\nexplain(d, delta)",
        .summary = "works an object or a count out step by step",
        .help = "For a diagram: the three steps of a marking, the decomposition into templates, "
                "and mu*nu. For a marking: what stands between its floors. For a template: how "
                "each invariant comes about, and P as a sum over the placements of the midpoints.\n"
                "explain(d, delta) writes out the template formula for severi(d, delta), with one "
                "row for each ordered collection of templates.",
        .example = "explain(template([0->2]))",
        .parameters = {{.name = "x", .kinds = KINDS_DRAWN | KIND(NUMBER)},
                       {.name = "delta", .type = TAKES_BIG_INTEGER, .presence = OPTIONAL}},
        .run = run_explain,
    },
};

const BuiltinGroup explain_builtins = {"Pictures and export", builtins, COUNT_OF(builtins)};
