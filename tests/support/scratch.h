/* A directory of a test's own. Use it as TestSuite(name, .init = scratch_enter, .fini =
 * scratch_leave): each test runs in its own process. */
#ifndef FDS_TESTS_SUPPORT_SCRATCH_H
#define FDS_TESTS_SUPPORT_SCRATCH_H

#include "lang/text/text.h"

/* Makes it the current directory, and the home of HOME and XDG_STATE_HOME. */
void scratch_enter(void);
void scratch_leave(void);

/* The absolute path of a file of the checkout. Valid until the next call. */
const char *checkout_path(const char *relative);
/* The bytes of a file, which must exist. Valid until the next call. */
const char *contents_of(const char *path);
void write_bytes(const char *path, const char *bytes, size_t length);
void write_string(const char *path, const char *string);

#endif
