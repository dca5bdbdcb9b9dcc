/* A page of working: headings, paragraphs, formulas, pictures and tables, one below the other.
 *
 * Texts are written in UTF-8, and their symbols are spelled out where the style has no Unicode.
 * Lines are broken at spaces; "~" is a space at which they are not. */
#ifndef FDS_LANG_EXPLAIN_PAGE_H
#define FDS_LANG_EXPLAIN_PAGE_H

#include "core/graph/graph.h"
#include "lang/picture/figure.h"
#include "lang/picture/table.h"
#include "lang/text/output.h"

#include <flint/fmpq_poly.h>

/* A table or a formula leaves out the rows or terms past these. */
enum { PAGE_ROWS = 24, PAGE_TERMS = 12 };

typedef enum { BLOCK_NONE, BLOCK_FORMULA, BLOCK_OTHER } PageBlock;

typedef struct {
    Output *output;
    Task *task;
    PageBlock last;
} Page;

Page page_open(Output *output);

PRINTF_LIKE(2, 3) void page_heading(Page *page, const char *format, ...);
PRINTF_LIKE(2, 3) void page_text(Page *page, const char *format, ...);
PRINTF_LIKE(2, 3) void page_formula(Page *page, const char *format, ...);
/* Takes the figure. */
void page_picture(Page *page, Figure figure);

Table page_table(const Page *page);
PRINTF_LIKE(3, 4) void page_column(Table *table, Align align, const char *format, ...);
PRINTF_LIKE(2, 3) void page_cell(Table *table, const char *format, ...);
/* Takes the figure. */
void page_picture_cell(Table *table, Figure figure);
/* Writes and clears the table. `omitted` rows are owned up to below it. */
void page_end_table(Page *page, Table *table, size_t omitted);

/* Adds text in the notation of this page to a text in the given style. */
void add_spelled(Text *text, Style style, const char *string);

#endif
