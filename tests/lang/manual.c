/* The parts of man/fds.5 that are written from the code, so that they cannot drift. "make manual"
 * rewrites them; otherwise this fails if they are stale. */
#include <criterion/criterion.h>

#include <stdlib.h>
#include <string.h>

#include "lang/builtins/builtin.h"
#include "lang/value/fields.h"
#include "tests/lang/manual_limits.h"
#include "tests/support/scratch.h"

enum { LINE_WIDTH = 72 };

static void add_escaped(Text *page, const char *text, size_t length)
{
    const bool starts_line = page->length == 0 || page->bytes[page->length - 1] == '\n';
    text_add(page, starts_line && (*text == '.' || *text == '\'') ? "\\&" : "");
    for (size_t i = 0; i < length; i++) {
        const char *const escape = text[i] == '\\'  ? "\\e"
                                   : text[i] == '^' ? "\\(ha"
                                   : text[i] == '"' ? "\\(dq"
                                                    : NULL;
        text_add_bytes(page, escape ? escape : text + i, escape ? strlen(escape) : 1);
    }
}

/* roff wants each sentence on a new line. */
static void add_prose(Text *page, const char *prose)
{
    size_t line_start = page->length;
    for (const char *word = prose; *word;) {
        const size_t length = strcspn(word, " \n");
        if (word > prose) {
            const bool after_sentence = word[-2] == '.' && word - prose > 3 && word[-3] != '.';
            const bool breaks = after_sentence || page->length - line_start + length > LINE_WIDTH;
            text_add(page, word[-1] == '\n' ? "\n.Pp\n" : breaks ? "\n" : " ");
            line_start = page->bytes[page->length - 1] == '\n' ? page->length : line_start;
        }
        add_escaped(page, word, length);
        word += length + (word[length] != '\0');
    }
    text_add_char(page, '\n');
}

static void add_lines(Text *page, const char *before, const char *lines, const char *after)
{
    for (const char *line = lines; *line;) {
        const size_t length = strcspn(line, "\n");
        text_add(page, before);
        add_escaped(page, line, length);
        text_add(page, after);
        line += length + (line[length] != '\0');
    }
}

static void add_builtin(Text *page, const Builtin *builtin)
{
    add_lines(page, ".It Ic \"\\&", builtin->signature, "\"\n");
    Text prose = {0};
    text_printf(&prose, "%s. %s", builtin->summary, builtin->help);
    if (prose.bytes[0] >= 'a' && prose.bytes[0] <= 'z')
        prose.bytes[0] += 'A' - 'a';
    add_prose(page, prose.bytes);
    text_clear(&prose);
    text_add(page, ".Bd -literal -offset 2n\n");
    add_lines(page, "", builtin->example, "\n");
    text_add(page, ".Ed\n.Pp\n");
}

static void end_list(Text *page)
{
    text_truncate(page, page->length - strlen(".Pp\n"));
    text_add(page, ".El\n");
}

static void add_builtins(Text *page)
{
    const BuiltinGroup *group;
    for (size_t i = 0; (group = builtin_group_at(i)); i++) {
        if (i == 0 || strcmp(group->topic, builtin_group_at(i - 1)->topic) != 0) {
            if (i)
                end_list(page);
            text_printf(page, ".Ss %s\n.Bl -tag -width 4n -compact\n", group->topic);
        }
        for (size_t j = 0; j < group->count; j++)
            add_builtin(page, &group->builtins[j]);
    }
    end_list(page);
}

static void add_fields(Text *page)
{
    for (ValueKind kind = VALUE_EDGE; kind <= VALUE_CLASS; kind++) {
        text_printf(page, ".Ss Of each %s\n.Bl -tag -width refined_mu -compact\n",
                    value_kind_name(kind));
        for (size_t i = 0; field_at(i); i++) {
            if (field_at(i)->owners >> kind & 1) {
                text_printf(page, ".It Ic \\&%s\n", field_at(i)->name);
                add_prose(page, field_at(i)->meaning);
            }
        }
        text_add(page, ".El\n");
    }
}

static void add_limits(Text *page)
{
    text_add(page, ".Bl -tag -width 1000000000 -compact\n");
    for (size_t i = 0; i < COUNT_OF(stated_limits); i++) {
        text_printf(page, ".It %lld\n", stated_limits[i].value);
        add_prose(page, stated_limits[i].meaning);
    }
    text_add(page, ".El\n");
}

/* Copies up to the next part, writes that part anew, and returns where the copy goes on. */
static const char *replace_part(Text *page, const char *old, void (*add_part)(Text *page))
{
    static const char begin[] = ".\\\" Written by \"make manual\" from here on.\n";
    const char *const start = strstr(old, begin);
    cr_assert_not_null(start);
    const char *const end = strstr(start, ".\\\" Written by hand from here on.\n");
    cr_assert_not_null(end);
    text_add_bytes(page, old, (size_t)(start - old) + strlen(begin));
    add_part(page);
    return end;
}

Test(manual, has_the_current_reference)
{
    const char *const old = contents_of("man/fds.5");
    Text page = {0};
    const char *rest = replace_part(&page, old, add_fields);
    rest = replace_part(&page, rest, add_builtins);
    text_add(&page, replace_part(&page, rest, add_limits));
    if (getenv("FDS_REWRITE_MANUAL"))
        write_string("man/fds.5", page.bytes);
    else
        cr_expect(!strcmp(old, page.bytes), "man/fds.5 is stale: run make manual");
    text_clear(&page);
}
