#include <criterion/criterion.h>

#include <string.h>

#include "lang/picture/table.h"

static void assert_finishes_as(Text *text, Table *table, const char *expected)
{
    table_finish(text, table);
    cr_expect(strcmp(text_string(text), expected) == 0, "got\n%s", text_string(text));
    text_clear(text);
}

Test(picture_table, lines_cells_up_with_the_baseline_of_a_picture)
{
    Table table = table_new((Style){.unicode = true}, 1);
    table_add_column(&table, "δ", ALIGN_RIGHT);
    table_add_column(&table, "Γ", ALIGN_LEFT);
    table_add_column(&table, "μ", ALIGN_RIGHT);
    Canvas canvas = {.baseline = 1};
    canvas_write(&canvas, 0, 0, ROLE_PLAIN, "╭─╮\n○ ○");
    table_add(&table, "%d", 10);
    table_add_canvas(&table, &canvas);
    table_add(&table, "4");
    table_add(&table, "2");
    canvas_clear(&canvas);
    assert_finishes_as(&(Text){0}, &table,
                       "  δ  Γ    μ\n"
                       " ──────────\n"
                       "     ╭─╮\n"
                       " 10  ○ ○  4\n"
                       "\n"
                       "  2\n");
}

Test(picture_table, repeats_its_headings_only_when_a_column_widens)
{
    Table table = table_new((Style){0}, 0);
    table_add_column(&table, "n", ALIGN_RIGHT);
    Text text = {0};
    for (int n = 8; n <= 11; n++) {
        table_add(&table, "%d", n);
        table_flush(&text, &table);
    }
    assert_finishes_as(&text, &table, "n\n-\n8\n9\n\n n\n--\n10\n11\n");
}

Test(picture_table, wraps_at_spaces_before_it_cuts)
{
    const int widths[] = {24, 12};
    const char *const expected[] = {
        "1111*k^3 + 2222*k^2 +  s\n3333*k + 4444\n",
        "1111*k^3 + $\n2222*k^2 +\n3333*k + 44$\n"
        "(cut at 12 of 19 columns; a wider window or a pipe gets it all)\n",
    };
    for (size_t i = 0; i < COUNT_OF(widths); i++) {
        Table table = table_new((Style){.width = widths[i]}, 0);
        table_add_column(&table, "", ALIGN_WRAPPED);
        table_add_column(&table, "", ALIGN_RIGHT);
        table_add(&table, "1111*k^3 + 2222*k^2 + 3333*k + 4444");
        table_add(&table, "s");
        assert_finishes_as(&(Text){0}, &table, expected[i]);
    }
}

Test(picture_table, puts_canvases_side_by_side_on_their_baselines)
{
    Canvas row = {0}, low = {0}, high = {.baseline = 1};
    canvas_write(&low, 0, 0, ROLE_PLAIN, "a\nb");
    canvas_write(&high, 0, 0, ROLE_PLAIN, "c\nd");
    canvas_add_beside(&row, &low, 2);
    canvas_add_beside(&row, &high, 2);
    canvas_add_below(&row, &low, 1);
    Text text = {0};
    canvas_to_text(&text, &row, (Style){0});
    cr_assert_str_eq(text_string(&text), "   c\na  d\nb\n\na\nb\n");
    text_clear(&text);
    canvas_clear(&row);
    canvas_clear(&low);
    canvas_clear(&high);
}
