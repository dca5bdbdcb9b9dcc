#include "lang/syntax/spelling.h"

#include <stdlib.h>
#include <string.h>

#include "lang/text/utf8.h"

/* A spelling comes before any that it begins with. */
static const Spelling marks[] = {
    {",", TOKEN_COMMA},
    {"(", TOKEN_OPEN_PAREN},
    {")", TOKEN_CLOSE_PAREN},
    {"[", TOKEN_OPEN_BRACKET},
    {"]", TOKEN_CLOSE_BRACKET},
    {"{", TOKEN_OPEN_BRACE},
    {"}", TOKEN_CLOSE_BRACE},
    {"->", TOKEN_ARROW},
    {"**", TOKEN_POWER},
    {"//", TOKEN_INVALID},
    {"+=", TOKEN_INVALID},
    {"-=", TOKEN_INVALID},
    {"*=", TOKEN_INVALID},
    {":=", TOKEN_INVALID},
    {"<>", TOKEN_INVALID},
    {"...", TOKEN_INVALID},
    {"==", TOKEN_EQUAL},
    {"!=", TOKEN_UNEQUAL},
    {"<=", TOKEN_AT_MOST},
    {">=", TOKEN_AT_LEAST},
    {"..", TOKEN_RANGE},
    {"+", TOKEN_PLUS},
    {"-", TOKEN_MINUS},
    {"*", TOKEN_TIMES},
    {"/", TOKEN_DIVIDE},
    {"%", TOKEN_MODULO},
    {"^", TOKEN_POWER},
    {"=", TOKEN_ASSIGN},
    {"<", TOKEN_LESS},
    {">", TOKEN_GREATER},
    {":", TOKEN_COLON},
    {";", TOKEN_SEMICOLON},
    {".", TOKEN_DOT},
    {"?", TOKEN_QUESTION},
    {"@", TOKEN_AT},
    {"\n", TOKEN_NEWLINE},
    {"&&", TOKEN_INVALID},
    {"||", TOKEN_INVALID},
    {"→", TOKEN_ARROW},
    {"⟶", TOKEN_ARROW},
    {"−>", TOKEN_ARROW},
    {"–>", TOKEN_ARROW},
    {"−", TOKEN_MINUS},
    {"–", TOKEN_MINUS},
    {"‐", TOKEN_MINUS},
    {"‑", TOKEN_MINUS},
    {"×", TOKEN_TIMES},
    {"·", TOKEN_TIMES},
    {"⋅", TOKEN_TIMES},
    {"∗", TOKEN_TIMES},
    {"÷", TOKEN_DIVIDE},
    {"≤", TOKEN_AT_MOST},
    {"⩽", TOKEN_AT_MOST},
    {"≥", TOKEN_AT_LEAST},
    {"⩾", TOKEN_AT_LEAST},
    {"≠", TOKEN_UNEQUAL},
    {"∈", TOKEN_IN},
    {"∉", TOKEN_NOT_IN},
};

const Spelling *spelling_of_mark(const char *code)
{
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        if (*code == *marks[i].text && !strncmp(code, marks[i].text, strlen(marks[i].text)))
            return &marks[i];
    return NULL;
}

const Spelling *keyword_at(size_t index)
{
    static const Spelling keywords[] = {
        {"and", TOKEN_AND},   {"else", TOKEN_ELSE},   {"false", TOKEN_FALSE}, {"for", TOKEN_FOR},
        {"if", TOKEN_IF},     {"in", TOKEN_IN},       {"not", TOKEN_NOT},     {"or", TOKEN_OR},
        {"true", TOKEN_TRUE}, {"while", TOKEN_WHILE},
    };
    return index < COUNT_OF(keywords) ? &keywords[index] : NULL;
}

static bool within(uint32_t code, uint32_t first, uint32_t last)
{
    return first <= code && code <= last;
}

bool is_blank(uint32_t code)
{
    return code == ' ' || code == '\t' || code == '\f' || code == '\v' || code == U'\u00A0' ||
           within(code, U'\u2000', U'\u200F') || code == U'\u202F' || code == U'\u205F' ||
           code == U'\u2060' || code == U'\u3000' || code == U'\uFEFF';
}

