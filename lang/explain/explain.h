/* The working behind a number, for students. Whether it failed is in the output's task. What
 * would not fit on a few screens is left out, with a note that says so. */
#ifndef FDS_LANG_EXPLAIN_EXPLAIN_H
#define FDS_LANG_EXPLAIN_EXPLAIN_H

#include "core/diagram/marking.h"
#include "lang/text/output.h"

enum { MAX_TREE_COGENUS = 20 };

void explain_diagram(Output *output, const Graph *diagram);
void explain_marking(Output *output, const Marking *marking);
void explain_template(Output *output, const Graph *template);
/* The template formula, for a cogenus up to MAX_COLLECTION_COGENUS. */
void explain_severi(Output *output, int degree, int cogenus);
/* The tree of Algorithm 2, for a type as in core/template/type.h. */
void explain_tree(Output *output, const Graph *type);

#endif
