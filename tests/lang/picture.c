#include <criterion/criterion.h>

#include <string.h>

#include "core/base/memory.h"
#include "lang/picture/picture.h"
#include "tests/lang/picture_reader.h"
#include "tests/support/random.h"

static const Style UNICODE = {.unicode = true};

/* Clears the figure. */
static void assert_picture(Figure figure, Style style, const char *expected)
{
    Canvas canvas = picture_of(figure, style.unicode, PICTURE_COMPACT);
    Text text = {0};
    canvas_to_text(&text, &canvas, style);
    cr_expect(strcmp(text_string(&text), expected) == 0, "got\n%s", text_string(&text));
    text_clear(&text);
    canvas_clear(&canvas);
}

/* Example 2.2 of the paper. */
static Graph *example(void)
{
    return graph_new(1, 4, (Bundle[]){{{1, 2, 1}, 1}, {{2, 3, 2}, 1}, {{3, 4, 1}, 2}}, 3);
}

Test(picture, draws_a_diagram_and_the_steps_of_its_marking)
{
    Graph *const diagram = example();
    assert_picture(figure_of_graph(diagram), UNICODE,
                   "        ╭───╮\n"
                   "○───○─2─○───○\n"
                   "1   2   3   4\n");
    assert_picture(figure_with_sinks(diagram), UNICODE,
                   "        ╭───╮\n"
                   "        │   ├─●\n"
                   "○───○─2─○───○─●\n"
                   "        ╰─● ╰─●\n"
                   "1   2   3   4\n");
    assert_picture(figure_with_midpoints(diagram), (Style){0},
                   "                .---*---.\n"
                   "                |       +-*\n"
                   "o---*---o-2-*-2-o---*---o-*\n"
                   "                '-*     '-*\n"
                   "1       2       3       4\n");
    graph_free(diagram);
}

Test(picture, draws_a_marking)
{
    const Mark order[] = {{1, 1, 0}, {1, 2, 1}, {2, 2, 0}, {2, 3, 2}, {3, 3, 0}, {3, 4, 1},
                          {3, 5, 1}, {3, 4, 1}, {4, 4, 0}, {4, 5, 1}, {4, 5, 1}, {4, 5, 1}};
    Marking *const marking = memory_alloc(1, sizeof *marking + sizeof order);
    *marking = (Marking){.degree = 4, .length = COUNT_OF(order)};
    memcpy(marking->order, order, sizeof order);
    assert_picture(figure_of_marking(marking), UNICODE,
                   "                    ╭───────────╮\n"
                   "                ╭───│───╮       ├───────╮\n"
                   "○───●───○─2─●─2─○───●   ●   ●───○───●   ●   ●\n"
                   "                ╰───────────╯   ╰───────────╯\n"
                   "1       2       3               4\n");
    marking_free(marking);
}

Test(picture, adds_short_edges_to_a_template)
{
    Graph *const template = graph_new(0, 2, (Bundle[]){{{0, 1, 2}, 1}, {{0, 2, 1}, 1}}, 2);
    assert_picture(figure_of_template_at(template, 3), UNICODE,
                   "╭───────●───────╮\n"
                   "│       ╭───●───┤\n"
                   "○─2─●─2─○───●───○\n"
                   "        ╰───●───╯\n"
                   "0       1       2\n");
    assert_picture(figure_of_template_at(template, 1000000), UNICODE,
                   "╭───2─●─2────╮\n"
                   "○─●(×999997)─○─●(×1000000)─○\n"
                   "╰────────────●─────────────╯\n"
                   "0            1             2\n");
    graph_free(template);
}

Test(picture, is_cut_only_at_a_terminal_which_says_so)
{
    Graph *const diagram = example();
    assert_picture(figure_of_graph(diagram), (Style){.unicode = true, .width = 11},
                   "        ╭─…\n"
                   "○───○─2─○─…\n"
                   "1   2   3 …\n"
                   "(cut at 11 of 13 columns; a wider window or a pipe gets it all)\n");
    graph_free(diagram);
}

Test(picture, colours_weights_and_roles)
{
    Figure figure = figure_of_floors(0, 2);
    figure_add_line(&figure, (Line){{0, 1, 2}, 1, LINE_PLAIN, ROLE_PLAIN});
    figure_add_line(&figure, (Line){{1, 2, 3}, 1, LINE_PLAIN, ROLE_GOOD});
    assert_picture(figure, (Style){.color = true},
                   "o-\033[0;1;35m2\033[0m-o\033[0;32m-3-\033[0mo\n"
                   "\033[0;2m0\033[0m   \033[0;2m1\033[0m   \033[0;2m2\033[0m\n");
}

Test(picture, stays_small_for_half_a_million_edges)
{
    Figure figure = figure_of_floors(1, 1000);
    for (int i = 0; i < 999; i++)
        figure_add_line(&figure, (Line){.edge = {i, i + 1, 1}, .count = i + 1});
    assert_reads_back(&figure);
    Canvas canvas = picture_of(figure, true, PICTURE_COMPACT);
    cr_assert_leq(canvas.height, 8);
    canvas_clear(&canvas);
}

Test(picture, names_the_limit_that_a_figure_is_past)
{
    assert_picture(figure_of_floors(1, 2000000000), UNICODE,
                   "(too large to draw: the limit is 2000 vertices and 4000 lines)\n");
    Figure figure = figure_of_floors(1, 1000);
    for (int weight = 1; weight <= 2000; weight++)
        figure_add_line(&figure, (Line){.edge = {0, 999, weight}, .count = 1});
    assert_picture(figure, UNICODE, "(too large to draw: the limit is 2000000 characters)\n");
}

Test(picture, reads_back_random_figures)
{
    Random random = {3};
    for (int round = 0; round < 1000; round++) {
        const int last = random_between(&random, 1, 11), scale = round % 4 ? 3 : 2000;
        Figure figure = figure_of_floors(round % 2 ? 0 : 995, (round % 2 ? 0 : 995) + last);
        for (int lines = random_between(&random, 0, 12); lines; lines--) {
            const int from = random_between(&random, 0, last - 1);
            Line line = {.edge = {from, random_between(&random, from + 1, last), 1}};
            line.kind = round % 3 ? LINE_PLAIN : (LineKind)random_between(&random, 0, 2);
            line.count = random_between(&random, 1, scale);
            if (line.kind == LINE_TO_SINK)
                line.edge.from = line.edge.to;
            else
                line.edge.weight = random_between(&random, 1, scale);
            figure_add_line(&figure, line);
        }
        assert_reads_back(&figure);
        figure_clear(&figure);
    }
}
