#include "repl/viewer/display.h"

#include <stdlib.h>
#include <termios.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "repl/terminal.h"
#include "repl/viewer/keys.h"
#include "repl/viewer/watch.h"

/* Last, as they define macros with everyday names. */
#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <term.h>
#undef columns

struct Display {
    FILE *input;
    SCREEN *screen;
    TERMINAL *former; /* Readline's description of the terminal */
    Style style;
};

static const char *check_description(void)
{
    const char *const name = getenv("TERM");
    if (!name || !*name)
        return "TERM is not set";
    TERMINAL *const former = cur_term;
    set_curterm(NULL);
    int found = 0;
    const char *obstacle = NULL;
    if (setupterm(NULL, STDOUT_FILENO, &found) != OK)
        obstacle = "TERM names no terminal that this system can draw on";
    else if (!cursor_address)
        obstacle = "the terminal that TERM names cannot move its cursor";
    if (cur_term)
        del_curterm(cur_term);
    set_curterm(former);
    return obstacle;
}

static const char *check_output(void)
{
    if (!isatty(STDOUT_FILENO))
        return "standard output is not a terminal";
    const pid_t foreground = tcgetpgrp(STDOUT_FILENO);
    if (foreground > 0 && foreground != getpgrp())
        return "fds is running in the background";
    return check_description();
}

/* Standard input may be the script. */
static FILE *open_input(void)
{
    return isatty(STDIN_FILENO) ? stdin : fopen("/dev/tty", "re");
}

/* The pair of an ink has the ink's number. */
static bool start_inks(void)
{
    if (!has_colors() || start_color() != OK)
        return false;
    const short paper = use_default_colors() == OK ? -1 : COLOR_BLACK;
    for (int ink = INK_RED; ink <= INK_CYAN; ink++)
        init_pair((short)ink, (short)ink, paper);
    return true;
}

static void release(Display *display)
{
    set_curterm(display->former);
    watch_stop();
    if (display->input != stdin)
        fclose(display->input);
    memory_free(display);
}

const char *display_open(Display **opened, Style *style, Task *task)
{
    const char *const obstacle = check_output();
    if (obstacle)
        return obstacle;
    FILE *const input = open_input();
    if (!input)
        return "there is no terminal to read keys from";
    fflush(stdout);
    Display *const display = memory_alloc(1, sizeof *display);
    display->input = input;
    display->former = set_curterm(NULL);
    watch_start(task, fileno(input));
    display->screen = newterm(NULL, stdout, input);
    if (!display->screen) {
        release(display);
        return "curses cannot start on this terminal";
    }
    style->color = style->color && start_inks();
    display->style = *style;
    keys_start();
    *opened = display;
    return NULL;
}

/* Where there is no second screen to leave, the next prompt lands on the last row. */
static void step_aside(void)
{
    move(getmaxy(stdscr) - 1, 0);
    clrtoeol();
    refresh();
    endwin();
}

void display_close(Display *display)
{
    step_aside();
    delscreen(display->screen);
    release(display);
}

void display_suspend(Display *display)
{
    step_aside();
    watch_suspend();
    if (display_has_hung_up(display))
        return;
    /* The user may have run stty meanwhile. */
    def_shell_mode();
    refresh();
}

bool display_has_hung_up(const Display *display)
{
    struct termios modes;
    return tcgetattr(fileno(display->input), &modes) != 0;
}

/* Left to itself, curses would prefer LINES and COLUMNS, which no resize changes. */
Extent display_extent(void)
{
    watch_forget_resize();
    const TerminalSize size = terminal_size(STDOUT_FILENO);
    if (size.rows && is_term_resized(size.rows, size.columns)) {
        resize_term(size.rows, size.columns);
        display_distrust();
    }
    return (Extent){FLINT_MIN(getmaxx(stdscr), MAX_SCREEN_WIDTH),
                    FLINT_MIN(getmaxy(stdscr), MAX_SCREEN_HEIGHT)};
}

static void paint_cell(Style style, int x, int y, Cell cell)
{
    const Look look = role_look(cell.role);
    const attr_t attributes =
        (look.bold ? A_BOLD : 0) | (look.dim ? A_DIM : 0) | (look.reverse ? A_REVERSE : 0);
    const short pair = (short)(style.color && look.ink != INK_DEFAULT ? look.ink : 0);
    const bool printable = cell.code < 0x7F || (style.unicode && cell.code >= 0xA0);
    const wchar_t characters[] = {printable ? (wchar_t)cell.code : L'?', L'\0'};
    cchar_t painted;
    setcchar(&painted, characters, attributes, pair, NULL);
    mvadd_wch(y, x, &painted);
}

void display_paint(const Display *display, const Canvas *screen, const Point *cursor)
{
    erase();
    for (int y = 0; y < screen->height; y++)
        for (size_t x = 0; x < screen->rows[y].length; x++)
            paint_cell(display->style, (int)x, y, screen->rows[y].cells[x]);
    curs_set(cursor != NULL);
    if (cursor)
        move(cursor->y, cursor->x);
    refresh();
}

void display_distrust(void)
{
    clearok(curscr, TRUE);
}
