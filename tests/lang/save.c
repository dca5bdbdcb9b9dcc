/* save and load. */
#include <criterion/criterion.h>

#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/support/scratch.h"
#include "tests/support/session.h"

TestSuite(save, .init = scratch_enter, .fini = scratch_leave);

static const char every_kind[] =
    "D = diagram(4, [1->2, 2->3:2, 3->4, 3->4]); M = markings(D)[1]\n"
    "T = template([0->2, 1->3]); C = template_classes(2)[1]\n"
    "N = factor(nodepoly(2)); N0 = nodepoly(0); F = factor(-360/7); R = (k + 1)/(a - 2)\n"
    "L = [true, -7/2, 10^30, y + 1/y, \"\\\"δ\\\\\\n\", 1->3:2, [], [[N0, T]]]; Γ = 1\n"
    "fib(i) = i if i < 2 else # a comment\n fib(i - 1) + fib(i - 2)\n"
    "alias = fib\n"
    "d = 4; diagram = \"shadowed\"; factor(u) = u + d\n";

static void assert_every_kind_is_back(Session *session)
{
    cr_assert_str_eq(
        session_run(session, "print(vars()); print(D, T, C.count, M.diagram == D, M.order[1..3])\n"
                             "print(N, N0(7), F, R); print(L, L[-1][1][1](3))\n"
                             "print(Γ, fib(10), alias(11), d, diagram, factor(1))"),
        "[\"C\", \"D\", \"F\", \"L\", \"M\", \"N\", \"N0\", \"R\", \"T\", \"alias\", \"d\", \"diagram\", \"factor\", \"fib\", \"\\u0393\"]\n"
        "diagram(4, [1->2, 2->3:2, 3->4, 3->4]) template([0->2, 1->3]) 2 true [1, 1->2, 2]\n"
        "3/2*(d - 1)*(d - 2)*(3*d^2 - 3*d - 11) 1 -2^3*3^2*5/7 (k + 1)/(a - 2)\n"
        "[true, -7/2, 1000000000000000000000000000000, y + y^-1, \"\\\"\\u03b4\\\\\\n\", 1->3:2, [], [[1, template([0->2, 1->3])]]] 1\n"
        "1 55 89 4 shadowed 5\n");
}

Test(save, restores_every_kind_whatever_is_shadowed)
{
    Session *session = session_new();
    session_run(session, every_kind);
    session_run(session, "save(\"~/my wörk.fds\")");
    session_free(session);
    session = session_new();
    session_run(session,
                "y = 1; k = 2; template = 3; load(\"my wörk.fds\"); clear(y, k, template)");
    assert_every_kind_is_back(session);
    session_free(session);
}

/* Release 1.0 wrote this file from the code above. It must never be edited. */
Test(save, opens_the_file_of_the_first_release)
{
    Session *const session = session_new();
    const bool done = session_try_script(
        session,
        interpreter_parse_file(session->interpreter, checkout_path("tests/data/saved-by-1.0.fds")));
    cr_assert(done, "%s", text_string(&session->warnings));
    assert_every_kind_is_back(session);
    session_free(session);
}

Test(save, restores_the_deepest_list)
{
    Session *const session = session_new();
    session_run(session, "L = [-d]; for i in 2..200 { L = [L] }; save(\"deep.fds\")\n"
                         "M = L; clear(L); load(\"deep.fds\")");
    cr_assert_str_eq(session_run(session, "L == M"), "true\n");
    session_free(session);
}

Test(save, leaves_the_old_file_whole_when_the_disk_is_full)
{
    Session *const session = session_new();
    write_string("old.fds", "precious = 1\n");
    signal(SIGXFSZ, SIG_IGN);
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){1000, before.rlim_max});
    const bool done = session_try(session, "L = 1..10000; save(\"old.fds\")");
    setrlimit(RLIMIT_FSIZE, &before);
    cr_assert_not(done);
    assert_contains(text_string(&session->warnings), "cannot write old.fds: File too large");
    cr_assert_str_eq(contents_of("old.fds"), "precious = 1\n");
    assert_contains(session_error(session, "save(\"no/such/folder.fds\")"), "No such file");
    assert_contains(session_error(session, "save(\".\")"), "it is a directory");
    session_free(session);
}

Test(save, writes_through_a_link_and_keeps_permissions)
{
    Session *const session = session_new();
    write_string("real.fds", "");
    cr_assert(chmod("real.fds", 0640) == 0 && symlink("real.fds", "link.fds") == 0);
    session_run(session, "v = 1; save(\"link.fds\")");
    struct stat file;
    cr_assert(lstat("link.fds", &file) == 0 && S_ISLNK(file.st_mode));
    cr_assert(stat("real.fds", &file) == 0 && (file.st_mode & 0777) == 0640);
    assert_contains(contents_of("real.fds"), "v = 1\n");
    session_free(session);
}

Test(save, load_starts_at_the_calling_script)
{
    Session *const session = session_new();
    cr_assert_eq(mkdir("course", 0700), 0);
    write_string("course/main.fds", "load(\"part.fds\")\nfetch() = load(\"part.fds\")");
    write_string("course/part.fds", "print(\"inner\")");
    write_string("part.fds", "print(\"outer\")");
    cr_assert_str_eq(session_run(session, "load(\"course/main.fds\"); fetch(); load(\"part.fds\")"),
                     "inner\ninner\nouter\n");
    write_string("self.fds", "\nload(\"self.fds\")");
    assert_contains(session_error(session, "load(\"self.fds\")"),
                    "self.fds:2:6: error: load: scripts may load one another 50 deep");
    assert_contains(text_string(&session->warnings), "loaded from self.fds:2:1");
    session_free(session);
}
