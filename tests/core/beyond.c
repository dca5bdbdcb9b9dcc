/* Counts with tangency and on Hirzebruch surfaces, each against an independent route. The refined
 * and real counts meet the listed diagrams in tests/scripts/beyond.fds. */
#include <criterion/criterion.h>

#include <string.h>

#include "core/counts/hirzebruch.h"
#include "core/counts/relative.h"
#include "core/counts/residues.h"
#include "tests/support/counting.h"
#include "tests/support/random.h"
#include "tests/support/textbook.h"

TestSuite(beyond, .init = counting_start, .fini = counting_finish);

static Task *const task = &counting.task;
static fmpz *const found = counting.found, *const expected = counting.expected;

static void check_relative(Textbook *book, const Tangency *tangency, int degree, int delta)
{
    Contacts contacts = contacts_new(degree);
    for (int order = 1; order <= degree; order++) {
        contacts.fixed[order] = tangency->alpha[order];
        contacts.moving[order] = tangency->beta[order];
    }
    cr_assert(count_relative(found, task, counting.cache, &contacts, SMALL(delta)));
    fmpz_set_mpz(expected, textbook_relative(book, delta, tangency));
    cr_assert(fmpz_equal(found, expected), "degree %d, %d nodes", degree, delta);
    contacts_clear(&contacts);
}

/* Shares `left` among the orders up to `order` in every way. Returns how many there were. */
static int check_all_tangencies(Textbook *book, Tangency tangency, int degree, int order, int left)
{
    if (order == 0) {
        for (int delta = 0; left == 0 && delta <= degree * (degree - 1) / 2 + 1; delta++)
            check_relative(book, &tangency, degree, delta);
        return left == 0;
    }
    int count = 0;
    for (int fixed = 0; fixed * order <= left; fixed++)
        for (int moving = 0; (fixed + moving) * order <= left; moving++) {
            tangency.alpha[order] = (unsigned char)fixed;
            tangency.beta[order] = (unsigned char)moving;
            count += check_all_tangencies(book, tangency, degree, order - 1,
                                          left - (fixed + moving) * order);
        }
    return count;
}

Test(beyond, every_small_relative_degree_is_the_textbook_one)
{
    static const int pairs_of_partitions[] = {1, 2, 5, 10, 20, 36, 65};
    Textbook *const book = textbook_new();
    for (int degree = 1; degree <= 6; degree++)
        cr_assert_eq(check_all_tangencies(book, (Tangency){0}, degree, degree, degree),
                     pairs_of_partitions[degree]);
    textbook_free(book);
}

Test(beyond, random_relative_degrees_are_the_textbook_ones)
{
    Textbook *const book = textbook_new();
    Random random = {6};
    for (int trial = 0; trial < 150; trial++) {
        const int degree = random_between(&random, 7, trial % 2 ? 10 : 24);
        const int largest = random_between(&random, 2, degree);
        Tangency tangency = {0};
        for (int left = degree, order; left > 0; left -= order) {
            order = random_between(&random, 1, FLINT_MIN(left, largest));
            (random_between(&random, 0, 1) ? tangency.alpha : tangency.beta)[order]++;
        }
        check_relative(book, &tangency, degree, random_between(&random, 0, trial % 2 ? 30 : 4));
    }
    textbook_free(book);
}

static void hirzebruch(fmpz_t result, int m, int a, int b, int delta)
{
    cr_assert(
        count_hirzebruch(result, task, counting.cache, (HirzebruchClass){m, a, b}, SMALL(delta)));
}

/* F_1 is the plane blown up at a point. A point of multiplicity 1 is one more point to pass. */
Test(beyond, the_first_hirzebruch_surface_gives_the_plane)
{
    Textbook *const book = textbook_new();
    for (int degree = 2; degree <= 8; degree++)
        for (int delta = 0; delta <= degree * (degree - 1) / 2; delta++)
            for (int multiplicity = 0; multiplicity <= 1; multiplicity++) {
                hirzebruch(found, 1, degree - multiplicity, multiplicity, delta);
                fmpz_set_mpz(expected, textbook_severi(book, degree, delta));
                cr_assert(fmpz_equal(found, expected), "degree %d, %d nodes", degree, delta);
            }
    textbook_free(book);
}

static void sweep_hirzebruch(fmpz_t result, int m, int a, int b, int delta)
{
    const Sweep sweep = {.bottom = b, .growth = m, .floors = a, .cogenus = delta};
    cr_assert(sweep_exactly(result, task, counting.cache, &sweep));
}

Test(beyond, the_quadric_is_the_same_swept_the_wide_way)
{
    for (int a = 0; a <= 4; a++)
        for (int b = a; b <= 8; b++)
            for (int delta = a * b + 1; delta >= 0; delta--) {
                hirzebruch(found, 0, a, b, delta);
                sweep_hirzebruch(expected, 0, a, b, delta);
                cr_assert(fmpz_equal(found, expected), "(%d, %d), %d nodes", a, b, delta);
            }
}

Test(beyond, large_classes_are_the_same_swept_or_evaluated)
{
    for (int m = 0; m <= 3; m++)
        for (int delta = 0; delta <= 6; delta++) {
            hirzebruch(found, m, 6, HIRZEBRUCH_ALWAYS_SWEPT, delta);
            sweep_hirzebruch(expected, m, 6, HIRZEBRUCH_ALWAYS_SWEPT, delta);
            cr_assert(fmpz_equal(found, expected), "F_%d, %d nodes", m, delta);
        }
}
