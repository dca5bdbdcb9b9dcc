#include "repl/paths.h"

#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "lang/text/file.h"

static bool is_program(const Text *path)
{
    struct stat file;
    return stat(text_string(path), &file) == 0 && S_ISREG(file.st_mode) &&
           access(text_string(path), X_OK) == 0;
}

bool paths_find_program(Text *path, const char *name, size_t length)
{
    if (memchr(name, '/', length)) {
        text_add_bytes(path, name, length);
        return is_program(path);
    }
    for (const char *directory = getenv("PATH"); directory && *directory;) {
        const size_t end = strcspn(directory, ":");
        text_truncate(path, 0);
        text_printf(path, "%.*s/%.*s", (int)end, directory, (int)length, name);
        if (is_program(path))
            return true;
        directory += end + (directory[end] != '\0');
    }
    return false;
}

/* Free it with free. */
static char *own_path(const char *invoked_as)
{
    char *found = realpath("/proc/self/exe", NULL);
    Text guess = {0};
    if (!found && paths_find_program(&guess, invoked_as, strlen(invoked_as)))
        found = realpath(text_string(&guess), NULL);
    text_clear(&guess);
    return found;
}

bool paths_find_lessons(Text *path, const char *invoked_as)
{
    /* Installed; in the checkout; in a build folder of the checkout. */
    static const char *const places[] = {"../share/fds/examples", "examples", "../../examples"};
    char *const program = own_path(invoked_as);
    const char *const slash = program ? strrchr(program, '/') : NULL;
    bool found = false;
    for (size_t i = 0; slash && !found && i < COUNT_OF(places); i++) {
        text_truncate(path, 0);
        text_printf(path, "%.*s/%s", (int)(slash - program), program, places[i]);
        found = access(text_string(path), R_OK | X_OK) == 0;
    }
    free(program);
    return found;
}

bool paths_find_history(Text *path)
{
    const char *const state = getenv("XDG_STATE_HOME");
    file_expand_path(path, state && *state == '/' ? state : "~/.local/state");
    text_add(path, "/fds/history");
    if (path->bytes[0] != '/')
        return false;
    for (char *slash = path->bytes; (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        mkdir(path->bytes, 0700);
        *slash = '/';
    }
    return true;
}
