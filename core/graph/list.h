/* Lists of graphs, and how large a list of objects may be. */
#ifndef FDS_CORE_GRAPH_LIST_H
#define FDS_CORE_GRAPH_LIST_H

#include "core/base/task.h"
#include "core/graph/graph.h"

enum {
    MAX_LISTED = 5000000,
    MAX_LISTED_MEGABYTES = 1000,
};

/* Owns its graphs. Start from `GraphList list = {0}` and end with graph_list_clear. */
typedef struct {
    Graph **items;
    size_t count, capacity;
} GraphList;

/* Takes the graph over. */
void graph_list_add(GraphList *list, Graph *graph);
void graph_list_clear(GraphList *list);

/* The size of a list that is yet to be made, or a lower bound on it. */
typedef struct {
    double count, bytes;
} ListSize;

static inline bool list_size_fits(ListSize size)
{
    return size.count <= MAX_LISTED && size.bytes <= MAX_LISTED_MEGABYTES * 1e6;
}

/* Fails unless it is within the limits and the memory budget. `objects` is a plural noun. */
bool list_size_check(Task *task, ListSize size, const char *objects);

#endif
