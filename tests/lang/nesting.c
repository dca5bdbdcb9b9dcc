/* Code that is very long or very deep. */
#include <criterion/criterion.h>

#include <string.h>

#include "tests/support/session.h"

static const char *outcome(Session *session, const char *before, const char *core,
                           const char *after, size_t times)
{
    Text code = {0};
    text_add_repeated(&code, before, times);
    text_add(&code, core);
    text_add_repeated(&code, after, times);
    const bool done = session_try(session, code.bytes);
    text_clear(&code);
    return text_string(done ? &session->output : &session->warnings);
}

Test(nesting, every_way_to_nest_is_refused_at_the_limit)
{
    static const char *const ways[][3] = {
        {"(", "", ""},
        {"[", "", ""},
        {"(", "1", ")"},
        {"[", "1", "]"},
        {"-", "1", ""},
        {"not ", "true", ""},
        {"1^", "1", ""},
        {"abs(", "1", ")"},
        {"", "d", "(1)"},
        {"", "d", "[1]"},
        {"", "d", ".mu"},
        {"@(", "1", ")"},
        {"1+(", "1", ")"},
        {"[1 for i in ", "[]", "]"},
        {"if true {", "", "}"},
        {"1 if false else ", "1", ""},
        {"if false {} else ", "{}", ""},
    };
    Session *const session = session_new();
    for (size_t i = 0; i < COUNT_OF(ways); i++)
        assert_contains(outcome(session, ways[i][0], ways[i][1], ways[i][2], 100000),
                        "nested too deeply: the limit is 1000 levels");
    cr_assert_str_eq(outcome(session, "1+(", "1", ")", 400), "401\n");
    session_free(session);
}

Test(nesting, a_long_sum_is_not_deep)
{
    Session *const session = session_new();
    cr_assert_str_eq(outcome(session, "1+", "1", "", 999999), "1000000\n");
    cr_assert_str_eq(outcome(session, "d - 2*k - -1 + ", "0", "", 1000),
                     "1000*d - 2000*k + 1000\n");
    cr_assert_str_eq(outcome(session, "true and ", "1 == 1", "", 100000), "true\n");
    cr_assert_str_eq(outcome(session, "v = 1\n", "v", "", 100000), "1\n");
    session_free(session);
}

Test(nesting, deep_calls_of_deep_code_stop_before_the_stack_ends)
{
    Session *const session = session_new();
    Text code = {0};
    text_add(&code, "f(i) = ");
    text_add_repeated(&code, "-", 900);
    text_add(&code, "f(i); f(1)");
    assert_contains(session_error(session, code.bytes), "too deep for the stack");
    text_clear(&code);
    text_add(&code, "[1");
    text_add_repeated(&code, " for i in [1]", 200000);
    text_add(&code, "]");
    assert_contains(session_error(session, code.bytes), "too deep for the stack");
    text_clear(&code);
    cr_assert_str_eq(session_run(session, "g(i) = 0 if i == 0 else 1 + g(i - 1); g(4999)"),
                     "4999\n");
    assert_contains(session_error(session, "g(5000)"), "the limit is 5000 calls");
    session_free(session);
}

Test(nesting, a_number_may_have_a_million_digits)
{
    Session *const session = session_new();
    cr_assert_str_eq(outcome(session, "9", " % 1000 == 999", "", 1000000), "true\n");
    assert_contains(outcome(session, "9", "", "", 1000001), "a number may have 1000000 digits");
    session_free(session);
}
