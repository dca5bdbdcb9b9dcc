#include "repl/viewer/keys.h"

#include <string.h>

#include <curses.h>

enum { ESCAPE = 27, RUBOUT = 127, ESCAPE_MILLISECONDS = 50, LONGEST_SEQUENCE = 32 };

/* The first version of curses's mouse has no fifth button, and reports it as a movement. */
#ifdef BUTTON5_PRESSED
#define WHEEL_DOWN BUTTON5_PRESSED
#else
#define WHEEL_DOWN REPORT_MOUSE_POSITION
#endif

static const struct {
    int read, code;
} NAMED[] = {
    {'\r', PRESS_ENTER},
    {'\n', PRESS_ENTER},
    {KEY_ENTER, PRESS_ENTER},
    {'\b', PRESS_BACKSPACE},
    {RUBOUT, PRESS_BACKSPACE},
    {KEY_BACKSPACE, PRESS_BACKSPACE},
    {KEY_DC, PRESS_DELETE},
    {KEY_UP, PRESS_UP},
    {KEY_DOWN, PRESS_DOWN},
    {KEY_LEFT, PRESS_LEFT},
    {KEY_RIGHT, PRESS_RIGHT},
    {KEY_SR, PRESS_SHIFT_UP},
    {KEY_SF, PRESS_SHIFT_DOWN},
    {KEY_SLEFT, PRESS_SHIFT_LEFT},
    {KEY_SRIGHT, PRESS_SHIFT_RIGHT},
    {KEY_PPAGE, PRESS_PAGE_UP},
    {KEY_NPAGE, PRESS_PAGE_DOWN},
    {KEY_HOME, PRESS_HOME},
    {KEY_END, PRESS_END},
};

/* What terminals send after Esc [ or Esc O, whatever TERM claims. */
static const struct {
    const char *tail;
    int code;
} SEQUENCES[] = {
    {"A", PRESS_UP},   {"B", PRESS_DOWN},  {"C", PRESS_RIGHT}, {"D", PRESS_LEFT},
    {"H", PRESS_HOME}, {"1~", PRESS_HOME}, {"7~", PRESS_HOME}, {"5~", PRESS_PAGE_UP},
    {"F", PRESS_END},  {"4~", PRESS_END},  {"8~", PRESS_END},  {"6~", PRESS_PAGE_DOWN},
};

void keys_start(void)
{
    cbreak();
    noecho();
    keypad(stdscr, TRUE);
    meta(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    typeahead(-1);
    set_escdelay(ESCAPE_MILLISECONDS);
    mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | WHEEL_DOWN, NULL);
    mouseinterval(0);
}

static Key read_mouse(void)
{
    MEVENT event;
    if (getmouse(&event) != OK)
        return (Key){.code = PRESS_NONE};
    const int code = event.bstate & BUTTON1_PRESSED   ? PRESS_CLICK
                     : event.bstate & BUTTON4_PRESSED ? PRESS_WHEEL_UP
                     : event.bstate & WHEEL_DOWN      ? PRESS_WHEEL_DOWN
                                                      : PRESS_NONE;
    return (Key){code, {event.x, event.y}};
}

/* A sequence that curses does not know must not pass for Esc, which could leave the viewer. */
static int read_after_escape(void)
{
    int byte = getch();
    if (byte != '[' && byte != 'O') {
        if (byte != ERR)
            ungetch(byte);
        return PRESS_ESCAPE;
    }
    char tail[LONGEST_SEQUENCE + 1] = "";
    for (size_t length = 0; length < LONGEST_SEQUENCE && (byte = getch()) != ERR;) {
        tail[length++] = (char)byte;
        if (byte >= '@')
            break;
    }
    for (size_t i = 0; i < COUNT_OF(SEQUENCES); i++)
        if (strcmp(tail, SEQUENCES[i].tail) == 0)
            return SEQUENCES[i].code;
    return PRESS_NONE;
}

static Key decode(int read)
{
    if (read == KEY_MOUSE)
        return read_mouse();
    if (read == ESCAPE)
        return (Key){.code = read_after_escape()};
    for (size_t i = 0; i < COUNT_OF(NAMED); i++)
        if (NAMED[i].read == read)
            return (Key){.code = NAMED[i].code};
    return (Key){.code = read < KEY_MIN ? read : PRESS_NONE};
}

Key keys_read(void)
{
    Key key = {.code = PRESS_NONE};
    for (int read; key.code == PRESS_NONE && (read = getch()) != ERR;)
        key = decode(read);
    return key;
}
