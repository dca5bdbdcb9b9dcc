#include <criterion/criterion.h>

#include "tests/support/scratch.h"

#include <ftw.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "lang/text/file.h"

static char checkout[PATH_MAX];
static char scratch[] = "/tmp/fds-test-XXXXXX";

const char *checkout_path(const char *relative)
{
    static char path[2 * PATH_MAX];
    if (!*checkout)
        cr_assert_not_null(getcwd(checkout, sizeof checkout));
    snprintf(path, sizeof path, "%s/%s", checkout, relative);
    return path;
}

void scratch_enter(void)
{
    checkout_path("");
    cr_assert_not_null(mkdtemp(scratch));
    cr_assert_eq(chdir(scratch), 0);
    setenv("HOME", scratch, 1);
    setenv("XDG_STATE_HOME", scratch, 1);
}

static int remove_entry(const char *path, const struct stat *file, int type, struct FTW *walk)
{
    (void)file;
    (void)type;
    (void)walk;
    return remove(path);
}

void scratch_leave(void)
{
    if (chdir(checkout) == 0)
        nftw(scratch, remove_entry, 8, FTW_DEPTH | FTW_PHYS);
}

const char *contents_of(const char *path)
{
    static Text contents;
    Task task;
    task_init(&task, 1);
    text_clear(&contents);
    cr_assert(file_read(&contents, &task, path), "%s", task.cause);
    return text_string(&contents);
}

void write_bytes(const char *path, const char *bytes, size_t length)
{
    FILE *const file = fopen(path, "wb");
    cr_assert_not_null(file, "cannot write %s", path);
    cr_assert_eq(fwrite(bytes, 1, length, file), length);
    cr_assert_eq(fclose(file), 0);
}

void write_string(const char *path, const char *string)
{
    write_bytes(path, string, strlen(string));
}
