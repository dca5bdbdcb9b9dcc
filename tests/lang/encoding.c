/* Scripts as people save them, and the place that an error is given. */
#include <criterion/criterion.h>

#include <iconv.h>
#include <string.h>

#include "tests/support/session.h"

static const char clean[] = "# Göttsche\nδ2 = [1,\n  2]\nfor i in δ2 {\n  print(i, \"é😀\")\n}\n";
static const char result[] = "1 é😀\n2 é😀\n";

static const char *run_bytes(Session *session, const char *bytes, size_t length)
{
    const bool done = session_try_script(
        session, interpreter_parse_bytes(session->interpreter, "f.fds", bytes, length));
    return text_string(done ? &session->output : &session->warnings);
}

static void add_with_line_ends(Text *text, const char *line_end)
{
    for (const char *at = clean; *at; at++)
        text_add_bytes(text, *at == '\n' ? line_end : at, *at == '\n' ? strlen(line_end) : 1);
}

static size_t convert(char *out, size_t room, const char *encoding, Text *text)
{
    iconv_t converter = iconv_open(encoding, "UTF-8");
    char *from = text->bytes, *to = out;
    size_t left = text->length;
    cr_assert_eq(iconv(converter, &from, &left, &to, &room), 0);
    iconv_close(converter);
    return (size_t)(to - out);
}

Test(encoding, every_way_to_save_gives_the_same_result)
{
    static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE",
                                            "UTF-32BE"};
    static const char *const line_ends[] = {"\n", "\r\n", "\r", " \t\u00A0\n"};
    Session *const session = session_new();
    for (size_t i = 0; i < COUNT_OF(encodings); i++) {
        for (size_t j = 0; j < COUNT_OF(line_ends); j++) {
            /* UTF-32 is known by its mark only. */
            for (int marked = i >= 3; marked <= 1; marked++) {
                Text text = {0};
                text_add(&text, marked ? "\uFEFF" : "");
                add_with_line_ends(&text, line_ends[j]);
                char bytes[1000];
                const size_t length = convert(bytes, sizeof bytes, encodings[i], &text);
                cr_expect_str_eq(run_bytes(session, bytes, length), result,
                                 "%s, ending %zu, mark %d", encodings[i], j, marked);
                text_clear(&text);
            }
        }
    }
    cr_expect_str_eq(run_bytes(session, clean, strlen(clean) - 1), result);
    session_free(session);
}

Test(encoding, latin_1_passes_in_comments_only)
{
    Session *const session = session_new();
    cr_assert_str_eq(session_run(session, "1 # G\xF6ttsche \xE9\n2"), "1\n2\n");
    assert_contains(session_error(session, "print(\"G\xF6ttsche\")"), "this string is not UTF-8");
    assert_contains(session_error(session, "d\xB2"), "the byte 0xB2 is not UTF-8");
    session_free(session);
}

Test(encoding, a_binary_file_is_named_as_one)
{
    Session *const session = session_new();
    static const char picture[] = "\x89PNG\r\n\x1A\n\0\0\0\rIHDR";
    assert_contains(run_bytes(session, picture, sizeof picture - 1), "f.fds: it is a binary file");
    assert_contains(session_error(session, "\033[1m1\033[0m"), "a colour code");
    assert_contains(run_bytes(session, "\1\2\3", 3), "is this a binary file?");
    session_free(session);
}

Test(encoding, the_caret_counts_columns_not_bytes)
{
    Session *const session = session_new();
    cr_assert_str_eq(session_error(session, "1\r\n\tδ +\t[\"漢\"][1] * oops"),
                     "<test>:2:17: error: unknown name oops\n"
                     "        δ +    [\"漢\"][1] * oops\n"
                     "                           ^~~~\n"
                     "  hint: give it a value first; the indeterminates are d k n a x y q delta\n");
    session_free(session);
}

Test(encoding, a_long_line_is_quoted_around_the_place)
{
    Session *const session = session_new();
    Text code = {0};
    text_add_repeated(&code, "δ + ", 1000);
    text_add(&code, "1/0");
    text_add_repeated(&code, " + δ", 1000);
    const char *const message = session_error(session, code.bytes);
    assert_contains(message, "<test>:1:4002: error: division by zero\n    ...");
    cr_assert_lt(strlen(message), 300);
    text_clear(&code);
    session_free(session);
}
