#include "core/sweep/top.h"

#include "core/base/memory.h"
#include "core/base/numbers.h"

#include <flint/nmod_vec.h>
#include <flint/ulong_extras.h>

typedef struct {
    const Workspace *work;
    nmod_t mod;
    int width;
    int fixed_lights, moving_lights;
    ulong *factorials, *inverse_factorials; /* up to the width */
    Scalar *edge_factors;
} Top;

static Top top_new(const Workspace *work, SweepPass pass)
{
    const Sweep *const sweep = work->plan->sweep;
    const int width = sweep_width(sweep, sweep->floors);
    const size_t count = (size_t)width + 1;
    Top top = {.work = work,
               .width = width,
               .fixed_lights = sweep->moving ? sweep->fixed[1] : 0,
               .moving_lights = sweep->moving ? sweep->moving[1] : width,
               .factorials = memory_alloc(count, sizeof(ulong)),
               .inverse_factorials = memory_alloc(count, sizeof(ulong)),
               .edge_factors = memory_alloc(count, sizeof(Scalar))};
    nmod_init(&top.mod, pass.prime);
    sweep_edge_factors(top.edge_factors, width + 1, pass);
    top.factorials[0] = 1;
    for (int n = 1; n <= width; n++)
        top.factorials[n] = nmod_mul(top.factorials[n - 1], (ulong)n, top.mod);
    top.inverse_factorials[width] = n_invmod(top.factorials[width], pass.prime);
    for (int n = width; n > 0; n--)
        top.inverse_factorials[n - 1] = nmod_mul(top.inverse_factorials[n], (ulong)n, top.mod);
    return top;
}

/* What the edges of one weight give: C(u + t, v) / t!, or 0 if too many have crossed. */
static ulong arrangements(const Top *top, int fixed, int to_mark, int crossed)
{
    if (to_mark < 0 || crossed > fixed + to_mark)
        return 0;
    const ulong *const inverse = top->inverse_factorials;
    return nmod_mul(nmod_mul(top->factorials[fixed + to_mark], inverse[to_mark], top->mod),
                    nmod_mul(inverse[crossed], inverse[fixed + to_mark - crossed], top->mod),
                    top->mod);
}

/* The product over w >= 2. Those edges still to be marked are counted in `to_mark`. */
static ulong heavy_factor(int *to_mark, const Top *top, int unmarked, int marked)
{
    const Sweep *const sweep = top->work->plan->sweep;
    const Heavies *const heavies = &top->work->plan->heavies;
    int v[SWEEP_MAX_SPREAD + 2], n[SWEEP_MAX_SPREAD + 2];
    heavy_count_parts(v, heavies, unmarked);
    heavy_count_parts(n, heavies, marked);
    ulong factor = 1;
    *to_mark = 0;
    for (int w = 2; sweep->moving && w <= top->width && factor != 0; w++) {
        const bool can_cross = w <= heavies->max_part;
        const int t = sweep->moving[w] - (can_cross ? n[w] : 0);
        factor =
            nmod_mul(factor, arrangements(top, sweep->fixed[w], t, can_cross ? v[w] : 0), top->mod);
        for (int i = 0; i < t; i++)
            factor = nmod_mul(factor, top->edge_factors[w].value, top->mod);
        *to_mark += t;
    }
    return factor;
}

static void read_block(uint32_t *series, const Top *top, int unmarked, int marked)
{
    const Workspace *const work = top->work;
    const Heavy *const all = work->plan->heavies.all;
    const int weight = all[unmarked].weight + all[marked].weight;
    const Block block = workspace_crossing_block(work, unmarked, marked);
    int heavy_to_mark = 0;
    const ulong heavy = block.lights < 0 ? 0 : heavy_factor(&heavy_to_mark, top, unmarked, marked);
    Queue *const queues = workspace_queues(work, marked);
    for (int n = 0; n <= FLINT_MIN(block.lights, top->moving_lights); n++) {
        const int t = top->moving_lights - n;
        const ulong orders =
            heavy ? nmod_mul(heavy, top->factorials[heavy_to_mark + t], top->mod) : 0;
        for (int v = 0; n + v <= block.lights; v++) {
            const ulong factor =
                nmod_mul(orders, arrangements(top, top->fixed_lights, t, v), top->mod);
            const uint32_t *const row = queue_take(queues + n, block.length - n - v);
            uint32_t *const sum = series + weight + n + v;
            for (int x = 0; factor != 0 && x < block.length - n - v; x++)
                sum[x] = (uint32_t)nmod_add(sum[x], nmod_mul(row[x], factor, top->mod), top->mod);
        }
    }
}

void sweep_read_top(uint32_t *series, const Workspace *work, SweepPass pass)
{
    const Plan *const plan = work->plan;
    const Top top = top_new(work, pass);
    for (int marked = 0; marked < plan->heavies.count && !task_stopped(work->task); marked++) {
        const int partners =
            plan->reaches_top[marked] ? plan_partners(plan, marked, work->crossing.width) : 0;
        for (int unmarked = 0; unmarked < partners; unmarked++)
            read_block(series, &top, unmarked, marked);
    }
    memory_free(top.factorials);
    memory_free(top.inverse_factorials);
    memory_free(top.edge_factors);
}
