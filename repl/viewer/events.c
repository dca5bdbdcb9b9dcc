#include "repl/viewer/events.h"

#include "repl/viewer/facts.h"
#include "repl/viewer/frame.h"
#include "repl/viewer/watch.h"

/* A signal that comes just before the wait begins is noticed this much later. */
enum { WAIT_MILLISECONDS = 250 };

static void answer_signals(Viewer *viewer)
{
    Tally *const tally = viewer->level->tally;
    if (watch_must_suspend() && !watch_must_end())
        display_suspend(viewer->display);
    if (watch_must_end() || display_has_hung_up(viewer->display)) {
        viewer->leaving = true;
    } else if (viewer->task->interrupt && tally_is_running(tally)) {
        tally->state = TALLY_STOPPED;
        viewer->task->interrupt = false;
    } else {
        viewer->leaving |= viewer->task->interrupt;
    }
}

Key viewer_await_key(Viewer *viewer)
{
    bool patient = false;
    for (answer_signals(viewer); !viewer->leaving; answer_signals(viewer)) {
        frame_show(viewer, patient);
        const Key key = keys_read();
        if (key.code == CONTROL('L')) {
            display_distrust();
            continue;
        }
        if (key.code != PRESS_NONE) {
            text_truncate(&viewer->message, 0);
            return key;
        }
        patient = facts_are_missing(viewer->facts) && !watch_has_news();
        if (patient)
            continue;
        if (tally_is_running(viewer->level->tally))
            tally_advance(viewer->level->tally);
        else
            while (!watch_has_news() && !watch_input(WAIT_MILLISECONDS))
                continue;
    }
    return (Key){.code = PRESS_NONE};
}

void viewer_show_busy(Viewer *viewer, const char *format, ...)
{
    Text doing = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&doing, format, arguments);
    va_end(arguments);
    viewer_say(viewer, ROLE_HEADING, "%s (Ctrl-C stops)", text_string(&doing));
    text_clear(&doing);
    frame_show(viewer, false);
    text_truncate(&viewer->message, 0);
}
