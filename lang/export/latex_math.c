/* A formula is translated from its canonical text, so the two always agree in form and order. */
#include "lang/export/latex_math.h"

#include <ctype.h>
#include <string.h>

#include "lang/export/latex_text.h"
#include "lang/export/tikz.h"
#include "lang/show/sheet.h"
#include "lang/value/print.h"

enum { DIGITS_TO_A_BREAK = 10, PMATRIX_MAX_COLUMNS = 10 };

static const char DIGITS[] = "0123456789";

/* Also ends the line of source, which TeX could not read if it grew without bound. */
static void offer_break(const MathWriter *writer)
{
    text_add(writer->text, writer->line ? "\\allowbreak\n" : "");
}

static void add_digits(const MathWriter *writer, const char *digits, size_t count)
{
    if (writer->line && count > writer->line) {
        for (; count > DIGITS_TO_A_BREAK; count -= DIGITS_TO_A_BREAK, digits += DIGITS_TO_A_BREAK) {
            text_add_bytes(writer->text, digits, DIGITS_TO_A_BREAK);
            offer_break(writer);
        }
    }
    text_add_bytes(writer->text, digits, count);
}

/* An integer or a fraction of two. Returns its end. */
static const char *add_number(const MathWriter *writer, const char *start)
{
    const size_t above = strspn(start, DIGITS);
    if (start[above] != '/') {
        add_digits(writer, start, above);
        return start + above;
    }
    const char *const rest = start + above + 1;
    const size_t below = strspn(rest, DIGITS);
    const bool stacked = !writer->line || (above <= writer->line && below <= writer->line);
    text_add(writer->text, stacked ? "\\frac{" : "(");
    add_digits(writer, start, above);
    text_add(writer->text, stacked ? "}{" : "/");
    if (!stacked)
        offer_break(writer);
    add_digits(writer, rest, below);
    text_add(writer->text, stacked ? "}" : ")");
    return rest + below;
}

/* Canonical text, whose only slashes are those of its coefficients. */
static void translate(const MathWriter *writer, const char *at)
{
    Text *const text = writer->text;
    while (*at && !text_stopped(text, writer->task)) {
        if (isdigit((unsigned char)*at)) {
            at = add_number(writer, at);
        } else if (*at == '^') {
            const int length = 1 + (int)strspn(at + 2, DIGITS);
            text_printf(text, "^{%.*s}", length, at + 1);
            at += 1 + length;
        } else if (*at == '*') {
            at++;
            if (*at == '(')
                offer_break(writer);
            else
                text_add(text, isdigit((unsigned char)*at) ? " \\cdot " : " ");
        } else if (strncmp(at, "delta", strlen("delta")) == 0) {
            text_add(text, "\\delta");
            at += strlen("delta");
        } else {
            const bool ends_a_term = writer->line && *at == ' ' && (at[1] == '+' || at[1] == '-');
            text_add_bytes(text, ends_a_term ? "\n" : at, 1);
            at++;
        }
    }
}

/* How many factors its text has after the last slash, if that is no coefficient's. */
static size_t count_divisors(const Value *value)
{
    if (!value->factors)
        return value->kind == VALUE_QUOTIENT && !quotient_is_laurent(value->quotient);
    size_t count = 0;
    for (size_t i = 0; i < value->factors->count; i++)
        count += value->factors->factors[i].exponent < 0;
    return count;
}

/* Drops brackets that enclose the whole of a text. */
static const char *unbracket(char *string)
{
    char *at = string;
    for (int depth = 0; *at && (depth += (*at == '(') - (*at == ')')) > 0;)
        at++;
    if (*string != '(' || !*at || at[1])
        return string;
    *at = '\0';
    return string + 1;
}

static void add_fraction(const MathWriter *writer, const char *above, const char *below)
{
    const bool stacked =
        !writer->line || (strlen(above) <= writer->line && strlen(below) <= writer->line);
    text_add(writer->text, stacked ? "\\frac{" : "\\bigl(");
    translate(writer, above);
    text_add(writer->text, stacked ? "}{" : "\\bigr)\\big/\\allowbreak\\bigl(");
    translate(writer, below);
    text_add(writer->text, stacked ? "}" : "\\bigr)");
}

