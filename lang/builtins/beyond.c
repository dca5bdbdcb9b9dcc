/* Builtins that count curves on other surfaces, and refined and real curves in the plane. */
#include "core/algebra/laurent.h"
#include "core/classes/refined.h"
#include "core/counts/gw.h"
#include "core/counts/hirzebruch.h"
#include "core/counts/refined.h"
#include "core/counts/surface.h"
#include "lang/builtins/counting.h"
#include "lang/builtins/groups.h"

static Value *run_severi_hirzebruch(Call *call)
{
    const HirzebruchClass curve = {call_int(call, 0), call_int(call, 1), call_int(call, 2)};
    fmpz_t count;
    fmpz_init(count);
    return value_take_count(
        count, count_hirzebruch(count, call->task, call_cache(call), curve, call_fmpz(call, 3)));
}

typedef bool RefinedCount(fmpz_poly_t poly, Task *task, CountCache *cache, const fmpz_t degree,
                          const fmpz_t nodes_or_genus);

static Value *run_refined(const Call *call, RefinedCount *count)
{
    fmpz_poly_t poly;
    Quotient laurent;
    fmpz_poly_init(poly);
    quotient_init(&laurent);
    const bool done =
        count(poly, call->task, call_cache(call), call_fmpz(call, 0), call_fmpz(call, 1)) &&
        laurent_set_centred(&laurent, call->task, poly);
    fmpz_poly_clear(poly);
    return value_take_result(&laurent, done);
}

static Value *run_refined_severi(Call *call)
{
    return run_refined(call, count_refined_severi);
}

static Value *run_refined_gw(Call *call)
{
    return run_refined(call, count_refined_gw);
}

static Value *run_refined_nodepoly(Call *call)
{
    const int delta = call_int(call, 0);
    const fmpq_poly_struct *const coefficients =
        refined_nodepoly_by_templates(call->task, count_cache_classes(call_cache(call)), delta);
    Quotient sum;
    quotient_init(&sum);
    bool done = coefficients != NULL;
    for (int power = delta; done && power >= -delta; power--)
        done =
            laurent_add_term(&sum, call->task, coefficients + FLINT_ABS(power), VARIABLE_D, power);
    return value_take_result(&sum, done);
}

static Value *run_welschinger(Call *call)
{
    fmpz_t count;
    fmpz_init(count);
    return value_take_count(
        count, count_welschinger(count, call->task, call_cache(call), call_fmpz(call, 0)));
}

static Value *series_value(const fmpz_poly_t series, int reach)
{
    fmpq_poly_t truncated;
    fmpq_poly_init(truncated);
    fmpq_poly_set_fmpz_poly(truncated, series);
    fmpq_poly_truncate(truncated, reach + 1);
    Value *const value = value_fmpq_poly(truncated, VARIABLE_Q);
    fmpq_poly_clear(truncated);
    return value;
}

static Value *run_gottsche_series(Call *call)
{
    const int reach = call_int(call, 0);
    const GottscheSeries *const series = gottsche_series(call->task, call_cache(call), reach);
    if (!series)
        return NULL;
    Value *both = value_list();
    list_push(&both, call->task, series_value(series->b1, reach));
    list_push(&both, call->task, series_value(series->b2, reach));
    return both;
}

static Value *run_surface_nodepoly(Call *call)
{
    Quotient chern[CHERN_COUNT], count;
    for (size_t i = 0; i < CHERN_COUNT; i++)
        chern[i] = value_to_quotient(call_value(call, 1 + i));
    quotient_init(&count);
    const bool done =
        count_surface_nodepoly(&count, call->task, call_cache(call), chern, call_int(call, 0));
    for (size_t i = 0; i < CHERN_COUNT; i++)
        quotient_clear(&chern[i]);
    return value_take_result(&count, done);
}

#define CHERN_NUMBER(word)                                                                         \
    {                                                                                              \
        .name = (word), .kinds = KINDS_ALGEBRAIC                                                   \
    }

