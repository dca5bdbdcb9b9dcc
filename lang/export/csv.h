/* Tables as comma-separated values, quoted as in RFC 4180. */
#ifndef FDS_LANG_EXPORT_CSV_H
#define FDS_LANG_EXPORT_CSV_H

#include "lang/value/value.h"

/* A cell that a spreadsheet would run as a formula gets an apostrophe in front. */
void csv_add_value(Text *text, Task *task, Value *value);

#endif
