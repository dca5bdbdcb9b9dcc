#include "lang/help/completion.h"

#include <string.h>

#include "lang/builtins/builtin.h"
#include "lang/syntax/lexer.h"
#include "lang/syntax/spelling.h"
#include "lang/value/fields.h"

enum { DEEPEST_BRACKET = 64 };

/* Where the cursor is within the innermost open bracket. */
typedef struct {
    const Builtin *builtin; /* NULL unless the bracket is that of a call to one */
    size_t position;
    Span option; /* the name before =, or empty */
} Bracket;

typedef struct {
    Bracket bracket;
    Token last;
    const Symbol *name_before_last;
} Context;

typedef struct {
    Text *words;
    const char *start;
} Offers;

static const Symbol *symbol_of(const Symbols *symbols, const char *code, Token token)
{
    Text name = {0};
    if (token.kind == TOKEN_NAME)
        spelling_add_name(&name, code + token.span.start, token.span.end - token.span.start);
    const Symbol *const symbol = symbols_find(symbols, text_string(&name));
    text_clear(&name);
    return symbol;
}

static Context read_context(const Symbols *symbols, const char *code)
{
    Bracket open[DEEPEST_BRACKET] = {0};
    size_t depth = 0;
    Context context = {0};
    Lexer lexer = {.code = code};
    for (Token token; (token = lexer_next(&lexer)).kind != TOKEN_END; context.last = token) {
        const Symbol *const name = context.name_before_last =
            symbol_of(symbols, code, context.last);
        const bool opens = token.kind == TOKEN_OPEN_PAREN || token.kind == TOKEN_OPEN_BRACKET;
        if (opens && depth + 1 < DEEPEST_BRACKET)
            open[++depth] =
                (Bracket){.builtin = name && token.kind == TOKEN_OPEN_PAREN ? name->builtin : NULL};
        else if (depth && (token.kind == TOKEN_CLOSE_PAREN || token.kind == TOKEN_CLOSE_BRACKET))
            depth--;
        else if (token.kind == TOKEN_COMMA)
            open[depth] = (Bracket){open[depth].builtin, open[depth].position + 1, {0, 0}};
        else if (token.kind == TOKEN_ASSIGN)
            open[depth].option = context.last.span;
    }
    context.bracket = open[depth];
    return context;
}

static void offer(const Offers *offers, const char *word, const char *ending)
{
    if (!strncmp(word, offers->start, strlen(offers->start)))
        text_printf(offers->words, "%s%s\n", word, ending);
}

static void offer_fields(const Offers *offers, const Symbol *owner)
{
    const Field *field;
    for (size_t i = 0; (field = field_at(i)); i++)
        if (!owner || !owner->value || value_is(owner->value, field->owners))
            offer(offers, field->name, "");
}

static const Parameter *current_parameter(const Bracket *bracket, const char *code)
{
    if (!bracket->builtin)
        return NULL;
    const size_t length = bracket->option.end - bracket->option.start;
    for (size_t i = 0; length && i < builtin_parameter_count(bracket->builtin); i++)
        if (!strncmp(bracket->builtin->parameters[i].name, code + bracket->option.start, length))
            return &bracket->builtin->parameters[i];
    return builtin_parameter(bracket->builtin, bracket->position);
}

static CompletionKind complete_string(const Offers *offers, const Parameter *parameter)
{
    if (!parameter || parameter->type == TAKES_PATH)
        return COMPLETE_FILE_NAME;
    for (size_t i = 0; parameter->choices && parameter->choices[i]; i++)
        offer(offers, parameter->choices[i], "");
    if (!strcmp(parameter->name, "by"))
        offer_fields(offers, NULL);
    return COMPLETE_WORDS;
}

static void offer_names(const Offers *offers, const Symbols *symbols)
{
    for (size_t i = 0; i < symbols->count; i++) {
        const Symbol *const symbol = symbols->all[i];
        if (symbol->value || symbol->builtin || symbol->indeterminate)
            offer(offers, symbol->name, "");
    }
    for (size_t i = 0; keyword_at(i); i++)
        offer(offers, keyword_at(i)->text, "");
}

CompletionKind complete(Text *words, const Symbols *symbols, const char *before, const char *word)
{
    const Offers offers = {words, word};
    const Context context = read_context(symbols, before);
    const Parameter *const parameter = current_parameter(&context.bracket, before);
    if (context.last.kind == TOKEN_UNCLOSED_STRING)
        return complete_string(&offers, parameter);
    if (context.last.kind == TOKEN_DOT) {
        offer_fields(&offers, context.name_before_last);
        return COMPLETE_WORDS;
    }
    const Builtin *const builtin =
        context.last.kind == TOKEN_COMMA ? context.bracket.builtin : NULL;
    for (size_t i = 0; builtin && i < builtin_parameter_count(builtin); i++)
        if (builtin->parameters[i].presence == NAMED)
            offer(&offers, builtin->parameters[i].name, "=");
    /* Past the last positional argument, only an option can come. */
    if (!builtin || (parameter && parameter->presence != NAMED))
        offer_names(&offers, symbols);
    return COMPLETE_WORDS;
}