/* The last slash parts the numerator from the denominator. An earlier one belongs to the unit of a
 * product, and is multiplied out: 3/2*d/(k + 1) is 3*d over 2*(k + 1). */
static void add_quotient(const MathWriter *writer, char *above, size_t divisors)
{
    char *const below = strrchr(above, '/') + 1;
    below[-1] = '\0';
    char *const slash = strchr(above, '/');
    if (!slash) {
        add_fraction(writer, unbracket(above), unbracket(below));
        return;
    }
    const size_t digits = strspn(slash + 1, DIGITS);
    Text product = {0};
    text_add_bytes(&product, slash + 1, digits);
    text_printf(&product, "*%s", divisors > 1 ? unbracket(below) : below);
    const char *const factors = slash + 1 + digits;
    memmove(slash, factors, strlen(factors) + 1);
    if (!text_stopped(&product, writer->task))
        add_fraction(writer, unbracket(strncmp(above, "1*", 2) == 0 ? above + 2 : above),
                     text_string(&product));
    text_clear(&product);
}

static void add_formula(const MathWriter *writer, const Value *value)
{
    Text canonical = {0};
    if (value_print(&canonical, writer->task, value)) {
        const size_t divisors = count_divisors(value);
        if (divisors) {
            /* The sign of a product goes before the fraction. */
            const bool negated = value->factors && canonical.bytes[0] == '-';
            text_add(writer->text, negated ? "-" : "");
            add_quotient(writer, canonical.bytes + negated, divisors);
        } else {
            translate(writer, text_string(&canonical));
        }
    }
    text_clear(&canonical);
}

static void add_entries(const MathWriter *writer, const List *list, const char *separator)
{
    for (size_t i = 0; i < list->length && !text_stopped(writer->text, writer->task); i++) {
        if (i) {
            text_add(writer->text, separator);
            offer_break(writer);
        }
        latex_add_math(writer, list->items[i]);
    }
}

static void add_matrix(const MathWriter *outer, const List *rows)
{
    const MathWriter writer = {outer->text, outer->task, 0};
    const size_t width = rows->items[0]->list->length;
    if (width <= PMATRIX_MAX_COLUMNS)
        text_add(writer.text, "\\begin{pmatrix}\n");
    else
        text_printf(writer.text, "\\left(\\begin{array}{*{%zu}{c}}\n", width);
    for (size_t i = 0; i < rows->length && !text_stopped(writer.text, writer.task); i++) {
        text_add(writer.text, i ? " \\\\[2pt]\n" : "");
        add_entries(&writer, rows->items[i]->list, " & ");
    }
    text_add(writer.text,
             width <= PMATRIX_MAX_COLUMNS ? "\n\\end{pmatrix}" : "\n\\end{array}\\right)");
}

static void add_edge(Text *text, Edge edge)
{
    if (edge.weight == 1)
        text_printf(text, "%d \\to %d", edge.from, edge.to);
    else
        text_printf(text, "%d \\xrightarrow{%d} %d", edge.from, edge.weight, edge.to);
}

static void add_words(const MathWriter *writer, const Value *value)
{
    Text words = {0};
    value_print_bare(&words, writer->task, value);
    /* Lines break only in words that stand outside the formula. */
    text_add(writer->text, writer->line ? "{}$" : "\\text{");
    latex_add_string(writer->text, writer->task, text_string(&words));
    text_add(writer->text, writer->line ? "{}${}" : "}");
    text_clear(&words);
}

void latex_add_math(const MathWriter *writer, const Value *value)
{
    if (value_is(value, KINDS_ALGEBRAIC)) {
        add_formula(writer, value);
    } else if (value_is(value, KINDS_DRAWN)) {
        tikz_add_picture(writer->text, writer->task, value);
    } else if (!writer->line && value_is_matrix(value)) {
        add_matrix(writer, value->list);
    } else if (value->kind == VALUE_LIST) {
        text_add(writer->text, "[");
        add_entries(writer, value->list, ", ");
        text_add(writer->text, "]");
    } else if (value->kind == VALUE_EDGE) {
        add_edge(writer->text, value->edge);
    } else {
        add_words(writer, value);
    }
}
