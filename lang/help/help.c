#include "lang/help/help.h"

#include <string.h>

#include "lang/builtins/builtin.h"
#include "lang/eval/interpreter.h"
#include "lang/picture/paint.h"
#include "lang/syntax/spelling.h"
#include "lang/text/wrap.h"
#include "lang/value/fields.h"
#include "lang/value/function.h"
#include "lang/value/print.h"

enum { WIDEST_PAGE = 79, TOPIC_COLUMN = 22, FIELD_COLUMN = 16 };

static const char *const syntax_page =
    "  N = nodepoly(3)              assign; a bare expression shows its value, then _\n"
    "  N(10)   N(d + 1)             evaluate a polynomial\n"
    "  3*(d - 1)^2                  multiplication is always written\n"
    "  d k n a x y q delta          the indeterminates; @d is d even if you assigned it\n"
    "  f(i) = 1 if i < 1 else i*f(i - 1)\n"
    "                               define a function\n"
    "  [1, 2, 3]   1..3             lists; + joins them\n"
    "  L[1]   L[-1]   L[2..4]       the first item, the last, a slice\n"
    "  [i^2 for i in L if i > 1]    a comprehension\n"
    "  1->2   2->3:2                edges; the second has weight 2\n"
    "  D.mu                         a field: see help fields\n"
    "  gw(4, 0, method=\"sweep\")     an option\n"
    "  == != < <= > >= in           comparisons, joined by and, or, not\n"
    "  for v in L { ... }   while c { ... }   if c { ... } else { ... }\n"
    "  # a comment                  statements end at a newline or ;\n";

static size_t page_width(Style style)
{
    return style.width > 0 && style.width <= WIDEST_PAGE ? (size_t)style.width - 1 : WIDEST_PAGE;
}

static void add_heading(Text *text, Style style, const char *heading, size_t width)
{
    paint_string(text, style, ROLE_HEADING, heading);
    text_add_repeated(text, " ", width > strlen(heading) ? width - strlen(heading) : 0);
}

static void write_overview(Text *text, Style style)
{
    Text names = {0};
    const BuiltinGroup *group;
    for (size_t i = 0; (group = builtin_group_at(i)); i++) {
        for (size_t j = 0; j < group->count; j++)
            text_printf(&names, "%s ", group->builtins[j].name);
        const BuiltinGroup *const next = builtin_group_at(i + 1);
        if (next && !strcmp(next->topic, group->topic))
            continue;
        add_heading(text, style, group->topic, TOPIC_COLUMN);
        text_add_wrapped(text, text_string(&names), TOPIC_COLUMN, page_width(style));
        text_truncate(&names, 0);
    }
    text_clear(&names);
    text_add_char(text, '\n');
    text_add_wrapped(
        text,
        "Type help severi for one of these, help syntax or help fields for the language, and lesson() for a course. The whole manual is man 5 fds.",
        0, page_width(style));
}

static void write_builtin(Text *text, Style style, const Builtin *builtin)
{
    add_heading(text, style, builtin->signature, 0);
    Text prose = {0};
    text_printf(&prose, "%s: %s.\n%s", builtin->name, builtin->summary, builtin->help);
    text_add(text, "\n\n  ");
    text_add_wrapped(text, text_string(&prose), 2, page_width(style));
    text_clear(&prose);
    text_add_char(text, '\n');
    for (const char *line = builtin->example; *line;) {
        const size_t length = strcspn(line, "\n");
        text_printf(text, "  " PROMPT "%.*s\n", (int)length, line);
        line += length + (line[length] != '\0');
    }
}

/* Those of this name, or all if it is NULL. */
static void write_fields(Text *text, Style style, const char *name)
{
    for (ValueKind kind = VALUE_EDGE; kind <= VALUE_CLASS; kind++) {
        const size_t start = text->length;
        const Field *field;
        for (size_t i = 0; (field = field_at(i)); i++) {
            if (!(field->owners >> kind & 1) || (name && strcmp(name, field->name) != 0))
                continue;
            if (text->length == start) {
                add_heading(text, style, value_kind_name(kind), 0);
                text_add_char(text, '\n');
            }
            text_printf(text, "  .%-*s", FIELD_COLUMN - 3, field->name);
            text_add_wrapped(text, field->meaning, FIELD_COLUMN, page_width(style));
        }
    }
}

static void write_meaning(Text *text, const Symbol *symbol)
{
    if (symbol->value && symbol->value->kind == VALUE_FUNCTION) {
        function_add_definition(text, symbol->value->function, symbol->name);
        text_add_char(text, '\n');
    } else if (symbol->value) {
        text_printf(text, "%s is your variable, and holds %s.\n", symbol->name,
                    value_describe(symbol->value).text);
    } else if (symbol->indeterminate) {
        text_printf(text, "%s is an indeterminate.\n", symbol->name);
    }
}

static bool is_about_syntax(const char *topic)
{
    for (size_t i = 0; keyword_at(i); i++)
        if (!strcmp(keyword_at(i)->text, topic))
            return true;
    return !strcmp(topic, "syntax") || spelling_of_mark(topic);
}

bool help_write(Text *text, Style style, const Symbols *symbols, const char *topic)
{
    const size_t start = text->length;
    const Symbol *const symbol = symbols_find(symbols, topic);
    if (symbol)
        write_meaning(text, symbol);
    if (!*topic)
        write_overview(text, style);
    else if (symbol && symbol->builtin)
        write_builtin(text, style, symbol->builtin);
    else if (is_about_syntax(topic))
        text_add(text, syntax_page);
    else
        write_fields(text, style, strcmp(topic, "fields") ? topic : NULL);
    return text->length > start;
}
