/* Pictures, tables and other programs' formats. */
#include "lang/builtins/call.h"
#include "lang/builtins/groups.h"
#include "lang/export/export.h"
#include "lang/show/gallery.h"
#include "lang/show/tabulate.h"

static Value *run_draw(Call *call)
{
    if (!drawn_check(call->task, call_value(call, 0)))
        return call_blame(call, 0);
    Output output = call_output(call);
    show_pictures(&output, call_value(call, 0));
    return call_finish(&output);
}

static Value *run_table(Call *call)
{
    Value *const list = call_value(call, 0);
    Sheet sheet;
    if (!sheet_open(&sheet, call->task, &list))
        return call_blame(call, 0);
    Output output = call_output(call);
    if (sheet.height)
        show_sheet(&output, &sheet);
    else
        text_add(&output.text, "[]\n");
    return call_finish(&output);
}

static Value *run_format(Call *call)
{
    const Format format = (Format)call_choice(call, 1);
    Text text = {0};
    Value *const result = export_text(&text, call->task, call_value(call, 0), format)
                              ? value_take_text(call->task, &text)
                              : call_blame(call, 0);
    text_clear(&text);
    return result;
}

static Value *run_export(Call *call)
{
    Format format;
    if (!format_of_path(&format, call->task, call_string(call, 1)))
        return call_blame(call, 1);
    if (!format_check(call->task, format, call_value(call, 0)))
        return call_blame(call, 0);
    return export_file(call->task, call_value(call, 0), call_string(call, 1)) ? value_nothing()
                                                                              : NULL;
}

static const Builtin builtins[] = {
    {
        .name = "draw",
        .signature = "draw(x)",
        .summary = "print pictures of diagrams, markings or templates",
        .help = "Prints the picture of a diagram, marking or template, or a numbered gallery of a "
                "list of them that fills the width. It also draws the result of decompose.\n"
                "Floors are open and numbered; midpoints and sinks are filled. Each horizontal "
                "line is one edge, directed to the right, and its ends lead straight up or down "
                "to its vertices. Its weight is written on it unless that is 1. More than four "
                "identical edges are drawn once, with their number: (x5).",
        .example = "draw(connected_diagrams(3, 0))",
        .parameters = {{.name = "x", .kinds = KINDS_DRAWN | KIND(LIST)}},
        .run = run_draw,
    },
    {
        .name = "table",
        .signature = "table(L)",
        .summary = "print a list as an aligned table",
        .help = "A list of diagrams, markings, templates or template classes gets the columns of "
                "its kind. A list of lists is read as rows, and a first row of strings above "
                "other values is the heading. Any other list is numbered, one item to a line. "
                "Diagrams, markings and templates in cells are drawn.",
        .example = "table([[\"d\", \"rational curves\"]] + [[i, gw(i, 0)] for i in 1..5])",
        .parameters = {{.name = "L", .kinds = KIND(LIST)}},
        .run = run_table,
    },
    {
        .name = "format",
        .signature = "format(x, kind)",
        .summary = "a value as LaTeX, TikZ, SVG, JSON, CSV or text",
        .help = "Returns a string. The kind is \"text\" (what print writes), \"latex\" (a formula "
                "or matrix for math mode, a table, or a picture), \"tikz\" or \"svg\" (pictures of "
                "what draw takes), \"json\" or \"csv\". A factored polynomial stays factored.\n"
                "In JSON, an integer of 2^53 or more in size is a string of digits, so that no "
                "reader rounds it. In CSV, text that begins like a spreadsheet formula gets an "
                "apostrophe in front.",
        .example = "format(factor(nodepoly(2)), \"latex\")",
        .parameters = {{.name = "x"},
                       {.name = "kind", .type = TAKES_CHOICE, .choices = format_names}},
        .run = run_format,
    },
    {
        .name = "export",
        .signature = "export(x, path)",
        .summary = "write a value to a file, in the format of its ending",
        .help = "The ending is .tex (a whole document for pdflatex), .tikz (pictures to \\input), "
                ".svg, .json, .csv or .txt; see format. A list of diagrams, markings or templates "
                "is a table with pictures in .tex, and a gallery in .tikz and .svg.\n"
                "The file is replaced whole, or left as it was.",
        .example = "export(templates(1) + templates(2), \"templates.tex\")",
        .parameters = {{.name = "x"}, {.name = "path", .type = TAKES_PATH}},
        .run = run_export,
    },
};

const BuiltinGroup output_builtins = {"Pictures and export", builtins, COUNT_OF(builtins)};
