/* Holding an argument against its parameter. */
#ifndef FDS_LANG_BUILTINS_CHECK_H
#define FDS_LANG_BUILTINS_CHECK_H

#include "lang/builtins/call.h"

/* A failure names the parameter, what it takes and what it was given. */
bool check_argument(const Call *call, size_t index);
/* For an argument that could not be evaluated: method=sweep lacks its quotes. */
void hint_for_unknown_word(const Call *call, size_t index);

#endif
