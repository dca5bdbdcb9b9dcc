/* Exported files, and long or wide output. The formats themselves are in tests/scripts. */
#include <criterion/criterion.h>

#include <pthread.h>
#include <string.h>
#include <unistd.h>

#include "lang/export/export.h"
#include "lang/text/utf8.h"
#include "tests/support/occurrences.h"
#include "tests/support/scratch.h"
#include "tests/support/session.h"

static Session *session;

static void start(void)
{
    scratch_enter();
    session = session_new();
}

static void stop(void)
{
    session_free(session);
    scratch_leave();
}

TestSuite(picture_export, .init = start, .fini = stop);

static size_t widest_line(const char *text)
{
    size_t widest = 0;
    for (size_t length = 0; *text; text += length + (text[length] != '\0')) {
        length = strcspn(text, "\n");
        if (utf8_width(text, length) > widest)
            widest = utf8_width(text, length);
    }
    return widest;
}

Test(picture_export, the_figure_in_the_readme_is_current)
{
    const char *const fresh = session_run(session, "format(connected_diagrams(4, 0), \"svg\")");
    cr_assert(strcmp(fresh, contents_of(checkout_path("man/images/quartics.svg"))) == 0,
              "run export(connected_diagrams(4, 0), \"man/images/quartics.svg\")");
}

Test(picture_export, a_file_holds_what_format_returns)
{
    const char *const kinds[][2] = {
        {"t.txt", "text"},  {"t.tikz", "tikz"}, {"t.SVG", "svg"},
        {"t.json", "json"}, {"a b.csv", "csv"},
    };
    for (size_t i = 0; i < COUNT_OF(kinds); i++) {
        char code[200];
        snprintf(code, sizeof code, "L = templates(2); export(L, \"%s\"); format(L, \"%s\")",
                 kinds[i][0], kinds[i][1]);
        const char *const formatted = session_run(session, code);
        cr_assert_str_eq(contents_of(kinds[i][0]), formatted);
    }
}

Test(picture_export, templates_make_the_papers_table)
{
    session_run(session, "export(templates(1) + templates(2), \"t.tex\")");
    const char *const document = contents_of("t.tex");
    assert_contains(document, "\\documentclass{article}\n\\usepackage[a4paper");
    assert_contains(document, "$\\varkappa(\\Gamma)$ & $k_{\\min}(\\Gamma)$ & $P(\\Gamma,k)$");
    assert_contains(document,
                    "& $2$ & $3$ & $1$ & $1$ & $(1,2,1)$ & $1$ & $k(4 k + 5)$ & $0$ \\\\");
    assert_contains(document, "\\end{longtable}\n\\end{document}\n");
    cr_assert_eq(occurrences(document, "\\begin{tikzpicture}"), 9);
    cr_assert_eq(occurrences(document, "\\hline\\hline"), 2);
}

Test(picture_export, a_document_has_room_for_long_and_wide_things)
{
    session_run(session, "export((d + 10^100/3)^20/(d + 1), \"long.tex\")");
    cr_assert_leq(widest_line(contents_of("long.tex")), 120);
    assert_contains(contents_of("long.tex"), "\\bigr)\\big/");
    session_run(session, "export([[i, i^2] for i in 1..100], \"tall.tex\")");
    assert_contains(contents_of("tall.tex"), "\\begin{longtable}");
    session_run(session, "export(diagram(30, []), \"wide.tex\")");
    assert_contains(contents_of("wide.tex"), "paperwidth=");
}

Test(picture_export, a_failure_leaves_the_old_file)
{
    write_string("old.tex", "old");
    assert_contains(session_error(session, "export(diagram(1000, []), \"old.tex\")"), "14000");
    cr_assert_str_eq(contents_of("old.tex"), "old");
    assert_contains(session_error(session, "export(1, \"new.svg\")"), "the integer 1");
    cr_assert_neq(access("new.svg", F_OK), 0);
    assert_contains(session_error(session, "export(1, \"none/a.txt\")"), "none/a.txt");
}

