#include "lang/export/latex_text.h"

#include <string.h>

#include "lang/text/utf8.h"

enum {
    LONGEST_LINE = 2000, /* TeX reads a line at a time, into a buffer of fixed size */
    LONGEST_WORD = 20,   /* a longer one may break, rather than run off the page */
};

typedef struct {
    uint32_t code;
    const char *latex;
} Spelling;

static const Spelling IN_TEXT[] = {
    {'\\', "\\textbackslash{}"},
    {'^', "\\^{}"},
    {'~', "\\~{}"},
    {'<', "\\textless{}"},
    {'>', "\\textgreater{}"},
    {'|', "\\textbar{}"},
    {'"', "\\texttt{\\char34}"},
    {'`', "\\`{}"},
    {'\n', "\\leavevmode\\newline{}"},
    {'\t', " "},
    {'\r', ""},
    {0xA0, "~"},
    /* After \\, these two would be read as its options. */
    {'[', "{[}"},
    {'*', "{*}"},
    {U'–', "--{}"},
    {U'—', "---{}"},
    {U'‘', "{}`{}"},
    {U'’', "'{}"},
    {U'“', "{}``"},
    {U'”', "''"},
    {U'…', "\\dots{}"},

    {U'¡', "!`"},
    {U'¿', "?`"},
};

static const Spelling IN_MATH[] = {
    {'$', "\\$"},          {U'§', "\\S"},         {U'ℓ', "\\ell"},       {U'µ', "\\mu"},
    {U'ϵ', "\\epsilon"},   {U'ϰ', "\\varkappa"},  {U'ϕ', "\\phi"},       {U'ϑ', "\\vartheta"},
    {U'→', "\\to"},        {U'←', "\\leftarrow"}, {U'−', "-"},           {U'×', "\\times"},
    {U'÷', "\\div"},       {U'·', "\\cdot"},      {U'±', "\\pm"},        {U'≤', "\\le"},
    {U'≥', "\\ge"},        {U'≠', "\\ne"},        {U'≈', "\\approx"},    {U'∞', "\\infty"},
    {U'∈', "\\in"},        {U'∑', "\\sum"},       {U'∏', "\\prod"},      {U'°', "{}^\\circ"},
    {U'′', "{}'"},         {U'⁻', "{}^-"},        {U'ℙ', "\\mathbb{P}"}, {U'ℂ', "\\mathbb{C}"},
    {U'ℝ', "\\mathbb{R}"}, {U'ℚ', "\\mathbb{Q}"}, {U'ℤ', "\\mathbb{Z}"}, {U'ℕ', "\\mathbb{N}"},
    {U'«', "\\ll"},        {U'»', "\\gg"},
};

/* From U+0391 and from U+03B1. */
static const char *const GREEK[2][25] = {
    {"\\mathrm{A}", "\\mathrm{B}", "\\Gamma",     "\\Delta",     "\\mathrm{E}",
     "\\mathrm{Z}", "\\mathrm{H}", "\\Theta",     "\\mathrm{I}", "\\mathrm{K}",
     "\\Lambda",    "\\mathrm{M}", "\\mathrm{N}", "\\Xi",        "\\mathrm{O}",
     "\\Pi",        "\\mathrm{P}", NULL,          "\\Sigma",     "\\mathrm{T}",
     "\\Upsilon",   "\\Phi",       "\\mathrm{X}", "\\Psi",       "\\Omega"},
    {"\\alpha",  "\\beta", "\\gamma", "\\delta",    "\\varepsilon", "\\zeta", "\\eta",
     "\\theta",  "\\iota", "\\kappa", "\\lambda",   "\\mu",         "\\nu",   "\\xi",
     "o",        "\\pi",   "\\rho",   "\\varsigma", "\\sigma",      "\\tau",  "\\upsilon",
     "\\varphi", "\\chi",  "\\psi",   "\\omega"},
};

static const char *spelling_in(const Spelling *spellings, size_t count, uint32_t code)
{
    for (size_t i = 0; i < count; i++)
        if (spellings[i].code == code)
            return spellings[i].latex;
    return NULL;
}

static const char *math_spelling(uint32_t code)
{
    if (code >= U'Α' && code <= U'Ω')
        return GREEK[0][code - U'Α'];
    if (code >= U'α' && code <= U'ω')
        return GREEK[1][code - U'α'];
    return spelling_in(IN_MATH, COUNT_OF(IN_MATH), code);
}

/* Its place among the characters, or -1. */
static int position_in(const uint32_t *characters, uint32_t code)
{
    for (int i = 0; characters[i]; i++)
        if (characters[i] == code)
            return i;
    return -1;
}

/* The accented Latin letters that LaTeX can build from its default fonts. */
static bool is_latin(uint32_t code)
{
    return code >= U'À' && code <= U'ž' && position_in(U"ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲų", code) < 0;
}

static void add_character(Text *text, uint32_t code, char next)
{
    const char *const in_text = spelling_in(IN_TEXT, COUNT_OF(IN_TEXT), code);
    const char *const in_math = math_spelling(code);
    const int raised = position_in(U"⁰¹²³⁴⁵⁶⁷⁸⁹", code), lowered = position_in(U"₀₁₂₃₄₅₆₇₈₉", code);
    if (in_text)
        text_add(text, in_text);
    else if (in_math)
        text_printf(text, "\\ensuremath{%s}", in_math);
    else if (raised >= 0 || lowered >= 0)
        text_printf(text, "\\ensuremath{{}%c%d}", raised >= 0 ? '^' : '_', raised + lowered + 1);
    else if (code < 128 && strchr("#%&_{}", (int)code))
        text_printf(text, "\\%c", (char)code);
    else if ((code == '-' || code == '\'') && code == (uint32_t)next)
        text_printf(text, "%c\\kern0pt{}", (char)code); /* no ligature */
    else if ((code >= ' ' && code <= '~') || is_latin(code))
        utf8_add(text, code);
    else
        text_printf(text, "{[}U+%04X]\\allowbreak{}", (unsigned)code);
}

void latex_add_string(Text *text, Task *task, const char *string)
{
    size_t word = 0;
    for (size_t line_start = text->length; *string && !text_stopped(text, task);) {
        const Character character = utf8_decode(string);
        string += character.length;
        word = character.code == ' ' ? 0 : word + 1;
        text_add(text, word > LONGEST_WORD && word % 2 ? "\\allowbreak{}" : "");
        add_character(text, character.code, *string);
        if (text->length - line_start > LONGEST_LINE) {
            text_add(text, "%\n{}");
            line_start = text->length;
        }
    }
}
