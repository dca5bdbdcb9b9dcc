/* What explain and template_tree say. The pictures in them are tested with the pictures. */
#include <criterion/criterion.h>

#include <string.h>

#include "lang/explain/phrases.h"
#include "lang/text/utf8.h"
#include "tests/support/occurrences.h"
#include "tests/support/paper.h"
#include "tests/support/session.h"

static Session *session;
static Text squeezed;

static void set_up(void)
{
    session = session_new();
}

static void tear_down(void)
{
    text_clear(&squeezed);
    session_free(session);
}

TestSuite(explain, .init = set_up, .fini = tear_down);

/* The output with each run of spaces and newlines as one space, so that layout is immaterial. */
static const char *words_of(const char *code)
{
    text_truncate(&squeezed, 0);
    for (const char *at = session_run(session, code); *at; at += strspn(at, " \n")) {
        const size_t length = strcspn(at, " \n");
        text_add_bytes(&squeezed, at, length);
        text_add_char(&squeezed, ' ');
        at += length;
    }
    return text_string(&squeezed);
}

Test(explain, works_out_the_papers_diagrams)
{
    const char *words = words_of("explain(diagram(4, [1->2, 2->3:2, 3->4, 3->4]))");
    assert_contains(words, "δ = 6 - 4 = 2 μ = 2² = 4 D is connected");
    assert_contains(words, "div(j) 1 1 0 -2 sinks 0 0 1 3");
    assert_contains(words, "3 1 2*k + 1 7");
    assert_contains(words, "ν = P(Γ_1, 2) · P(Γ_2, 3) = 1 · 7 = 7");
    assert_contains(words, "μ·ν = 4 · 7 = 28");
    assert_contains(words, "with 2 nodes through 12 general points");

    words = words_of("explain(diagram(3, []))");
    assert_contains(words, "falls into 3 components");
    assert_contains(words, "ν = P(Γ_1, 1) = 15");
    assert_contains(words_of("explain(diagram(2, [1->2]))"), "there is no template");
}

Test(explain, reads_a_marking)
{
    const char *const words =
        words_of("explain(marking(diagram(3, [1->2]), [1, 1->2, 2, 2->4, 3, 3->4, 2->4]))");
    assert_contains(words, "1 1 midpoint of 1->2 2 1 sink of 2 3 1 sink of 3, 1 sink of 2");
    assert_contains(words, "3 floors, 1 midpoint and 3 sinks make 7 vertices");
}

Test(explain, works_out_a_template)
{
    const char *const words = words_of("explain(template([0->2, 0->2, 1->2:2]))");
    assert_contains(words, "δ = 1 + 1 + 1 = 3 ℓ = 2 μ = 2² = 4");
    assert_contains(words, "The edge 1->2:2 comes into the last vertex with weight 2");
    assert_contains(words, "1 1 + 1 = 2 k - 2 k ≥ 2 2 1 + 1 + 2 = 4 k - 3 k ≥ 3");
    assert_contains(words, "κ = (2, 4) k_min = 3 s = 1");
    assert_contains(words, "gap 1 gap 1 gap 2 (k - 1)*k*(k - 2)/2 3 "
                           "gap 1 gap 2 gap 2 (k - 1)*(k - 2)*(k - 1) 4 "
                           "gap 2 gap 2 gap 2 (k - 2)*(k - 1)*k/2 3 ");
    assert_contains(words, "P(Γ, k) = 2*k^3 - 7*k^2 + 7*k - 2 = (k - 1)*(k - 2)*(2*k - 1)");
    assert_contains(words, "P(Γ, 3) = 3 + 4 + 3 = 10");
    /* 4^3 placements, of which 24 are shown. */
    assert_contains(words_of("explain(template([0->4, 1->5, 2->6]))"), "(and 40 more)");
}

Test(explain, has_a_row_for_each_collection)
{
    assert_contains(words_of("explain(4, 2)"),
                    "B1 3 9 1 9 B2 needs d ≥ 5 16 0 0 B3 2..3 1 21 21 B4 3 4 6 24 B5 2 4 4 16 "
                    "B6 1..2 1 15 15 B7 1..2 1 35 35 "
                    "A1 A1 2, 3 16 2 32 A1 A2 2, 3 4 7 28 A2 A1 1, 3 4 6 24 A2 A2 1, 3 1 21 21 ");
    fmpz_t expected;
    fmpz_init(expected);
    for (int degree = 1; degree <= PAPER_MAX_DEGREE; degree += 3)
        for (int delta = 0; delta <= 4; delta++) {
            Phrase code = {0}, result = {0};
            paper_severi(expected, degree, delta);
            phrase_add(&code, "explain(%d, %d)", degree, delta);
            phrase_add(&result, "N^(%d,%d) = %s\n", degree, delta, phrase_of_number(expected).text);
            assert_contains(session_run(session, code.text), result.text);
        }
    fmpz_clear(expected);
}

