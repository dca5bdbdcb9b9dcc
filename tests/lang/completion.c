#include <criterion/criterion.h>

#include <string.h>

#include "lang/help/completion.h"
#include "tests/support/session.h"

static void expect_words(Session *session, const char *before, const char *word,
                         const char *expected)
{
    Text words = {0};
    if (complete(&words, interpreter_symbols(session->interpreter), before, word) ==
        COMPLETE_FILE_NAME)
        text_add(&words, "a file");
    cr_expect_str_eq(text_string(&words), expected, "%s%s gave %s", before, word,
                     text_string(&words));
    text_clear(&words);
}

Test(completion, follows_the_context)
{
    Session *const session = session_new();
    session_run(session, "nodal = 1; D = diagram(2, []); T = template([0->2])");
    session_error(session, "nodding");
    expect_words(session, "1 + ", "nod", "nodepoly\nnodal\n");
    expect_words(session, "", "whi", "while\n");
    expect_words(session, "D.", "n", "nu\n");
    expect_words(session, "T.", "n", "");
    expect_words(session, "L[1].", "ka", "kappa\n");
    expect_words(session, "nodepoly(max(1, 2), ", "m", "method=\n");
    expect_words(session, "nodepoly(max(1, ", "me", "");
    expect_words(session, "nodepoly(3, method=\"", "te", "templates\n");
    expect_words(session, "sort(L, by=\"", "gen", "genus\n");
    expect_words(session, "load(\"", "ex", "a file");
    expect_words(session, "export(D, \"", "", "a file");
    session_free(session);
}
