/* A template worked out: each invariant from its edges, and P from the placements of midpoints. */
#include "lang/explain/explain.h"

#include <string.h>

#include "core/algebra/polynomials.h"
#include "core/template/placement.h"
#include "lang/explain/page.h"
#include "lang/explain/phrases.h"

enum { EDGES_FOR_PLACEMENTS = 6 };

static void add_up_cogenus(Page *page, const Graph *template)
{
    Table table = page_table(page);
    page_column(&table, ALIGN_LEFT, "edge");
    page_column(&table, ALIGN_RIGHT, "length");
    page_column(&table, ALIGN_RIGHT, "weight");
    page_column(&table, ALIGN_RIGHT, "length·weight - 1");
    Phrase sum = {0};
    size_t rows = 0;
    for (int i = 0; i < template->bundle_count; i++)
        for (int copy = 0; copy < template->bundles[i].count && rows < PAGE_TERMS; copy++, rows++) {
            const Edge edge = template->bundles[i].edge;
            page_cell(&table, "%s", edge_text(edge).text);
            page_cell(&table, "%d", edge_length(edge));
            page_cell(&table, "%d", edge.weight);
            page_cell(&table, "%d", edge_cogenus(edge));
            phrase_add(&sum, "%s%d", rows ? " +~" : "", edge_cogenus(edge));
        }
    const size_t omitted = graph_edge_count(template) - rows;
    page_end_table(page, &table, omitted);
    phrase_add(&sum, "%s =~", omitted ? " +~…" : "");
    page_text(page, "The cogenus adds up the last column, the length is the last vertex, and the "
                    "multiplicity is the product of the squared weights.");
    page_formula(page, "δ = %s%lld", rows > 1 ? sum.text : "", template_cogenus(template));
}

static void explain_epsilon(Page *page, const Graph *template)
{
    const int last = template_length(template);
    if (template_epsilon(template)) {
        page_text(page,
                  "Every edge into vertex~%d has weight~1. Such edges can stand for sinks, so Γ "
                  "may end at the extra vertex d~+~1 of a diagram:",
                  last);
    } else {
        const Bundle *heavy = template->bundles;
        while (heavy->edge.to != last || heavy->edge.weight == 1)
            heavy++;
        page_text(page,
                  "The edge %s comes into the last vertex with weight~%d. No sink has that weight, "
                  "so Γ cannot end at the extra vertex d~+~1 of a diagram:",
                  edge_text(heavy->edge).text, heavy->edge.weight);
    }
    page_formula(page, "ε = %d", template_epsilon(template));
}

static void introduce(Page *page, const Graph *template)
{
    page_heading(page, "The template Γ");
    page_picture(page, figure_of_graph(template));
    add_up_cogenus(page, template);
    page_formula(page, "ℓ = %d", template_length(template));
    page_formula(page, "%s", phrase_of_multiplicity(template).text);
    explain_epsilon(page, template);
}

/* The weights of the edges over a gap, as a sum that ends in " = "; nothing if there is one. */
static Phrase phrase_of_weights(const Graph *template, int gap)
{
    enum { MOST_TERMS = 5 };
    Phrase sum = {0};
    int terms = 0;
    for (int i = 0; i < template->bundle_count && terms <= MOST_TERMS; i++) {
        const Bundle bundle = template->bundles[i];
        const bool spans = bundle.edge.from < gap && gap <= bundle.edge.to;
        for (int copy = 0; spans && copy < bundle.count && terms <= MOST_TERMS; copy++)
            phrase_add(&sum, "%s%d", terms++ ? " + " : "", bundle.edge.weight);
    }
    phrase_add(&sum, " = ");
    return terms > 1 && terms <= MOST_TERMS ? sum : (Phrase){0};
}

static void find_room(Page *page, const Graph *template, const int *kappa)
{
    page_heading(page, "Where it fits");
    page_text(page, "Gap j lies between the vertices j~-~1 and j, and κ_j is the weight of the "
                    "edges over it. If Γ starts at floor k of a diagram, the weight over gap j "
                    "must come to k~+~j~-~1. Short edges make up the difference.");
    Table table = page_table(page);
    page_column(&table, ALIGN_RIGHT, "gap j");
    page_column(&table, ALIGN_RIGHT, "κ_j");
    page_column(&table, ALIGN_LEFT, "short edges");
    page_column(&table, ALIGN_LEFT, "possible for");
    const int shown = FLINT_MIN(template_length(template), PAGE_ROWS);
    Phrase weights = {0};
    for (int j = 1; j <= shown; j++) {
        const int least = kappa[j - 1] - j + 1;
        page_cell(&table, "%d", j);
        page_cell(&table, "%s%d", phrase_of_weights(template, j).text, kappa[j - 1]);
        page_cell(&table, "%s", phrase_of_shift(-least).text);
        page_cell(&table, "k ≥ %d", least);
        phrase_add(&weights, "%s%d", j > 1 ? ", " : "", kappa[j - 1]);
    }
    page_end_table(page, &table, (size_t)(template_length(template) - shown));

    const int gap = template_tightest_gap(template);
    page_text(page,
              "The largest of these bounds is k_min. It is first reached in gap~%d, and s is the "
              "number of edges of Γ that go from %d just to~%d.",
              gap, gap - 1, gap);
    page_formula(page, "κ = (%s%s)", weights.text, shown < template_length(template) ? ", …" : "");
    page_formula(page, "k_min = %d", template_kmin(template));
    page_formula(page, "s = %d", template_s(template));
}

