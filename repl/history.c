#include "repl/history.h"

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <readline/history.h>

#include "repl/paths.h"
#include "repl/terminal.h"

/* So that start-up does not slow down as the file grows. */
enum { RECALLED_BYTES = 500 * 1000 };

/* A descriptor, or -1. */
static int open_history(int flags)
{
    Text path = {0};
    const int descriptor =
        paths_find_history(&path) ? open(path.bytes, flags | O_NONBLOCK | O_CLOEXEC, 0600) : -1;
    text_clear(&path);
    if (descriptor < 0 || is_regular_file(descriptor))
        return descriptor;
    close(descriptor);
    return -1;
}

void history_recall(void)
{
    const int descriptor = open_history(O_RDONLY);
    FILE *const file = descriptor < 0 ? NULL : fdopen(descriptor, "r");
    if (!file)
        return;
    bool starts_midway = fseek(file, -RECALLED_BYTES, SEEK_END) == 0;
    char *line = NULL;
    for (size_t room = 0; getline(&line, &room, file) > 0; starts_midway = false) {
        line[strcspn(line, "\r\n")] = '\0';
        if (*line && !starts_midway)
            add_history(line);
    }
    free(line);
    fclose(file);
    using_history();
}

void history_record(const char *lines)
{
    const HIST_ENTRY *const last = history_get(history_base + history_length - 1);
    if (!lines[strspn(lines, " \t\n")] || (last && !strcmp(last->line, lines)))
        return;
    add_history(lines);
    const int descriptor = open_history(O_WRONLY | O_APPEND | O_CREAT);
    if (descriptor < 0)
        return;
    Text entry = {0};
    text_printf(&entry, "%s\n", lines);
    const ssize_t written = write(descriptor, entry.bytes, entry.length);
    (void)written;
    text_clear(&entry);
    close(descriptor);
}
