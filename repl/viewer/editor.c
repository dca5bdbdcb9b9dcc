#include "repl/viewer/editor.h"

#include "core/base/memory.h"
#include "repl/viewer/data.h"
#include "repl/viewer/draft.h"

/* Two floors are always chosen, and the list's cursor is on an edge between them. Where there is
 * none, it is past the last row. */
typedef struct {
    Level level;
    Draft draft;
    int moving, fixed;
} Editor;

static const Graph *graph_of(const Editor *editor)
{
    return editor->draft.value->graph;
}

static bool edits_diagram(const Editor *editor)
{
    return editor->draft.value->kind == VALUE_DIAGRAM;
}

/* A template grows by an edge to the vertex after its last. */
static int last_floor(const Editor *editor)
{
    return graph_of(editor)->last + !edits_diagram(editor);
}

static Edge chosen_floors(const Editor *editor)
{
    return (Edge){FLINT_MIN(editor->moving, editor->fixed),
                  FLINT_MAX(editor->moving, editor->fixed), 1};
}

static const Edge *chosen_edge(const Editor *editor)
{
    const Level *const level = &editor->level;
    return level->cursor < level->rows ? &graph_of(editor)->bundles[level->cursor].edge : NULL;
}

/* After the floors or the draft have changed: prefers the edge of this weight, or the next. */
static void choose_edge(Editor *editor, int weight)
{
    const Graph *const graph = graph_of(editor);
    editor->moving = FLINT_MAX(FLINT_MIN(editor->moving, last_floor(editor)), graph->first);
    editor->fixed = FLINT_MAX(FLINT_MIN(editor->fixed, last_floor(editor)), graph->first);
    const Edge floors = chosen_floors(editor);
    Level *const level = &editor->level;
    level->cursor = level->rows = (size_t)graph->bundle_count;
    for (size_t i = 0; i < level->rows; i++) {
        const Edge edge = graph->bundles[i].edge;
        if (edge.from != floors.from || edge.to != floors.to)
            continue;
        level->cursor = i;
        if (edge.weight >= weight)
            break;
    }
}

/* After the list's cursor may have moved. */
static void follow_cursor(Editor *editor)
{
    const Edge *const edge = chosen_edge(editor), floors = chosen_floors(editor);
    if (edge && (edge->from != floors.from || edge->to != floors.to)) {
        editor->fixed = edge->from;
        editor->moving = edge->to;
    }
}

static Figure figure_of_draft(const Editor *editor)
{
    const Graph *const graph = graph_of(editor);
    Figure figure = figure_of_floors(graph->first, last_floor(editor));
    figure_add_graph(&figure, graph, 0, LINE_PLAIN, ROLE_PLAIN);
    figure.vertices[editor->moving - graph->first].role = ROLE_SELECTED;
    figure.vertices[editor->fixed - graph->first].role = ROLE_SELECTED;
    const Edge *const edge = chosen_edge(editor);
    for (int i = 0; edge && i < figure.line_count; i++) {
        const Edge placed = {edge->from - graph->first, edge->to - graph->first, edge->weight};
        if (edge_compare(figure.lines[i].edge, placed) == 0) {
            figure.lines[i].role = ROLE_GOOD;
            break;
        }
    }
    return figure;
}

static void write_rows(Scene *scene, const Graph *graph)
{
    canvas_write(&scene->list.canvas, 0, 0, ROLE_HEADING,
                 graph->bundle_count ? "edges" : "no edges");
    for (size_t i = 0; i < scene->row_count; i++) {
        Text row = {0};
        data_add_bundle(&row, scene->list.style, graph->bundles[scene->first_row + i]);
        canvas_write(&scene->list.canvas, 0, (int)i + 1, ROLE_PLAIN, text_string(&row));
        text_clear(&row);
    }
}

static void compose(Scene *scene, Viewer *viewer, Level *level)
{
    Editor *const editor = (Editor *)level;
    follow_cursor(editor);
    const Edge floors = chosen_floors(editor);
    phrase_add(&scene->caption, "%s %d and %d", edits_diagram(editor) ? "floors" : "vertices",
               floors.from, floors.to);
    scene->figure = figure_of_draft(editor);
    scene->pointed = editor->moving - graph_of(editor)->first;
    phrase_add(&scene->data_title, edits_diagram(editor) ? "data and templates" : "data");
    data_write(&scene->data, viewer->facts, editor->draft.value);
    write_rows(scene, graph_of(editor));
    text_printf(&scene->status,
                "Choose two floors: %s move %s, Space swaps them; or type two digits",
                glyph(viewer->style, "← →", "h l"), glyph(viewer->style, "▲", "^"));
    scene->keys = "a add edge|r remove|+/- weight|u undo|p pick|</> floors|x export|Enter markings";
}