/* The factors gap by gap, as placement_term multiplies them. */
static Phrase phrase_of_orders(const Placement *placement, const int *kappa)
{
    Phrase product = {0};
    for (int j = 1; j <= template_length(placement->template); j++)
        for (int i = 1, midpoints = placement_midpoints(placement, j); i <= midpoints; i++) {
            const int shift = j - 1 - kappa[j - 1] + i;
            const bool bare = shift == 0 || placement->count == 1;
            phrase_add(&product, "%s%s%s%s", *product.text ? "*" : "", bare ? "" : "(",
                       phrase_of_shift(shift).text, bare ? "" : ")");
        }
    fmpz_t symmetries;
    fmpz_init(symmetries);
    placement_symmetries(symmetries, placement);
    if (!fmpz_is_one(symmetries))
        phrase_add(&product, "/%s", phrase_of_number(symmetries).text);
    fmpz_clear(symmetries);
    return product;
}

/* Of a template with few edges. */
static size_t count_placements(const Graph *template)
{
    fmpz_t total, choices;
    fmpz_init_set_ui(total, 1);
    fmpz_init(choices);
    for (int i = 0; i < template->bundle_count; i++) {
        const Bundle bundle = template->bundles[i];
        fmpz_bin_uiui(choices, (ulong)(edge_length(bundle.edge) + bundle.count - 1),
                      (ulong)bundle.count);
        fmpz_mul(total, total, choices);
    }
    const size_t count = fmpz_get_ui(total);
    fmpz_clear(choices);
    fmpz_clear(total);
    return count;
}

/* Returns the values of the rows at k_min as a sum that ends in " =", unless that tells nothing. */
static Phrase tabulate_placements(Page *page, const Graph *template, const int *kappa)
{
    const int kmin = template_kmin(template);
    Placement placement;
    placement_init(&placement, template);
    Table table = page_table(page);
    for (size_t i = 0; i < placement.count; i++)
        page_column(&table, ALIGN_RIGHT, "%s", edge_text(placement.edges[i]).text);
    page_column(&table, ALIGN_WRAPPED, "orders");
    page_column(&table, ALIGN_RIGHT, "at k = %d", kmin);
    fmpq_poly_t term;
    fmpq_t value;
    fmpq_poly_init(term);
    fmpq_init(value);
    Phrase sum = {0};
    size_t rows = 0;
    do {
        placement_term(term, &placement);
        polynomial_value(value, term, kmin);
        for (size_t i = 0; i < placement.count; i++)
            page_cell(&table, "gap~%d", placement.gaps[i]);
        page_cell(&table, "%s", phrase_of_orders(&placement, kappa).text);
        page_cell(&table, "%s", phrase_of_number(fmpq_numref(value)).text);
        phrase_add(&sum, "%s%s", rows ? " +~" : "", phrase_of_number(fmpq_numref(value)).text);
    } while (++rows < PAGE_ROWS && placement_next(&placement));
    fmpq_clear(value);
    fmpq_poly_clear(term);
    placement_clear(&placement);
    page_end_table(page, &table, count_placements(template) - rows);
    phrase_add(&sum, " =~");
    return rows > 1 && rows <= PAGE_TERMS ? sum : (Phrase){0};
}

static void count_markings(Page *page, const Graph *template, const int *kappa,
                           const fmpq_poly_t poly)
{
    const int kmin = template_kmin(template);
    const size_t edges = graph_edge_count(template);
    page_heading(page, "Its markings");
    page_text(page,
              "Add the short edges and put a midpoint on every edge. P(Γ,~k) counts the ways to "
              "line the midpoints up. For k~=~%d, these are the edges:",
              kmin + 1);
    page_picture(page, figure_of_template_at(template, kmin + 1));
    page_text(page,
              "First choose a gap for the midpoint of each edge of Γ. In a gap with m short edges, "
              "the first midpoint finds m~+~1 places, the second m~+~2, and so on.%s",
              edges > (size_t) template->bundle_count
                  ? " Identical edges in one gap can be swapped, so divide by the ways to do that."
                  : "");
    Phrase sum = {0};
    if (edges <= EDGES_FOR_PLACEMENTS) {
        page_text(page, "Each row is one choice of gaps:");
        sum = tabulate_placements(page, template, kappa);
        page_text(page, "P is the sum of the rows. It counts markings for every k~≥~%d.", kmin);
    } else {
        page_text(page,
                  "With more than %d edges the choices are not listed. P is their sum, and counts "
                  "markings for every k~≥~%d.",
                  EDGES_FOR_PLACEMENTS, kmin);
    }

    const Phrase expanded = phrase_of_polynomial(page->task, poly);
    const Phrase factored = phrase_of_factors(page->task, poly);
    if (expanded.cut)
        page_formula(page, "P(Γ, k) has degree %zu, and is too long to show here", edges);
    else if (factored.cut || strcmp(expanded.text, factored.text) == 0)
        page_formula(page, "P(Γ, k) = %s", expanded.text);
    else
        page_formula(page, "P(Γ, k) = %s =~%s", expanded.text, factored.text);
    fmpq_t value;
    fmpq_init(value);
    polynomial_value(value, poly, kmin);
    page_formula(page, "P(Γ, %d) = %s%s", kmin, sum.text,
                 phrase_of_number(fmpq_numref(value)).text);
    fmpq_clear(value);
}

void explain_template(Output *output, const Graph *template)
{
    Page page = page_open(output);
    int kappa[MAX_LENGTH];
    template_kappa(kappa, template);
    fmpq_poly_t poly;
    fmpq_poly_init(poly);
    if (template_polynomial(poly, page.task, template)) {
        introduce(&page, template);
        find_room(&page, template, kappa);
        count_markings(&page, template, kappa, poly);
    }
    fmpq_poly_clear(poly);
}
