/* A function that the user defined. */
#ifndef FDS_LANG_VALUE_FUNCTION_H
#define FDS_LANG_VALUE_FUNCTION_H

#include "lang/syntax/script.h"

struct UserFunction {
    Script *script;
    const Node *definition;
    /* The loop variables around the definition, then NULL. The body cannot see them, and must not
     * quietly read such a name as something else. */
    const Symbol **hidden;
    bool has_warned;
};

void function_free(UserFunction *function);
const char *function_name(const UserFunction *function);
/* Its source, under this name. */
void function_add_definition(Text *text, const UserFunction *function, const char *name);

#endif
