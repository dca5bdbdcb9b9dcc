#include "repl/viewer/level.h"

#include <string.h>

#include "lang/eval/interpreter.h"

Viewer viewer_for(Interpreter *interpreter)
{
    return (Viewer){.interpreter = interpreter, .task = interpreter_task(interpreter)};
}

void viewer_push(Viewer *viewer, Level *level)
{
    level->below = viewer->level;
    level->focus = level->has_list ? PANE_LIST : level->kind->current ? PANE_PICTURE : PANE_DATA;
    level->followed = NO_PLACE;
    viewer->level = level;
}

Level *viewer_pop(Viewer *viewer)
{
    Level *const level = viewer->level;
    viewer->level = level->below;
    return level;
}

void level_close(Level *level)
{
    if (level)
        level->kind->close(level);
}

void level_go_to(Level *level, size_t row)
{
    level->cursor = row;
    level->followed = NO_PLACE;
    memset(level->scroll, 0, sizeof level->scroll);
}

void viewer_say(Viewer *viewer, Role role, const char *format, ...)
{
    text_truncate(&viewer->message, 0);
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&viewer->message, format, arguments);
    va_end(arguments);
    viewer->message_role = role;
}

void viewer_report(Viewer *viewer, const char *preamble)
{
    const char *const hint = interpreter_hint(viewer->interpreter);
    if (viewer->task->status == TASK_INTERRUPTED)
        viewer_say(viewer, ROLE_HEADING, "Stopped; nothing has changed.");
    else
        viewer_say(viewer, ROLE_BAD, "%s: %s%s%s", preamble, viewer->task->cause,
                   *hint ? "\nHint: " : "", hint);
    interpreter_recover(viewer->interpreter);
}
