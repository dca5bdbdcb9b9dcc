/* How work that takes a Task is expected to fail. Include Criterion first. */
#ifndef FDS_TESTS_SUPPORT_FAILURE_H
#define FDS_TESTS_SUPPORT_FAILURE_H

#include <string.h>

#include "core/base/task.h"

/* The call returns false or NULL, with this status and these words in the cause. The task is then
 * reset. It is a macro so that a failure is reported at the caller's line. */
#define expect_failure(task, call, expected, words)                                                \
    do {                                                                                           \
        cr_expect_not(call);                                                                       \
        cr_expect_eq((task)->status, expected, "%s", (task)->cause);                               \
        cr_expect(strstr((task)->cause, words), "\"%s\" lacks \"%s\"", (task)->cause, words);      \
        task_reset(task);                                                                          \
    } while (0)

#endif
