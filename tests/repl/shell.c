/* The shell in a real terminal. */
#include <criterion/criterion.h>

#include <string.h>
#include <sys/stat.h>

#include "tests/support/scratch.h"
#include "tests/support/session.h"
#include "tests/support/tmux.h"

TestSuite(shell, .init = tmux_start, .fini = tmux_stop);

static void open_shell(const char *command)
{
    tmux_enter("clear; %s; echo \"status $?\"", command);
    tmux_expect("quit to leave.\nfds>");
}

/* The echo of what was typed would not show that the shell has caught up. */
static void expect_answer(const char *line, const char *answer)
{
    tmux_enter("%s", line);
    Text shown = {0};
    text_printf(&shown, "%s\nfds>", answer);
    tmux_expect(shown.bytes);
    text_clear(&shown);
}

Test(shell, continues_lines_and_outlives_errors)
{
    open_shell("fds");
    tmux_enter("L = [1,");
    tmux_expect("\n ...");
    tmux_enter("2] +");
    tmux_expect("2] +\n ...");
    expect_answer("[3]; L", "[1, 2, 3]");
    expect_answer("2L", "hint: write 2*L");
    tmux_enter("(4 +");
    tmux_expect("(4 +\n ...");
    tmux_press("C-d");
    tmux_expect("is never closed");
    expect_answer("sum(_)", "\n6");
    tmux_press("C-d");
    tmux_expect("status 0");
}

Test(shell, takes_a_paste_of_several_lines)
{
    open_shell("fds");
    tmux_type("\033[200~for i in 1..2 {\r\tprint(δ^i)\r}\r7*6\033[201~");
    expect_answer("", "delta\ndelta^2\n42");
}

Test(shell, reads_greek_in_the_c_locale)
{
    open_shell("LC_ALL=C fds");
    expect_answer("δ²", "\ndelta^2");
}

Test(shell, completes_with_tab)
{
    write_string("my notes.fds", "note = 41");
    open_shell("fds");
    tmux_type("loa\t(\"my n\t");
    tmux_expect("load(\"my notes.fds\"");
    expect_answer("); note + 1", "\n42");
    tmux_type("T = template([0->2]); nodep\t(T.del\t, me\t\"te\t");
    tmux_expect("nodepoly(T.delta, method=\"templates\"");
    expect_answer(")", "3*d^2 - 6*d + 3");
}

Test(shell, ctrl_c_clears_the_line_or_stops_the_work)
{
    open_shell("fds");
    tmux_type("kept = 1/0");
    tmux_expect("1/0");
    tmux_press("C-c");
    tmux_expect("^C\nfds>");
    tmux_enter("kept = 5; nodepoly(22, method=\"templates\")");
    tmux_expect("(Ctrl-C stops)");
    tmux_press("C-c");
    tmux_expect("\ninterrupted\nfds>");
    tmux_expect_gone("(Ctrl-C stops)");
    expect_answer("kept + nodepoly(3, method=\"templates\")(4)", "\n680");
}

Test(shell, shares_its_history_with_other_shells)
{
    open_shell("fds");
    expect_answer("6*7", "\n42");
    cr_assert_str_eq(contents_of("fds/history"), "6*7\n");
    FILE *const other = fopen("fds/history", "a");
    cr_assert(other && fputs("8*9\n", other) >= 0 && fclose(other) == 0);
    tmux_enter("quit");
    tmux_expect("status 0");
    cr_assert_str_eq(contents_of("fds/history"), "6*7\n8*9\nquit\n");
    open_shell("fds");
    tmux_expect_gone("42");
    tmux_press("Up Up Enter");
    tmux_expect("8*9\n72");
}

Test(shell, works_without_a_history_file)
{
    cr_assert_eq(mkfifo("pipe", 0600), 0);
    open_shell("XDG_STATE_HOME=$PWD/pipe fds");
    expect_answer("6*7", "\n42");
    tmux_press("Up");
    tmux_expect("42\nfds> 6*7");
}

Test(shell, pages_long_values_but_not_print)
{
    open_shell("PAGER=no-such-pager fds");
    tmux_enter("1..5000");
    tmux_expect("[1, 2, 3, ");
    tmux_expect("\n:");
    tmux_press("q");
    tmux_expect("\nfds>");
    expect_answer("print(_)", "5000]");
}

Test(shell, gives_a_pipe_nothing_but_results)
{
    open_shell("fds >results");
    tmux_enter("6*7");
    tmux_enter("quit");
    tmux_expect("status 0");
    cr_assert_str_eq(contents_of("results"), "42\n");
}

Test(shell, steps_through_a_lesson)
{
    open_shell("PAGER= fds");
    tmux_enter("lesson(3)");
    tmux_expect("\nlesson>");
    tmux_enter("6*7");
    tmux_expect("42\nlesson>");
    expect_answer("q", "lesson> q");
}
