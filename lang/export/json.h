/* Values in JSON. fds(5) gives the schema. */
#ifndef FDS_LANG_EXPORT_JSON_H
#define FDS_LANG_EXPORT_JSON_H

#include "lang/value/value.h"

/* Many readers round an integer with more bits, so it is written as a string of digits. */
enum { JSON_EXACT_BITS = 53 };

/* A list of lists or of objects has one item to a line. */
void json_add_value(Text *text, Task *task, Value *value);

#endif
