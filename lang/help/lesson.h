/* The course: scripts named NN-*.fds, whose first line is "# Title". Blank lines divide a lesson
 * into steps, and its comments are its prose. */
#ifndef FDS_LANG_HELP_LESSON_H
#define FDS_LANG_HELP_LESSON_H

#include "lang/host.h"

typedef struct {
    char **paths;
    size_t count;
} Lessons;

bool lessons_find(Lessons *lessons, Task *task, Host *host);
void lessons_clear(Lessons *lessons);
void lessons_list(Text *text, Task *task, const Lessons *lessons);

/* Whether it failed is in the interpreter's task. */
void lesson_teach(Interpreter *interpreter, const char *path);

#endif