static void *interrupt_once_under_way(void *shared)
{
    Task *const task = shared;
    while (task->progress.done < 3 && task->status == TASK_RUNNING && !task->interrupt)
        continue;
    task->interrupt = true;
    return NULL;
}

Test(picture_export, an_interrupt_leaves_no_file)
{
    session_run(session, "D = diagram(4, [1->3, 2->3, 3->4:2])");
    Value *const list = session_value(session, "[D for i in 1..100000]");
    const char *const paths[] = {"i.tex", "i.tikz", "i.svg", "i.json", "i.csv"};
    for (size_t i = 0; i < COUNT_OF(paths); i++) {
        Task task;
        task_init(&task, 1);
        pthread_t thread;
        cr_assert_eq(pthread_create(&thread, NULL, interrupt_once_under_way, &task), 0);
        export_file(&task, list, paths[i]);
        task.interrupt = true;
        pthread_join(thread, NULL);
        cr_assert_eq(task.status, TASK_INTERRUPTED, "%s", paths[i]);
        cr_assert_neq(access(paths[i], F_OK), 0);
    }
    value_release(list);
}

Test(picture_export, a_gallery_fills_the_terminal_and_loses_no_picture)
{
    for (int width = 40; width <= 200; width += 80) {
        session->style.width = width;
        const char *const gallery = session_run(session, "draw(templates(5))");
        cr_assert_eq(occurrences(gallery, "#"), 414);
        cr_assert_leq(widest_line(gallery), (size_t)width);
        cr_assert_gt(widest_line(gallery), (size_t)width / 2);
        cr_assert_null(strstr(gallery, "cut at"));
    }
}

Test(picture_export, a_narrow_terminal_gets_polynomials_whole_under_their_rows)
{
    session->style.width = 80;
    cr_assert_null(strstr(session_run(session, "templates(2)"), "P = "));
    const char *const table = session_run(session, "templates(5)");
    cr_assert_eq(occurrences(table, "\n     P = "), 414);
    assert_contains(table, "P = 1/120*(k - 5)*(k - 6)*(k - 7)*(k - 8)*(k - 9)\n");
    cr_assert_null(strstr(table, "…"));
}

Test(picture_export, a_wide_matrix_is_broken_between_entries)
{
    session_run(session, "M = [[1000, d + 1, 3], [4, 5, 6]]");
    session->style.width = 18;
    cr_assert_str_eq(session_run(session, "M"), "[[1000, d + 1, 3],\n [   4,     5, 6]]\n");
    session->style.width = 17;
    cr_assert_str_eq(session_run(session, "M"), "[[1000, d + 1,\n    3],\n [4, 5, 6]]\n");
    session->style.width = 80;
    cr_assert_leq(widest_line(session_run(session, "step_matrix(2, 6)")), 80);
}

Test(picture_export, only_a_terminal_cuts_a_picture)
{
    cr_assert_gt(widest_line(session_run(session, "draw(diagram(100, []))")), 396);
    session->style.width = 80;
    const char *const cut = session_run(session, "draw(diagram(100, []))");
    cr_assert_eq(widest_line(cut), 80);
    assert_contains(cut, "cut at 80 of 399 columns");
}

/* A reader who leaves the pager after the first screen. */
static bool take_once(Host *host, Task *task, const char *bytes, size_t length)
{
    (void)task;
    text_add_bytes(&((Session *)host)->output, bytes, length);
    return false;
}

Test(picture_export, long_lists_stop_when_the_reader_does)
{
    session->host.write = take_once;
    session_run(session, "T = template([0->2]); L = [T for i in 1..500000]");
    const char *const table = session_run(session, "L");
    assert_contains(table, "2*k + 1");
    cr_assert_lt(occurrences(table, "2*k + 1"), 5000);
    cr_assert_lt(occurrences(session_run(session, "draw(L)"), "#"), 500);
}
