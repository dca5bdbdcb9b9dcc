/* From the bytes of a script, however it was saved, to UTF-8 with plain newlines. */
#ifndef FDS_LANG_SYNTAX_ENCODING_H
#define FDS_LANG_SYNTAX_ENCODING_H

#include "lang/text/text.h"

/* Reads UTF-16 and UTF-32, and CRLF or CR. Bytes that are not UTF-8 are kept: the lexer lets them
 * pass in comments only. Fails on a binary file; `name` is for that message. */
bool encoding_decode(Text *code, Task *task, const char *bytes, size_t length, const char *name);

#endif
