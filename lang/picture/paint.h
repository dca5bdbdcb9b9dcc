/* Lines for a terminal: ANSI colour, and cutting what would otherwise wrap. */
#ifndef FDS_LANG_PICTURE_PAINT_H
#define FDS_LANG_PICTURE_PAINT_H

#include "lang/picture/role.h"
#include "lang/text/style.h"
#include "lang/text/text.h"

/* The sequence that leaves any colour for that of the role. */
void paint_switch(Text *text, Role role);
/* A string without newlines, in colour if the style has it. */
void paint_string(Text *text, Style style, Role role, const char *string);

/* Ends the line that began at byte `start`: drops its trailing spaces, cuts it with a mark if it is
 * wider than the terminal, and raises `*widest` to the width that it had. */
void paint_end_line(Text *text, size_t start, Style style, size_t *widest);
/* A line that says so, if lines this wide were cut. */
void paint_cut_note(Text *text, Style style, size_t widest);

#endif