static const Builtin builtins[] = {
    {.name = "severi_hirzebruch",
     .signature = "severi_hirzebruch(m, a, b, delta)",
     .summary = "nodal curves on a Hirzebruch surface, or on P1 x P1",
     .help =
         "The number of curves with delta nodes, reducible ones included, in the class aH + bF on F_m, where F is a fibre and H^2 = m. They pass through (a+1)(am+2b+2)/2 - 1 - delta general points and, if m > 0, do not contain the section of square -m.\n"
         "For m = 0 the class is the bidegree (a, b) on P1 x P1. For m = 1 and b = 0 these are the plane curves of degree a.",
     .example = "[severi_hirzebruch(0, 3, 3, j) for j in 0..4]",
     .parameters = {UP_TO("m", MAX_HIRZEBRUCH_PART), UP_TO("a", MAX_HIRZEBRUCH_PART),
                    UP_TO("b", MAX_HIRZEBRUCH_PART), ANY_COGENUS},
     .run = run_severi_hirzebruch},
    {.name = "refined_severi",
     .signature = "refined_severi(d, delta)",
     .summary = "the refined Severi degree, a Laurent polynomial in y",
     .help =
         "The count of Block and Goettsche: the sum of refined_mu*nu over diagrams(d, delta). An edge of weight w counts [w]^2 instead of w^2, where [w] = y^((w-1)/2) + ... + y^(-(w-1)/2). At y = 1 it is severi(d, delta), and at y = -1 it counts real curves with signs, through real points in tropical position.",
     .example = "refined_severi(4, 2)",
     .parameters = {ANY_DEGREE, ANY_COGENUS},
     .run = run_refined_severi},
    {.name = "refined_gw",
     .signature = "refined_gw(d, g)",
     .summary = "the refined count of irreducible curves of genus g",
     .help =
         "The sum of refined_mu*nu over connected_diagrams(d, g), a Laurent polynomial in y. At y = 1 it is gw(d, g); for genus 0, at y = -1 it is welschinger(d).",
     .example = "refined_gw(4, 0)",
     .parameters = {ANY_DEGREE, ANY_GENUS},
     .run = run_refined_gw},
    {.name = "refined_nodepoly",
     .signature = "refined_nodepoly(delta)",
     .summary = "the refined node polynomial, in d and y",
     .help =
         "It equals refined_severi(d, delta) for d >= delta, by the theorem of Block and Goettsche, and at y = 1 it is nodepoly(delta). It is found from the templates, with [w]^2 for w^2.",
     .example = "subst(refined_nodepoly(1), d, 3)",
     .parameters = {UP_TO("delta", MAX_REFINED_NODEPOLY_DELTA)},
     .run = run_refined_nodepoly},
    {.name = "welschinger",
     .signature = "welschinger(d)",
     .summary = "real rational curves of degree d, counted with signs",
     .help =
         "Welschinger's invariant for 3d - 1 real points in general position. Each real rational curve through them counts -1 to the number of its isolated real nodes, so there are always at least this many. It is the sum of real_mu*nu over connected_diagrams(d, 0).",
     .example = "[welschinger(e) for e in 1..6]",
     .parameters = {ANY_DEGREE},
     .run = run_welschinger},
    {.name = "gottsche_series",
     .signature = "gottsche_series(m)",
     .summary = "the series B1 and B2 of the Goettsche-Yau-Zaslow formula",
     .help =
         "[B1, B2], as polynomials in q up to q^m. With G the sum of n*sigma(n)*q^n, G' = q*dG/dq and Delta = q*prod(1 - q^n)^24, the sum of surface_nodepoly(j, ...)*G^j is (G/q)^chi(L) * B1^K2 * B2^LK / (Delta*G'/q^2)^(chi(O)/2). They come from the same sweep as nodepoly(m).",
     .example = "gottsche_series(4)",
     .parameters = {UP_TO("m", MAX_NODEPOLY_DELTA)},
     .run = run_gottsche_series},
    {.name = "surface_nodepoly",
     .signature = "surface_nodepoly(delta, L2, LK, K2, c2)",
     .summary = "Goettsche's universal polynomial, for any surface",
     .help =
         "Its value for a line bundle L on a smooth projective surface with canonical class K, given L^2, LK, K^2 and the Euler number c2 as numbers or polynomials. The plane has d^2, -3*d, 9 and 3.\n"
         "It counts the curves with delta nodes in a general delta-dimensional subsystem of |L| when L is delta-very ample (Kool, Shende and Thomas), as the delta-th power of a very ample bundle is. Otherwise it may count other curves too, or be negative.",
     .example = "surface_nodepoly(1, a, k, n, x)\nsurface_nodepoly(3, 3, -3, 3, 9)",
     .parameters = {UP_TO("delta", MAX_NODEPOLY_DELTA), CHERN_NUMBER("L2"), CHERN_NUMBER("LK"),
                    CHERN_NUMBER("K2"), CHERN_NUMBER("c2")},
     .run = run_surface_nodepoly},
};

const BuiltinGroup beyond_builtins = {"Beyond the plane", builtins, COUNT_OF(builtins)};
