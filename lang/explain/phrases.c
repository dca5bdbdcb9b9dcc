#include "lang/explain/phrases.h"

#include <string.h>

#include "core/graph/multiplicity.h"
#include "lang/explain/page.h"
#include "lang/value/print.h"

enum { LONGEST_NUMBER = 64, HIGHEST_FACTORED_DEGREE = 12 };

void phrase_add(Phrase *phrase, const char *format, ...)
{
    static const char more[] = "…";
    if (phrase->cut)
        return;
    const size_t used = strlen(phrase->text), room = sizeof phrase->text - sizeof more - used;
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(phrase->text + used, room, format, arguments);
    va_end(arguments);
    if ((size_t)length < room)
        return;
    phrase->cut = true;
    char *const space = strrchr(phrase->text + used, ' ');
    memcpy(space ? space + 1 : phrase->text + used, more, sizeof more);
}

Phrase phrase_of_count(long long count, const char *noun)
{
    Phrase phrase = {0};
    if (count)
        phrase_add(&phrase, "%lld~%s%s", count, noun, count == 1 ? "" : "s");
    else
        phrase_add(&phrase, "no~%ss", noun);
    return phrase;
}

Phrase phrase_of_number(const fmpz_t number)
{
    Phrase phrase = {0};
    const size_t digits = fmpz_sizeinbase(number, 10);
    if (digits <= LONGEST_NUMBER)
        fmpz_get_str(phrase.text, 10, number);
    else
        phrase_add(&phrase, "(about~%zu~digits)", digits);
    return phrase;
}

Phrase phrase_of_shift(int shift)
{
    Phrase phrase = {.text = "k"};
    if (shift)
        phrase_add(&phrase, "~%c~%d", shift < 0 ? '-' : '+', FLINT_ABS(shift));
    return phrase;
}

/* Takes the value. */
static Phrase phrase_of_value(Task *task, Value *value)
{
    Phrase phrase = {0};
    Text text = {0};
    if (value && value_print(&text, task, value))
        phrase_add(&phrase, "%s", text_string(&text));
    text_clear(&text);
    value_release(value);
    return phrase;
}

Phrase phrase_of_polynomial(Task *task, const fmpq_poly_t poly)
{
    return phrase_of_value(task, value_fmpq_poly(poly, VARIABLE_K));
}

Phrase phrase_of_factors(Task *task, const fmpq_poly_t poly)
{
    if (fmpq_poly_degree(poly) > HIGHEST_FACTORED_DEGREE)
        return phrase_of_polynomial(task, poly);
    Value *const expanded = value_fmpq_poly(poly, VARIABLE_K);
    const Phrase phrase = phrase_of_value(task, value_factored(task, expanded));
    value_release(expanded);
    return phrase;
}

Phrase phrase_of_multiplicity(const Graph *graph)
{
    Phrase phrase = {.text = "μ~= "};
    int factors = 0;
    for (int i = 0; i < graph->bundle_count; i++) {
        const Bundle bundle = graph->bundles[i];
        for (int copy = 0; bundle.edge.weight > 1 && copy < bundle.count; copy++, factors++)
            if (factors < PAGE_TERMS)
                phrase_add(&phrase, "%s%d²", factors ? "·" : "", bundle.edge.weight);
    }
    fmpz_t mu;
    fmpz_init(mu);
    graph_multiplicity(mu, graph);
    phrase_add(&phrase, "%s%s%s", factors > PAGE_TERMS ? "·…" : "", factors ? " =~" : "",
               phrase_of_number(mu).text);
    fmpz_clear(mu);
    return phrase;
}

Phrase phrase_of_curves(int degree, int cogenus)
{
    Phrase phrase = {0};
    const int points = degree * (degree + 3) / 2 - cogenus;
    phrase_add(&phrase, "curves of degree~%d with %s through %s", degree,
               phrase_of_count(cogenus, "node").text,
               phrase_of_count(points, "general point").text);
    return phrase;
}
