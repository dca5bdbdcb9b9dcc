#include "repl/terminal.h"

#include <langinfo.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/attributes.h"

TerminalSize terminal_size(int descriptor)
{
    struct winsize size;
    if (ioctl(descriptor, TIOCGWINSZ, &size) != 0)
        return (TerminalSize){0, 0};
    return (TerminalSize){size.ws_col ? size.ws_col : 80, size.ws_row ? size.ws_row : 24};
}

bool terminal_is_capable(int descriptor)
{
    const char *const name = getenv("TERM");
    return isatty(descriptor) && name && *name && strcmp(name, "dumb") != 0;
}

bool is_regular_file(int descriptor)
{
    struct stat file;
    return fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode);
}

static bool asks_for_utf8(void)
{
    static const char *const variables[] = {"LC_ALL", "LC_CTYPE", "LANG"};
    for (size_t i = 0; i < COUNT_OF(variables); i++) {
        const char *const locale = getenv(variables[i]);
        if (locale && *locale)
            return strstr(locale, "UTF-8") || strstr(locale, "utf8");
    }
    return false;
}

bool terminal_adopt_locale(void)
{
    /* ssh often brings along a locale that is not installed here. */
    if (!setlocale(LC_CTYPE, "") && asks_for_utf8()) {
        setenv("LC_ALL", "C.UTF-8", 1); /* for Readline and the pager too */
        setlocale(LC_CTYPE, "");
    }
    return !strcmp(nl_langinfo(CODESET), "UTF-8");
}
