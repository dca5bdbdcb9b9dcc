/* Values in other programs' formats, as text or as files. */
#ifndef FDS_LANG_EXPORT_EXPORT_H
#define FDS_LANG_EXPORT_EXPORT_H

#include "lang/value/value.h"

typedef enum {
    FORMAT_TEXT,
    FORMAT_LATEX,
    FORMAT_TIKZ,
    FORMAT_SVG,
    FORMAT_JSON,
    FORMAT_CSV,
    FORMAT_COUNT,
} Format;

/* In that order, and then NULL. */
extern const char *const format_names[FORMAT_COUNT + 1];

/* By the ending of the name, in any case. A failure lists the endings. */
bool format_of_path(Format *format, Task *task, const char *path);
/* Fails if the format is one of pictures, and the value has none. */
bool format_check(Task *task, Format format, const Value *value);

/* For any value but a function. There is no final newline. */
bool export_text(Text *text, Task *task, Value *value, Format format);
/* Written whole or not at all. LaTeX is a whole document. */
bool export_file(Task *task, Value *value, const char *path);

#endif
