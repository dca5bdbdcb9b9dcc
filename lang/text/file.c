#include "lang/text/file.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <poll.h>
#include <pwd.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/memory.h"

enum { CHUNK_BYTES = 64 * 1024, POLL_MILLISECONDS = 50, MAX_LINKS = 40 };

static const char *home_of(const char *user, size_t length)
{
    const char *const own = getenv("HOME");
    if (length == 0 && own && *own)
        return own;
    char *const name = memory_copy_string(user, length);
    const struct passwd *const entry = length ? getpwnam(name) : getpwuid(getuid());
    memory_free(name);
    return entry ? entry->pw_dir : NULL;
}

void file_expand_path(Text *expanded, const char *path)
{
    const size_t head = strcspn(path, "/");
    const char *const home = path[0] == '~' ? home_of(path + 1, head - 1) : NULL;
    if (home)
        text_add(expanded, home);
    text_add(expanded, home ? path + head : path);
}

static bool fail_on(Task *task, const char *verb, const char *path, int error)
{
    return task_fail(task, TASK_INVALID, "cannot %s %.250s: %s", verb, path,
                     error == EISDIR ? "it is a directory" : strerror(error));
}

/* A pipe may stay silent for ever, and Ctrl-C must still be heard. */
static bool wait_until_ready(Task *task, int descriptor, short event)
{
    struct pollfd waiting = {.fd = descriptor, .events = event};
    while (!task_stopped(task))
        if (poll(&waiting, 1, POLL_MILLISECONDS) > 0)
            return true;
    return false;
}

bool file_read_descriptor(Text *content, Task *task, int descriptor, const char *name)
{
    char chunk[CHUNK_BYTES];
    while (!text_stopped(content, task) && wait_until_ready(task, descriptor, POLLIN)) {
        const ssize_t length = read(descriptor, chunk, sizeof chunk);
        if (length == 0)
            return true;
        if (length < 0 && errno != EINTR && errno != EAGAIN)
            return fail_on(task, "read", name, errno);
        if (length > 0)
            text_add_bytes(content, chunk, (size_t)length);
        if (content->length > MAX_FILE_BYTES)
            return task_fail(task, TASK_TOO_LARGE, "cannot read %.250s: the limit for a file is %s",
                             name, memory_size_text(MAX_FILE_BYTES).text);
    }
    return false;
}

bool file_read(Text *content, Task *task, const char *path)
{
    const int descriptor = open(path, O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return fail_on(task, "read", path, errno);
    const bool done = file_read_descriptor(content, task, descriptor, path);
    close(descriptor);
    return done;
}

int file_write_descriptor(Task *task, int descriptor, const char *bytes, size_t length)
{
    for (size_t at = 0; at < length;) {
        if (!wait_until_ready(task, descriptor, POLLOUT))
            return EINTR;
        const size_t left = length - at;
        const ssize_t written =
            write(descriptor, bytes + at, left < CHUNK_BYTES ? left : CHUNK_BYTES);
        if (written < 0 && errno != EINTR && errno != EAGAIN)
            return errno;
        at += written > 0 ? (size_t)written : 0;
    }
    return 0;
}

/* From here on, an int is 0 or an errno too. */

/* A device or a pipe cannot be replaced. */
static int write_in_place(Task *task, const char *path, const Text *content)
{
    const int descriptor = open(path, O_WRONLY | O_NONBLOCK | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    const int error =
        file_write_descriptor(task, descriptor, text_string(content), content->length);
    return close(descriptor) != 0 && !error ? errno : error;
}

static size_t directory_length(const char *path)
{
    const char *const slash = strrchr(path, '/');
    return slash ? (size_t)(slash + 1 - path) : 0;
}

static int write_and_rename(Task *task, const char *path, mode_t mode, const Text *content)
{
    Text draft = {0};
    text_add_bytes(&draft, path, directory_length(path));
    text_add(&draft, ".fds-XXXXXX");
    const int descriptor = mkstemp(draft.bytes);
    int error = descriptor < 0 ? errno
                               : file_write_descriptor(task, descriptor, text_string(content),
                                                       content->length);
    if (descriptor >= 0) {
        fchmod(descriptor, mode); /* Some file systems have no permissions. */
        if (!error && fsync(descriptor) != 0 && errno != EINVAL)
            error = errno;
        if (close(descriptor) != 0 && !error)
            error = errno;
        if (!error && rename(draft.bytes, path) != 0)
            error = errno;
        if (error)
            unlink(draft.bytes);
    }
    text_clear(&draft);
    return error;
}

/* Unlike realpath, this follows a link to a file that does not exist yet. */
static int follow_links(Text *path)
{
    for (int links = 0; links < MAX_LINKS; links++) {
        char target[PATH_MAX];
        const ssize_t length = readlink(text_string(path), target, sizeof target);
        if (length <= 0)
            return 0;
        text_truncate(path, target[0] == '/' ? 0 : directory_length(text_string(path)));
        text_add_bytes(path, target, (size_t)length);
    }
    return ELOOP;
}

static bool is_open_as(const struct stat *file, int descriptor)
{
    struct stat open;
    return fstat(descriptor, &open) == 0 && open.st_dev == file->st_dev &&
           open.st_ino == file->st_ino;
}

static int write_to(Task *task, Text *path, const Text *content)
{
    struct stat old;
    const bool exists = stat(text_string(path), &old) == 0;
    /* Replacing the file behind /dev/stdout would lose all other output. */
    for (int stream = STDOUT_FILENO; exists && stream <= STDERR_FILENO; stream++)
        if (is_open_as(&old, stream))
            return file_write_descriptor(task, stream, text_string(content), content->length);
    if (exists && !S_ISREG(old.st_mode))
        return write_in_place(task, text_string(path), content);
    if (exists && access(text_string(path), W_OK) != 0)
        return errno;
    const mode_t mask = umask(0);
    umask(mask);
    const mode_t mode = exists ? old.st_mode & 0777 : 0666 & ~mask;
    const int error = follow_links(path);
    return error ? error : write_and_rename(task, text_string(path), mode, content);
}

bool file_write(Task *task, const char *path, const Text *content)
{
    if (text_stopped(content, task))
        return false;
    Text expanded = {0};
    file_expand_path(&expanded, path);
    const int error = write_to(task, &expanded, content);
    text_clear(&expanded);
    return !error || fail_on(task, "write", path, error);
}
