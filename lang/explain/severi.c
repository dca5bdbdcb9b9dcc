/* The template formula for N^(d,delta), with one row for each ordered collection. */
#include "lang/explain/explain.h"

#include "core/diagram/diagram.h"
#include "core/template/collection.h"
#include "lang/explain/page.h"
#include "lang/explain/phrases.h"

/* A letter for the cogenus, and the place in templates(cogenus). */
static Phrase phrase_of_name(const Catalogue *catalogue, const CatalogueEntry *entry)
{
    size_t place = (size_t)(entry - catalogue->entries) + 1;
    for (int delta = 1; delta < entry->cogenus; delta++)
        place -= catalogue->graphs[delta - 1].count;
    Phrase name = {0};
    phrase_add(&name, "%c%zu", 'A' + entry->cogenus - 1, place);
    return name;
}

static void state_formula(Page *page, int degree, int cogenus)
{
    page_heading(page, "N^(%d,%d) by templates", degree, cogenus);
    Phrase aim = {0};
    if (cogenus <= diagram_max_cogenus(degree))
        phrase_add(&aim, "We count the %s.", phrase_of_curves(degree, cogenus).text);
    else
        phrase_add(&aim, "No reduced curve of degree~%d has %s, so the sum will be~0.", degree,
                   phrase_of_count(cogenus, "node").text);
    page_text(page,
              "%s A floor diagram for such curves is a row of templates Γ_1,~…,~Γ_m whose "
              "cogenera add up to~%d, each starting at some floor k_i. It counts with",
              aim.text, cogenus);
    page_formula(page, "μ(Γ_1)·…·μ(Γ_m) ·~P(Γ_1,~k_1)·…·P(Γ_m,~k_m),");
    page_text(page, "and the floors may be any for which");
    page_formula(page, "k_i ≥ k_min(Γ_i):  there is enough weight for Γ_i,");
    page_formula(page, "k_i + ℓ(Γ_i) ≤ k_(i+1):  it ends before the next begins,");
    page_formula(page, "k_m + ℓ(Γ_m) ≤ %d + ε(Γ_m):  the last ends in time.", degree);
}

static void tabulate_templates(Page *page, const Catalogue *catalogue)
{
    page_heading(page, "The templates");
    page_text(page, "The letter gives the cogenus, and the number the place in the list: A2 is "
                    "templates(1)[2].");
    Table table = page_table(page);
    page_column(&table, ALIGN_LEFT, "name");
    page_column(&table, ALIGN_LEFT, "Γ");
    page_column(&table, ALIGN_RIGHT, "ℓ");
    page_column(&table, ALIGN_RIGHT, "μ");
    page_column(&table, ALIGN_RIGHT, "ε");
    page_column(&table, ALIGN_RIGHT, "k_min");
    page_column(&table, ALIGN_WRAPPED, "P(Γ, k)");
    for (size_t i = 0; i < catalogue->count && !task_stopped(page->task); i++) {
        const CatalogueEntry *const entry = &catalogue->entries[i];
        Figure figure = figure_of_graph(entry->graph);
        for (int v = 0; v < figure.vertex_count; v++)
            figure.vertices[v].label = NO_LABEL;
        page_cell(&table, "%s", phrase_of_name(catalogue, entry).text);
        page_picture_cell(&table, figure);
        page_cell(&table, "%d", template_length(entry->graph));
        page_cell(&table, "%s", phrase_of_number(entry->mu).text);
        page_cell(&table, "%d", template_epsilon(entry->graph));
        page_cell(&table, "%d", template_kmin(entry->graph));
        page_cell(&table, "%s", phrase_of_factors(page->task, entry->polynomial).text);
    }
    page_end_table(page, &table, 0);
}

static Phrase phrase_of_ranges(const Collection *collection, int degree)
{
    Phrase ranges = {0};
    for (int i = 0; i < collection->count; i++) {
        const Range range = collection_range(collection, i, degree);
        if (range.low > range.high) {
            const Range last = collection_range(collection, collection->count - 1, degree);
            ranges = (Phrase){0};
            phrase_add(&ranges, "needs d~≥~%d", degree + last.low - last.high);
            break;
        }
        phrase_add(&ranges, "%s%d", i ? ", " : "", range.low);
        if (range.low < range.high)
            phrase_add(&ranges, "..%d", range.high);
    }
    return ranges;
}

static void add_up_collections(fmpz_t total, Page *page, const Catalogue *catalogue, int degree)
{
    page_heading(page, "The ordered collections");
    page_text(page, "For each, Σ~P adds up the product of the P(Γ_i,~k_i) over all floors k_i that "
                    "are allowed. These lie in the ranges shown.");
    Table table = page_table(page);
    page_column(&table, ALIGN_LEFT, "templates");
    page_column(&table, ALIGN_WRAPPED, "floors k_i");
    page_column(&table, ALIGN_RIGHT, "μ");
    page_column(&table, ALIGN_RIGHT, "Σ P");
    page_column(&table, ALIGN_RIGHT, "curves");
    fmpz_t mu, count;
    fmpz_init(mu);
    fmpz_init(count);
    Collection collection = collection_first(catalogue);
    do {
        Phrase names = {0};
        for (int i = 0; i < collection.count; i++)
            phrase_add(&names, "%s%s", i ? " " : "",
                       phrase_of_name(catalogue, collection.members[i]).text);
        collection_multiplicity(mu, &collection);
        collection_count_markings(count, &collection, degree);
        page_cell(&table, "%s", names.text);
        page_cell(&table, "%s", phrase_of_ranges(&collection, degree).text);
        page_cell(&table, "%s", phrase_of_number(mu).text);
        page_cell(&table, "%s", phrase_of_number(count).text);
        fmpz_mul(count, count, mu);
        page_cell(&table, "%s", phrase_of_number(count).text);
        fmpz_add(total, total, count);
    } while (!task_stopped(page->task) && collection_next(&collection, catalogue));
    fmpz_clear(count);
    fmpz_clear(mu);
    page_end_table(page, &table, 0);
    page_text(page, "The last column is μ times Σ~P, and adds up to");
}

static void explain_with(Page *page, const Catalogue *catalogue, int degree)
{
    const int cogenus = catalogue->cogenus;
    fmpz_t total;
    fmpz_init(total);
    if (cogenus == 0) {
        const Collection empty = collection_first(catalogue);
        collection_count_markings(total, &empty, degree);
        page_heading(page, "N^(%d,0) by templates", degree);
        page_text(page, "Every template has cogenus 1 or more, so only the empty collection has "
                        "cogenus~0. Its diagram has nothing but short edges, and one marking:");
    } else {
        state_formula(page, degree, cogenus);
        tabulate_templates(page, catalogue);
        add_up_collections(total, page, catalogue, degree);
    }
    if (!task_stopped(page->task))
        page_formula(page, "N^(%d,%d) = %s", degree, cogenus, phrase_of_number(total).text);
    fmpz_clear(total);
}

void explain_severi(Output *output, int degree, int cogenus)
{
    Page page = page_open(output);
    Catalogue catalogue;
    if (catalogue_init(&catalogue, page.task, cogenus))
        explain_with(&page, &catalogue, degree);
    catalogue_clear(&catalogue);
}
