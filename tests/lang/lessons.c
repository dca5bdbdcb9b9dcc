/* The examples, and stepping through them. */
#include <criterion/criterion.h>

#include <glob.h>
#include <string.h>
#include <sys/stat.h>

#include "tests/support/scratch.h"
#include "tests/support/session.h"

TestSuite(lessons, .init = scratch_enter, .fini = scratch_leave);

Test(lessons, every_example_runs_as_a_script_and_as_a_lesson)
{
    glob_t found = {0};
    cr_assert_eq(glob(checkout_path("examples/*.fds"), 0, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        Session *const session = session_new();
        const bool done = session_try_script(
            session, interpreter_parse_file(session->interpreter, found.gl_pathv[i]));
        cr_expect(done && session->output.length, "%s", text_string(&session->warnings));
        /* The numbers in the names are those of lesson(i). The tour comes last, and has none. */
        char name[64], call[64];
        snprintf(name, sizeof name, "/%02zu-", i + 1);
        snprintf(call, sizeof call, "d = 1; lesson(%zu)", i + 1);
        if (i + 1 < found.gl_pathc) {
            assert_contains(found.gl_pathv[i], name);
            assert_contains(session_run(session, call), "Exercise");
        }
        session_free(session);
    }
    globfree(&found);
}

static const char *const *answers;

static bool answer(Host *host, Text *line, const char *prompt)
{
    text_printf(&((Session *)host)->output, "%s%s\n", prompt, *answers);
    text_add(line, *answers++);
    return true;
}

static const char *own_course(Host *host)
{
    (void)host;
    return "course";
}

Test(lessons, pause_for_the_student_and_spare_the_variables)
{
    cr_assert_eq(mkdir("course", 0700), 0);
    write_string("course/01-a.fds",
                 "# Title\n\n# One.\nv = d; w = 2 # why\nv\n\n# Two.\nw\n\nprint(3)\n");
    Session *const session = session_new();
    session->host.ask = answer;
    session->host.lesson_directory = own_course;
    answers = (const char *const[]){"v +", "w", "save(\"s\")", "", "quit"};
    cr_assert_str_eq(
        session_run(session, "d = 4; v = 5; lesson(1); [d, v, w]"),
        "Title\nAt lesson>, Enter goes on, q stops, and code of your own is run.\n\n"
        "One.\nfds> v = d\nfds> w = 2 # why\nfds> v\nd\n"
        "lesson> v +\n ... w\nd + 2\nlesson> save(\"s\")\nlesson> \n\nTwo.\nfds> w\n2\nlesson> quit\n"
        "[4, 5, 2]\n");
    assert_contains(text_string(&session->warnings), "a lesson sets your variables aside");
    assert_contains(session_run(session, "lesson()"), "  1  Title\n");
    assert_contains(session_error(session, "lesson(2)"), "the last lesson is number 1");
    session_free(session);
}
