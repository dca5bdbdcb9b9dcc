/* From an unexpected token to the mistake that most likely put it there. */
#include <string.h>

#include "lang/syntax/parsing.h"
#include "lang/syntax/rewrite.h"
#include "lang/syntax/spelling.h"
#include "lang/text/utf8.h"

enum { LONGEST_QUOTED_TOKEN = 40 };

Node *parser_fail(Parser *parser, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    task_vfail(parser->task, TASK_INVALID, format, arguments);
    va_end(arguments);
    report_locate(parser->report, parser->script, span);
    return NULL;
}

static const char *text_of(const Parser *parser, Token token)
{
    return parser->lexer.code + token.span.start;
}

static bool is_spelt(const Parser *parser, Token token, const char *spelling)
{
    return token.span.end - token.span.start == strlen(spelling) &&
           !strncmp(text_of(parser, token), spelling, strlen(spelling));
}

/* Habits from PARI/GP, GAP, Python and C. */
static const char *advice_for(const Parser *parser, Token token)
{
    static const char *const advice[][2] = {
        {"=", "to compare, write =="},
        {"&&", "write and"},
        {"mod", "write %"},
        {"||", "write or"},
        {"!", "write factorial(n) for n!, and not c for !c"},
        {"<>", "write !="},
        {":=", "to assign, write ="},
        {"+=", "write v = v + ..."},
        {"-=", "write v = v - ..."},
        {"*=", "write v = v * ..."},
        {"//", "write floor(a/b) to divide, and # to start a comment"},
        {"...", "a range is written 1..5"},
        {"…", "a range is written 1..5"},
        {"{", "a list is written [1, 2, 3]; braces hold the body of for, while and if"},
        {":", "a body is written in braces, a slice L[2..4], and a weight 1->2:3"},
        {"for", "a comprehension needs square brackets: sum([i^2 for i in 1..5])"},
        {"else", "in the shell, else must stand on the same line as the } before it"},
        {",", "a list needs square brackets, a decimal a point, and a matrix entry M[i][j]"},
    };
    for (size_t i = 0; i < COUNT_OF(advice); i++)
        if (is_spelt(parser, token, advice[i][0]))
            return advice[i][1];
    return NULL;
}

/* The message blames the first error, but any sign of LaTeX on the line explains it better. */
static bool finds_latex(const Parser *parser, Token *sign)
{
    const Span line = script_line_at(parser->script, parser->token.span.start);
    Lexer lexer = parser->lexer;
    Token last = parser->previous;
    for (*sign = parser->token; sign->span.start < line.end; *sign = lexer_next(&lexer)) {
        const bool after_script =
            last.kind == TOKEN_POWER ||
            (last.kind == TOKEN_NAME && parser->lexer.code[last.span.end - 1] == '_');
        if (is_spelt(parser, *sign, "\\") || is_spelt(parser, *sign, "$") ||
            (sign->kind == TOKEN_OPEN_BRACE && after_script))
            return true;
        last = *sign;
    }
    return false;
}

static Node *fail_at_backslash(Parser *parser, Token sign)
{
    const char *const rest = text_of(parser, sign) + 1;
    if (is_spelt(parser, sign, "\\") && strchr("\n", rest[strspn(rest, " \t")])) {
        report_hint(parser->report,
                    "a line continues by itself after an operator or an open bracket");
        return parser_fail(parser, sign.span, "a backslash does not continue a line");
    }
    hint_latex(parser->report, parser->script, parser->symbols, sign.span.start);
    return parser_fail(parser, sign.span, "this is LaTeX, which fds writes but does not read");
}

static Node *fail_at_end(Parser *parser, const char *wanted)
{
    parser->report->incomplete = true;
    if (parser->opener.kind != TOKEN_END)
        return parser_fail(parser, parser->opener.span, "this '%c' is never closed",
                           *text_of(parser, parser->opener));
    const uint32_t end = parser->previous.span.end;
    return parser_fail(parser, (Span){end, end}, "expected %s, but the input ends", wanted);
}

static Node *fail_at_character(Parser *parser)
{
    const Span span = parser->token.span;
    const uint32_t code = utf8_decode(text_of(parser, parser->token)).code;
    if (code == UTF8_INVALID) {
        report_hint(parser->report, "save the file with the encoding UTF-8");
        return parser_fail(parser, span, "the byte 0x%02X is not UTF-8",
                           (unsigned char)*text_of(parser, parser->token));
    }
    if (code == '\033')
        return parser_fail(parser, span, "this is a colour code copied from a terminal");
    if (code < ' ' || code == 0x7F)
        return parser_fail(parser, span,
                           "unexpected control character 0x%02X: is this a binary file?", code);
    const int length = (int)(span.end - span.start);
    if (code >= 0x80)
        return parser_fail(parser, span, "unexpected character '%.*s' (U+%04X)", length,
                           text_of(parser, parser->token), code);
    return parser_fail(parser, span, "unexpected '%.*s'", length, text_of(parser, parser->token));
}

