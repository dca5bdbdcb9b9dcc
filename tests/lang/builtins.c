/* Tests that the table of builtins drives, so that a new builtin gets them too. */
#include <criterion/criterion.h>
#include <criterion/parameterized.h>

#include <string.h>

#include "lang/builtins/builtin.h"
#include "tests/support/random.h"
#include "tests/support/scratch.h"
#include "tests/support/session.h"

TestSuite(builtins, .init = scratch_enter, .fini = scratch_leave, .timeout = 300);

static struct criterion_test_params every_builtin(void)
{
    static size_t indices[300];
    size_t count = 0;
    for (; builtin_at(count) && count < COUNT_OF(indices); count++)
        indices[count] = count;
    return cr_make_param_array(size_t, indices, count);
}

ParameterizedTestParameters(builtins, have_help_whose_example_runs)
{
    return every_builtin();
}

/* NOLINTNEXTLINE(readability-non-const-parameter): Criterion fixes the type. */
ParameterizedTest(size_t *index, builtins, have_help_whose_example_runs)
{
    const Builtin *const builtin = builtin_at(*index);
    for (size_t earlier = 0; earlier < *index; earlier++)
        cr_assert_str_neq(builtin_at(earlier)->name, builtin->name);
    cr_assert_leq(strlen(builtin->summary), 60, "%s", builtin->name);
    assert_contains(builtin->signature, builtin->name);
    assert_contains(builtin->example, builtin->name);
    Session *const session = session_new();
    assert_contains(session_run(session, "help"), builtin->name);
    Text request = {0};
    text_printf(&request, "?%s", builtin->name);
    assert_contains(session_run(session, request.bytes), builtin->signature);
    text_clear(&request);
    session_run(session, builtin->example);
    session_free(session);
}

static const char prelude[] = "D = diagram(3, [1->2, 2->3:2]); T = template([0->2]); f(v) = v\n"
                              "M = markings(D)[1]; C = template_classes(1)[1]; kept = [d, 7]";

static const char *const awkward[] = {
    "0",
    "1",
    "2",
    "3",
    "-1",
    "1/2",
    "10^9",
    "2^31",
    "2^32 + 2",
    "2^63 - 1",
    "2^64 + 2",
    "10^400",
    "-10^400",
    "d",
    "k*y + 1",
    "1/d",
    "0*d",
    "true",
    "\"\"",
    "\"out.svg\"",
    "\"text\"",
    "f",
    "D",
    "T",
    "M",
    "C",
    "1->2",
    "0->10^9:10^9",
    "2->1:-1",
    "[]",
    "[0]",
    "[1, 2]",
    "[-1]",
    "[10^9]",
    "[10^400]",
    "[1/2]",
    "[d]",
    "[[]]",
    "[[0, 1], [2]]",
    "[[0, 10^9]]",
    "[[T, 2]]",
    "[[T, 10^9]]",
    "[[T, -1], 3]",
    "[1->2]",
    "[0->10^9]",
    "[0->1:10^9]",
    "[1->1:0]",
    "[D, T, M, C]",
    "[\"a\", 1]",
};

/* One that passes the checks in the table, so that the builtin itself meets the others. */
static const char *ordinary(const Parameter *parameter)
{
    static const char *const of_kind[] = {
        [VALUE_BOOLEAN] = "true",  [VALUE_NUMBER] = "3",    [VALUE_QUOTIENT] = "d",
        [VALUE_STRING] = "\"mu\"", [VALUE_LIST] = "[1, 2]", [VALUE_EDGE] = "1->2",
        [VALUE_DIAGRAM] = "D",     [VALUE_MARKING] = "M",   [VALUE_TEMPLATE] = "T",
        [VALUE_CLASS] = "C",
    };
    if (parameter->type == TAKES_VARIABLE)
        return "d";
    if (parameter->type == TAKES_PATH)
        return "\"out.tex\"";
    for (ValueKind kind = VALUE_BOOLEAN; kind <= VALUE_CLASS; kind++)
        if (parameter->kinds >> kind & 1)
            return of_kind[kind];
    return parameter->type == TAKES_INTEGER && parameter->most < 3 ? "1" : "3";
}

