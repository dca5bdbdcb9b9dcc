/* What print writes parses back to an equal value. */
#include <criterion/criterion.h>

#include <string.h>

#include "lang/value/compare.h"
#include "lang/value/print.h"
#include "tests/support/random.h"
#include "tests/support/session.h"

#define ONE_OF(random, array) ((array)[random_between(random, 0, (int)COUNT_OF(array) - 1)])

static void add_formula(Text *code, Random *random, int depth)
{
    static const char *const names[] = {"d", "k", "y", "delta"};
    static const char *const operators[] = {" + ", " - ", "*"};
    const int choice = random_between(random, 0, depth ? 6 : 1);
    if (choice == 0) {
        text_printf(code, "(%d/%d)", random_between(random, -30, 30), random_between(random, 1, 6));
    } else if (choice == 1) {
        text_printf(code, "%s^%d", ONE_OF(random, names), random_between(random, -2, 3));
    } else {
        text_add_char(code, '(');
        add_formula(code, random, depth - 1);
        /* A square plus 1 is never zero. */
        text_add(code, choice == 2 ? "/(1 + (" : ONE_OF(random, operators));
        add_formula(code, random, depth - 1);
        text_add(code, choice == 2 ? ")^2))" : ")");
    }
}

static void add_value(Text *code, Random *random, int depth)
{
    static const char *const others[] = {
        "true", "\"\"", "\"\\\\u0041 \\\" \\t\\u0001 “δ” # \\U0001f600\\\\\"", "-1->-2:0", "[]"};
    const int choice = random_between(random, 0, depth ? 6 : 5);
    if (choice <= 1) {
        text_add(code, choice ? "factor(" : "(");
        add_formula(code, random, 3);
        text_add_char(code, ')');
    } else if (choice == 2) {
        text_add(code, ONE_OF(random, others));
    } else if (choice <= 5) {
        text_printf(code, "%c[%d]", "DTM"[choice - 3], random_between(random, 1, 100));
    } else {
        for (int i = 0; i < 3; i++) {
            text_add(code, i ? ", " : "[");
            add_value(code, random, depth - 1);
        }
        text_add_char(code, ']');
    }
}

Test(print, parses_back_to_an_equal_value_and_is_ascii)
{
    Session *const session = session_new();
    Task *const task = interpreter_task(session->interpreter);
    session_run(session,
                "D = diagrams(5); T = templates(4); M = sum([markings(E) for E in diagrams(4)])");
    Random random = {2010};
    for (int round = 0; round < 1000; round++) {
        Text code = {0}, printed = {0};
        add_value(&code, &random, 2);
        Value *const value = session_value(session, code.bytes);
        cr_assert(value_print(&printed, task, value));
        for (const char *at = printed.bytes; *at; at++)
            cr_assert(*at >= ' ' && *at <= '~', "%s", printed.bytes);
        Value *const again = session_value(session, printed.bytes);
        cr_assert(value_equal(task, value, again), "%s printed as %s", code.bytes, printed.bytes);
        value_release(value);
        value_release(again);
        text_clear(&code);
        text_clear(&printed);
    }
    session_free(session);
}

/* Arithmetic on quotients against arithmetic on numbers. */
Test(print, a_formula_has_the_value_of_its_parts)
{
    Session *const session = session_new();
    Random random = {1994};
    for (int round = 0; round < 300; round++) {
        Text formula = {0}, code = {0};
        add_formula(&formula, &random, 3);
        text_printf(
            &code,
            "f(d, k, y, delta) = %s\n"
            "subst(subst(subst(subst(f(d, k, y, delta), d, 2), k, -3), y, 5/7), delta, 11) == f(2, -3, 5/7, 11)",
            formula.bytes);
        cr_assert_str_eq(session_run(session, code.bytes), "true\n", "%s", formula.bytes);
        text_clear(&formula);
        text_clear(&code);
    }
    session_free(session);
}
