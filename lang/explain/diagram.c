/* A diagram worked out: its markings, its templates, and the curves that it counts. */
#include "lang/explain/explain.h"

#include "core/diagram/decompose.h"
#include "core/diagram/diagram.h"
#include "core/diagram/markings.h"
#include "core/graph/multiplicity.h"
#include "core/template/template.h"
#include "lang/explain/page.h"
#include "lang/explain/phrases.h"

enum { FLOORS_IN_A_ROW = 14, EDGES_FOR_A_POLYNOMIAL = 5 };

static void introduce(Page *page, const Graph *diagram)
{
    const int degree = diagram_degree(diagram), edges = (int)graph_edge_count(diagram);
    page_heading(page, "The diagram D");
    page_picture(page, figure_of_graph(diagram));
    page_text(page,
              "It has d~=~%s and %s. The cogenus is d(d~-~1)/2 less the number of edges, and the "
              "multiplicity is the product of the squared weights.",
              phrase_of_count(degree, "floor").text, phrase_of_count(edges, "edge").text);
    page_formula(page, "δ = %d - %d = %d", diagram_max_cogenus(degree), edges,
                 diagram_cogenus(diagram));
    page_formula(page, "%s", phrase_of_multiplicity(diagram).text);

    GraphList components = diagram_components(diagram);
    if (components.count == 1)
        page_text(page, "D is connected, so its curves are irreducible, of genus~%d.",
                  diagram_genus(diagram));
    else
        page_text(page, "D falls into %zu components, and so does each of its curves.",
                  components.count);
    graph_list_clear(&components);
}

static void tabulate_sinks(Page *page, const Graph *diagram)
{
    int divergences[MAX_DEGREE];
    diagram_divergences(divergences, diagram);
    const int shown = FLINT_MIN(diagram_degree(diagram), FLOORS_IN_A_ROW);
    Table table = page_table(page);
    page_column(&table, ALIGN_LEFT, "floor j");
    for (int j = 1; j <= shown; j++)
        page_column(&table, ALIGN_RIGHT, "%2d", j);
    page_cell(&table, "div(j)");
    for (int j = 0; j < shown; j++)
        page_cell(&table, "%d", divergences[j]);
    page_cell(&table, "sinks");
    for (int j = 0; j < shown; j++)
        page_cell(&table, "%d", 1 - divergences[j]);
    page_end_table(page, &table, (size_t)(diagram_degree(diagram) - shown));
}

static void mark_in_steps(Page *page, const Graph *diagram, const fmpz_t nu)
{
    page_heading(page, "Marking it, in three steps");
    page_text(page, "Step 1. Hang 1~-~div(j) sinks from floor j, where div(j) is the weight that "
                    "leaves j less the weight that arrives.");
    tabulate_sinks(page, diagram);
    page_picture(page, figure_with_sinks(diagram));
    page_text(page, "Step 2. Put a midpoint on each edge of D.");
    page_picture(page, figure_with_midpoints(diagram));
    page_text(page,
              "Step 3. Line up floors, midpoints and sinks so that every edge points right. "
              "Swapping identical edges, or sinks of one floor, changes nothing. %s",
              fmpz_is_one(nu) ? "There is just one way:" : "Here is one way; ν counts them all.");
    Marking *const first = diagram_first_marking(diagram);
    page_picture(page, figure_of_marking(first));
    marking_free(first);
}

static void add_polynomial_cell(Table *table, Task *task, const Graph *template)
{
    fmpq_poly_t poly;
    fmpq_poly_init(poly);
    const size_t edges = graph_edge_count(template);
    if (edges <= EDGES_FOR_A_POLYNOMIAL && template_polynomial(poly, task, template))
        page_cell(table, "%s", phrase_of_factors(task, poly).text);
    else
        page_cell(table, "(of degree %zu)", edges);
    fmpq_poly_clear(poly);
}

