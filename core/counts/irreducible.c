#include "core/counts/irreducible.h"

bool cogenus_of_genus(fmpz_t delta, const fmpz_t degree, const fmpz_t genus)
{
    fmpz_sub_ui(delta, degree, 3);
    fmpz_mul(delta, delta, degree);
    fmpz_add_ui(delta, delta, 2);
    fmpz_fdiv_q_2exp(delta, delta, 1);
    fmpz_sub(delta, delta, genus);
    return fmpz_sgn(delta) >= 0;
}

bool always_irreducible(const fmpz_t degree, const fmpz_t delta)
{
    fmpz_t gap;
    fmpz_init(gap);
    fmpz_sub(gap, degree, delta);
    const bool always = fmpz_cmp_si(gap, 1) > 0;
    fmpz_clear(gap);
    return always;
}

static slong count_points(slong degree, slong delta)
{
    return degree * (degree + 3) / 2 - delta;
}

static slong arithmetic_genus(slong degree)
{
    return (degree - 1) * (degree - 2) / 2;
}

/* Fills one entry of `irreducible`, from its rows of lower degree. */
static void remove_reducible(fmpz_poly_mat_t irreducible, Task *task, const fmpz_poly_mat_t all,
                             slong degree, slong delta)
{
    fmpz_poly_struct *const result = fmpz_poly_mat_entry(irreducible, degree, delta);
    fmpz_poly_t product;
    fmpz_t choices;
    fmpz_poly_init(product);
    fmpz_init(choices);
    fmpz_poly_set(result, fmpz_poly_mat_entry(all, degree, delta));
    for (slong first = 1; first < degree && !task_stopped(task); first++) {
        const slong rest = degree - first, unshared = delta - first * rest;
        for (slong own = FLINT_MAX(0, unshared - rest * (rest - 1) / 2);
             own <= FLINT_MIN(unshared, arithmetic_genus(first)); own++) {
            fmpz_bin_uiui(choices, (ulong)count_points(degree, delta) - 1,
                          (ulong)count_points(first, own) - 1);
            fmpz_poly_mul(product, fmpz_poly_mat_entry(irreducible, first, own),
                          fmpz_poly_mat_entry(all, rest, unshared - own));
            fmpz_poly_scalar_submul_fmpz(result, product, choices);
        }
    }
    fmpz_poly_clear(product);
    fmpz_clear(choices);
}

bool irreducible_count(fmpz_poly_t result, Task *task, const fmpz_poly_mat_t all)
{
    const slong degree = fmpz_poly_mat_nrows(all) - 1, delta = fmpz_poly_mat_ncols(all) - 1;
    fmpz_poly_mat_t irreducible;
    fmpz_poly_mat_init(irreducible, degree + 1, delta + 1);
    task_begin(task, "removing reducible curves", 0);
    for (slong row = 1; row < degree; row++) {
        const slong last = FLINT_MIN(arithmetic_genus(row), delta - row * (degree - row));
        for (slong column = 0; column <= last; column++)
            remove_reducible(irreducible, task, all, row, column);
    }
    remove_reducible(irreducible, task, all, degree, delta);
    fmpz_poly_swap(result, fmpz_poly_mat_entry(irreducible, degree, delta));
    fmpz_poly_mat_clear(irreducible);
    return !task_stopped(task);
}
