#include "repl/viewer/query.h"

#include "core/base/machine.h"
#include "lang/eval/interpreter.h"
#include "repl/viewer/events.h"
#include "repl/viewer/help.h"
#include "repl/viewer/prompt.h"

static const double SECONDS_BETWEEN_FRAMES = 0.1;

/* One expression on its way through a list. */
typedef struct {
    Viewer *viewer;
    const List *list;
    const char *doing;
    Script *script;
    double next_frame;
    Phrase culprit; /* the preamble of a failure */
} Pass;

Query query_of_all(const List *list)
{
    Query query = {.selection = selection_of_all(list)};
    for (size_t i = 0; i < list->length; i++)
        query.kinds |= 1U << list->items[i]->kind;
    return query;
}

void query_clear(Query *query)
{
    selection_clear(&query->selection);
    for (size_t i = 0; i < CLAUSE_COUNT; i++)
        text_clear(&query->clauses[i]);
}

static Style plain_style(Host *host)
{
    (void)host;
    return (Style){.unicode = false};
}

static bool drop_output(Host *host, Task *task, const char *bytes, size_t length)
{
    (void)host;
    (void)task;
    (void)bytes;
    (void)length;
    return true;
}

static void drop_warning(Host *host, const char *lines)
{
    (void)host;
    (void)lines;
}

static Value *evaluate_on_item(void *context, size_t index, size_t done, size_t total)
{
    Pass *const pass = context;
    Viewer *const viewer = pass->viewer;
    if (machine_seconds() >= pass->next_frame) {
        viewer_show_busy(viewer, "%s: %zu%%", pass->doing, 100 * done / total);
        pass->next_frame = machine_seconds() + SECONDS_BETWEEN_FRAMES;
    }
    const Value *const item = pass->list->items[index];
    Value *const value = task_stopped(viewer->task)
                             ? NULL
                             : interpreter_evaluate(viewer->interpreter, pass->script, item);
    if (!value)
        phrase_add(&pass->culprit, " for %s #%zu", value_type_name(item), index + 1);
    return value;
}

/* An empty clause does nothing. A failure is reported. */
static bool apply(Selection *selection, Viewer *viewer, Clause clause, const Text *code)
{
    if (!code->length)
        return true;
    const bool filters = clause == CLAUSE_FILTER;
    Pass pass = {.viewer = viewer,
                 .list = selection->list,
                 .doing = filters ? "Filtering" : "Ordering",
                 .culprit = {.text = "Error"}};
    /* The code may print, or even call view, but the screen is ours. */
    Host silent = {.style = plain_style, .write = drop_output, .warn = drop_warning};
    Host *const host = interpreter_swap_host(viewer->interpreter, &silent);
    pass.script = interpreter_parse(viewer->interpreter, "<view>", text_string(code));
    const bool done = pass.script && (filters ? selection_filter : selection_sort)(
                                         selection, viewer->task, evaluate_on_item, &pass);
    script_release(pass.script);
    interpreter_swap_host(viewer->interpreter, host);
    if (!done)
        viewer_report(viewer, pass.culprit.text);
    return done;
}

static bool refilter(Query *query, Viewer *viewer, const Text *filter)
{
    Selection selection = selection_of_all(query->selection.list);
    bool done = apply(&selection, viewer, CLAUSE_FILTER, filter);
    if (done && !selection.count) {
        viewer_say(viewer, ROLE_BAD, "Nothing in the list passes this filter.");
        done = false;
    }
    done = done && apply(&selection, viewer, CLAUSE_ORDER, &query->clauses[CLAUSE_ORDER]);
    selection_clear(done ? &query->selection : &selection);
    if (done)
        query->selection = selection;
    return done;
}

static bool reorder(Query *query, Viewer *viewer, const Text *order)
{
    if (!order->length)
        selection_unsort(&query->selection);
    return apply(&query->selection, viewer, CLAUSE_ORDER, order);
}

/* The fields are on the screen while the user types. */
static bool ask(Text *line, const Query *query, Viewer *viewer, Clause clause)
{
    const Request request = {clause == CLAUSE_FILTER ? "Filter: " : "Order by: ",
                             text_string(&query->clauses[clause]), query->kinds};
    viewer_push(viewer, help_on_fields(query->kinds, clause));
    const bool entered = prompt_for_line(line, viewer, request);
    level_close(viewer_pop(viewer));
    return entered;
}

bool query_change(Query *query, Viewer *viewer, Clause clause)
{
    Text line = {0};
    bool changed = false;
    while (!changed && ask(&line, query, viewer, clause)) {
        changed = (clause == CLAUSE_FILTER ? refilter : reorder)(query, viewer, &line);
        /* A mistake can be mended in place; after Ctrl-C there is nothing to mend. */
        if (!changed && viewer->message_role != ROLE_BAD)
            break;
    }
    text_clear(changed ? &query->clauses[clause] : &line);
    if (changed)
        query->clauses[clause] = line;
    return changed;
}
