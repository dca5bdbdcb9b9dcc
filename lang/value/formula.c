#include "lang/value/formula.h"

static void add_exponent(Text *text, slong exponent)
{
    if (exponent != 1)
        text_printf(text, "^%ld", (long)exponent);
}

/* The coefficient is positive. */
static void add_term(Text *text, const Term *term)
{
    const size_t start = text->length;
    if (!fmpq_is_one(term->coefficient))
        text_add_fmpq(text, term->coefficient);
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++) {
        if (!term->exponents[variable])
            continue;
        if (text->length > start)
            text_add_char(text, '*');
        text_add(text, variable_name(variable));
        add_exponent(text, term->exponents[variable]);
    }
    if (text->length == start)
        text_add_char(text, '1');
}

static void add_laurent(Text *text, Task *task, const Quotient *polynomial)
{
    if (quotient_is_zero(polynomial))
        text_add_char(text, '0');
    Term term;
    fmpq_init(term.coefficient);
    for (slong i = 0; i < quotient_term_count(polynomial) && !text_stopped(text, task); i++) {
        quotient_get_term(&term, polynomial, i);
        if (fmpq_sgn(term.coefficient) < 0)
            text_add(text, i ? " - " : "-");
        else if (i)
            text_add(text, " + ");
        fmpq_abs(term.coefficient, term.coefficient);
        add_term(text, &term);
    }
    fmpq_clear(term.coefficient);
}

static void add_operand(Text *text, Task *task, const Quotient *polynomial)
{
    const bool is_sum = quotient_term_count(polynomial) > 1;
    text_add(text, is_sum ? "(" : "");
    add_laurent(text, task, polynomial);
    text_add(text, is_sum ? ")" : "");
}

void formula_add_quotient(Text *text, Task *task, const Quotient *quotient)
{
    if (quotient_is_laurent(quotient)) {
        add_laurent(text, task, quotient);
        return;
    }
    Quotient part;
    quotient_init(&part);
    quotient_set_mpoly(&part, quotient->numerator);
    add_operand(text, task, &part);
    text_add_char(text, '/');
    quotient_set_mpoly(&part, quotient->denominator);
    add_operand(text, task, &part);
    quotient_clear(&part);
}

static size_t count_factors(const Factorization *factorization, slong sign)
{
    size_t count = 0;
    for (size_t i = 0; i < factorization->count; i++)
        count += sign * factorization->factors[i].exponent > 0;
    return count;
}

/* The factors whose exponents have this sign. */
static void add_product(Text *text, Task *task, const Factorization *factorization, slong sign)
{
    const char *separator = "";
    for (size_t i = 0; i < factorization->count; i++) {
        const Factor *const factor = &factorization->factors[i];
        if (sign * factor->exponent < 0)
            continue;
        text_add(text, separator);
        add_operand(text, task, &factor->base);
        add_exponent(text, sign * factor->exponent);
        separator = "*";
    }
}

void formula_add_factors(Text *text, Task *task, const Factorization *factorization)
{
    const size_t above = count_factors(factorization, 1), below = count_factors(factorization, -1);
    const fmpq *const unit = factorization->unit;
    if (above == 1 && below == 0 && fmpq_is_one(unit) && factorization->factors[0].exponent == 1) {
        add_laurent(text, task, &factorization->factors[0].base);
        return;
    }
    if (above && fmpq_is_pm1(unit)) {
        text_add(text, fmpq_is_one(unit) ? "" : "-");
    } else {
        text_add_fmpq(text, unit);
        text_add(text, above ? "*" : "");
    }
    add_product(text, task, factorization, 1);
    if (below) {
        text_add(text, below > 1 ? "/(" : "/");
        add_product(text, task, factorization, -1);
        text_add(text, below > 1 ? ")" : "");
    }
}
