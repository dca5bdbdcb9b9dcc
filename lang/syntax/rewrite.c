#include "lang/syntax/rewrite.h"

#include <string.h>

#include "lang/syntax/lexer.h"
#include "lang/syntax/spelling.h"

enum { LONGEST_REWRITTEN_LINE = 4000, DEEPEST_REWRITTEN_BRACE = 20 };

/* Whether `name(` can only be a product: the name is a number or an indeterminate. */
static bool is_factor(const Symbols *symbols, const char *code, Span span)
{
    Text name = {0};
    spelling_add_name(&name, code + span.start, span.end - span.start);
    const Symbol *const symbol = symbols_find(symbols, text_string(&name));
    text_clear(&name);
    if (symbol && symbol->value)
        return symbol->value->kind == VALUE_NUMBER && !symbol->value->is_polynomial;
    return symbol && symbol->indeterminate;
}

static void add_with_stars(Text *text, const char *code, const Symbols *symbols, uint32_t forced)
{
    Lexer lexer = {.code = code};
    Token last = {TOKEN_NEWLINE, {0, 0}};
    uint64_t calls = 0; /* a bit for each open parenthesis: is it a call's? */
    bool callable = false;
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END; last = token) {
        const bool opens = token.kind == TOKEN_OPEN_PAREN;
        const bool starts = token.kind == TOKEN_NAME || token.kind == TOKEN_NUMBER ||
                            (opens && (!callable || token.span.start == forced));
        const bool star = starts && ends_operand(last.kind);
        const uint32_t from = star || !text->length ? token.span.start : last.span.end;
        text_add(text, star ? "*" : "");
        text_add_bytes(text, code + from, token.span.end - from);
        if (opens)
            calls = calls << 1 | (callable && !star);
        callable = token.kind == TOKEN_CLOSE_BRACKET ||
                   (token.kind == TOKEN_CLOSE_PAREN && (calls & 1)) ||
                   (token.kind == TOKEN_NAME &&
                    (last.kind == TOKEN_DOT || !is_factor(symbols, code, token.span)));
        calls >>= token.kind == TOKEN_CLOSE_PAREN;
    }
}

static void hint_line(Report *report, const Text *line, const Symbols *symbols, uint32_t forced)
{
    Text starred = {0};
    add_with_stars(&starred, text_string(line), symbols, forced);
    report_hint(report, "write %s", text_string(&starred));
    text_clear(&starred);
}

void hint_multiplication(Report *report, const Script *script, const Symbols *symbols,
                         uint32_t position)
{
    const Span span = script_line_at(script, position);
    if (span.end - span.start > LONGEST_REWRITTEN_LINE)
        return;
    Text line = {0};
    script_add_source(&line, script, span);
    hint_line(report, &line, symbols, position - span.start);
    text_clear(&line);
}

typedef struct {
    const char *at;
    int depth;
    bool understood;
} Latex;

static bool accept(Latex *latex, const char *command)
{
    const size_t length = strlen(command);
    if (strncmp(latex->at, command, length) != 0 ||
        (is_letter((unsigned char)command[length - 1]) &&
         is_letter((unsigned char)latex->at[length])))
        return false;
    latex->at += length;
    return true;
}

static void translate(Text *text, Latex *latex);

/* A group in braces becomes a number, or is put in parentheses. */
static void translate_group(Text *text, Latex *latex)
{
    if (latex->depth >= DEEPEST_REWRITTEN_BRACE || !accept(latex, "{")) {
        latex->understood = false;
        return;
    }
    Text inner = {0};
    latex->depth++;
    translate(&inner, latex);
    latex->depth--;
    latex->understood &= accept(latex, "}");
    const bool is_number = strspn(text_string(&inner), "0123456789") == inner.length;
    text_printf(text, is_number ? "%s" : "(%s)", text_string(&inner));
    text_clear(&inner);
}

static void translate_pair(Text *text, Latex *latex, const char *open, const char *middle)
{
    text_add(text, open);
    translate_group(text, latex);
    text_add(text, middle);
    translate_group(text, latex);
    text_add(text, *open ? ")" : "");
}

static bool translate_word(Text *text, Latex *latex)
{
    static const char *const words[][2] = {
        {"\\cdot", "*"}, {"\\times", "*"}, {"\\delta", " delta "}, {"\\left", ""}, {"\\right", ""},
        {"\\\\", ""},    {"\\,", " "},     {"\\;", " "},           {"\\!", ""},    {"$", ""},
        {"&", ""},
    };
    for (size_t i = 0; i < COUNT_OF(words); i++) {
        if (accept(latex, words[i][0])) {
            text_add(text, words[i][1]);
            return true;
        }
    }
    return false;
}

static void translate(Text *text, Latex *latex)
{
    while (*latex->at && *latex->at != '}' && latex->understood) {
        const bool binds_tightly = text->length && strchr("/^", text->bytes[text->length - 1]);
        if (accept(latex, "\\frac") || accept(latex, "\\tfrac") || accept(latex, "\\dfrac")) {
            const bool after_digit =
                text->length && is_name_part((unsigned char)text->bytes[text->length - 1]);
            text_add(text, after_digit ? "*" : "");
            translate_pair(text, latex, binds_tightly ? "(" : "", "/");
        } else if (accept(latex, "\\binom")) {
            translate_pair(text, latex, " binomial(", ", ");
        } else if (*latex->at == '{') {
            translate_group(text, latex);
        } else {
            if (!translate_word(text, latex)) {
                latex->understood = *latex->at != '\\';
                text_add_char(text, *latex->at++);
            }
            continue;
        }
        text_add(text, is_name_part((unsigned char)*latex->at) ? " " : "");
    }
}

void hint_latex(Report *report, const Script *script, const Symbols *symbols, uint32_t position)
{
    const Span span = script_line_at(script, position);
    Text line = {0}, translated = {0};
    script_add_source(&line, script, span);
    Latex latex = {text_string(&line), 0, line.length <= LONGEST_REWRITTEN_LINE};
    translate(&translated, &latex);
    if (latex.understood && !*latex.at && translated.length)
        hint_line(report, &translated, symbols, UINT32_MAX);
    else
        report_hint(report, "for \\frac{9}{2}d^{6}, write 9/2*d^6");
    text_clear(&line);
    text_clear(&translated);
}
