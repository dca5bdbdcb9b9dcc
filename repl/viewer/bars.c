#include "repl/viewer/bars.h"

#include <string.h>

#include "lang/explain/page.h"
#include "repl/viewer/panes.h"

enum { TALLEST_MESSAGE = 6, HINT_GAP = 2 };

/* The names of the levels, of which the first give way. */
static void draw_trail(Canvas *screen, int width, const Viewer *viewer)
{
    const Style style = viewer->style;
    Text trail = {0};
    for (const Level *level = viewer->level; level; level = level->below) {
        Text longer = {0};
        add_spelled(&longer, style, level->name.text);
        const bool fits = !trail.length || string_columns(text_string(&longer)) +
                                                   string_columns(text_string(&trail)) + 16 <=
                                               width;
        if (!fits) {
            text_truncate(&longer, 0);
            add_spelled(&longer, style, "…");
        }
        if (trail.length)
            text_printf(&longer, " %s %s", glyph(style, "›", ">"), text_string(&trail));
        text_clear(&trail);
        trail = longer;
        if (!fits)
            break;
    }
    screen_fill(screen, (Point){0, 0}, width, ROLE_SELECTED, " ");
    screen_write(screen, style, (Point){1, 0}, width - 7, ROLE_SELECTED, text_string(&trail));
    canvas_write(screen, width - 4, 0, ROLE_SELECTED, "fds");
    text_clear(&trail);
}

static void draw_status(Canvas *screen, int y, int width, const Viewer *viewer, const Scene *scene)
{
    const Style style = viewer->style;
    Text sum = {0};
    if (viewer->level->tally)
        add_spelled(&sum, style, tally_phrase(viewer->level->tally).text);
    const int x = FLINT_MAX(width - 1 - string_columns(text_string(&sum)), 1);
    screen_fill(screen, (Point){0, y}, width, ROLE_SELECTED, " ");
    screen_write(screen, style, (Point){1, y}, x - 3, ROLE_SELECTED, text_string(&scene->status));
    screen_write(screen, style, (Point){x, y}, width - 1 - x, ROLE_SELECTED, text_string(&sum));
    text_clear(&sum);
}

/* Adds the hints that end before column `limit`. */
static void add_hints(Canvas *line, int limit, const char *hints)
{
    while (*hints) {
        const int length = (int)strcspn(hints, "|"), key = (int)strcspn(hints, " ");
        Canvas hint = {0};
        const int end = canvas_printf(&hint, 0, 0, ROLE_SERIES, "%.*s", key, hints);
        canvas_printf(&hint, end, 0, ROLE_PLAIN, "%.*s", length - key, hints + key);
        if (line->width + HINT_GAP + hint.width <= limit)
            canvas_add_beside(line, &hint, HINT_GAP);
        canvas_clear(&hint);
        hints += length + (hints[length] == '|');
    }
}

static void draw_keys(Canvas *screen, int y, int width, const Viewer *viewer, const Scene *scene)
{
    const Level *const level = viewer->level;
    Canvas own = {0}, common = {0};
    add_hints(&common, width, level->kind->current ? "? help" : "");
    add_hints(&common, width, level->below ? "q back" : "q quit");
    add_hints(&own, width - common.width - HINT_GAP - 2, viewer->zoomed ? "z panes" : "");
    add_hints(&own, width - common.width - HINT_GAP - 2, scene->keys);
    canvas_paste(screen, 1, y, &own);
    canvas_paste(screen, width - 1 - common.width, y, &common);
    canvas_clear(&common);
    canvas_clear(&own);
}

/* Its last row is y. Returns how many rows it takes. */
static int draw_message(Canvas *screen, int y, int width, const Viewer *viewer)
{
    Pen pen = pen_new(viewer->style, width - 2);
    pen_write(&pen, viewer->message_role, text_string(&viewer->message));
    const int rows = FLINT_MIN(pen.canvas.height, TALLEST_MESSAGE);
    for (int row = 0; row < rows; row++)
        for (int x = 0; x < width; x++)
            canvas_put(screen, x, y + 1 - rows + row, canvas_at(&pen.canvas, x - 1, row));
    canvas_clear(&pen.canvas);
    return rows;
}

/* A line that is too long slides left, to keep the caret in sight. */
static Point draw_prompt(Canvas *screen, int y, int width, const Prompt *prompt)
{
    const char *const typed = text_string(prompt->line);
    Canvas line = {0};
    const int start = canvas_write(&line, 1, 0, ROLE_HEADING, prompt->label);
    const int end = canvas_write(&line, start, 0, ROLE_PLAIN, typed);
    const int caret = end - string_columns(typed + prompt->caret);
    const int shift = FLINT_MAX(caret - (width - 2), 0);
    for (int x = 0; x < width - 1; x++)
        canvas_put(screen, x, y, canvas_at(&line, x + shift, 0));
    canvas_clear(&line);
    return (Point){caret - shift, y};
}

Point bars_draw(Canvas *screen, Extent extent, const Viewer *viewer, const Scene *scene)
{
    Point caret = {0, 0};
    int y = extent.height - 1;
    draw_trail(screen, extent.width, viewer);
    if (viewer->prompt)
        caret = draw_prompt(screen, y--, extent.width, viewer->prompt);
    y -= draw_message(screen, y, extent.width, viewer);
    if (y == extent.height - 1)
        draw_keys(screen, y--, extent.width, viewer, scene);
    draw_status(screen, y, extent.width, viewer, scene);
    return caret;
}
