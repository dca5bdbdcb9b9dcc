#include <criterion/criterion.h>

#include "tests/lang/picture_reader.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "lang/picture/picture.h"

/* Criterion's assertions are too slow for every character of thousands of pictures. */
#define REQUIRE(condition, picture)                                                                \
    do {                                                                                           \
        if (!(condition))                                                                          \
            cr_assert_fail("%s, in\n%s", #condition, picture);                                     \
    } while (0)

typedef struct {
    const char *picture;
    Canvas grid;
    int row;    /* of the vertices */
    int *place; /* of the vertex in each column, or -1 */
    Figure figure;
} Reader;

static char symbol_at(const Reader *reader, int x, int y)
{
    static const uint32_t boxes[] = U"○●─│╭╮╰╯├┤×";
    const uint32_t code = canvas_at(&reader->grid, x, y).code;
    for (size_t i = 0; boxes[i]; i++)
        if (boxes[i] == code)
            return "o*-|..''++x"[i];
    REQUIRE(code < 128, reader->picture);
    return (char)code;
}

/* The vertex that the end of a stroke leads to, along an unbroken stem. */
static int follow_stem(const Reader *reader, int x, int y)
{
    if (y != reader->row) {
        const int inward = y < reader->row ? 1 : -1;
        REQUIRE(strchr(inward > 0 ? ".+" : "'+", symbol_at(reader, x, y)), reader->picture);
        for (y += inward; y != reader->row; y += inward)
            REQUIRE(strchr("|+", symbol_at(reader, x, y)), reader->picture);
    }
    REQUIRE(reader->place[x] >= 0, reader->picture);
    return reader->place[x];
}

/* Reads the stroke that starts after column `start`, and returns the column of its end. */
static int read_stroke(Reader *reader, int start, int y)
{
    Line line = {{follow_stem(reader, start, y), 0, 1}, 1, LINE_PLAIN, ROLE_PLAIN};
    int x = start + 1, *number = &line.edge.weight;
    for (char before = '-';; x++) {
        const char symbol = symbol_at(reader, x, y);
        if (symbol == ' ' || strchr(".'+", symbol) || (y == reader->row && reader->place[x] >= 0))
            break;
        if (symbol == '*')
            line.kind = LINE_SUBDIVIDED;
        else if (symbol == 'x')
            number = &line.count;
        else if (isdigit(symbol))
            *number = (isdigit(before) ? 10 * *number : 0) + symbol - '0';
        before = symbol;
    }
    if (symbol_at(reader, x, y) == ' ') {
        REQUIRE(line.kind == LINE_SUBDIVIDED, reader->picture);
        line.kind = LINE_TO_SINK;
    } else {
        line.edge.to = follow_stem(reader, x, y);
    }
    figure_add_line(&reader->figure, line);
    return x;
}

/* A dot in the row of a figure with unplaced midpoints has no label, and no figure has both. */
static void read_vertices(Reader *reader, bool dots_are_vertices)
{
    for (int x = 0; x <= reader->grid.width; x++) {
        const char symbol = symbol_at(reader, x, reader->row);
        const bool is_vertex = symbol == 'o' || (symbol == '*' && dots_are_vertices);
        reader->place[x] = is_vertex ? reader->figure.vertex_count : -1;
        if (!is_vertex)
            continue;
        int label = NO_LABEL;
        for (int at = x; isdigit(symbol_at(reader, at, reader->grid.height - 1)); at++)
            label =
                10 * (at == x ? 0 : label) + symbol_at(reader, at, reader->grid.height - 1) - '0';
        figure_add_vertex(&reader->figure, (Vertex){label, symbol == '*', ROLE_PLAIN});
    }
}

static Figure read_figure(const char *picture, bool dots_are_vertices)
{
    Reader reader = {.picture = picture};
    canvas_write(&reader.grid, 0, 0, ROLE_PLAIN, picture);
    while (reader.row < reader.grid.height && symbol_at(&reader, 0, reader.row) != 'o')
        reader.row++;
    reader.place = memory_alloc((size_t)reader.grid.width + 1, sizeof(int));
    read_vertices(&reader, dots_are_vertices);
    for (int y = 0; y + 1 < reader.grid.height; y++)
        for (int x = 0; x < reader.grid.width;)
            x = symbol_at(&reader, x + 1, y) == '-' ? read_stroke(&reader, x, y) : x + 1;
    memory_free(reader.place);
    canvas_clear(&reader.grid);
    return reader.figure;
}

/* The lines of one kind, as a graph: sorted, and with equal lines merged. */
static Graph *lines_of(const Figure *figure, LineKind kind)
{
    Bundle *const bundles = memory_alloc((size_t)figure->line_count, sizeof *bundles);
    for (int i = 0; i < figure->line_count; i++) {
        const Line *const line = &figure->lines[i];
        bundles[i] = (Bundle){line->edge, line->kind == kind ? line->count : 0};
    }
    Graph *const graph =
        graph_new(0, figure->vertex_count - 1, bundles, (size_t)figure->line_count);
    memory_free(bundles);
    return graph;
}

static void compare(const Figure *drawn, const char *picture)
{
    bool has_marks = false;
    for (int i = 0; i < drawn->vertex_count; i++)
        has_marks |= drawn->vertices[i].filled;
    Figure read = read_figure(picture, has_marks);
    for (LineKind kind = LINE_PLAIN; kind <= LINE_TO_SINK; kind++) {
        Graph *const expected = lines_of(drawn, kind), *const found = lines_of(&read, kind);
        REQUIRE(graph_compare(expected, found) == 0, picture);
        graph_free(expected);
        graph_free(found);
    }
    for (int i = 0; i < drawn->vertex_count; i++) {
        REQUIRE(read.vertices[i].label == drawn->vertices[i].label, picture);
        REQUIRE(read.vertices[i].filled == drawn->vertices[i].filled, picture);
    }
    figure_clear(&read);
}

void assert_reads_back(const Figure *figure)
{
    for (int variant = 0; variant < 4; variant++) {
        const Style style = {.unicode = variant % 2};
        Canvas canvas =
            picture_draw(figure, style.unicode, variant < 2 ? PICTURE_COMPACT : PICTURE_ROOMY);
        Text text = {0};
        canvas_to_text(&text, &canvas, style);
        for (size_t i = 0; !style.unicode && i < text.length; i++)
            REQUIRE((unsigned char)text.bytes[i] < 128, text.bytes);
        compare(figure, text_string(&text));
        text_clear(&text);
        canvas_clear(&canvas);
    }
}
