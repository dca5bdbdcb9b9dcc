#include "repl/options.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/machine.h"
#include "core/base/memory.h"
#include "core/base/parallel.h"
#include "lang/text/suggest.h"
#include "repl/version.h"

static const char usage[] =
    "Usage: fds [OPTION]... [FILE]...\n"
    "The floor diagram shell: count nodal plane curves.\n"
    "Runs each FILE (- is standard input) and -e CODE in order; with none, the shell.\n"
    "\n"
    "  -e CODE         run CODE\n"
    "  -i              enter the shell afterwards, variables kept\n"
    "  -q              no banner\n"
    "  --echo          show each statement before its result\n"
    "  --ascii         draw in ASCII, whatever the locale\n"
    "  --color=WHEN    auto, always or never\n"
    "  --threads=N     use at most N threads (default: one for each core)\n"
    "  --memory=SIZE   use at most this much, such as 500M or 8G\n"
    "  --help          show this\n"
    "  --version       show the version\n"
    "\n"
    "In the shell, type help. The manual is man fds.\n";

typedef enum {
    FLAG_CODE,
    FLAG_COLOR,
    FLAG_THREADS,
    FLAG_MEMORY,
    FLAG_INTERACTIVE,
    FLAG_QUIET,
    FLAG_ECHO,
    FLAG_ASCII,
    FLAG_HELP,
    FLAG_VERSION,
    FLAG_COUNT,
} Flag;

static const struct {
    const char *name;
    const char *takes; /* NULL for a switch */
} flags[FLAG_COUNT] = {
    [FLAG_CODE] = {"-e", "code"},
    [FLAG_COLOR] = {"--color", "auto, always or never"},
    [FLAG_THREADS] = {"--threads", "a number from 1 to 256"},
    [FLAG_MEMORY] = {"--memory", "a size of at least 1M, such as 500M or 8G"},
    [FLAG_INTERACTIVE] = {"-i", NULL},
    [FLAG_QUIET] = {"-q", NULL},
    [FLAG_ECHO] = {"--echo", NULL},
    [FLAG_ASCII] = {"--ascii", NULL},
    [FLAG_HELP] = {"--help", NULL},
    [FLAG_VERSION] = {"--version", NULL},
};
_Static_assert(MAX_THREADS == 256, "the message above states the limit");

static bool read_color(ColorChoice *color, const char *word)
{
    static const char *const words[] = {
        [COLOR_AUTO] = "auto", [COLOR_ALWAYS] = "always", [COLOR_NEVER] = "never"};
    for (*color = COLOR_AUTO; *color <= COLOR_NEVER; ++*color)
        if (!strcmp(word, words[*color]))
            return true;
    return false;
}

static bool read_threads(int *threads, const char *word)
{
    char *end;
    const long number = strtol(word, &end, 10);
    *threads = (int)number;
    return !*end && number >= 1 && number <= MAX_THREADS;
}

/* K, M, G and T are powers of 1000, as in our messages; Ki and the like are powers of 1024. */
static bool read_size(size_t *size, const char *word)
{
    static const char units[] = "kKmMgGtT";
    char *end;
    double bytes = strtod(word, &end);
    const char *const unit = *end ? strchr(units, *end) : NULL;
    if (unit) {
        const bool binary = *++end == 'i';
        end += binary;
        for (long power = (unit - units) / 2; power >= 0; power--)
            bytes *= binary ? 1024 : 1000;
    }
    end += *end == 'B' || *end == 'b';
    if (*end || !(bytes >= 1e6 && bytes < (double)SIZE_MAX))
        return false;
    *size = (size_t)bytes;
    return true;
}

static bool set_value(Options *options, Flag flag, const char *value)
{
    if (flag == FLAG_COLOR)
        return read_color(&options->color, value);
    if (flag == FLAG_THREADS)
        return read_threads(&options->threads, value);
    if (flag == FLAG_MEMORY)
        return read_size(&options->memory, value);
    options->inputs[options->input_count++] = (Input){INPUT_CODE, value};
    return true;
}

static void set_switch(Options *options, Flag flag)
{
    options->interactive |= flag == FLAG_INTERACTIVE;
    options->quiet |= flag == FLAG_QUIET;
    options->ascii |= flag == FLAG_ASCII;
    if (flag == FLAG_ECHO)
        options->echo = ECHO_STATEMENTS;
    if (flag == FLAG_HELP)
        options->answer = usage;
    if (flag == FLAG_VERSION)
        options->answer = "fds " FDS_VERSION " (FLINT " FLINT_VERSION ")\n";
}

static Flag find_flag(Text *complaint, const char *name)
{
    Suggestion suggestion = {.word = name};
    for (Flag flag = 0; flag < FLAG_COUNT; flag++) {
        if (!strcmp(name, flags[flag].name))
            return flag;
        suggestion_offer(&suggestion, flags[flag].name);
    }
    if (!strcmp(name, "-h"))
        return FLAG_HELP;
    text_printf(complaint, "unknown option %s", name);
    if (suggestion.best)
        text_printf(complaint, "; did you mean %s?", suggestion.best);
    return FLAG_COUNT;
}

/* `next` may be NULL. Returns whether it was used as the value. */
static bool read_flag(Options *options, Text *complaint, const char *name, const char *attached,
                      const char *next)
{
    const Flag flag = find_flag(complaint, name);
    if (flag == FLAG_COUNT)
        return false;
    const char *const value = attached ? attached : next;
    if (flags[flag].takes && !(value && set_value(options, flag, value)))
        text_printf(complaint, "%s takes %s", name, flags[flag].takes);
    else if (!flags[flag].takes && attached)
        text_printf(complaint, "%s takes no value", name);
    else
        set_switch(options, flag);
    return flags[flag].takes && !attached;
}

static bool read_long(Options *options, Text *complaint, const char *word, const char *next)
{
    const size_t length = strcspn(word, "=");
    char *const name = memory_copy_string(word, length);
    const bool used =
        read_flag(options, complaint, name, word[length] ? word + length + 1 : NULL, next);
    memory_free(name);
    return used;
}

/* Letters may be run together, as in -qie CODE. */
static bool read_short(Options *options, Text *complaint, const char *letters, const char *next)
{
    for (; *letters && !complaint->length; letters++) {
        const char name[] = {'-', *letters, '\0'};
        if (*letters == 'e' && !letters[1])
            return read_flag(options, complaint, name, NULL, next);
        if (*letters == 'e')
            text_add(complaint,
                     "-e takes its code as the next word, and long options begin with --");
        else
            read_flag(options, complaint, name, NULL, NULL);
    }
    return false;
}

Options options_read(Text *complaint, int count, char **arguments)
{
    Options options = {.inputs = memory_alloc((size_t)count + 1, sizeof(Input)),
                       .threads = machine_cores()};
    bool only_files = false;
    for (int i = 1; i < count && !complaint->length; i++) {
        const char *const word = arguments[i];
        if (!strcmp(word, "-"))
            options.inputs[options.input_count++] = (Input){INPUT_STANDARD, word};
        else if (only_files || word[0] != '-')
            options.inputs[options.input_count++] = (Input){INPUT_FILE, word};
        else if (!strcmp(word, "--"))
            only_files = true;
        else if (word[1] == '-')
            i += read_long(&options, complaint, word, arguments[i + 1]);
        else
            i += read_short(&options, complaint, word + 1, arguments[i + 1]);
    }
    if (options.threads > MAX_THREADS)
        options.threads = MAX_THREADS;
    return options;
}
