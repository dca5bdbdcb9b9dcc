#include "repl/viewer/tally.h"

#include "core/base/machine.h"
#include "core/base/memory.h"
#include "core/diagram/count.h"
#include "repl/viewer/watch.h"

static const double SECONDS_BETWEEN_FRAMES = 0.1;

static bool add_item(Tally *tally, Task *task, const Value *item)
{
    return item->kind != VALUE_DIAGRAM || diagram_add_curves(tally->sum, task, item->graph);
}

static void add_items(Tally *tally, Patience patience)
{
    const Selection *const selection = tally->selection;
    Task *const task = watch_side_task(patience);
    const double end = machine_seconds() + SECONDS_BETWEEN_FRAMES;
    while (tally->done < selection->count && !task_stopped(task) && machine_seconds() < end)
        tally->done += add_item(
            tally, task, selection->list->items[selection_kept_index(selection, tally->done)]);
    if (tally->done == selection->count)
        tally->state = TALLY_DONE;
    else if (task->status != TASK_RUNNING && task->status != TASK_INTERRUPTED)
        tally->state = TALLY_TOO_LARGE;
}

Tally *tally_new(const Selection *selection)
{
    Tally *const tally = memory_alloc(1, sizeof *tally);
    tally->selection = selection;
    fmpz_init(tally->sum);
    tally_restart(tally);
    return tally;
}

void tally_restart(Tally *tally)
{
    tally->state = TALLY_RUNNING;
    tally->done = 0;
    fmpz_zero(tally->sum);
    add_items(tally, PATIENCE_MOMENT);
}

void tally_free(Tally *tally)
{
    if (tally)
        fmpz_clear(tally->sum);
    memory_free(tally);
}

bool tally_is_running(const Tally *tally)
{
    return tally && tally->state == TALLY_RUNNING;
}

void tally_advance(Tally *tally)
{
    add_items(tally, PATIENCE_UNTIL_KEY);
}

Phrase tally_phrase(const Tally *tally)
{
    Phrase phrase = {.text = "Σ μ·ν"};
    if (tally->state == TALLY_DONE)
        phrase_add(&phrase, " = %s", phrase_of_number(tally->sum).text);
    else if (tally->state == TALLY_RUNNING)
        phrase_add(&phrase, ": adding up, %zu%%", 100 * tally->done / tally->selection->count);
    else
        phrase_add(&phrase, ": %s",
                   tally->state == TALLY_STOPPED ? "stopped, s goes on" : "a ν is too large");
    return phrase;
}
