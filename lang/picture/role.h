/* What a part of a picture is, which decides its colour. Colour only ever repeats what the
 * characters already say. */
#ifndef FDS_LANG_PICTURE_ROLE_H
#define FDS_LANG_PICTURE_ROLE_H

#include <stdbool.h>

typedef enum {
    ROLE_PLAIN,
    ROLE_FAINT,    /* frames, notes, short edges */
    ROLE_HEADING,  /* titles and column names */
    ROLE_WEIGHT,   /* what is written on a plain edge */
    ROLE_MARK,     /* midpoints and sinks */
    ROLE_GOOD,     /* kept */
    ROLE_BAD,      /* pruned, refused */
    ROLE_SELECTED, /* under the cursor */
    ROLE_SERIES,   /* the first of the colours that role_series hands out */
    ROLE_COUNT = ROLE_SERIES + 6,
} Role;

/* The colour of the index-th of several things, from 0. */
Role role_series(int index);

/* Numbered as in ANSI and curses. */
typedef enum {
    INK_DEFAULT = -1,
    INK_RED = 1,
    INK_GREEN,
    INK_YELLOW,
    INK_BLUE,
    INK_MAGENTA,
    INK_CYAN,
} Ink;

typedef struct {
    Ink ink;
    bool bold, dim, reverse;
} Look;

Look role_look(Role role);

#endif
