#include "repl/viewer/steps.h"

#include "core/base/memory.h"
#include "core/diagram/decompose.h"
#include "core/diagram/diagram.h"
#include "lang/explain/page.h"
#include "lang/picture/figure.h"
#include "repl/viewer/browser.h"
#include "repl/viewer/data.h"

/* The rows before those of the templates. One more comes after them. */
enum { STEP_DIAGRAM, STEP_SINKS, STEP_SHORT_EDGES, STEP_FIRST_PART };

typedef struct {
    Level level;
    Value *diagram;
    Decomposition parts;
    Value **templates; /* of the parts */
} Steps;

/* The index of the row's part, or -1. */
static int part_in(const Steps *steps, size_t row)
{
    const bool is_part = row >= STEP_FIRST_PART && row - STEP_FIRST_PART < steps->parts.count;
    return is_part ? (int)(row - STEP_FIRST_PART) : -1;
}

static Value *current(const Level *level)
{
    const Steps *const steps = (const Steps *)level;
    const int part = part_in(steps, level->cursor);
    return part < 0 ? steps->diagram : steps->templates[part];
}

static Phrase title_of(const Steps *steps, size_t row)
{
    static const char *const titles[] = {"the diagram D", "D′: sinks joined", "short edges removed",
                                         "ν as a product"};
    const int part = part_in(steps, row);
    Phrase title = {0};
    if (part >= 0)
        phrase_add(&title, "Γ_%d at k = %d", part + 1, steps->parts.items[part].k);
    else
        phrase_add(&title, "%s", titles[FLINT_MIN(row, STEP_FIRST_PART)]);
    return title;
}

static void write_rows(Scene *scene, const Steps *steps)
{
    Canvas *const list = &scene->list.canvas;
    canvas_write(list, 0, 0, ROLE_HEADING, "step");
    for (size_t i = 0; i < scene->row_count; i++) {
        const size_t row = scene->first_row + i;
        const int part = part_in(steps, row), y = (int)i + 1;
        Text title = {0};
        add_spelled(&title, scene->list.style, title_of(steps, row).text);
        const int x = canvas_printf(list, 0, y, ROLE_FAINT, "%2zu ", row + 1);
        canvas_write(list, x, y, part < 0 ? ROLE_PLAIN : role_series(part), text_string(&title));
        text_clear(&title);
    }
}

/* Lets all fade but one part. */
static void single_out(Figure *figure, Part part, Role role)
{
    const int first = part.k - 1, last = first + part.template->last;
    for (int i = 0; i < figure->line_count; i++)
        if (figure->lines[i].edge.from < first || figure->lines[i].edge.to > last)
            figure->lines[i].role = ROLE_FAINT;
    for (int place = 0; place < figure->vertex_count; place++)
        figure->vertices[place].role = place >= first && place <= last ? role : ROLE_FAINT;
}

static void compose_part(Scene *scene, Facts *facts, const Steps *steps, int index)
{
    const Part part = steps->parts.items[index];
    Pen *const pen = &scene->data;
    single_out(&scene->figure, part, role_series(index));
    scene->pointed = part.k - 1;
    pen_say(pen, ROLE_PLAIN, "The template on the floors %d to~%d.", part.k,
            part.k + part.template->last);
    pen_skip_line(pen);
    data_write_numbers(pen, facts, steps->templates[index]);
    Phrase name = {0};
    phrase_add(&name, "P(%d)", part.k);
    data_write_entry(pen, name.text,
                     fact_of_template_at(facts, steps->templates[index], part.k).text);
}

static void write_product(Pen *pen, Facts *facts, const Steps *steps)
{
    const size_t count = steps->parts.count, shown = FLINT_MIN(count, PAGE_TERMS);
    const char *const more = shown < count ? " ·~…" : "";
    pen_say(pen, ROLE_PLAIN, "%s",
            count > 1
                ? "No two templates share a gap, so their midpoints are lined up independently."
            : count ? "Only the template's gaps leave a choice."
                    : "Without a template there is nothing to choose.");
    pen_skip_line(pen);
    pen_say(pen, ROLE_PLAIN, "ν");
    pen->indent = 2;
    for (size_t i = 0; i < shown; i++) {
        pen_say(pen, ROLE_PLAIN, i ? " · " : " = ");
        pen_say(pen, role_series((int)i), "P(Γ_%zu,~%d)", i + 1, steps->parts.items[i].k);
    }
    pen_say(pen, ROLE_PLAIN, "%s", more);
    for (size_t i = 0; count > 1 && i < shown; i++) {
        pen_say(pen, ROLE_PLAIN, i ? " · " : " = ");
        pen_write(pen, role_series((int)i),
                  fact_of_template_at(facts, steps->templates[i], steps->parts.items[i].k).text);
    }
    const char *const nu = fact_named(facts, steps->diagram, "nu").text;
    pen_say(pen, ROLE_PLAIN, "%s =~%s", more, nu);
    pen_end_line(pen);
    Text curves = {0};
    data_add_curves(&curves, facts, steps->diagram);
    pen_say(pen, ROLE_PLAIN, "μ·ν = %s ·~%s =~%s", fact_named(facts, steps->diagram, "mu").text, nu,
            text_string(&curves));
    text_clear(&curves);
}