static void add_edge(Editor *editor, Viewer *viewer)
{
    Edge edge = chosen_floors(editor);
    if (edge.from == edge.to) {
        viewer_say(viewer, ROLE_BAD, "An edge needs two different floors.");
        return;
    }
    edge.weight += !edits_diagram(editor) && edge_is_short(edge);
    if (draft_replace(&editor->draft, viewer->task, NULL, &edge))
        choose_edge(editor, edge.weight);
    else
        viewer_report(viewer, "Refused");
}

/* A change of 0 removes the edge. */
static void change_edge(Editor *editor, Viewer *viewer, int change)
{
    const Edge *const chosen = chosen_edge(editor), floors = chosen_floors(editor);
    if (!chosen) {
        viewer_say(viewer, ROLE_BAD, "No edge joins %d and %d; a adds one.", floors.from,
                   floors.to);
        return;
    }
    const Edge old = *chosen, changed = {old.from, old.to, old.weight + change};
    if (changed.weight < 1)
        viewer_say(viewer, ROLE_BAD, "A weight is at least 1; r removes the edge.");
    else if (draft_replace(&editor->draft, viewer->task, &old, change ? &changed : NULL))
        choose_edge(editor, changed.weight);
    else
        viewer_report(viewer, "Refused");
}

static void change_degree(Editor *editor, Viewer *viewer, int change)
{
    if (!edits_diagram(editor))
        viewer_say(viewer, ROLE_BAD, "A template is as long as its edges reach.");
    else if (draft_set_degree(&editor->draft, viewer->task, graph_of(editor)->last + change))
        choose_edge(editor, 1);
    else
        viewer_report(viewer, "Refused");
}

static void undo(Editor *editor, Viewer *viewer)
{
    if (draft_undo(&editor->draft))
        choose_edge(editor, 1);
    else
        viewer_say(viewer, ROLE_HEADING, "There is nothing to undo.");
}

/* The floor that was moving stays, so two digits choose two floors. */
static void choose_floor(Editor *editor, int floor)
{
    editor->fixed = editor->moving;
    editor->moving = floor;
    choose_edge(editor, 1);
}

static void move_floor(Editor *editor, int step)
{
    editor->moving += step;
    choose_edge(editor, 1);
}

static void set_aside(Viewer *viewer)
{
    level_close(viewer->set_aside);
    viewer->set_aside = viewer_pop(viewer);
    viewer_say(viewer, ROLE_HEADING,
               "Your changes are set aside: e takes them up, and p there picks them.");
}

static bool press(Viewer *viewer, Level *level, int code)
{
    Editor *const editor = (Editor *)level;
    if (code == PRESS_LEFT || code == PRESS_RIGHT)
        move_floor(editor, code == PRESS_LEFT ? -1 : 1);
    else if (code == ' ' || (code >= '0' && code <= '9'))
        choose_floor(editor, code == ' ' ? editor->fixed : code - '0');
    else if (code == 'a')
        add_edge(editor, viewer);
    else if (code == 'r' || code == PRESS_DELETE || code == PRESS_BACKSPACE)
        change_edge(editor, viewer, 0);
    else if (code == '+' || code == '=' || code == '-')
        change_edge(editor, viewer, code == '-' ? -1 : 1);
    else if (code == '<' || code == '>')
        change_degree(editor, viewer, code == '<' ? -1 : 1);
    else if (code == 'u')
        undo(editor, viewer);
    else if ((code == 'q' || code == PRESS_ESCAPE) && editor->draft.steps)
        set_aside(viewer);
    else
        return code == 'e';
    return true;
}

static Value *current(const Level *level)
{
    return ((const Editor *)level)->draft.value;
}

static void close_editor(Level *level)
{
    draft_clear(&((Editor *)level)->draft);
    memory_free(level);
}

static const LevelKind EDITOR = {compose, press, current, close_editor};

void editor_open(Viewer *viewer, Value *object)
{
    Editor *editor = (Editor *)viewer->set_aside;
    if (editor && editor->draft.original == object) {
        viewer->set_aside = NULL;
    } else {
        editor = memory_alloc(1, sizeof *editor);
        editor->level = (Level){.kind = &EDITOR, .name = {.text = "editor"}, .has_list = true};
        draft_init(&editor->draft, object);
        editor->fixed = object->graph->first;
        editor->moving = editor->fixed + 1;
        choose_edge(editor, 1);
    }
    viewer_push(viewer, &editor->level);
}
