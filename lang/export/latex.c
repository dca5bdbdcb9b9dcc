#include "lang/export/latex.h"

#include <math.h>

#include "lang/export/latex_math.h"
#include "lang/export/latex_table.h"
#include "lang/export/latex_text.h"
#include "lang/export/tikz.h"
#include "lang/value/list.h"
#include "lang/value/print.h"

/* In points. */
enum { A4_WIDTH = 598, A4_HEIGHT = 845, MARGIN = 57 };
enum {
    CHARACTERS_TO_A_LINE = 80,
    /* In a document, a matrix with more rows, or a longer one, is set as a table. */
    MATRIX_MAX_ROWS = 40,
    MATRIX_MAX_CHARACTERS = 130,
};

static bool is_table(const Value *value)
{
    return value->kind == VALUE_CLASS || list_holds_only(value, KINDS_TABULATED) ||
           list_holds_only(value, KIND(LIST));
}

static double add_table(Text *text, Task *task, Value *value, bool for_document)
{
    Sheet sheet;
    return sheet_open(&sheet, task, &value) ? latex_add_table(text, task, &sheet, for_document) : 0;
}

void latex_add_piece(Text *text, Task *task, Value *value)
{
    if (value->kind == VALUE_STRING)
        latex_add_string(text, task, text_string(value->string));
    else if (is_table(value) && !value_is_matrix(value))
        add_table(text, task, value, false);
    else
        latex_add_math(&(MathWriter){text, task, 0}, value);
}

static bool matrix_fits_a_page(Task *task, const List *rows)
{
    Text row = {0};
    bool fits = rows->length <= MATRIX_MAX_ROWS;
    for (size_t i = 0; fits && i < rows->length; i++) {
        text_truncate(&row, 0);
        fits = value_print(&row, task, rows->items[i]) && row.length <= MATRIX_MAX_CHARACTERS;
    }
    text_clear(&row);
    return fits;
}

/* Returns the width that it needs, or 0 if it adapts to the page. */
static double add_body(Text *text, Task *task, Value *value)
{
    double width = 0;
    if (value_is(value, KINDS_DRAWN)) {
        text_add(text, "\\centering\n");
        width = tikz_add_picture(text, task, value);
    } else if (value_is_matrix(value) && matrix_fits_a_page(task, value->list)) {
        text_add(text, "\\centering\n"
                       "\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{$");
        latex_add_math(&(MathWriter){text, task, 0}, value);
        text_add(text, "$}");
    } else if (is_table(value)) {
        text_add(text, "\\renewcommand{\\arraystretch}{1.5}\\setlength{\\tabcolsep}{4pt}\n"
                       "\\normallineskip=4pt \\normallineskiplimit=3pt\n");
        width = add_table(text, task, value, true);
    } else if (value->kind == VALUE_STRING) {
        text_add(text, "\\raggedright\n");
        latex_add_piece(text, task, value);
        text_add(text, "\\mbox{}");
    } else {
        text_add(text, "\\raggedright\\lineskiplimit=4pt \\lineskip=10pt\n$\\displaystyle ");
        latex_add_math(&(MathWriter){text, task, CHARACTERS_TO_A_LINE}, value);
        text_add(text, "$");
    }
    return width;
}

void latex_add_document(Text *text, Task *task, Value *value)
{
    Text body = {0};
    const double width = add_body(&body, task, value);
    if (width > TIKZ_MAX_POINTS)
        task_fail(task, TASK_TOO_LARGE, "the table is too wide for TeX: the limit is %d points",
                  TIKZ_MAX_POINTS);
    text_add(text, "\\documentclass{article}\n");
    if (width + 2 * MARGIN <= A4_WIDTH)
        text_printf(text, "\\usepackage[a4paper, margin=%dpt]{geometry}\n", MARGIN);
    else
        text_printf(text,
                    "\\usepackage[paperwidth=%ldpt, paperheight=%dpt, margin=%dpt]{geometry}\n",
                    lround(width) + 2L * MARGIN, A4_HEIGHT, MARGIN);
    text_add(text, "\\usepackage{amsmath, amssymb, array, longtable, tikz}\n"
                   "\\pagestyle{empty}\n"
                   "\\begin{document}\n");
    if (!text_stopped(&body, task))
        text_add_bytes(text, text_string(&body), body.length);
    text_add(text, "\n\\end{document}");
    text_clear(&body);
}
