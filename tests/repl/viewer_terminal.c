/* The viewer and its terminal: sizes, signals, and the state in which it leaves it. */
#include <criterion/criterion.h>

#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "tests/support/scratch.h"
#include "tests/support/tmux.h"

#define MODES "#{alternate_on} #{cursor_flag} #{mouse_any_flag} #{keypad_cursor_flag}"
#define MODES_AT_REST "0 1 0 0"

static void start(void)
{
    tmux_start();
    write_string("noted", "echo $$ >pid; exec fds \"$@\"\n");
    tmux_enter("stty -a >before; echo saved$?");
    tmux_expect("saved0");
}

TestSuite(viewer_terminal, .init = start, .fini = tmux_stop);

static void expect_viewer(void)
{
    tmux_expect("Σ μ·ν = 225");
    tmux_expect_state(MODES, "1 0 1 1");
}

/* The terminal is back with sh, as it was, after a command with this status. */
static void expect_intact(int status)
{
    static int round;
    char verdict[40];
    tmux_expect_state("#{==:#{pane_current_command},fds} " MODES, "0 " MODES_AT_REST);
    tmux_enter("s=$?; stty -a | cmp - before && echo intact$((%d)),$s.", ++round);
    snprintf(verdict, sizeof verdict, "intact%d,%d.", round, status);
    tmux_expect(verdict);
}

/* The shell, on its second visit to the viewer. */
static void visit_twice(void)
{
    tmux_enter("sh noted -q");
    tmux_expect("fds>");
    tmux_enter("L = diagrams(4, 2); view(L); 1000 + 1");
    expect_viewer();
    tmux_press("q");
    tmux_expect("1001\nfds>");
    tmux_expect_state(MODES, MODES_AT_REST);
    tmux_enter("view(L)");
    expect_viewer();
}

static void terminate(void)
{
    const pid_t process = (pid_t)strtol(contents_of("pid"), NULL, 10);
    cr_assert_gt(process, 1);
    cr_assert_eq(kill(process, SIGTERM), 0);
}

Test(viewer_terminal, is_given_back_after_q_and_esc)
{
    tmux_enter("fds -e 'view(diagrams(4, 2))' -e 'view(templates(2))'");
    expect_viewer();
    tmux_press("q");
    tmux_expect("7 templates");
    tmux_press("Escape");
    expect_intact(0);
}

Test(viewer_terminal, ctrl_c_ends_a_script_by_its_signal)
{
    tmux_enter("fds -e 'view(diagrams(4, 2)); 1000 + 1'");
    expect_viewer();
    tmux_press("C-c");
    expect_intact(128 + SIGINT);
    cr_assert_null(strstr(tmux_screen(), "1001"));
}

Test(viewer_terminal, ctrl_c_returns_to_the_shell)
{
    visit_twice();
    tmux_press("/ m");
    tmux_expect("Filter: m");
    tmux_press("C-c");
    tmux_expect("interrupted");
    tmux_expect_state(MODES, MODES_AT_REST);
    tmux_type("len(L) + 200");
    tmux_press("Left Left Left 1");
    tmux_expect("len(L) + 1200"); /* Readline still knows how to draw */
    tmux_press("Enter");
    tmux_expect("1213\nfds>");
    tmux_enter("quit");
    expect_intact(0);
}

Test(viewer_terminal, ctrl_z_gives_it_back_until_fg)
{
    visit_twice();
    for (int round = 0; round < 2; round++) {
        tmux_press("C-z");
        expect_intact(128 + SIGTSTP);
        tmux_enter("fg");
        expect_viewer();
    }
    tmux_press("j");
    tmux_expect("2 of 13");
    tmux_press("p");
    tmux_expect("(1,1,0,-2)\nfds>");
    tmux_enter("quit");
    expect_intact(0);
}

Test(viewer_terminal, sigterm_restores_it_first)
{
    visit_twice();
    terminate();
    expect_intact(128 + SIGTERM);
}

Test(viewer_terminal, leaves_no_handler_behind)
{
    visit_twice();
    tmux_press("q");
    tmux_expect_state(MODES, MODES_AT_REST);
    tmux_enter("print(2000 + 2); while true { }");
    tmux_expect("2002");
    terminate();
    expect_intact(128 + SIGTERM);
}

/* Even if SIGHUP is ignored, as under nohup. */
Test(viewer_terminal, ends_when_the_terminal_hangs_up)
{
    write_string("deaf", "trap '' HUP; fds -e 'view(diagrams(4, 2))'; echo ended$? >status\n");
    tmux_enter("sh deaf");
    expect_viewer();
    tmux_hang_up();
    tmux_enter("until test -s status; do sleep 0.1; done; cat status");
    tmux_expect("ended0");
}

Test(viewer_terminal, follows_resizes)
{
    tmux_enter("LINES=24 COLUMNS=80 fds -e 'view(templates(3))'");
    tmux_expect("1 of 26");
    cr_assert_null(strstr(tmux_screen(), "\n 26 "));
    tmux_resize(120, 40);
    tmux_expect("\n 26 ");
    tmux_resize(40, 10);
    tmux_expect("too small");
    tmux_expect("40x10");
    tmux_resize(2, 2);
    tmux_expect("Th\ne");
    tmux_resize(60, 16);
    tmux_expect("1 of 26");
    tmux_press("End");
    tmux_expect("26 of 26");
    tmux_resize(80, 24);
    tmux_expect("x export");
    tmux_press("q");
    expect_intact(0);
}

Test(viewer_terminal, serves_a_script_on_standard_input)
{
    tmux_enter("echo 'print(view(diagrams(4, 2)).mu + 1000)' | fds");
    expect_viewer();
    tmux_enter("o-mu");
    tmux_press("p");
    tmux_expect("1016");
    expect_intact(0);
}

Test(viewer_terminal, prints_pictures_where_it_cannot_run)
{
    static const char *const cases[][3] = {
        {"", "| cat", "standard output is not a terminal"},
        {"", "& wait", "in the background"},
        {"TERM=", "", "TERM is not set"},
        {"TERM=no-such-thing", "", "TERM names no terminal"},
        {"TERM=dumb", "", "cannot move its cursor"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        tmux_enter("%s fds -e 'view(template([0->1:7%zu]))' 2>why %s", cases[i][0], i, cases[i][1]);
        char weight[16];
        snprintf(weight, sizeof weight, "7%zu─", i);
        tmux_expect(weight);
        expect_intact(0);
        cr_assert_not_null(strstr(contents_of("why"), cases[i][2]), "%s", contents_of("why"));
    }
}