/* Returns the values of the P, as a product. */
static Phrase tabulate_parts(Page *page, const Decomposition *parts)
{
    Table table = page_table(page);
    page_column(&table, ALIGN_RIGHT, "i");
    page_column(&table, ALIGN_LEFT, "Γ_i");
    page_column(&table, ALIGN_RIGHT, "k_i");
    page_column(&table, ALIGN_RIGHT, "δ");
    page_column(&table, ALIGN_WRAPPED, "P(Γ_i, k)");
    page_column(&table, ALIGN_RIGHT, "at k_i");
    Phrase product = {0};
    fmpz_t count;
    fmpz_init(count);
    const size_t shown = FLINT_MIN(parts->count, PAGE_TERMS);
    for (size_t i = 0; i < shown; i++) {
        const Part part = parts->items[i];
        if (!template_count_markings(count, page->task, part.template, part.k))
            break;
        page_cell(&table, "%zu", i + 1);
        page_picture_cell(&table, figure_of_part(part.template, (int)i));
        page_cell(&table, "%d", part.k);
        page_cell(&table, "%lld", template_cogenus(part.template));
        add_polynomial_cell(&table, page->task, part.template);
        page_cell(&table, "%s", phrase_of_number(count).text);
        phrase_add(&product, "%s%s", i ? " ·~" : "", phrase_of_number(count).text);
    }
    fmpz_clear(count);
    page_end_table(page, &table, parts->count - shown);
    phrase_add(&product, "%s", shown < parts->count ? " ·~…" : "");
    return product;
}

static void multiply_parts(Page *page, const Decomposition *parts, const fmpz_t nu)
{
    page_text(page,
              "What is left %s. The template Γ_i starts at floor k_i, and there its midpoints can "
              "be ordered among those of the short edges in P(Γ_i,~k_i) ways.",
              parts->count == 1 ? "is one template" : "falls into templates");
    const Phrase product = tabulate_parts(page, parts);
    if (parts->count == 1) {
        page_text(page, "Elsewhere there are only short edges, and nothing to choose:");
        page_formula(page, "ν = P(Γ_1,~%d) =~%s", parts->items[0].k, product.text);
        return;
    }
    Phrase symbols = {0};
    for (size_t i = 0; i < parts->count && i < PAGE_TERMS; i++)
        phrase_add(&symbols, "%sP(Γ_%zu,~%d)", i ? " ·~" : "", i + 1, parts->items[i].k);
    page_text(page, "Their cogenera add up to that of D. No two of them share a gap, so their "
                    "choices are independent:");
    page_formula(page, "ν = %s%s =~%s =~%s", symbols.text, parts->count > PAGE_TERMS ? " ·~…" : "",
                 product.text, phrase_of_number(nu).text);
}

static void cut_into_templates(Page *page, const Graph *diagram, const fmpz_t nu)
{
    Decomposition parts = diagram_decompose(diagram);
    page_heading(page, "Counting the markings, template by template");
    page_text(page,
              "Merge all sinks into one new vertex~%d. This is D′:", diagram_degree(diagram) + 1);
    page_picture(page, figure_of_parts(diagram, &parts, true));
    page_text(page, "Remove the short edges, those of weight~1 between neighbours:");
    page_picture(page, figure_of_parts(diagram, &parts, false));
    if (parts.count) {
        multiply_parts(page, &parts, nu);
    } else {
        page_text(page, "Nothing is left: there is no template, and nothing to choose.");
        page_formula(page, "ν = 1");
    }
    decomposition_clear(&parts);
}

static void conclude(Page *page, const Graph *diagram, const fmpz_t nu)
{
    const int degree = diagram_degree(diagram), cogenus = diagram_cogenus(diagram);
    fmpz_t mu, curves;
    fmpz_init(mu);
    fmpz_init(curves);
    graph_multiplicity(mu, diagram);
    fmpz_mul(curves, mu, nu);
    page_heading(page, "What D counts");
    page_formula(page, "μ·ν = %s ·~%s =~%s", phrase_of_number(mu).text, phrase_of_number(nu).text,
                 phrase_of_number(curves).text);
    page_text(page, "That is its share of severi(%d,~%d), the number of %s.", degree, cogenus,
              phrase_of_curves(degree, cogenus).text);
    fmpz_clear(curves);
    fmpz_clear(mu);
}

void explain_diagram(Output *output, const Graph *diagram)
{
    Page page = page_open(output);
    fmpz_t nu;
    fmpz_init(nu);
    if (diagram_count_markings(nu, page.task, diagram)) {
        introduce(&page, diagram);
        mark_in_steps(&page, diagram, nu);
        cut_into_templates(&page, diagram, nu);
        conclude(&page, diagram, nu);
    }
    fmpz_clear(nu);
}