bool is_letter(uint32_t code)
{
    if (code < 0x80)
        return within(code | 0x20, 'a', 'z') || code == '_';
    const bool latin = within(code, U'À', U'ɏ') && code != U'×' && code != U'÷';
    return latin || within(code, U'Α', U'ӿ') || code == U'µ' || code == U'ℓ';
}

bool is_name_part(uint32_t code)
{
    return is_letter(code) || within(code, '0', '9') || within(code, U'₀', U'₉');
}

char superscript_meaning(uint32_t code)
{
    static const uint32_t raised[] = U"⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺";
    for (size_t i = 0; code >= 0x80 && raised[i]; i++)
        if (raised[i] == code)
            return "0123456789-+"[i];
    return 0;
}

static bool is_curly_double(uint32_t code)
{
    return code == U'“' || code == U'”' || code == U'„';
}

static bool is_curly_single(uint32_t code)
{
    return code == U'‘' || code == U'’';
}

bool is_quote(uint32_t code)
{
    return code == '"' || code == '\'' || is_curly_double(code) || is_curly_single(code);
}

size_t closing_quote_length(uint32_t opener, const char *code)
{
    const Character next = utf8_decode(code);
    const bool closes =
        next.code == opener ||
        (is_curly_double(opener) && (is_curly_double(next.code) || next.code == '"')) ||
        (is_curly_single(opener) && is_curly_single(next.code));
    return closes ? next.length : 0;
}

static const char *greek_meaning(uint32_t code)
{
    static const struct {
        uint32_t letter;
        const char *name;
    } letters[] = {
        {U'δ', "delta"}, {U'ℓ', "ell"},   {U'μ', "mu"},    {U'µ', "mu"},
        {U'ε', "eps"},   {U'ϵ', "eps"},   {U'κ', "kappa"}, {U'ϰ', "kappa"},
        {U'ν', "nu"},    {U'α', "alpha"}, {U'τ', "tau"},
    };
    for (size_t i = 0; code >= 0x80 && i < COUNT_OF(letters); i++)
        if (letters[i].letter == code)
            return letters[i].name;
    return NULL;
}

void spelling_add_name(Text *name, const char *bytes, size_t length)
{
    if (length == strlen("k_min") && !memcmp(bytes, "k_min", length)) {
        text_add(name, "kmin");
        return;
    }
    for (size_t at = 0; at < length;) {
        const Character character = utf8_decode(bytes + at);
        const char *const meaning = greek_meaning(character.code);
        if (meaning)
            text_add(name, meaning);
        else
            text_add_bytes(name, bytes + at, character.length);
        at += character.length;
    }
}

/* \uXXXX or \UXXXXXXXX; returns its length, or 0 if it is not a character. */
static size_t add_numbered_character(Text *string, const char *escape)
{
    const size_t digits = escape[1] == 'u' ? 4 : 8;
    char number[9] = "";
    for (size_t i = 0; i < digits; i++) {
        number[i] = escape[2 + i];
        if (!number[i] || !strchr("0123456789abcdefABCDEF", number[i]))
            return 0;
    }
    const uint32_t code = (uint32_t)strtoul(number, NULL, 16);
    if (code == 0 || code >= UTF8_INVALID || within(code, 0xD800, 0xDFFF))
        return 0;
    utf8_add(string, code);
    return 2 + digits;
}

/* Returns its length, or 0: any other backslash stands for itself, as LaTeX and paths need. */
static size_t add_escape(Text *string, const char *escape)
{
    static const char letters[] = "\"'\\ntr", meanings[] = "\"'\\\n\t\r";
    if (escape[1] == 'u' || escape[1] == 'U')
        return add_numbered_character(string, escape);
    const char *const letter = strchr(letters, escape[1]);
    if (!letter)
        return 0;
    text_add_char(string, meanings[letter - letters]);
    return 2;
}

void spelling_add_string(Text *string, const char *bytes, size_t length)
{
    const Character opener = utf8_decode(bytes);
    for (size_t at = opener.length; at + closing_quote_length(opener.code, bytes + at) < length;) {
        const size_t escape = bytes[at] == '\\' ? add_escape(string, bytes + at) : 0;
        if (!escape)
            text_add_char(string, bytes[at]);
        at += escape ? escape : 1;
    }
}
