/* The series T(x) of templates by cogenus.
 *
 * Let A_r count the sets of edges of length at most r that can leave one vertex, the product of
 * 1 / (1 - x^(length * weight - 1)) over all but the short edge, and let A be its limit. Build a
 * template vertex by vertex, and let S_r count the unfinished ones whose edges reach at most r
 * gaps ahead. Then S_1 = 1 + T and S_r = A_r (1 + S_(r+1) - S_1), whose solution is
 *
 *     T = (A - 1) / (1 + g_1),    g_r = A_r g_(r+1) + A_r - A,    g_r = O(x^r). */
#include "core/classes/count.h"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_vec.h>

/* A quicker count is part of other work, and leaves the progress of that alone. */
enum { SLOW_DELTA = 200 };

static int lightest_weight(int length)
{
    return length == 1 ? 2 : 1;
}

static void allow_length(fmpz *series, int length, int delta)
{
    for (int cost = length * lightest_weight(length) - 1; cost <= delta; cost += length)
        for (int i = cost; i <= delta; i++)
            fmpz_add(series + i, series + i, series + i - cost);
}

static void forbid_length(fmpz *series, int length, int delta)
{
    for (int cost = length * lightest_weight(length) - 1; cost <= delta; cost += length)
        for (int i = delta; i >= cost; i--)
            fmpz_sub(series + i, series + i, series + i - cost);
}

/* 1 + g_1, into delta + 1 zeros. */
static void find_denominator(fmpz *g, Task *task, const fmpz *all, int delta)
{
    fmpz *const shorter = _fmpz_vec_init(delta + 1);
    fmpz *const product = _fmpz_vec_init(delta + 1);
    _fmpz_vec_set(shorter, all, delta + 1);
    if (delta >= SLOW_DELTA)
        task_begin(task, "counting templates", (uint64_t)delta * (uint64_t)delta);
    for (int r = delta; r >= 1 && !task_stopped(task); r--) {
        const slong terms = delta + 1 - r;
        forbid_length(shorter, r + 1, delta);
        _fmpz_poly_mullow(product, shorter, terms, g + r, terms, terms);
        _fmpz_vec_add(g + r, product, shorter + r, terms);
        _fmpz_vec_sub(g + r, g + r, all + r, terms);
        if (delta >= SLOW_DELTA)
            task_advance(task, (uint64_t)(2 * terms - 1));
    }
    fmpz_one(g);
    _fmpz_vec_clear(product, delta + 1);
    _fmpz_vec_clear(shorter, delta + 1);
}

bool template_count(fmpz_t result, Task *task, int delta)
{
    if (delta > MAX_COUNTED_DELTA)
        return task_fail(task, TASK_TOO_LARGE, "templates are counted up to cogenus %d, not %d",
                         MAX_COUNTED_DELTA, delta);
    fmpz_zero(result);
    if (delta < 1)
        return true;
    fmpz *const all = _fmpz_vec_init(delta + 1);
    fmpz *const denominator = _fmpz_vec_init(delta + 1);
    fmpz *const counts = _fmpz_vec_init(delta + 1);
    fmpz_one(all);
    for (int length = 1; length <= delta + 1; length++)
        allow_length(all, length, delta);
    find_denominator(denominator, task, all, delta);
    const bool done = !task_stopped(task);
    if (done) {
        fmpz_zero(all);
        _fmpz_poly_div_series(counts, all, delta + 1, denominator, delta + 1, delta + 1);
        fmpz_set(result, counts + delta);
    }
    _fmpz_vec_clear(counts, delta + 1);
    _fmpz_vec_clear(denominator, delta + 1);
    _fmpz_vec_clear(all, delta + 1);
    return done;
}
