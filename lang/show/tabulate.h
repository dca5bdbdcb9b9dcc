/* Lists as aligned tables in text. Long ones are written as they are worked out. */
#ifndef FDS_LANG_SHOW_TABULATE_H
#define FDS_LANG_SHOW_TABULATE_H

#include "lang/show/sheet.h"
#include "lang/text/output.h"

/* Objects and single items are numbered; rows are not. */
void show_sheet(Output *output, const Sheet *sheet);
/* For a value with value_is_matrix: a row to a line, in a form that still parses. */
void show_matrix(Output *output, const Value *matrix);

#endif
