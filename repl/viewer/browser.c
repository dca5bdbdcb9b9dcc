#include "repl/viewer/browser.h"

#include <string.h>

#include "core/base/memory.h"
#include "core/template/template.h"
#include "lang/show/drawn.h"
#include "repl/viewer/commands.h"
#include "repl/viewer/data.h"
#include "repl/viewer/query.h"
#include "repl/viewer/rows.h"

typedef struct {
    Level level;
    Value *subject;
    List single; /* holds a subject that is no list */
    Query query;
    int widths[MAX_ROW_COLUMNS];
    int k; /* templates are shown at k, or at their kmin if that is more; 0 for as they are */
} Browser;

static size_t current_index(const Browser *browser)
{
    return selection_index(&browser->query.selection, browser->level.cursor);
}

static Value *current(const Level *level)
{
    const Browser *const browser = (const Browser *)level;
    return browser->query.selection.list->items[current_index(browser)];
}

static bool is_mixed(ValueKinds kinds)
{
    return (kinds & (kinds - 1)) != 0;
}

static int shown_k(const Browser *browser, const Value *object)
{
    if (object->kind != VALUE_TEMPLATE || !browser->k)
        return 0;
    return FLINT_MAX(browser->k, template_kmin(object->graph));
}

static void compose_object(Scene *scene, Viewer *viewer, Value *object, int k)
{
    if (k) {
        Phrase name = {0};
        phrase_add(&name, "P(%d)", k);
        const Fact count = fact_of_template_at(viewer->facts, object, k);
        data_write_entry(&scene->data, name.text, count.text);
        pen_end_line(&scene->data);
        phrase_add(&scene->caption, " as Γ_(%d), with k = %d", k, k);
        scene->figure = figure_of_template_at(object->graph, k);
    } else {
        scene->figure = figure_of_value(object);
    }
    data_write(&scene->data, viewer->facts, object);
    if (k) {
        pen_skip_line(&scene->data);
        pen_say(&scene->data, ROLE_FAINT,
                "Short edges fill gap~j up to the weight k~+~j~-~1. P(k) counts the ways to line "
                "up all midpoints.");
    }
}

static void add_status(Text *status, const Browser *browser)
{
    const Query *const query = &browser->query;
    const Text *const filter = &query->clauses[CLAUSE_FILTER];
    const Text *const order = &query->clauses[CLAUSE_ORDER];
    text_printf(status, "%zu of %zu", browser->level.cursor + 1, query->selection.count);
    if (filter->length)
        text_printf(status, " where %s", text_string(filter));
    if (order->length)
        text_printf(status, ", by %s", text_string(order));
}

static const char *keys_for(ValueKind kind, bool has_list)
{
    if (kind == VALUE_TEMPLATE)
        return has_list ? "+/- change k|/ filter|o order|e edit|p pick|x export|z zoom"
                        : "+/- change k|e edit|p pick|x export|z zoom";
    if (kind == VALUE_MARKING)
        return "Enter its diagram|d decompose|p pick|x export|z zoom";
    return has_list ? "Enter markings|d decompose|e edit|/ filter|o order|p pick|x export|z zoom"
                    : "Enter markings|d decompose|e edit|p pick|x export|z zoom";
}

static void compose(Scene *scene, Viewer *viewer, Level *level)
{
    Browser *const browser = (Browser *)level;
    const Query *const query = &browser->query;
    Value *const object = current(level);
    phrase_add(&scene->caption, "%s", value_type_name(object));
    if (level->has_list)
        phrase_add(&scene->caption, " #%zu", current_index(browser) + 1);
    phrase_add(&scene->data_title, object->kind == VALUE_DIAGRAM ? "data and templates" : "data");
    compose_object(scene, viewer, object, shown_k(browser, object));
    if (scene->row_count)
        rows_write(scene, viewer->facts,
                   (Rows){&query->selection, is_mixed(query->kinds),
                          text_string(&query->clauses[CLAUSE_ORDER]), browser->widths});
    add_status(&scene->status, browser);
    scene->keys = keys_for(object->kind, level->has_list);
}

