/* Diagrams and templates for tests: from text like "1->2 2->3:2", or at random. */
#ifndef FDS_TESTS_SUPPORT_GRAPHS_H
#define FDS_TESTS_SUPPORT_GRAPHS_H

#include "core/base/task.h"
#include "core/graph/graph.h"
#include "tests/support/random.h"

enum { MAX_WRITTEN_EDGES = 64 };

/* A lone number j is read as the mark of floor j. Returns how many there are. */
size_t edges_from_text(Edge edges[MAX_WRITTEN_EDGES], const char *text);
/* NULL, with the task failed, if it is none. */
Graph *diagram_from_text(Task *task, int degree, const char *text);
Graph *template_from_text(Task *task, const char *text);

/* Each floor tries `tries` edges, and keeps those that its divergence allows. */
Graph *random_diagram(Random *random, int degree, int tries);
Graph *random_template(Random *random, int edges, int longest_edge);

#endif
