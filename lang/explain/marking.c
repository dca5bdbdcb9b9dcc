/* A marking read from left to right. */
#include "lang/explain/explain.h"

#include "core/diagram/diagram.h"
#include "lang/explain/page.h"
#include "lang/explain/phrases.h"

/* The marks from `*place` up to the next floor, with runs of equal ones counted. */
static Phrase read_gap(const Marking *marking, int *place)
{
    Phrase marks = {0};
    while (*place < marking->length && !mark_is_floor(marking->order[*place])) {
        const Mark mark = marking->order[*place];
        int run = 0;
        for (; *place < marking->length && edge_compare(marking->order[*place], mark) == 0; run++)
            ++*place;
        phrase_add(&marks, "%s", *marks.text ? ", " : "");
        if (mark.to > marking->degree)
            phrase_add(&marks, "%s of~%d", phrase_of_count(run, "sink").text, mark.from);
        else
            phrase_add(&marks, "%s of~%s", phrase_of_count(run, "midpoint").text,
                       edge_text(mark).text);
    }
    phrase_add(&marks, "%s", *marks.text ? "" : "nothing");
    return marks;
}

static void tabulate_gaps(Page *page, const Marking *marking)
{
    Table table = page_table(page);
    page_column(&table, ALIGN_RIGHT, "after floor");
    page_column(&table, ALIGN_WRAPPED, "come, in this order");
    const int shown = FLINT_MIN(marking->degree, PAGE_ROWS);
    for (int floor = 1, place = 1; floor <= shown; floor++, place++) {
        page_cell(&table, "%d", floor);
        page_cell(&table, "%s", read_gap(marking, &place).text);
    }
    page_end_table(page, &table, (size_t)(marking->degree - shown));
}

void explain_marking(Output *output, const Marking *marking)
{
    Page page = page_open(output);
    Graph *const diagram = marking_diagram(marking);
    const int degree = marking->degree, edges = (int)graph_edge_count(diagram);
    page_heading(&page, "The marking");
    page_picture(&page, figure_of_marking(marking));
    page_text(&page,
              "Open vertices are floors. A filled vertex is the midpoint of an edge if the edge "
              "goes on from it, and a sink if not.");
    tabulate_gaps(&page, marking);
    page_text(&page, "Forget the sinks and midpoints, and its diagram remains:");
    page_picture(&page, figure_of_graph(diagram));

    page_heading(&page, "What it counts");
    page_text(&page,
              "%s, %s and %s make %d vertices, one for each point that its curves must "
              "pass through. It stands for",
              phrase_of_count(degree, "floor").text, phrase_of_count(edges, "midpoint").text,
              phrase_of_count(degree, "sink").text, marking->length);
    page_formula(&page, "%s", phrase_of_multiplicity(diagram).text);
    page_text(&page,
              "of the %s. For a marking M, explain(M.diagram) counts all the markings of "
              "its diagram.",
              phrase_of_curves(degree, diagram_cogenus(diagram)).text);
    graph_free(diagram);
}
