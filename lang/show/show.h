/* How a bare expression shows its value to people. */
#ifndef FDS_LANG_SHOW_SHOW_H
#define FDS_LANG_SHOW_SHOW_H

#include "lang/text/output.h"
#include "lang/value/value.h"

/* Whole lines. Whether it failed is in the output's task. */
void show_value(Output *output, Value *value);

#endif
