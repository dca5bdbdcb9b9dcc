/* Every transcript in the README is what fds really answers. */
#include <criterion/criterion.h>

#include <string.h>

#include "tests/support/scratch.h"
#include "tests/support/session.h"

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static const char *next_line(const char *line)
{
    return line + strcspn(line, "\n") + (strchr(line, '\n') != NULL);
}

Test(readme, transcripts_are_real, .init = scratch_enter, .fini = scratch_leave)
{
    Text readme = {0};
    text_add(&readme, contents_of(checkout_path("README.md")));
    Session *const session = session_new();
    size_t checked = 0;
    for (const char *line = readme.bytes; *line; line = next_line(line)) {
        if (!starts_with(line, PROMPT))
            continue;
        const char *const output = next_line(line), *end = output;
        while (*end && !starts_with(end, PROMPT) && !starts_with(end, "```"))
            end = next_line(end);
        Text code = {0}, expected = {0};
        text_add_bytes(&code, line + strlen(PROMPT), (size_t)(output - line) - strlen(PROMPT));
        text_add_bytes(&expected, output, (size_t)(end - output));
        const char *const answer = session_run(session, code.bytes);
        cr_expect(!strcmp(answer, text_string(&expected)), "%sgives\n%s", code.bytes, answer);
        text_clear(&code);
        text_clear(&expected);
        checked++;
    }
    cr_assert_gt(checked, 0);
    session_free(session);
    text_clear(&readme);
}
