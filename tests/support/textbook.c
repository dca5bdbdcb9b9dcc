#include "tests/support/textbook.h"

#include <stdint.h>
#include <string.h>

#include "core/base/memory.h"

enum { BUCKETS = 1 << 20 };

typedef struct Entry {
    struct Entry *next;
    Tangency tangency;
    int delta;
    mpz_t value;
} Entry;

struct Textbook {
    Entry *buckets[BUCKETS];
};

/* One term of the second sum, while alpha' and beta' are being chosen. */
typedef struct {
    Textbook *book;
    Entry *entry;
    Tangency next;
    int degree;
} Term;

static void add_term(const Term *term, int delta)
{
    const Tangency *const from = &term->entry->tangency, *const to = &term->next;
    mpz_t product, factor;
    mpz_init_set(product, textbook_relative(term->book, delta, to));
    mpz_init(factor);
    for (unsigned k = 1; k <= (unsigned)term->degree; k++) {
        if (from->alpha[k] == to->alpha[k] && from->beta[k] == to->beta[k])
            continue;
        mpz_ui_pow_ui(factor, k, to->beta[k] - from->beta[k]);
        mpz_mul(product, product, factor);
        mpz_bin_uiui(factor, from->alpha[k], to->alpha[k]);
        mpz_mul(product, product, factor);
        mpz_bin_uiui(factor, to->beta[k], from->beta[k]);
        mpz_mul(product, product, factor);
    }
    mpz_add(term->entry->value, term->entry->value, product);
    mpz_clears(product, factor, NULL);
}

/* Shares `left` among the orders from k down. `delta` is delta' if all the rest go to beta'_1. */
static void choose(Term *term, int k, int left, int delta)
{
    const Tangency *const from = &term->entry->tangency;
    if (k == 0) {
        add_term(term, delta);
        return;
    }
    for (int kept = 0; kept <= from->alpha[k] && k * kept <= left; kept++) {
        for (int added = k == 1 ? left - kept : 0; k * (kept + added) <= left; added++) {
            const int nodes = delta - k * kept - (k - 1) * added;
            if (nodes < 0)
                break;
            term->next.alpha[k] = (unsigned char)kept;
            term->next.beta[k] = (unsigned char)(from->beta[k] + added);
            choose(term, k - 1, left - k * (kept + added), nodes);
        }
    }
}

static void compute(Textbook *book, Entry *entry)
{
    const Tangency *const tangency = &entry->tangency;
    int degree = 0, moving = 0;
    for (int k = 1; k <= TEXTBOOK_MAX_DEGREE; k++) {
        degree += k * (tangency->alpha[k] + tangency->beta[k]);
        moving += k * tangency->beta[k];
    }
    if (degree <= 1 || entry->delta > degree * (degree - 1) / 2) {
        mpz_set_ui(entry->value, entry->delta == 0);
        return;
    }
    for (int k = 1; k <= degree; k++) {
        if (tangency->beta[k] == 0)
            continue;
        Tangency fixed = *tangency;
        fixed.alpha[k]++;
        fixed.beta[k]--;
        mpz_addmul_ui(entry->value, textbook_relative(book, entry->delta, &fixed), (unsigned)k);
    }
    Term term = {book, entry, *tangency, degree};
    if (moving < degree)
        choose(&term, degree, degree - 1 - moving, entry->delta - moving);
}

mpz_srcptr textbook_relative(Textbook *book, int delta, const Tangency *tangency)
{
    uint64_t hash = (uint64_t)delta;
    for (int k = 1; k <= TEXTBOOK_MAX_DEGREE; k++)
        hash = (hash * 1009 + tangency->alpha[k]) * 1013 + tangency->beta[k];
    Entry **const bucket = &book->buckets[(hash * 0x9E3779B97F4A7C15U >> 40) % BUCKETS];
    for (const Entry *entry = *bucket; entry; entry = entry->next)
        if (entry->delta == delta && memcmp(&entry->tangency, tangency, sizeof *tangency) == 0)
            return entry->value;
    Entry *const entry = memory_alloc(1, sizeof *entry);
    *entry = (Entry){.next = *bucket, .tangency = *tangency, .delta = delta};
    *bucket = entry;
    mpz_init(entry->value);
    compute(book, entry);
    return entry->value;
}

mpz_srcptr textbook_severi(Textbook *book, int degree, int delta)
{
    const Tangency transverse = {.beta[1] = (unsigned char)degree};
    return textbook_relative(book, delta, &transverse);
}

Textbook *textbook_new(void)
{
    return memory_alloc(1, sizeof(Textbook));
}

void textbook_free(Textbook *book)
{
    for (size_t i = 0; i < BUCKETS; i++) {
        for (Entry *entry = book->buckets[i], *next; entry; entry = next) {
            next = entry->next;
            mpz_clear(entry->value);
            memory_free(entry);
        }
    }
    memory_free(book);
}
