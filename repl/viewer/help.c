#include "repl/viewer/help.h"

#include "core/base/memory.h"
#include "lang/value/fields.h"

enum { MEANING_COLUMN = 15 };

typedef struct {
    Level level;
    ValueKinds kinds;
    Clause clause;
} FieldsPage;

/* A row without a meaning is a heading. */
static const struct {
    const char *keys, *meaning;
} KEYS[] = {
    {"Enter", "the markings of a diagram; the diagram of a marking"},
    {"d", "step through the decomposition into templates"},
    {"+ -", "on a template: change k, and see Γ_(k) and P(k)"},
    {"/ o", "filter the list, as in mu~>~1~and~connected; order it"},
    {"p P", "pick the object, or the list as shown, for the shell"},
    {"x X", "export the one or the other: .svg .tex .tikz .json .csv .txt"},
    {"q Esc", "go back, and from the top leave"},
    {"Ctrl-C", "stop a filter, an order or the sum (s goes on); else leave"},
    {"Moving", NULL},
    {"arrows hjkl", "through the list, as do PgUp, PgDn, Home, End and the mouse"},
    {"HJKL", "scroll a big picture, as do the arrows with Shift"},
    {"Tab z", "move in the next pane instead; show the picture alone"},
    {"The editor, which e opens", NULL},
    {"h l Space", "move one of the two chosen floors; turn to the other"},
    {"digits j k", "choose two floors by number, or an edge from the list"},
    {"a r + -", "add an edge between them; remove it; change its weight"},
    {"> < u", "add a floor; take the last away; undo"},
};

static void write_row(Pen *pen, const char *name, const char *meaning)
{
    pen->x = 2;
    pen_write(pen, ROLE_SERIES, name);
    pen->x = pen->indent = FLINT_MAX(MEANING_COLUMN, pen->x + 1);
    pen_say(pen, ROLE_PLAIN, "%s", meaning);
    pen_end_line(pen);
}

static void compose_keys(Scene *scene, Viewer *viewer, Level *level)
{
    (void)viewer;
    (void)level;
    Pen *const pen = &scene->data;
    pen_say(pen, ROLE_HEADING, "Looking at things\n");
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        if (KEYS[i].meaning) {
            write_row(pen, KEYS[i].keys, KEYS[i].meaning);
        } else {
            pen_skip_line(pen);
            pen_say(pen, ROLE_HEADING, "%s\n", KEYS[i].keys);
        }
    }
    text_add(&scene->status, "The manual has more: man fds");
    scene->keys = "j/k scroll";
}

static const char *examples_for(ValueKinds kinds, Clause clause)
{
    const bool filters = clause == CLAUSE_FILTER;
    if (kinds == KIND(MARKING))
        return filters ? "order[3]~==~2" : "diagram.mu";
    if (!(kinds & KIND(DIAGRAM)))
        return filters ? "ell~==~2~and~mu~>~1" : "kmin, or -mu for the largest first";
    return filters ? "mu~>~1~and~connected" : "mu*nu, or -nu for the largest first";
}

static void compose_fields(Scene *scene, Viewer *viewer, Level *level)
{
    (void)viewer;
    const FieldsPage *const page = (const FieldsPage *)level;
    Pen *const pen = &scene->data;
    const bool filters = page->clause == CLAUSE_FILTER;
    pen_say(pen, ROLE_PLAIN, "Type %s, such as ", filters ? "a condition" : "a field or a formula");
    pen_say(pen, ROLE_HEADING, "%s", examples_for(page->kinds, page->clause));
    pen_say(pen, ROLE_PLAIN, ".\nAn empty line brings back the %s. These are the fields:",
            filters ? "whole list" : "list's own order");
    pen_skip_line(pen);
    const Field *field;
    for (size_t i = 0; (field = field_at(i)); i++)
        if (field->owners & page->kinds)
            write_row(pen, field->name, field->meaning);
    text_add(&scene->status, "Tab completes a field, Up recalls, Enter applies, Esc cancels");
    scene->keys = "";
}

static void close_page(Level *level)
{
    memory_free(level);
}

Level *help_on_keys(void)
{
    static const LevelKind kind = {.compose = compose_keys, .close = close_page};
    Level *const level = memory_alloc(1, sizeof *level);
    *level = (Level){.kind = &kind, .name = {.text = "help"}};
    return level;
}

Level *help_on_fields(ValueKinds kinds, Clause clause)
{
    static const LevelKind kind = {.compose = compose_fields, .close = close_page};
    FieldsPage *const page = memory_alloc(1, sizeof *page);
    *page = (FieldsPage){{.kind = &kind}, kinds, clause};
    phrase_add(&page->level.name, clause == CLAUSE_FILTER ? "filter" : "order");
    return &page->level;
}
