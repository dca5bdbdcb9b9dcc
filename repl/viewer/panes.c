#include "repl/viewer/panes.h"

#include "lang/explain/page.h"
#include "lang/picture/picture.h"

enum { WIDEST_GAP = 13 };

void screen_fill(Canvas *screen, Point at, int width, Role role, const char *character)
{
    for (int x = at.x; x < at.x + width; x++)
        canvas_write(screen, x, at.y, role, character);
}

/* Copies row y of the source, which is cut with a mark if it is wider than `width`. */
static int copy_row(Canvas *screen, Style style, Point at, int width, const Canvas *source, int y)
{
    const int length = y < source->height ? (int)source->rows[y].length : 0;
    const int shown = FLINT_MAX(FLINT_MIN(length, width), 0);
    for (int x = 0; x < shown; x++)
        canvas_put(screen, at.x + x, at.y, canvas_at(source, x, y));
    if (shown && length > width)
        canvas_write(screen, at.x + width - 1, at.y, canvas_at(source, width - 1, y).role,
                     glyph(style, "…", "$"));
    return at.x + shown;
}

int screen_write(Canvas *screen, Style style, Point at, int width, Role role, const char *string)
{
    Canvas line = {0};
    canvas_write(&line, 0, 0, role, string);
    const int end = copy_row(screen, style, at, width, &line, 0);
    canvas_clear(&line);
    return end;
}

/* As screen_write, for a phrase. */
static int screen_say(Canvas *screen, Style style, Point at, int width, Role role,
                      const char *phrase)
{
    Text spelled = {0};
    add_spelled(&spelled, style, phrase);
    const int end = screen_write(screen, style, at, width, role, text_string(&spelled));
    text_clear(&spelled);
    return end;
}

/* Below the title, and within the margins. */
static Area inside(Area area)
{
    return (Area){{area.corner.x + PANE_MARGIN, area.corner.y + 1},
                  {area.extent.width - 2 * PANE_MARGIN, area.extent.height - 1}};
}

static void draw_list(Canvas *screen, const Viewer *viewer, const Scene *scene)
{
    const Style style = viewer->style;
    const Level *const level = viewer->level;
    const Area area = viewer->placing.panes[PANE_LIST], inner = inside(area);
    for (int y = 0; y < area.extent.height; y++) {
        copy_row(screen, style, (Point){inner.corner.x, area.corner.y + y}, inner.extent.width,
                 &scene->list.canvas, y);
        canvas_write(screen, area.extent.width, area.corner.y + y, ROLE_FAINT,
                     glyph(style, "│", "|"));
    }
    canvas_write(screen, area.extent.width, viewer->placing.panes[PANE_DATA].corner.y, ROLE_FAINT,
                 glyph(style, "├", "+"));
    if (level->cursor >= level->rows)
        return;
    const int y = inner.corner.y + (int)(level->cursor - scene->first_row);
    canvas_write(screen, 0, y, ROLE_HEADING, glyph(style, "▸", ">"));
    for (int x = 0; level->focus == PANE_LIST && x < area.extent.width; x++)
        canvas_put(screen, x, y, (Cell){canvas_at(screen, x, y).code, ROLE_SELECTED});
}

static void draw_title(Canvas *screen, const Viewer *viewer, Pane pane, const Phrase *title)
{
    const Area area = viewer->placing.panes[pane];
    const Level *const level = viewer->level;
    const bool focused = level->focus == pane && (level->has_list || pane == PANE_DATA);
    const Point at = {area.corner.x + PANE_MARGIN, area.corner.y};
    if (!*title->text)
        return;
    const int end = screen_say(screen, viewer->style, at, area.extent.width - 2 * PANE_MARGIN,
                               focused ? ROLE_SELECTED : ROLE_HEADING, title->text);
    if (pane == PANE_DATA)
        screen_fill(screen, (Point){end + 1, at.y}, area.corner.x + area.extent.width - end - 1,
                    ROLE_FAINT, glyph(viewer->style, "─", "-"));
}

/* Shows the part of the source from `origin` on, and points to where there is more. */
static void draw_window(Canvas *screen, Style style, Area area, const Canvas *source, Point origin)
{
    const Point corner = area.corner;
    const int width = area.extent.width, height = area.extent.height;
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            canvas_put(screen, corner.x + x, corner.y + y,
                       canvas_at(source, origin.x + x, origin.y + y));
    const int right = corner.x + width, middle = corner.y + height / 2;
    if (origin.x > 0)
        canvas_write(screen, corner.x - 1, middle, ROLE_SELECTED, glyph(style, "←", "<"));
    if (origin.x + width < source->width)
        canvas_write(screen, right, middle, ROLE_SELECTED, glyph(style, "→", ">"));
    if (origin.y > 0)
        canvas_write(screen, right, corner.y, ROLE_SELECTED, glyph(style, "↑", "^"));
    if (origin.y + height < source->height)
        canvas_write(screen, right, corner.y + height - 1, ROLE_SELECTED, glyph(style, "↓", "v"));
}

