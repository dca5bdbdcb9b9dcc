/* The builtins, a file to a group. */
#ifndef FDS_LANG_BUILTINS_GROUPS_H
#define FDS_LANG_BUILTINS_GROUPS_H

#include "lang/builtins/builtin.h"

extern const BuiltinGroup diagrams_builtins;
extern const BuiltinGroup templates_builtins;
extern const BuiltinGroup counts_builtins;
extern const BuiltinGroup leading_builtins;
extern const BuiltinGroup beyond_builtins;
extern const BuiltinGroup explain_builtins;
extern const BuiltinGroup output_builtins;
extern const BuiltinGroup view_builtins;
extern const BuiltinGroup algebra_builtins;
extern const BuiltinGroup number_builtins;
extern const BuiltinGroup list_builtins;
extern const BuiltinGroup script_builtins;
extern const BuiltinGroup workspace_builtins;
extern const BuiltinGroup guide_builtins;

#endif
