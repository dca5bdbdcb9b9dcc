/* Whole files, in and out. */
#ifndef FDS_LANG_TEXT_FILE_H
#define FDS_LANG_TEXT_FILE_H

#include "lang/text/text.h"

enum { MAX_FILE_BYTES = 1000 * 1000 * 1000 };

/* Adds `path`, with a leading ~ or ~user replaced by the home directory. */
void file_expand_path(Text *expanded, const char *path);

/* Adds the bytes of a file to `content`. `name` is for messages. */
bool file_read_descriptor(Text *content, Task *task, int descriptor, const char *name);
bool file_read(Text *content, Task *task, const char *path);

/* Returns 0 or an errno, which is EINTR if the task stopped. It does not fail the task. */
int file_write_descriptor(Task *task, int descriptor, const char *bytes, size_t length);
/* Writes all of `content` or leaves the old file as it was. It expands ~, follows a symbolic link
 * and keeps the old file's permissions. */
bool file_write(Task *task, const char *path, const Text *content);

#endif