Test(explain, says_when_there_is_no_such_curve)
{
    assert_contains(words_of("explain(1, 3)"), "No reduced curve of degree 1 has 3 nodes");
    assert_contains(words_of("explain(3, 3)"), "with 3 nodes through 6 general points");
}

Test(explain, tells_the_graphs_of_the_tree_apart_without_colour)
{
    session->style.unicode = false;
    const char *const tree = session_run(session, "template_tree([[0, 1], [2, 0]])");
    cr_expect_eq(occurrences(tree, "KEPT:"), 5);
    cr_expect_eq(occurrences(tree, "(passed through:"), 1);
    cr_expect_eq(occurrences(tree, "pruned: a vertex"), 5);
    cr_expect_eq(occurrences(tree, "pruned: no edge"), 2);
    cr_expect_eq(occurrences(tree, ".> "), 12);
    assert_contains(tree, "\n      `.> o   o   o-2-o   (passed through");
    assert_contains(tree, "\n  :   :.> o-2-o   o   o   pruned");
}

static const char small_inputs[] =
    "for D in diagrams(3) + diagrams(4, 2) { explain(D); explain(markings(D)[-1]) }\n"
    "for T in templates(3) { explain(T); template_tree(T.type) }\n"
    "explain(9, 3); explain(1, 0)";

Test(explain, fits_80_columns_in_utf8_and_in_ascii)
{
    for (int unicode = 0; unicode <= 1; unicode++) {
        session->style = (Style){.unicode = unicode, .width = 80};
        const char *line = session_run(session, small_inputs);
        cr_assert(utf8_is_valid(line) && !strchr(line, '~') && !strstr(line, "columns"));
        for (size_t length; *line; line += length + 1) {
            length = strcspn(line, "\n");
            const size_t width = utf8_width(line, length);
            if (width > 80 || (!unicode && width != length) || (length && line[length - 1] == ' '))
                cr_assert_fail("%.*s", (int)length, line);
        }
    }
}

Test(explain, stays_short_on_large_inputs)
{
    static const char *const inputs[] = {
        "explain(diagram(1000, []))",
        "explain(diagram(1000, [j->j+1:j for j in 1..999]))",
        "explain(markings(diagrams(300, 0)[1])[1])",
        "explain(template([0->1000, 1->999:1000, 2->998, 3->997, 4->996, 5->995]))",
        "explain(template([0->2:7 for j in 1..200]))",
    };
    for (size_t i = 0; i < COUNT_OF(inputs); i++) {
        const char *const output = session_run(session, inputs[i]);
        cr_expect_lt(strlen(output), 20000, "%s", inputs[i]);
        cr_expect(utf8_is_valid(output) && strstr(output, " more)"), "%s", inputs[i]);
    }
}

Test(explain, refuses_before_it_writes)
{
    static const char *const cases[][2] = {
        {"explain(4)", "explain(4, 2) works out"},
        {"explain(4, 6)", "the limit is cogenus 5"},
        {"explain(4, 10^30)", "severi(d, delta) gives the sum"},
        {"explain(1001, 1)", "a degree from 1 to 1000"},
        {"explain(diagram(1, []), 1)", "a degree from 1 to 1000"},
        {"explain(template([j->80-j for j in 0..39]))", "too many long edges overlap"},
        {"template_tree([[], [13]])", "templates_of_type(alpha) lists"},
    };
    for (size_t i = 0; i < COUNT_OF(cases); i++) {
        assert_contains(session_error(session, cases[i][0]), cases[i][1]);
        cr_expect_eq(session->output.length, 0);
    }
}

Test(explain, cuts_a_long_phrase_between_words)
{
    Phrase phrase = {0};
    for (int i = 0; i < 1000; i++)
        phrase_add(&phrase, "μμμ ");
    const size_t length = strlen(phrase.text);
    cr_assert(phrase.cut && length < sizeof phrase.text && utf8_is_valid(phrase.text));
    cr_expect_str_eq(phrase.text + length - strlen(" μμμ …"), " μμμ …");
}
