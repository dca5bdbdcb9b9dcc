/* Tables in LaTeX, ruled as in the paper's figure of templates. */
#ifndef FDS_LANG_EXPORT_LATEX_TABLE_H
#define FDS_LANG_EXPORT_LATEX_TABLE_H

#include "lang/show/sheet.h"

enum {
    /* A table with more rows is a longtable, which breaks over pages. */
    LATEX_MAX_TABULAR_ROWS = 12,
};

/* For a whole document, the table is always a longtable and long cells break into lines. Returns
 * an upper estimate of its width in points. */
double latex_add_table(Text *text, Task *task, const Sheet *sheet, bool for_document);

#endif
