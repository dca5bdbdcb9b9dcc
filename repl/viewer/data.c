#include "repl/viewer/data.h"

#include "core/diagram/decompose.h"
#include "lang/explain/page.h"
#include "lang/explain/phrases.h"
#include "lang/picture/picture.h"

enum { TAB_STOP = 12, GUTTER = 3, TALLEST_PART = 12 };

void data_write_entry(Pen *pen, const char *name, const char *value)
{
    Text spelled = {0};
    add_spelled(&spelled, pen->style, name);
    const int indent = string_columns(text_string(&spelled)) + 3;
    if (pen->x)
        pen->x = (pen->x + 1 + TAB_STOP) / TAB_STOP * TAB_STOP;
    if (pen->x + indent + string_columns(value) > pen->style.width)
        pen_end_line(pen);
    const int first_line = pen->y;
    pen_write(pen, ROLE_MARK, text_string(&spelled));
    pen_write(pen, ROLE_FAINT, " = ");
    pen->indent = FLINT_MIN(indent, pen->style.width / 2);
    pen_write(pen, ROLE_PLAIN, value);
    pen->indent = 0;
    if (pen->y != first_line)
        pen_end_line(pen);
    text_clear(&spelled);
}

static bool is_number(Fact fact)
{
    return fact.value && fact.value->kind == VALUE_NUMBER;
}

void data_add_curves(Text *text, Facts *facts, Value *diagram)
{
    const Fact mu = fact_named(facts, diagram, "mu"), nu = fact_named(facts, diagram, "nu");
    if (!is_number(mu) || !is_number(nu)) {
        text_add(text, is_number(nu) ? mu.text : nu.text);
        return;
    }
    fmpq_t product;
    fmpq_init(product);
    fmpq_mul(product, mu.value->number, nu.value->number);
    text_add_fmpq(text, product);
    fmpq_clear(product);
}

static void write_column(Pen *pen, Facts *facts, Value *object, const Column *column)
{
    data_write_entry(pen, column->names[notation_of(pen->style.unicode)],
                     fact_of_column(facts, object, column).text);
}

void data_write_numbers(Pen *pen, Facts *facts, Value *object)
{
    const Columns columns = columns_of(object->kind);
    for (size_t i = 0; i < columns.count; i++)
        if (columns.items[i].shape == SHAPE_NUMBER)
            write_column(pen, facts, object, &columns.items[i]);
    if (object->kind == VALUE_DIAGRAM) {
        Text curves = {0};
        data_add_curves(&curves, facts, object);
        data_write_entry(pen, "μ·ν", text_string(&curves));
        text_clear(&curves);
    }
    for (size_t i = 0; i < columns.count; i++)
        if (columns.items[i].shape != SHAPE_NUMBER && columns.items[i].shape != SHAPE_OBJECT)
            write_column(pen, facts, object, &columns.items[i]);
    if (object->kind == VALUE_DIAGRAM)
        write_column(pen, facts, object, &DIVERGENCES);
    pen_end_line(pen);
}

/* A small picture, with its name and its k on the row of the vertices. */
static Canvas draw_part(Style style, Part part, int index)
{
    Canvas picture =
        picture_of(figure_of_part(part.template, index), style.unicode, PICTURE_COMPACT);
    Pen pen = pen_new(style, style.width);
    pen_say(&pen, role_series(index), "Γ_%d~at~%d", index + 1, part.k);
    if (picture.width + pen.x + 2 > style.width || picture.height > TALLEST_PART)
        pen_say(&pen, ROLE_FAINT, " (d shows it)");
    else
        canvas_add_beside(&pen.canvas, &picture, 2);
    canvas_clear(&picture);
    return pen.canvas;
}

static void put_row(Pen *pen, Canvas *row)
{
    canvas_paste(&pen->canvas, 0, pen->y, row);
    pen->y += row->height;
    canvas_clear(row);
}

static void write_parts(Pen *pen, const Graph *diagram)
{
    Decomposition parts = diagram_decompose(diagram);
    const size_t shown = FLINT_MIN(parts.count, PAGE_TERMS);
    Canvas row = {0};
    for (size_t i = 0; i < shown; i++) {
        Canvas part = draw_part(pen->style, parts.items[i], (int)i);
        if (row.width + GUTTER + part.width > pen->style.width)
            put_row(pen, &row);
        canvas_add_beside(&row, &part, GUTTER);
        canvas_clear(&part);
    }
    put_row(pen, &row);
    if (shown < parts.count)
        pen_say(pen, ROLE_FAINT, "and %zu more", parts.count - shown);
    if (!parts.count)
        pen_say(pen, ROLE_FAINT, "No templates: D′ has only short edges.");
    decomposition_clear(&parts);
}

static void write_order(Pen *pen, const Marking *marking)
{
    Text order = {0};
    for (int i = 0; i < marking->length && i < FIGURE_MAX_VERTICES; i++) {
        const Mark mark = marking->order[i];
        text_add(&order, i ? ", " : "");
        if (mark_is_floor(mark))
            text_printf(&order, "%d", mark.from);
        else
            data_add_bundle(&order, pen->style, (Bundle){mark, 1});
    }
    text_add(&order, marking->length > FIGURE_MAX_VERTICES ? ", ..." : "");
    data_write_entry(pen, "order", text_string(&order));
    text_clear(&order);
    pen_skip_line(pen);
    pen_say(pen, ROLE_FAINT, "An edge stands for its midpoint, and an edge to~%d for a sink.",
            marking->degree + 1);
}

void data_write(Pen *pen, Facts *facts, Value *object)
{
    data_write_numbers(pen, facts, object);
    if (object->kind == VALUE_MARKING) {
        write_order(pen, object->marking);
    } else if (object->kind == VALUE_DIAGRAM) {
        pen_skip_line(pen);
        write_parts(pen, object->graph);
    }
}

void data_add_bundle(Text *text, Style style, Bundle bundle)
{
    const Edge edge = bundle.edge;
    text_printf(text, "%d%s%d", edge.from, glyph(style, "→", "->"), edge.to);
    if (edge.weight != 1)
        text_printf(text, ":%d", edge.weight);
    if (bundle.count > 1)
        text_printf(text, "%s%d", glyph(style, "×", "x"), bundle.count);
}

void data_add_outline(Text *text, Style style, const Value *object, int width)
{
    if (object->kind != VALUE_MARKING) {
        const Graph *const graph = object->graph;
        for (int i = 0; i < graph->bundle_count && i <= width; i++) {
            text_add(text, i ? " " : "");
            data_add_bundle(text, style, graph->bundles[i]);
        }
        text_add(text, graph->bundle_count ? "" : "no edges");
        return;
    }
    const Marking *const marking = object->marking;
    for (int i = 0; i < marking->length && i <= width; i++) {
        const Mark mark = marking->order[i];
        if (mark_is_floor(mark))
            text_printf(text, "%d", mark.from);
        else
            text_add(text,
                     mark.to > marking->degree ? glyph(style, "·", ".") : glyph(style, "●", "*"));
    }
}
