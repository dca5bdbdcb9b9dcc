/* Reading the keyboard and the mouse. */
#ifndef FDS_REPL_VIEWER_KEYS_H
#define FDS_REPL_VIEWER_KEYS_H

#include "repl/viewer/display.h"

#define CONTROL(letter) ((letter) - 'A' + 1)

/* Below these, a code is a byte that was typed. */
enum {
    PRESS_NONE = 256,
    PRESS_ENTER,
    PRESS_ESCAPE,
    PRESS_BACKSPACE,
    PRESS_DELETE,
    PRESS_UP,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_SHIFT_UP,
    PRESS_SHIFT_DOWN,
    PRESS_SHIFT_LEFT,
    PRESS_SHIFT_RIGHT,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_HOME,
    PRESS_END,
    PRESS_WHEEL_UP,
    PRESS_WHEEL_DOWN,
    PRESS_CLICK,
};

typedef struct {
    int code;
    Point at; /* of the mouse */
} Key;

/* Sets the modes for input, once curses has started. */
void keys_start(void);
/* The next key, or PRESS_NONE if none is waiting. */
Key keys_read(void);

#endif
