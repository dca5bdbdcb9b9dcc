/* Templates listed by Algorithm 2, and the tree that it walks. A type is as in type.h. */
#ifndef FDS_CORE_TEMPLATE_GENERATE_H
#define FDS_CORE_TEMPLATE_GENERATE_H

#include "core/base/task.h"
#include "core/graph/list.h"
#include "core/template/slide.h"

enum {
    MAX_LISTED_COGENUS = 11,     /* the last whose templates are within MAX_LISTED */
    MAX_SLIDE_STEPS = 400000000, /* graphs walked through, times their edges and vertices */
    MAX_TREE_GRAPHS = 2000,
};

/* These fill an empty list in the paper's order: by length, number of edges, multiplicity, and
 * then edges. One that is too large is refused before it is started. */
bool templates_of_cogenus(GraphList *list, Task *task, int cogenus);
bool templates_of_type(GraphList *list, Task *task, const Graph *type);

typedef struct {
    Graph *graph;
    int depth;
    Edge slid; /* the edge that slid from the parent, where it is now */
    Verdict verdict;
} TreeNode;

/* Parents before their children. Here VERDICT_PASSED is exact: there is a template below. */
typedef struct {
    TreeNode *nodes;
    size_t count, capacity;
} TemplateTree;

bool template_tree(TemplateTree *tree, Task *task, const Graph *type);
void template_tree_clear(TemplateTree *tree);

#endif
