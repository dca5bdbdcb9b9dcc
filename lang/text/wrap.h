/* Prose in lines of bounded width. */
#ifndef FDS_LANG_TEXT_WRAP_H
#define FDS_LANG_TEXT_WRAP_H

#include "lang/text/text.h"

/* Continues a line that has reached column `indent`, indents the later lines as far, and ends the
 * last. A newline in `prose` starts a paragraph. */
void text_add_wrapped(Text *text, const char *prose, size_t indent, size_t width);

#endif
