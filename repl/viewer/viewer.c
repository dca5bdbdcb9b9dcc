#include "repl/viewer/viewer.h"

#include "repl/viewer/browser.h"
#include "repl/viewer/commands.h"
#include "repl/viewer/events.h"
#include "repl/viewer/facts.h"
#include "repl/viewer/help.h"
#include "repl/viewer/moves.h"

static void go_back(Viewer *viewer)
{
    if (viewer->level->below)
        level_close(viewer_pop(viewer));
    else
        viewer->leaving = true;
}

static void toggle_zoom(Viewer *viewer)
{
    viewer->zoomed = !viewer->zoomed;
    viewer->level->focus = viewer->level->has_list ? PANE_LIST : PANE_PICTURE;
}

/* The level has the first say. */
static void press(Viewer *viewer, Key key)
{
    Level *const level = viewer->level;
    const LevelKind *const kind = level->kind;
    const int code = key.code = moves_translate(key.code);
    const bool goes_back = code == 'q' || code == PRESS_ESCAPE;
    if (viewer->placing.too_small && !goes_back)
        return;
    if ((kind->press && kind->press(viewer, level, code)) || moves_press(viewer, key))
        return;
    Command *const command = command_for_key(code);
    if (goes_back || (!kind->current && (code == '?' || code == PRESS_ENTER)))
        go_back(viewer);
    else if (!kind->current)
        return;
    else if (command)
        command(viewer, kind->current(level));
    else if (code == '?')
        viewer_push(viewer, help_on_keys());
    else if (code == 'z')
        toggle_zoom(viewer);
}

const char *viewer_run(Value **picked, Interpreter *interpreter, Value *subject, Style style)
{
    Viewer viewer = viewer_for(interpreter);
    const char *const obstacle = display_open(&viewer.display, &style, viewer.task);
    if (obstacle)
        return obstacle;
    viewer.style = style;
    viewer.facts = facts_new(style);
    browser_open(&viewer, subject, NULL, 0);
    for (Key key; (key = viewer_await_key(&viewer)).code != PRESS_NONE;)
        press(&viewer, key);

    display_close(viewer.display);
    while (viewer.level)
        level_close(viewer_pop(&viewer));
    level_close(viewer.set_aside);
    facts_free(viewer.facts);
    text_clear(&viewer.message);
    *picked = viewer.picked;
    return NULL;
}
