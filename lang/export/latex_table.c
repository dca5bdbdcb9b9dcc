#include "lang/export/latex_table.h"

#include <math.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/template/template.h"
#include "lang/export/latex_math.h"
#include "lang/export/latex_text.h"
#include "lang/export/tikz.h"
#include "lang/text/utf8.h"
#include "lang/value/print.h"

/* In points, at 10pt. */
#define CHARACTER_WIDTH 5.3
#define COLUMN_PADDING 8.4 /* twice the document's \tabcolsep, and a rule */
/* In characters: in a document, a cell that is longer breaks into lines. */
enum { LONGEST_CELL = 34 };

typedef struct {
    Text *text;
    Task *task;
    const Sheet *sheet;
    bool for_document;
    double *widths; /* of the columns, estimated from above */
} TableWriter;

static void widen(const TableWriter *writer, size_t column, double width)
{
    writer->widths[column] = fmax(writer->widths[column], width);
}

/* In widths of a digit, when it is typeset: an estimate that errs upwards. */
static double length_of(const char *plain)
{
    double length = 0;
    for (; *plain; plain += utf8_decode(plain).length) {
        if (strchr("*^", *plain))
            length += 0.3;
        else if (strchr(" .()[]", *plain))
            length += 0.75;
        else
            length += strchr("0123456789,/abcdefghijklnopqrstuvxyz", *plain) ? 1 : 1.7;
    }
    return length;
}

static void measure_text(const TableWriter *writer, size_t column, double length)
{
    widen(writer, column, CHARACTER_WIDTH * fmin(length, LONGEST_CELL));
}

static void add_tuple(Text *text, const char *plain, bool breaks)
{
    text_add(text, "$");
    for (; *plain; plain++)
        text_printf(text, "%c%s", *plain, *plain == ',' && breaks ? "\\allowbreak " : "");
    text_add(text, "$");
}

static void add_cell(const TableWriter *writer, size_t index, const Value *cell)
{
    Text *const text = writer->text;
    if (value_is(cell, KINDS_DRAWN)) {
        widen(writer, index, tikz_add_picture(text, writer->task, cell));
        return;
    }
    const Column *const column = writer->sheet->columns ? &writer->sheet->columns[index] : NULL;
    Text plain = {0};
    if (column)
        column_add_text(&plain, writer->task, column, cell);
    else
        value_print_bare(&plain, writer->task, cell);
    const double length = length_of(text_string(&plain));
    const bool breaks = writer->for_document && length > LONGEST_CELL;
    measure_text(writer, index, length);
    if (value_is(cell, KIND(NOTHING) | KIND(STRING) | KIND(BOOLEAN))) {
        latex_add_string(text, writer->task, text_string(&plain));
    } else if (column && column->shape == SHAPE_TUPLE) {
        add_tuple(text, text_string(&plain), breaks);
    } else {
        text_add(text, "$");
        latex_add_math(&(MathWriter){text, writer->task, breaks ? LONGEST_CELL : 0}, cell);
        text_add(text, "$");
    }
    text_clear(&plain);
}

/* As in the paper, a double rule parts the templates of one cogenus from those of the next. */
static bool starts_a_group(const Sheet *sheet, size_t row)
{
    return row && sheet->columns && sheet->rows[row]->kind == VALUE_TEMPLATE &&
           template_cogenus(sheet->rows[row]->graph) !=
               template_cogenus(sheet->rows[row - 1]->graph);
}

static void add_rows(const TableWriter *writer)
{
    const Sheet *const sheet = writer->sheet;
    task_begin(writer->task, "writing the table", sheet->height);
    for (size_t row = 0; row < sheet->height && !text_stopped(writer->text, writer->task); row++) {
        text_add(writer->text, starts_a_group(sheet, row) ? "\\hline\\hline\n" : "");
        for (size_t column = 0; column < sheet->width; column++) {
            Value *const cell = sheet_get(writer->task, sheet, row, column);
            text_add(writer->text, column ? " & " : "");
            if (cell)
                add_cell(writer, column, cell);
            value_release(cell);
        }
        text_add(writer->text, " \\\\\n");
        task_advance(writer->task, 1);
    }
}

static void add_headings(const TableWriter *writer)
{
    const Sheet *const sheet = writer->sheet;
    const bool of_templates = sheet->columns && sheet->rows[0]->kind == VALUE_TEMPLATE;
    for (size_t column = 0; column < sheet->width; column++) {
        const char *const heading = sheet_heading(sheet, column, NOTATION_LATEX);
        text_add(writer->text, column ? " & " : "");
        const double length = length_of(sheet_heading(sheet, column, NOTATION_UNICODE));
        measure_text(writer, column, length);
        if (!sheet->columns) {
            latex_add_string(writer->text, writer->task, heading);
        } else if (of_templates && sheet->columns[column].shape != SHAPE_OBJECT) {
            const bool at_k = sheet->columns[column].shape == SHAPE_POLYNOMIAL;
            text_printf(writer->text, "$%s(\\Gamma%s)$", heading, at_k ? ",k" : "");
            measure_text(writer, column, fmax(length, 1.5) + length_of(at_k ? "(G,k)" : "(G)") - 1);
        } else {
            text_printf(writer->text, "$%s$", heading);
        }
    }
    text_add(writer->text, " \\\\\n\\hline\\hline\n");
}

static char alignment(const Sheet *sheet, size_t column)
{
    if (sheet->columns)
        return sheet->columns[column].shape == SHAPE_OBJECT ? 'l' : 'c';
    return sheet_column_is(sheet, column, KIND(NUMBER)) ? 'r' : 'l';
}

/* Returns the width of the table. In a document the widths are fixed, since longtable would need a
 * second run to find them. */
static double add_column_types(Text *text, const TableWriter *writer)
{
    double width = 0;
    for (size_t column = 0; column < writer->sheet->width && !task_stopped(writer->task);
         column++) {
        const char align = alignment(writer->sheet, column);
        const char *const ragged = align == 'c'   ? "centering"
                                   : align == 'l' ? "raggedright"
                                                  : "raggedleft";
        text_add(text, column ? "|" : "");
        if (writer->for_document)
            text_printf(text, "\n  >{\\%s\\arraybackslash}p{%.0fpt}", ragged,
                        ceil(writer->widths[column]));
        else
            text_add_char(text, align);
        width += ceil(writer->widths[column]) + COLUMN_PADDING;
    }
    return width;
}

double latex_add_table(Text *text, Task *task, const Sheet *sheet, bool for_document)
{
    if (!sheet->width)
        return 0;
    if (sheet->columns && value_is(sheet->rows[0], KINDS_DRAWN) &&
        !plate_check_count(task, sheet->height))
        return 0;
    const bool is_long = for_document || sheet->height > LATEX_MAX_TABULAR_ROWS;
    const char *const environment = is_long ? "longtable" : "tabular";
    Text body = {0};
    const TableWriter writer = {&body, task, sheet, for_document,
                                memory_alloc(sheet->width, sizeof(double))};
    if (sheet->columns || sheet->headings) {
        add_headings(&writer);
        text_add(&body, is_long ? "\\endhead\n" : "");
    }
    add_rows(&writer);
    text_printf(text, "\\begin{%s}{", environment);
    const double width = add_column_types(text, &writer);
    text_add(text, "}\n");
    if (!text_stopped(&body, task))
        text_add_bytes(text, text_string(&body), body.length);
    text_printf(text, "\\end{%s}", environment);
    text_clear(&body);
    memory_free(writer.widths);
    return width;
}
