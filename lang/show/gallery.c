#include "lang/show/gallery.h"

#include "lang/picture/picture.h"

enum {
    WIDTH_OF_A_PIPE = 80,
    GUTTER = 5,
    /* Pictures are drawn this many ahead, or fewer if they are large, and share one grid. */
    AHEAD = 256,
};

typedef struct {
    Canvas picture, caption;
} Tile;

typedef struct {
    Tile tiles[AHEAD];
    size_t count;
    bool started;
} Gallery;

static Tile tile_new(Output *output, Value *item, size_t number)
{
    const bool unicode = output->style.unicode;
    Tile tile = {.picture = picture_of(figure_of_value(item), unicode, PICTURE_COMPACT)};
    Text caption = {0};
    caption_add(&caption, output->task, item, notation_of(unicode));
    const int end = canvas_printf(&tile.caption, 0, 0, ROLE_HEADING, "#%zu", number);
    canvas_write(&tile.caption, end + 2, 0, ROLE_PLAIN, text_string(&caption));
    text_clear(&caption);
    return tile;
}

static void tile_clear(Tile *tile)
{
    canvas_clear(&tile->picture);
    canvas_clear(&tile->caption);
}

/* The captions on top, and the vertices level. */
static void write_row(Output *output, const Tile *tiles, size_t count, int pitch)
{
    int baseline = 0;
    for (size_t i = 0; i < count; i++)
        if (tiles[i].picture.baseline > baseline)
            baseline = tiles[i].picture.baseline;
    Canvas row = {0};
    for (size_t i = 0; i < count; i++) {
        const Canvas *const picture = &tiles[i].picture;
        canvas_paste(&row, (int)i * pitch, 0, &tiles[i].caption);
        canvas_paste(&row, (int)i * pitch, 1 + baseline - picture->baseline, picture);
    }
    canvas_to_text(&output->text, &row, output->style);
    canvas_clear(&row);
}

static int pitch_of(const Gallery *gallery)
{
    int widest = 0;
    for (const Tile *tile = gallery->tiles; tile < gallery->tiles + gallery->count; tile++) {
        widest = tile->picture.width > widest ? tile->picture.width : widest;
        widest = tile->caption.width > widest ? tile->caption.width : widest;
    }
    return widest + GUTTER;
}

/* Unless these are the last tiles, those that do not fill a row wait for the next. */
static void write_rows(Output *output, Gallery *gallery, bool last)
{
    const int width = output->style.width ? output->style.width : WIDTH_OF_A_PIPE;
    const int pitch = pitch_of(gallery), fit = (width + GUTTER) / pitch;
    const size_t across = fit < 1 ? 1 : fit > AHEAD ? AHEAD : (size_t)fit;
    size_t done = 0;
    while (done < gallery->count && (last || done + across <= gallery->count)) {
        const size_t count = gallery->count - done < across ? gallery->count - done : across;
        text_add(&output->text, gallery->started ? "\n" : "");
        write_row(output, gallery->tiles + done, count, pitch);
        gallery->started = true;
        done += count;
    }
    for (size_t i = 0; i < gallery->count; i++) {
        if (i < done)
            tile_clear(&gallery->tiles[i]);
        else
            gallery->tiles[i - done] = gallery->tiles[i];
    }
    gallery->count -= done;
}

static void show_gallery(Output *output, const List *list)
{
    Gallery gallery = {.count = 0};
    int64_t cells = 0;
    for (size_t i = 0; i < list->length && output_flush(output); i++) {
        Tile *const tile = &gallery.tiles[gallery.count++];
        *tile = tile_new(output, list->items[i], i + 1);
        cells += (int64_t)tile->picture.width * tile->picture.height;
        if (gallery.count == AHEAD || cells > PICTURE_MAX_CELLS || i + 1 == list->length) {
            write_rows(output, &gallery, i + 1 == list->length);
            cells = 0;
        }
    }
    for (size_t i = 0; i < gallery.count; i++)
        tile_clear(&gallery.tiles[i]);
}

/* Roomy, unless only the compact picture fits. */
static void show_picture(Output *output, const Value *value)
{
    const Style style = output->style;
    Figure figure = figure_of_value(value);
    const int width = style.width ? style.width : WIDTH_OF_A_PIPE;
    const bool roomy =
        value->kind != VALUE_MARKING && figure.vertex_count * (PICTURE_ROOMY + 1) < width;
    Canvas canvas = picture_of(figure, style.unicode, roomy ? PICTURE_ROOMY : PICTURE_COMPACT);
    canvas_to_text(&output->text, &canvas, style);
    canvas_clear(&canvas);
}

void show_pictures(Output *output, const Value *value)
{
    if (value_has_figure(value))
        show_picture(output, value);
    else if (value->list->length)
        show_gallery(output, value->list);
    else
        text_add(&output->text, "[]\n");
}
