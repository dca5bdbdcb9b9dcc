/* Looking at lists in the viewer, by keys and screen contents. */
#include <criterion/criterion.h>

#include <string.h>

#include "tests/support/scratch.h"
#include "tests/support/session.h"
#include "tests/support/tmux.h"

TestSuite(viewer, .init = tmux_start, .fini = tmux_stop);

/* The paper's running example, with delta = 2, mu = 4 and nu = 7. */
#define EXAMPLE "diagram(4, [1->2, 2->3:2, 3->4, 3->4])"
/* Counting its markings takes longer than a frame may. */
#define NESTED "diagram(36, [i->36-i for i in 1..17])"
#define CLEAR_LINE "\025"

static void view(const char *subject)
{
    tmux_enter("fds -e 'print(view(%s))'; echo status $?", subject);
    tmux_expect("? help");
}

static void after(const char *keys, const char *text)
{
    tmux_press(keys);
    tmux_expect(text);
}

/* The status also tells of a leak, under ASan. */
static void leave(const char *keys)
{
    after(keys, "status 0");
}

static void answer(const char *key, const char *line, const char *text)
{
    tmux_enter("%s%s", key, line);
    tmux_expect(text);
}

Test(viewer, moves_through_a_list)
{
    view("templates(4)");
    tmux_expect(" 1 of 102");
    after("Down j", " 3 of 102");
    after("Up k k", " 1 of 102");
    after("Right l l l Left", " 4 of 102");
    after("h PgDn", " 23 of 102");
    after("End", "102 of 102");
    after("j PgUp", " 82 of 102");
    after("Home", " 1 of 102");
    tmux_type("\033[Ma%%\033[Ma%%"); /* the wheel, twice down at column 5 of row 5 */
    tmux_expect(" 3 of 102");
    tmux_type("\033[M`%%");
    tmux_expect(" 2 of 102");
    tmux_type("\033[M %*\033[M#%*"); /* a click on row 10 */
    tmux_expect(" 8 of 102");
    tmux_type("\033[1;9Z\033[F"); /* a key that nobody knows, and End as xterm sends it */
    tmux_expect("102 of 102");
    after("?", "step through the decomposition");
    after("Escape", "102 of 102");
    leave("p");
}

Test(viewer, opens_markings_and_picks_one)
{
    view("[" EXAMPLE "]");
    tmux_expect("Σ μ·ν = 28");
    after("Enter", "1 diagram › 7 markings");
    after("q", "diagram #1");
    leave("Enter p");
    tmux_expect("marking(" EXAMPLE ", [1, 1->2, 2, 2->3:2, 3,");
}

Test(viewer, steps_through_the_decomposition)
{
    view(EXAMPLE);
    after("d d", "new vertex 5");
    after("d", "2 templates");
    const char *const screen = tmux_screen_in_color();
    cr_assert(strstr(screen, "\033[36m─") && strstr(screen, "\033[35m╭"), "%s", screen);
    after("d", "P(2) = 1");
    after("d", "P(3) = 7");
    tmux_expect("P = 2*k + 1");
    after("d", "ν = P(Γ_1, 2) · P(Γ_2, 3) = 1 · 7 = 7");
    after("Up Enter", "decomposition › Γ_2");
    after("+", "P(4) = 9");
    leave("p");
    tmux_expect("template([0->2])");
}

/* The paper's table has P = 2k(k - 2) for this template. */
Test(viewer, changes_k)
{
    view("template([0->1:2, 0->2])");
    after("-", "k starts at kmin = 3");
    after("+", "Γ_(3)");
    tmux_expect("P(3) = 6");
    after("+ +", "P(5) = 30");
    tmux_press("- - -");
    tmux_expect_gone("Γ_(");
    leave("p");
}

/* Of the 675 quartics with three nodes, 620 are rational, and 55 are a line and a cubic. */
Test(viewer, filters_orders_and_sums)
{
    view("diagrams(4, 3)");
    tmux_expect("Σ μ·ν = 675");
    answer("/", "conn\t", "Σ μ·ν = 620");
    tmux_expect("of 16 where connected");
    answer("o", "-mu", "1 of 16 where connected, by -mu");
    tmux_expect("μ = 36");
    answer("/", "not connected", "Σ μ·ν = 55");
    answer("/", "μ > 100", "Nothing in the list passes");
    answer(CLEAR_LINE, "conected", "did you mean connected?");
    answer(CLEAR_LINE, "mu", "must be true or false");
    after("Escape", "where not connected");
    answer("/", "", "Σ μ·ν = 675");
    answer("/", "mu == 36", "1 of 1 where");
    leave("P");
    tmux_expect("[diagram(4, [1->2, 2->3:2, 3->4:3])]");
}

Test(viewer, keeps_what_a_filter_does_off_the_screen)
{
    view("diagrams(3)");
    answer("/", "print(\"noi\" + \"se\")", "gave no value");
    answer(CLEAR_LINE, "view(templates(1))", "Filter: view(templates(1))");
    tmux_expect("gave no value");
    after("Escape", "q quit");
    cr_assert_null(strstr(tmux_screen(), "noise"));
    leave("p");
    cr_assert_null(strstr(tmux_screen(), "noise"));
}

