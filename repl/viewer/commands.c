#include "repl/viewer/commands.h"

#include <sys/stat.h>

#include "lang/builtins/graphs.h"
#include "lang/export/export.h"
#include "lang/text/file.h"
#include "lang/value/list.h"
#include "repl/viewer/browser.h"
#include "repl/viewer/editor.h"
#include "repl/viewer/events.h"
#include "repl/viewer/prompt.h"
#include "repl/viewer/steps.h"

void command_pick(Viewer *viewer, Value *object)
{
    viewer->picked = value_keep(object);
    viewer->leaving = true;
}

static bool file_exists(const char *path)
{
    Text expanded = {0};
    file_expand_path(&expanded, path);
    struct stat status;
    const bool exists = lstat(text_string(&expanded), &status) == 0;
    text_clear(&expanded);
    return exists;
}

static bool may_replace(Viewer *viewer, const char *path)
{
    viewer_say(viewer, ROLE_HEADING, "%s exists. Replace it? (y/n)", path);
    const int code = viewer_await_key(viewer).code;
    return code == 'y' || code == 'Y';
}

/* False if another name should be tried. */
static bool export_to(Viewer *viewer, Value *object, const char *path)
{
    Format format;
    if (format_of_path(&format, viewer->task, path)) {
        if (file_exists(path) && !may_replace(viewer, path)) {
            viewer_say(viewer, ROLE_HEADING, "%s is left as it was.", path);
            return true;
        }
        viewer_show_busy(viewer, "Writing %s", path);
        if (export_file(viewer->task, object, path)) {
            viewer_say(viewer, ROLE_GOOD, "Wrote %s", path);
            return true;
        }
    }
    const bool interrupted = viewer->task->status == TASK_INTERRUPTED;
    viewer_report(viewer, "Not written");
    return interrupted;
}

void command_export(Viewer *viewer, Value *object)
{
    Phrase usual = {0}, label = {0};
    phrase_add(&usual, "%s.svg", value_type_name(object));
    phrase_add(&label, "Export to [%s]: ", usual.text);
    viewer_say(viewer, ROLE_PLAIN, "The ending decides: .svg .tex .tikz .json .csv or .txt");
    Text path = {0};
    while (prompt_for_line(&path, viewer, (Request){label.text, usual.text, 0}) &&
           !export_to(viewer, object, path.length ? text_string(&path) : usual.text))
        continue;
    text_clear(&path);
}

/* The diagram of a marking, or else the object itself. */
static Value *unmarked(Value *object)
{
    return object->kind == VALUE_MARKING ? value_take_diagram(marking_diagram(object->marking))
                                         : value_keep(object);
}

static void command_open(Viewer *viewer, Value *object)
{
    if (object->kind == VALUE_DIAGRAM)
        viewer_show_busy(viewer, "Listing the markings");
    Value *const opened = object->kind == VALUE_DIAGRAM
                              ? list_of_markings(viewer->task, object->graph)
                              : unmarked(object);
    if (opened)
        browser_open(viewer, opened, NULL, object->kind == VALUE_TEMPLATE);
    else
        viewer_report(viewer, "Not opened");
    value_release(opened);
}

static void command_decompose(Viewer *viewer, Value *object)
{
    Value *const diagram = unmarked(object);
    if (diagram->kind == VALUE_DIAGRAM)
        steps_open(viewer, diagram);
    else
        viewer_say(viewer, ROLE_HEADING, "d takes a diagram apart; a template is in one piece.");
    value_release(diagram);
}

static void command_edit(Viewer *viewer, Value *object)
{
    if (object->kind == VALUE_MARKING)
        viewer_say(viewer, ROLE_HEADING,
                   "e edits a diagram or template; Enter shows this marking's diagram.");
    else
        editor_open(viewer, object);
}

Command *command_for_key(int code)
{
    switch (code) {
    case PRESS_ENTER:
        return command_open;
    case 'd':
        return command_decompose;
    case 'e':
        return command_edit;
    case 'p':
        return command_pick;
    case 'x':
        return command_export;
    default:
        return NULL;
    }
}
