#include "repl/viewer/draft.h"

#include "core/diagram/diagram.h"
#include "core/graph/edit.h"
#include "core/template/template.h"

void draft_init(Draft *draft, Value *original)
{
    *draft = (Draft){.original = value_keep(original), .value = value_keep(original)};
}

void draft_clear(Draft *draft)
{
    while (draft_undo(draft))
        continue;
    value_release(draft->value);
    value_release(draft->original);
}

/* Takes `next`, which is NULL if it was refused. */
static bool advance(Draft *draft, Graph *next)
{
    if (!next)
        return false;
    Value **const slot = &draft->earlier[draft->steps++ % MAX_UNDO];
    if (draft->undoable < MAX_UNDO)
        draft->undoable++;
    else
        value_release(*slot);
    *slot = draft->value;
    draft->value =
        draft->value->kind == VALUE_DIAGRAM ? value_take_diagram(next) : value_take_template(next);
    return true;
}

bool draft_replace(Draft *draft, Task *task, const Edge *removed, const Edge *added)
{
    const bool is_diagram = draft->value->kind == VALUE_DIAGRAM;
    const Graph *const graph = draft->value->graph;
    if (!added)
        return removed && advance(draft, (is_diagram ? diagram_remove_edge : template_remove_edge)(
                                             task, graph, *removed));
    /* What lies between the two halves of the step need not be valid. */
    Graph *const between = removed ? graph_without_edge(task, graph, *removed) : graph_copy(graph);
    Graph *const next =
        between ? (is_diagram ? diagram_add_edge : template_add_edge)(task, between, *added) : NULL;
    graph_free(between);
    return advance(draft, next);
}

bool draft_set_degree(Draft *draft, Task *task, int degree)
{
    const Graph *const graph = draft->value->graph;
    return advance(draft, diagram_new(task, degree, graph->bundles, (size_t)graph->bundle_count));
}

bool draft_undo(Draft *draft)
{
    if (!draft->undoable)
        return false;
    draft->undoable--;
    value_release(draft->value);
    draft->value = draft->earlier[--draft->steps % MAX_UNDO];
    return true;
}