/* An argument that is NULL is left out if it may be, and is otherwise an ordinary one. */
static void try_call(Session *session, const Builtin *builtin, const char *const *arguments,
                     Random *random)
{
    Text code = {0};
    text_printf(&code, "%s(", builtin->name);
    for (size_t i = 0; i < builtin_parameter_count(builtin); i++) {
        const Parameter *const parameter = &builtin->parameters[i];
        if (parameter->presence == NAMED && !arguments[i] && !parameter->choices)
            continue;
        text_printf(&code, parameter->presence == NAMED ? "%s=" : "", parameter->name);
        int choices = 0;
        while (parameter->choices && parameter->choices[choices])
            choices++;
        if (choices && !arguments[i])
            text_printf(&code, "\"%s\",",
                        parameter->choices[random_between(random, 0, choices - 1)]);
        else
            text_printf(&code, "%s,", arguments[i] ? arguments[i] : ordinary(parameter));
    }
    text_add_char(&code, ')');
    Script *const script = interpreter_parse(session->interpreter, "<test>", code.bytes);
    const Task *const task = interpreter_task(session->interpreter);
    cr_assert_not_null(script, "%s: %s", code.bytes, task->cause);
    const bool done = interpreter_run(session->interpreter, script, ECHO_NOTHING);
    cr_assert(done == (task->status == TASK_RUNNING), "%s: result and status disagree", code.bytes);
    cr_assert(task->status != TASK_WRONG, "%s: %s", code.bytes, task->cause);
    cr_assert(done || interpreter_failed_in_code(session->interpreter), "%s: no place", code.bytes);
    interpreter_recover(session->interpreter);
    script_release(script);
    text_clear(&code);
    text_clear(&session->output);
}

ParameterizedTestParameters(builtins, survive_any_arguments)
{
    return every_builtin();
}

/* NOLINTNEXTLINE(readability-non-const-parameter): Criterion fixes the type. */
ParameterizedTest(size_t *index, builtins, survive_any_arguments)
{
    const Builtin *const builtin = builtin_at(*index);
    const size_t count = builtin_parameter_count(builtin);
    Session *const session = session_new();
    session_run(session, prelude);
    Random random = {*index};
    /* Every pair of awkward values, at every pair of parameters. */
    for (size_t first = 0; first < count; first++) {
        for (size_t second = first; second < count; second++) {
            const size_t partners = second == first ? 1 : COUNT_OF(awkward);
            for (size_t pair = 0; pair < COUNT_OF(awkward) * partners; pair++) {
                const char *arguments[MAX_PARAMETERS] = {0};
                arguments[second] = awkward[pair / COUNT_OF(awkward)];
                arguments[first] = awkward[pair % COUNT_OF(awkward)];
                try_call(session, builtin, arguments, &random);
            }
        }
    }
    cr_assert_str_eq(session_run(session, "kept"), "[d, 7]\n");
    session_free(session);
}

Test(builtins, refuse_a_wrong_number_of_arguments)
{
    Session *const session = session_new();
    const Builtin *builtin;
    for (size_t i = 0; (builtin = builtin_at(i)); i++) {
        char code[200];
        snprintf(code, sizeof code, "%s()", builtin->name);
        if (builtin_parameter_count(builtin) && builtin->parameters[0].presence == REQUIRED)
            assert_contains(session_error(session, code), "is missing");
        snprintf(code, sizeof code, "%s(1, 1, 1, 1, 1, 1, 1)", builtin->name);
        if (!builtin_parameter(builtin, MAX_PARAMETERS))
            assert_contains(session_error(session, code), "too many arguments");
        snprintf(code, sizeof code, "%s(nonsense=1)", builtin->name);
        assert_contains(session_error(session, code), "there is no option nonsense");
    }
    session_free(session);
}