static void write_explanation(Pen *pen, Facts *facts, const Steps *steps)
{
    const size_t row = steps->level.cursor;
    if (row == STEP_DIAGRAM) {
        pen_say(pen, ROLE_PLAIN, "To count the markings of D, we take it apart into templates.");
        pen_skip_line(pen);
        data_write_numbers(pen, facts, steps->diagram);
    } else if (row == STEP_SINKS) {
        pen_say(pen, ROLE_PLAIN,
                "Floor~j has 1~-~div(j) sinks. Join them all into a new vertex~%d: now the weight "
                "over the gap after floor~j is exactly~j.",
                diagram_degree(steps->diagram->graph) + 1);
    } else if (row == STEP_SHORT_EDGES) {
        pen_say(pen, ROLE_PLAIN,
                "Remove the short edges, those of weight~1 between neighbours. Cut what is left "
                "at each vertex that no edge passes over: that gives %s.",
                phrase_of_count((long long)steps->parts.count, "template").text);
    } else {
        write_product(pen, facts, steps);
    }
}

static void compose(Scene *scene, Viewer *viewer, Level *level)
{
    const Steps *const steps = (const Steps *)level;
    const Graph *const diagram = steps->diagram->graph;
    const size_t row = level->cursor;
    const int part = part_in(steps, row);
    scene->caption = title_of(steps, row);
    scene->figure = row == STEP_DIAGRAM
                        ? figure_of_graph(diagram)
                        : figure_of_parts(diagram, &steps->parts, row == STEP_SINKS);
    phrase_add(&scene->data_title, "step %zu", row + 1);
    if (part >= 0)
        compose_part(scene, viewer->facts, steps, part);
    else
        write_explanation(&scene->data, viewer->facts, steps);
    write_rows(scene, steps);
    text_printf(&scene->status, "step %zu of %zu", row + 1, level->rows);
    scene->keys = part >= 0               ? "d next step|Enter this template|p pick|x export|z zoom"
                  : row + 1 < level->rows ? "d next step|p pick|x export|z zoom"
                                          : "d start again|Enter markings|p pick|x export|z zoom";
}

static bool press(Viewer *viewer, Level *level, int code)
{
    const Steps *const steps = (const Steps *)level;
    const int part = part_in(steps, level->cursor);
    const bool goes_on = code == PRESS_ENTER && level->cursor < STEP_FIRST_PART;
    if (code == 'd' || code == ' ' || goes_on) {
        level_go_to(level, (level->cursor + 1) % level->rows);
        return true;
    }
    if (part < 0 || (code != PRESS_ENTER && code != '+' && code != '=' && code != '-'))
        return false;
    Phrase name = {0};
    phrase_add(&name, "Γ_%d", part + 1);
    browser_open(viewer, steps->templates[part], name.text, steps->parts.items[part].k);
    return true;
}

static void close_steps(Level *level)
{
    Steps *const steps = (Steps *)level;
    for (size_t i = 0; i < steps->parts.count; i++)
        value_release(steps->templates[i]);
    memory_free(steps->templates);
    decomposition_clear(&steps->parts);
    value_release(steps->diagram);
    memory_free(steps);
}

static const LevelKind STEPS = {compose, press, current, close_steps};

void steps_open(Viewer *viewer, Value *diagram)
{
    Steps *const steps = memory_alloc(1, sizeof *steps);
    steps->diagram = value_keep(diagram);
    steps->parts = diagram_decompose(diagram->graph);
    steps->templates = memory_alloc(steps->parts.count, sizeof *steps->templates);
    for (size_t i = 0; i < steps->parts.count; i++)
        steps->templates[i] = value_take_template(graph_copy(steps->parts.items[i].template));
    steps->level = (Level){.kind = &STEPS,
                           .name = {.text = "decomposition"},
                           .has_list = true,
                           .rows = STEP_FIRST_PART + steps->parts.count + 1};
    viewer_push(viewer, &steps->level);
}
