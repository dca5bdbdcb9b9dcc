/* Between values and graphs, for the builtins on diagrams and templates and for the viewer. */
#ifndef FDS_LANG_BUILTINS_GRAPHS_H
#define FDS_LANG_BUILTINS_GRAPHS_H

#include "core/graph/list.h"
#include "lang/builtins/call.h"

/* An argument that is a list of edges, as one bundle for each, or NULL. Free it with memory_free.
 */
Bundle *call_bundles(const Call *call, size_t index);

/* value_take_diagram or value_take_template */
typedef Value *GraphWrapper(Graph *graph);
/* Takes the graphs, and leaves their list empty. */
Value *list_take_graphs(Task *task, GraphList *graphs, GraphWrapper *wrap);
Value *list_of_markings(Task *task, const Graph *diagram);

/* If the failure is that a list is too large, adds the hint. Returns NULL. */
Value *call_hint_if_too_large(const Call *call, const char *hint);

#endif
