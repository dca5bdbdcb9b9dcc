#include "lang/export/export.h"

#include <string.h>
#include <strings.h>

#include "lang/export/csv.h"
#include "lang/export/json.h"
#include "lang/export/latex.h"
#include "lang/export/svg.h"
#include "lang/export/tikz.h"
#include "lang/text/file.h"
#include "lang/value/print.h"

const char *const format_names[] = {"text", "latex", "tikz", "svg", "json", "csv", NULL};
static const char *const ENDINGS[FORMAT_COUNT] = {".txt", ".tex", ".tikz", ".svg", ".json", ".csv"};

bool format_of_path(Format *format, Task *task, const char *path)
{
    const char *const ending = strrchr(path, '.');
    for (*format = 0; ending && *format < FORMAT_COUNT; ++*format)
        if (strcasecmp(ending, ENDINGS[*format]) == 0)
            return true;
    return task_fail(task, TASK_INVALID,
                     "the file's name must end in .tex, .tikz, .svg, .json, .csv or .txt");
}

bool format_check(Task *task, Format format, const Value *value)
{
    return (format != FORMAT_TIKZ && format != FORMAT_SVG) || drawn_check(task, value);
}

static void add_pictures(Text *text, Task *task, Value *value, Format format)
{
    Plate plate;
    if (!format_check(task, format, value) || !plate_open(&plate, task, &value))
        return;
    if (format == FORMAT_SVG)
        svg_add_plate(text, task, &plate);
    else
        tikz_add_plate(text, task, &plate);
}

bool export_text(Text *text, Task *task, Value *value, Format format)
{
    if (format == FORMAT_TEXT)
        value_print_bare(text, task, value);
    else if (format == FORMAT_LATEX)
        latex_add_piece(text, task, value);
    else if (format == FORMAT_JSON)
        json_add_value(text, task, value);
    else if (format == FORMAT_CSV)
        csv_add_value(text, task, value);
    else
        add_pictures(text, task, value, format);
    return !text_stopped(text, task);
}

bool export_file(Task *task, Value *value, const char *path)
{
    Format format = FORMAT_TEXT;
    if (!format_of_path(&format, task, path))
        return false;
    Text text = {0};
    if (format == FORMAT_LATEX)
        latex_add_document(&text, task, value);
    else
        export_text(&text, task, value, format);
    text_add(&text, text.length ? "\n" : "");
    const bool written = !text_stopped(&text, task) && file_write(task, path, &text);
    text_clear(&text);
    return written;
}