/* Below kmin comes the template as it is. */
static void change_k(Browser *browser, Viewer *viewer, int step)
{
    const Value *const object = current(&browser->level);
    if (object->kind != VALUE_TEMPLATE) {
        viewer_say(viewer, ROLE_HEADING, "+ and - change k on a template; e edits weights.");
        return;
    }
    const int kmin = template_kmin(object->graph), k = shown_k(browser, object);
    if (step > 0)
        browser->k = !k ? kmin : k < MAX_VIEWED_K ? k + 1 : k;
    else
        browser->k = k > kmin ? k - 1 : 0;
    if (step < 0 && !k)
        viewer_say(viewer, ROLE_HEADING, "k starts at kmin = %d: press +.", kmin);
}

/* A new filter keeps to the current object if it can; a new order starts from the top. */
static void change_query(Browser *browser, Viewer *viewer, Clause clause)
{
    Level *const level = &browser->level;
    const size_t index = current_index(browser);
    if (!level->has_list) {
        viewer_say(viewer, ROLE_HEADING, "There is only this one object here.");
        return;
    }
    if (!query_change(&browser->query, viewer, clause))
        return;
    level->rows = browser->query.selection.count;
    level_go_to(level,
                clause == CLAUSE_ORDER ? 0 : selection_find(&browser->query.selection, index));
    memset(browser->widths, 0, sizeof browser->widths);
    if (level->tally && clause == CLAUSE_FILTER)
        tally_restart(level->tally);
}

static void hand_over_list(Browser *browser, Viewer *viewer, Command *command)
{
    Value *const list = selection_to_list(viewer->task, &browser->query.selection);
    if (list)
        command(viewer, list);
    else
        viewer_report(viewer, "Error");
    value_release(list);
}

static bool press(Viewer *viewer, Level *level, int code)
{
    Browser *const browser = (Browser *)level;
    if (code == '+' || code == '=' || code == '-')
        change_k(browser, viewer, code == '-' ? -1 : 1);
    else if (code == PRESS_ENTER && current(level)->kind == VALUE_TEMPLATE)
        browser->k = !browser->k;
    else if (code == '/' || code == 'o')
        change_query(browser, viewer, code == '/' ? CLAUSE_FILTER : CLAUSE_ORDER);
    else if (code == 'P' || code == 'X')
        hand_over_list(browser, viewer, code == 'P' ? command_pick : command_export);
    else if (code == 's' && level->tally && level->tally->state == TALLY_STOPPED)
        level->tally->state = TALLY_RUNNING;
    else
        return false;
    return true;
}

static void close_browser(Level *level)
{
    Browser *const browser = (Browser *)level;
    tally_free(level->tally);
    query_clear(&browser->query);
    value_release(browser->subject);
    memory_free(browser);
}

static const LevelKind BROWSER = {compose, press, current, close_browser};

void browser_open(Viewer *viewer, Value *subject, const char *name, int k)
{
    Browser *const browser = memory_alloc(1, sizeof *browser);
    Level *const level = &browser->level;
    level->kind = &BROWSER;
    level->has_list = subject->kind == VALUE_LIST;
    browser->subject = value_keep(subject);
    browser->single = (List){.items = &browser->subject, .length = 1};
    browser->query = query_of_all(level->has_list ? subject->list : &browser->single);
    browser->k = k;
    level->rows = browser->query.selection.count;
    if (browser->query.kinds & KIND(DIAGRAM))
        level->tally = tally_new(&browser->query.selection);
    const char *const noun =
        is_mixed(browser->query.kinds) ? "object" : value_type_name(current(level));
    if (name || !level->has_list)
        phrase_add(&level->name, "%s", name ? name : noun);
    else
        level->name = phrase_of_count((long long)level->rows, noun);
    viewer_push(viewer, level);
}
