#include "repl/viewer/moves.h"

/* FAR is past the end of every list and picture. */
enum { COLUMNS_A_STEP = 8, FAR = 1 << 28 };

int moves_translate(int code)
{
    static const struct {
        int letter, code;
    } letters[] = {
        {'h', PRESS_LEFT},     {'j', PRESS_DOWN},        {'k', PRESS_UP},
        {'l', PRESS_RIGHT},    {'H', PRESS_SHIFT_LEFT},  {'J', PRESS_SHIFT_DOWN},
        {'K', PRESS_SHIFT_UP}, {'L', PRESS_SHIFT_RIGHT}, {'g', PRESS_HOME},
        {'G', PRESS_END},
    };
    for (size_t i = 0; i < COUNT_OF(letters); i++)
        if (letters[i].letter == code)
            return letters[i].code;
    return code;
}

/* A frame brings the scrolling back within bounds before the next key. */
static void move_in(Level *level, Pane pane, int rows)
{
    if (pane != PANE_LIST) {
        level->scroll[pane].y += rows;
    } else if (level->rows) {
        const long long last = (long long)level->rows - 1, row = (long long)level->cursor + rows;
        const size_t target = (size_t)FLINT_MAX(FLINT_MIN(row, last), 0);
        if (target != level->cursor)
            level_go_to(level, target);
    }
}

static void move_by_page(Viewer *viewer, int direction)
{
    Level *const level = viewer->level;
    const Pane pane = level->focus;
    const Area *const panes = viewer->placing.panes;
    const int rows = panes[panes[pane].extent.height ? pane : PANE_PICTURE].extent.height - 1;
    const size_t before = level->cursor;
    move_in(level, pane, direction * rows);
    /* The list turns a page with the cursor. */
    level->top = level->top + level->cursor > before ? level->top + level->cursor - before : 0;
}

/* Sideways there may be nothing to scroll, and then these keys step through the list. */
static void move_sideways(Viewer *viewer, int direction)
{
    Level *const level = viewer->level;
    if (viewer->placing.picture_is_wide)
        level->scroll[PANE_PICTURE].x += direction * COLUMNS_A_STEP;
    else
        move_in(level, PANE_LIST, direction);
}

static void move_to_end(Level *level, int direction)
{
    move_in(level, level->focus, direction * FAR);
    if (level->focus == PANE_PICTURE)
        level->scroll[PANE_PICTURE] = (Point){direction * FAR, 0};
}

static bool is_available(const Viewer *viewer, Pane pane)
{
    return pane == PANE_LIST ? viewer->level->has_list
                             : viewer->placing.panes[pane].extent.width > 0;
}

static void focus_next(Viewer *viewer)
{
    Pane *const focus = &viewer->level->focus;
    do
        *focus = (Pane)((*focus + 1) % PANE_COUNT);
    while (!is_available(viewer, *focus));
}

/* PANE_COUNT if there is none. */
static Pane pane_at(const Viewer *viewer, Point at)
{
    Pane pane = PANE_LIST;
    for (; pane < PANE_COUNT; pane++) {
        const Area area = viewer->placing.panes[pane];
        const int x = at.x - area.corner.x, y = at.y - area.corner.y;
        if (x >= 0 && x < area.extent.width && y >= 0 && y < area.extent.height)
            break;
    }
    return pane;
}

/* Over a pane that has nothing to scroll, the wheel moves through the list. */
static void turn_wheel(Viewer *viewer, Point at, int direction)
{
    const Pane pane = pane_at(viewer, at);
    const bool scrolls = pane != PANE_COUNT && viewer->placing.is_tall[pane];
    move_in(viewer->level, scrolls ? pane : PANE_LIST, direction);
}

static void click(Viewer *viewer, Point at)
{
    Level *const level = viewer->level;
    const int line = at.y - viewer->placing.panes[PANE_LIST].corner.y - 1;
    if (pane_at(viewer, at) == PANE_LIST && line >= 0 && level->top + (size_t)line < level->rows) {
        level->focus = PANE_LIST;
        level_go_to(level, level->top + (size_t)line);
    }
}

bool moves_press(Viewer *viewer, Key key)
{
    Level *const level = viewer->level;
    const int code = key.code;
    if (code == PRESS_UP || code == PRESS_DOWN)
        move_in(level, level->focus, code == PRESS_UP ? -1 : 1);
    else if (code == PRESS_LEFT || code == PRESS_RIGHT)
        move_sideways(viewer, code == PRESS_LEFT ? -1 : 1);
    else if (code == PRESS_SHIFT_UP || code == PRESS_SHIFT_DOWN)
        move_in(level, PANE_PICTURE, code == PRESS_SHIFT_UP ? -1 : 1);
    else if (code == PRESS_SHIFT_LEFT || code == PRESS_SHIFT_RIGHT)
        level->scroll[PANE_PICTURE].x +=
            code == PRESS_SHIFT_LEFT ? -COLUMNS_A_STEP : COLUMNS_A_STEP;
    else if (code == PRESS_PAGE_UP || code == PRESS_PAGE_DOWN || code == ' ')
        move_by_page(viewer, code == PRESS_PAGE_UP ? -1 : 1);
    else if (code == PRESS_HOME || code == PRESS_END)
        move_to_end(level, code == PRESS_HOME ? -1 : 1);
    else if (code == PRESS_WHEEL_UP || code == PRESS_WHEEL_DOWN)
        turn_wheel(viewer, key.at, code == PRESS_WHEEL_UP ? -1 : 1);
    else if (code == PRESS_CLICK)
        click(viewer, key.at);
    else if (code == '\t')
        focus_next(viewer);
    else
        return false;
    return true;
}