static bool follows_on_the_same_line(const Parser *parser)
{
    const uint32_t end = parser->previous.span.end;
    return !memchr(parser->lexer.code + end, '\n', parser->token.span.start - end);
}

static bool lacks_a_star(const Parser *parser)
{
    const TokenKind right = parser->token.kind;
    return ends_operand(parser->previous.kind) &&
           (right == TOKEN_NAME || right == TOKEN_NUMBER || right == TOKEN_OPEN_PAREN) &&
           follows_on_the_same_line(parser);
}

static const Symbol *previous_builtin(Parser *parser)
{
    text_truncate(&parser->scratch, 0);
    script_add_source(&parser->scratch, parser->script, parser->previous.span);
    const Symbol *const symbol = symbols_find(parser->symbols, text_string(&parser->scratch));
    return symbol && symbol->builtin && !symbol->value ? symbol : NULL;
}

static Node *fail_for_a_star(Parser *parser)
{
    const Span span = parser->token.span;
    const char *const right = text_of(parser, parser->token);
    const bool after_number = parser->previous.kind == TOKEN_NUMBER;
    if (after_number && parser->token.kind == TOKEN_NUMBER)
        return parser_fail(parser, span, "two numbers need an operator or a comma between them");
    if (after_number && *right == '_')
        return parser_fail(parser, span, "the digits of a number are written without separators");
    if (is_spelt(parser, parser->previous, "def") || is_spelt(parser, parser->previous, "return"))
        return parser_fail(parser, parser->previous.span, "a function is defined as f(u) = u^2");
    if (after_number && strchr("eE", *right) && right[1] && strchr("0123456789", right[1])) {
        report_hint(parser->report, "for 2e6, write 2*10^6");
        return parser_fail(parser, span, "numbers have no exponent part");
    }
    hint_multiplication(parser->report, parser->script, parser->symbols, span.start);
    return parser_fail(parser, span, "multiplication is written with *");
}

static Node *fail_at_token(Parser *parser, const char *wanted)
{
    const Token token = parser->token;
    const uint32_t length = token.span.end - token.span.start;
    const bool in_brackets =
        parser->opener.kind == TOKEN_OPEN_PAREN || parser->opener.kind == TOKEN_OPEN_BRACKET;
    if (in_brackets &&
        script_line_at(parser->script, token.span.start).start > parser->opener.span.start)
        report_hint(parser->report, "a '%c' on an earlier line is still open",
                    *text_of(parser, parser->opener));
    if (token.kind == TOKEN_NEWLINE)
        return parser_fail(parser, token.span, "expected %s, but the line ends", wanted);
    if (length > LONGEST_QUOTED_TOKEN)
        return parser_fail(parser, token.span, "expected %s", wanted);
    return parser_fail(parser, token.span, "expected %s, not '%.*s'", wanted, (int)length,
                       text_of(parser, token));
}

Node *parser_unexpected(Parser *parser, const char *wanted)
{
    const Token token = parser->token;
    Token sign;
    if (token.kind == TOKEN_END)
        return fail_at_end(parser, wanted);
    if (token.kind == TOKEN_PROMPT) {
        report_hint(parser->report,
                    "leave out each \"fds> \", and the lines of output between them");
        return parser_fail(parser, token.span, "this is the prompt of a pasted transcript");
    }
    if (token.kind == TOKEN_UNCLOSED_STRING)
        return parser_fail(parser, token.span, "this string is not closed on its line");
    if (finds_latex(parser, &sign))
        return fail_at_backslash(parser, sign);
    const Symbol *const builtin = previous_builtin(parser);
    if (builtin && token.kind >= TOKEN_NAME && token.kind <= TOKEN_FALSE) {
        report_hint(parser->report, "write %s(...)", builtin->name);
        return parser_fail(parser, token.span, "the arguments of %s go in parentheses",
                           builtin->name);
    }
    const char *const advice = advice_for(parser, token);
    if (!advice && lacks_a_star(parser) && strcmp(wanted, "'{'") != 0)
        return fail_for_a_star(parser);
    if (advice)
        report_hint(parser->report, "%s", advice);
    return token.kind == TOKEN_INVALID ? fail_at_character(parser) : fail_at_token(parser, wanted);
}