static int clamped(int value, int least, int most)
{
    return value < least ? least : value > most ? most : value;
}

/* Where a window of size `room` begins in content of size `length`: `*scroll` past `start`, but
 * never so that it wastes room. Content that fits stays where it starts. */
static int settle(int *scroll, int start, int room, int length)
{
    const int spare = length - room;
    start = clamped(start, FLINT_MIN(spare, 0), FLINT_MAX(spare, 0));
    const int origin = spare <= 0 ? start : clamped(start + *scroll, 0, spare);
    *scroll = origin - start;
    return origin;
}

/* With the widest gaps that fit. They are odd, so that a weight sits in the middle. */
static Canvas draw_to_fit(const Figure *figure, bool unicode, int width)
{
    const int pitch = (width - 2) / FLINT_MAX(figure->vertex_count - 1, 1);
    for (int gap = clamped((pitch - 2) | 1, PICTURE_COMPACT, WIDEST_GAP);; gap -= 2) {
        Canvas picture = picture_draw(figure, unicode, gap);
        if (picture.width <= width || gap <= PICTURE_COMPACT)
            return picture;
        canvas_clear(&picture);
    }
}

/* The column of the label of the floor at a place, or NO_PLACE. */
static int find_floor(const Canvas *picture, int place)
{
    const int y = picture->height - 1;
    for (int x = 0; y > picture->baseline && x < picture->width; x++)
        if (canvas_at(picture, x, y).code != ' ' && canvas_at(picture, x - 1, y).code == ' ' &&
            place-- == 0)
            return x;
    return NO_PLACE;
}

static void draw_picture(Canvas *screen, Viewer *viewer, const Scene *scene)
{
    Level *const level = viewer->level;
    const Area area = inside(viewer->placing.panes[PANE_PICTURE]);
    const int width = area.extent.width, height = area.extent.height;
    Point *const scroll = &level->scroll[PANE_PICTURE];
    Canvas picture = draw_to_fit(&scene->figure, viewer->style.unicode, width);
    const int column = scene->pointed == NO_PLACE ? NO_PLACE : find_floor(&picture, scene->pointed);
    if (column != NO_PLACE) {
        canvas_write(&picture, column, picture.height, ROLE_HEADING,
                     glyph(viewer->style, "▲", "^"));
        if (scene->pointed != level->followed)
            scroll->x = clamped(scroll->x, column - width * 2 / 3, column - width / 3);
        level->followed = scene->pointed;
    }
    /* The vertices keep to one row, so that the eye sees what changes from picture to picture. */
    const int left = FLINT_MIN((picture.width - width) / 2, 0), top = picture.baseline - height / 2;
    const Point origin = {settle(&scroll->x, left, width, picture.width),
                          settle(&scroll->y, top, height, picture.height)};
    viewer->placing.picture_is_wide = picture.width > width;
    viewer->placing.is_tall[PANE_PICTURE] = picture.height > height;
    draw_title(screen, viewer, PANE_PICTURE, &scene->caption);
    draw_window(screen, viewer->style, area, &picture, origin);
    canvas_clear(&picture);
}

static void draw_data(Canvas *screen, Viewer *viewer, const Scene *scene)
{
    const Area area = inside(viewer->placing.panes[PANE_DATA]);
    const Canvas *const data = &scene->data.canvas;
    Point *const scroll = &viewer->level->scroll[PANE_DATA];
    const Point origin = {settle(&scroll->x, 0, area.extent.width, data->width),
                          settle(&scroll->y, 0, area.extent.height, data->height)};
    viewer->placing.is_tall[PANE_DATA] = data->height > area.extent.height;
    draw_title(screen, viewer, PANE_DATA, &scene->data_title);
    draw_window(screen, viewer->style, area, data, origin);
}

void panes_draw(Canvas *screen, Viewer *viewer, const Scene *scene)
{
    const Area *const panes = viewer->placing.panes;
    if (panes[PANE_LIST].extent.width)
        draw_list(screen, viewer, scene);
    if (panes[PANE_PICTURE].extent.width)
        draw_picture(screen, viewer, scene);
    if (panes[PANE_DATA].extent.width)
        draw_data(screen, viewer, scene);
}
