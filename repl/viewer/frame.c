#include "repl/viewer/frame.h"

#include "repl/viewer/bars.h"
#include "repl/viewer/facts.h"
#include "repl/viewer/panes.h"

enum { NARROWEST_LIST = 22, WIDEST_LIST = 56, TALLEST_DATA = 14, WIDEST_PAGE = 100 };

/* The first row of each pane is its title. */
static Placing place_panes(const Viewer *viewer, Extent screen)
{
    const Level *const level = viewer->level;
    const Area body = {{0, 1}, {screen.width, screen.height - 3}};
    Placing placing = {.too_small = false};
    if (!level->kind->current) {
        placing.panes[PANE_DATA] = body;
        placing.panes[PANE_DATA].extent.width = FLINT_MIN(screen.width, WIDEST_PAGE);
        return placing;
    }
    placing.panes[PANE_PICTURE] = body;
    if (viewer->zoomed)
        return placing;
    Area *const picture = &placing.panes[PANE_PICTURE];
    if (level->has_list) {
        const int width = FLINT_MIN(FLINT_MAX(screen.width * 3 / 8, NARROWEST_LIST), WIDEST_LIST);
        placing.panes[PANE_LIST] = (Area){body.corner, {width, body.extent.height}};
        picture->corner.x = width + 1;
        picture->extent.width -= width + 1;
    }
    const int height = FLINT_MIN(body.extent.height / 2, TALLEST_DATA);
    picture->extent.height -= height;
    placing.panes[PANE_DATA] =
        (Area){{picture->corner.x, 1 + picture->extent.height}, {picture->extent.width, height}};
    return placing;
}

/* Scrolls the list no more than it takes to show the cursor. */
static Scene scene_open(const Viewer *viewer, Level *level)
{
    const Area *const panes = viewer->placing.panes;
    const Extent list = panes[PANE_LIST].extent;
    const size_t room = FLINT_MIN(level->rows, (size_t)FLINT_MAX(list.height - 1, 0));
    if (level->cursor < level->rows && level->cursor >= level->top + room)
        level->top = level->cursor + 1 - room;
    level->top = FLINT_MIN(level->top, FLINT_MIN(level->cursor, level->rows - room));
    const int data_width =
        FLINT_MAX(panes[PANE_DATA].extent.width, panes[PANE_PICTURE].extent.width);
    return (Scene){.first_row = level->top,
                   .row_count = room,
                   .list = pen_new(viewer->style, list.width - 2 * PANE_MARGIN),
                   .data = pen_new(viewer->style, data_width - 2 * PANE_MARGIN),
                   .pointed = NO_PLACE};
}

static void scene_clear(Scene *scene)
{
    canvas_clear(&scene->list.canvas);
    canvas_clear(&scene->data.canvas);
    figure_clear(&scene->figure);
    text_clear(&scene->status);
}

static void show_too_small(Viewer *viewer, Extent extent)
{
    Pen pen = pen_new(viewer->style, extent.width);
    pen_say(&pen, ROLE_HEADING, "The window is too small.\n");
    pen_say(&pen, ROLE_PLAIN, "It is %dx%d, and the viewer needs %dx%d. Enlarge it, or press q.",
            extent.width, extent.height, MIN_SCREEN_WIDTH, MIN_SCREEN_HEIGHT);
    facts_begin_frame(viewer->facts, false);
    viewer->placing = (Placing){.too_small = true};
    display_paint(viewer->display, &pen.canvas, NULL);
    canvas_clear(&pen.canvas);
}

void frame_show(Viewer *viewer, bool patient)
{
    const Extent extent = display_extent();
    if (extent.width < MIN_SCREEN_WIDTH || extent.height < MIN_SCREEN_HEIGHT) {
        show_too_small(viewer, extent);
        return;
    }
    Level *const level = viewer->level;
    viewer->placing = place_panes(viewer, extent);
    Scene scene = scene_open(viewer, level);
    facts_begin_frame(viewer->facts, patient);
    level->kind->compose(&scene, viewer, level);

    Canvas screen = {0};
    panes_draw(&screen, viewer, &scene);
    const Point caret = bars_draw(&screen, extent, viewer, &scene);
    display_paint(viewer->display, &screen, viewer->prompt ? &caret : NULL);
    canvas_clear(&screen);
    scene_clear(&scene);
}
