#include "core/counts/hirzebruch.h"

#include <flint/fmpz_vec.h>

#include "core/base/saturated.h"
#include "core/counts/nodepoly.h"
#include "core/counts/residues.h"

enum { HIRZEBRUCH_K2 = 8, HIRZEBRUCH_C2 = 4 };

/* The most nodes are on a sections and b fibres: m a (a - 1)/2 + ab. */
static bool is_empty(HirzebruchClass curve, const fmpz_t delta)
{
    fmpz_t most;
    fmpz_init_set_si(most, (slong)curve.a * (curve.a - 1) / 2);
    fmpz_mul_si(most, most, curve.m);
    fmpz_add_si(most, most, (slong)curve.a * curve.b);
    const bool empty = fmpz_cmp(delta, most) > 0;
    fmpz_clear(most);
    return empty;
}

static bool evaluate_universal(fmpz_t result, Task *task, CountCache *cache, HirzebruchClass curve,
                               int delta)
{
    const slong both_widths = (slong)curve.a * curve.m + 2 * (slong)curve.b;
    fmpz *const chern = _fmpz_vec_init(CHERN_COUNT);
    fmpz_set_si(chern + CHERN_L2, both_widths);
    fmpz_mul_si(chern + CHERN_L2, chern + CHERN_L2, curve.a);
    fmpz_set_si(chern + CHERN_LK, -both_widths - 2 * (slong)curve.a);
    fmpz_set_si(chern + CHERN_K2, HIRZEBRUCH_K2);
    fmpz_set_si(chern + CHERN_C2, HIRZEBRUCH_C2);
    const bool done = universal_value(result, task, cache, chern, delta);
    _fmpz_vec_clear(chern, CHERN_COUNT);
    return done;
}

bool count_hirzebruch(fmpz_t result, Task *task, CountCache *cache, HirzebruchClass curve,
                      const fmpz_t delta)
{
    const int nodes = saturated(delta), narrow = FLINT_MIN(curve.a, curve.b);
    const slong top_width = curve.b + (slong)curve.a * curve.m;
    if (is_empty(curve, delta)) {
        fmpz_zero(result);
        return true;
    }
    if (narrow >= nodes && FLINT_MAX(curve.a, top_width) >= HIRZEBRUCH_ALWAYS_SWEPT)
        return evaluate_universal(result, task, cache, curve, nodes);
    /* On F_0 the two rulings can trade places, and many narrow levels beat a few wide ones. */
    const Sweep sweep = {.bottom = curve.m == 0 ? narrow : curve.b,
                         .growth = curve.m,
                         .floors = curve.m == 0 ? FLINT_MAX(curve.a, curve.b) : curve.a,
                         .cogenus = nodes};
    return sweep_exactly(result, task, cache, &sweep);
}
