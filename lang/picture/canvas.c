#include "lang/picture/canvas.h"

#include <string.h>

#include "core/base/memory.h"
#include "lang/picture/paint.h"
#include "lang/text/utf8.h"

static const Cell BLANK = {' ', ROLE_PLAIN};

void canvas_clear(Canvas *canvas)
{
    for (int y = 0; y < canvas->height; y++)
        memory_free(canvas->rows[y].cells);
    memory_free(canvas->rows);
    *canvas = (Canvas){0};
}

Cell canvas_at(const Canvas *canvas, int x, int y)
{
    if (x < 0 || y < 0 || y >= canvas->height || (size_t)x >= canvas->rows[y].length)
        return BLANK;
    return canvas->rows[y].cells[x];
}

static void reach(Canvas *canvas, int width, int height)
{
    if (height > canvas->height) {
        canvas->rows =
            memory_grow(canvas->rows, &canvas->row_capacity, (size_t)height, sizeof(CanvasRow));
        while (canvas->height < height)
            canvas->rows[canvas->height++] = (CanvasRow){0};
    }
    if (width > canvas->width)
        canvas->width = width;
}

void canvas_put(Canvas *canvas, int x, int y, Cell cell)
{
    if (x < 0 || y < 0)
        return;
    reach(canvas, x + 1, y + 1);
    CanvasRow *const row = &canvas->rows[y];
    if ((size_t)x >= row->capacity)
        row->cells = memory_grow(row->cells, &row->capacity, (size_t)x + 1, sizeof cell);
    while (row->length <= (size_t)x)
        row->cells[row->length++] = BLANK;
    row->cells[x] = cell;
}

int canvas_write(Canvas *canvas, int x, int y, Role role, const char *string)
{
    int column = x;
    while (*string) {
        const Character character = utf8_decode(string);
        const bool fits_a_cell = character.code != UTF8_INVALID && character.code >= ' ' &&
                                 utf8_width(string, character.length) == 1;
        if (character.code == '\n') {
            column = x;
            y++;
        } else {
            canvas_put(canvas, column++, y, (Cell){fits_a_cell ? character.code : '?', role});
        }
        string += character.length;
    }
    return column;
}

int canvas_printf(Canvas *canvas, int x, int y, Role role, const char *format, ...)
{
    Text text = {0};
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&text, format, arguments);
    va_end(arguments);
    const int end = canvas_write(canvas, x, y, role, text_string(&text));
    text_clear(&text);
    return end;
}

void canvas_paste(Canvas *canvas, int x, int y, const Canvas *source)
{
    reach(canvas, x + source->width, y + source->height);
    for (int row = 0; row < source->height; row++)
        for (size_t column = 0; column < source->rows[row].length; column++)
            canvas_put(canvas, x + (int)column, y + row, source->rows[row].cells[column]);
}

static void push_down(Canvas *canvas, int rows)
{
    const size_t kept = (size_t)canvas->height;
    reach(canvas, 0, canvas->height + rows);
    memmove(canvas->rows + rows, canvas->rows, kept * sizeof(CanvasRow));
    memset(canvas->rows, 0, (size_t)rows * sizeof(CanvasRow));
    canvas->baseline += rows;
}

void canvas_add_beside(Canvas *canvas, const Canvas *source, int gap)
{
    if (source->baseline > canvas->baseline)
        push_down(canvas, source->baseline - canvas->baseline);
    canvas_paste(canvas, canvas->width ? canvas->width + gap : 0,
                 canvas->baseline - source->baseline, source);
}

void canvas_add_below(Canvas *canvas, const Canvas *source, int gap)
{
    if (!canvas->height)
        canvas->baseline = source->baseline;
    canvas_paste(canvas, 0, canvas->height ? canvas->height + gap : 0, source);
}

void canvas_tint(Canvas *canvas, Role role)
{
    for (int y = 0; y < canvas->height; y++)
        for (size_t x = 0; x < canvas->rows[y].length; x++)
            canvas->rows[y].cells[x].role = role;
}

void canvas_row_to_text(Text *text, const Canvas *canvas, int y, bool color)
{
    const CanvasRow *const row = &canvas->rows[y];
    size_t length = row->length;
    while (length && row->cells[length - 1].code == ' ')
        length--;
    Role current = ROLE_PLAIN;
    for (size_t x = 0; x < length; x++) {
        const Cell cell = row->cells[x];
        if (color && cell.role != current)
            paint_switch(text, current = cell.role);
        utf8_add(text, cell.code);
    }
    if (current != ROLE_PLAIN)
        paint_switch(text, ROLE_PLAIN);
}

void canvas_to_text(Text *text, const Canvas *canvas, Style style)
{
    size_t widest = 0;
    for (int y = 0; y < canvas->height; y++) {
        const size_t start = text->length;
        canvas_row_to_text(text, canvas, y, style.color);
        paint_end_line(text, start, style, &widest);
    }
    paint_cut_note(text, style, widest);
}