Test(viewer, edits_a_diagram)
{
    view("diagram(3, [])");
    after("e", "floors 1 and 2");
    tmux_expect("δ = 3");
    after("a", "δ = 2");
    after("+", "Refused: vertex 1 has divergence 2");
    after("Space l l a", "δ = 1");
    tmux_expect("ν = 5");
    after("+", "μ = 4");
    tmux_expect("Γ_1 at 2");
    after("1 2 r", "Refused: vertex 2 has divergence 2");
    after("1 3 r", "No edge joins 1 and 3");
    after("u", "ν = 5");
    after("Up", "floors 2 and 3");
    after("q", "set aside");
    tmux_expect("δ = 3");
    after("e >", "d = 4");
    leave("p");
    tmux_expect("diagram(4, [1->2, 2->3])");
}

Test(viewer, edits_a_template)
{
    view("template([0->1:2])");
    after("e -", "is short");
    after("+ 0 2 a", "δ = 3");
    after("u u u", "nothing to undo");
    leave("a p");
    tmux_expect("template([0->1:2, 0->2])");
}

Test(viewer, exports_and_asks_before_replacing)
{
    write_string("old.txt", "precious");
    view("[" EXAMPLE ", template([0->2])]");
    answer("x", "", "Wrote diagram.svg");
    cr_assert_not_null(strstr(contents_of("diagram.svg"), "<svg"));
    answer("x", "picture.bmp", "must end in");
    answer(CLEAR_LINE, "missing/a.svg", "No such file");
    answer(CLEAR_LINE, "~/old.txt", "Replace it?");
    after("n", "left as it was");
    cr_assert_str_eq(contents_of("old.txt"), "precious");
    answer("X", "old.txt", "Replace it?");
    after("y", "Wrote old.txt");
    cr_assert_str_eq(contents_of("old.txt"), "[" EXAMPLE ", template([0->2])]\n");
    leave("p");
}

Test(viewer, scrolls_a_big_picture_and_refuses_its_markings)
{
    view("diagram(40, [])");
    cr_assert_null(strstr(tmux_screen(), "39  40"));
    after("End", "39  40");
    after("Home l", "\n 3   4");
    after("Enter", "too many markings");
    after("e 1 9 l l l l l l l l l l l l l l l l l l l l l", "floors 1 and 30");
    tmux_expect("29  30");
    leave("p");
}

Test(viewer, zooms_and_scrolls_each_pane)
{
    view("[diagram(14, []), diagram(3, [])]");
    cr_assert_null(strstr(tmux_screen(), "13  14"));
    after("z", "13  14");
    after("z j", "2 of 2");
    tmux_resize(60, 16);
    tmux_expect_gone("0   1   2   3");
    after("Tab Tab End", "0   1   2   3");
    after("Tab k", "1 of 2");
    leave("p");
}

Test(viewer, fills_in_a_slow_number)
{
    Session *const session = session_new();
    view(NESTED);
    tmux_expect(session_run(session, "print(\"ν =\", " NESTED ".nu)"));
    tmux_expect("Σ μ·ν = (about 66 digits)");
    session_free(session);
    leave("p");
}

Test(viewer, answers_keys_while_it_works)
{
    /* Each nu here takes milliseconds, so the sum would take many minutes. */
    view("[D for D in [diagram(200, [])] for i in 1..300000]");
    tmux_expect("adding up");
    after("End", "300000 of 300000");
    after("C-c", "stopped");
    after("s", "adding up");
    answer("/", "nu > 0", "Filtering");
    after("C-c", "Stopped");
    answer("o", "nu", "Ordering");
    after("C-c", "Stopped");
    after("k", "299999 of 300000");
    leave("p");
}

Test(viewer, does_without_colour_and_unicode)
{
    tmux_enter("NO_COLOR=1 fds --ascii -e 'view(diagrams(4, 2))'; echo status $?");
    tmux_expect("sum mu*nu = 225");
    static const char *const tour[][2] = {
        {"j", "diagram #2"},  {"Enter", "marking #1"}, {"q d d d d", "step 4"},
        {"Enter", "Gamma_("}, {"q q e", "editor"},     {"?", "man fds"},
    };
    for (size_t i = 0; i < COUNT_OF(tour); i++) {
        after(tour[i][0], tour[i][1]);
        /* A character without an ASCII form would show as a question mark. */
        const char *const mark = strchr(tmux_screen(), '?');
        cr_assert(!mark || strncmp(mark, "? help", 6) == 0, "%s", mark);
        const char *const screen = tmux_screen_in_color();
        for (const char *at = screen; *at; at++) {
            cr_assert_lt((unsigned char)*at, 0x80, "%s", screen);
            const bool is_ink = at[0] == '3' && at[1] >= '1' && at[1] <= '6' && at[2] == 'm';
            cr_assert_not(is_ink, "%s", screen);
        }
    }
    leave("q p");
}
