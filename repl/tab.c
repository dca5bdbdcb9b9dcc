#include "repl/tab.h"

#include <string.h>

#include <readline/readline.h>

#include "core/base/memory.h"
#include "lang/help/completion.h"

/* Readline's callbacks take no context. */
static const Symbols *known;
static const char *next_word;

static char *generate(const char *word, int state)
{
    (void)word;
    (void)state;
    const size_t length = strcspn(next_word, "\n");
    char *const copy = length ? strndup(next_word, length) : NULL;
    next_word += length ? length + 1 : 0;
    return copy;
}

static char **attempt(const char *word, int start, int end)
{
    (void)end;
    char *const before = memory_copy_string(rl_line_buffer, (size_t)start);
    Text words = {0};
    rl_attempted_completion_over = complete(&words, known, before, word) == COMPLETE_WORDS;
    rl_completion_append_character = '\0';
    next_word = text_string(&words);
    char **const matches = rl_completion_matches(word, generate);
    text_clear(&words);
    memory_free(before);
    return matches;
}

/* At the start of a line, a tab indents; it may also come from a paste. */
static int on_tab(int count, int key)
{
    (void)count;
    (void)key;
    if ((int)strspn(rl_line_buffer, " \t") >= rl_point)
        return rl_insert_text("  ") < 0;
    return rl_complete_internal(rl_completion_mode(on_tab));
}

void tab_install(const Symbols *symbols)
{
    static char breaks[] = " \t\n\"'()[]{},;.:+-*/%^=<>!?@";
    known = symbols;
    rl_completer_word_break_characters = breaks;
    rl_completer_quote_characters = "\"'";
    rl_attempted_completion_function = attempt;
    rl_bind_key('\t', on_tab);
}
