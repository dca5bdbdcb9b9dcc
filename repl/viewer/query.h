/* Filtering and ordering a list by expressions that the user types. */
#ifndef FDS_REPL_VIEWER_QUERY_H
#define FDS_REPL_VIEWER_QUERY_H

#include "repl/viewer/level.h"

typedef enum { CLAUSE_FILTER, CLAUSE_ORDER, CLAUSE_COUNT } Clause;

typedef struct {
    Selection selection; /* never empty */
    ValueKinds kinds;    /* of the items of the list */
    Text clauses[CLAUSE_COUNT];
} Query;

Query query_of_all(const List *list);
void query_clear(Query *query);

/* Asks for the clause until one works, and is true, or until the user gives up. */
bool query_change(Query *query, Viewer *viewer, Clause clause);

#endif
