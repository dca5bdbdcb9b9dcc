/* The loop over gaps and moves, a prime to a thread, and the Chinese remainder theorem. */
#include "core/classes/walk.h"

#include <stdlib.h>

#include <flint/fmpz_vec.h>
#include <flint/ulong_extras.h>

#include "core/base/memory.h"
#include "core/base/parallel.h"

/* The primes are just below 2^(PRIME_BITS + 1), the most that Shoup's multiplication takes. */
enum { PRIME_BITS = FLINT_BITS - 2, POLL_INTERVAL = 64 };

static void add_row(const Walk *walk, ulong *sum, const ulong *row, ulong factor)
{
    const size_t lanes = walk->now.lanes;
    const ulong prime = walk->mod.n;
    const ulong quotient = factor == 1 ? 0 : n_mulmod_precomp_shoup(factor, prime);
    for (size_t i = 0; i < lanes; i++) {
        const ulong term = factor == 1 ? row[i] : n_mulmod_shoup(factor, row[i], quotient, prime);
        const ulong total = sum[i] + term;
        sum[i] = FLINT_MIN(total, total - prime);
    }
}

void walk_emit(Walk *walk, Front front, const ulong *row, ulong factor)
{
    ulong *const sum = front_table_row(&walk->next, walk->task, front);
    if (sum)
        add_row(walk, sum, row, factor);
}

void walk_finish(Walk *walk, Front front, const ulong *row, ulong factor)
{
    if (front.cost == 0)
        return;
    const Front key = {
        .cost = front.cost, .kmin = front.kmin, .ell = (uint8_t)walk->gap, .heavy = front.heavy};
    ulong *const sum = front_table_row(&walk->finished, walk->task, key);
    if (sum)
        add_row(walk, sum, row, factor);
}

Front walk_close_gap(const Walk *walk, Front front)
{
    front.kmin = (uint8_t)FLINT_MAX(front.kmin, front.kappa - walk->gap + 1);
    return front;
}

static void make_move(Walk *walk, Move *move)
{
    const FrontTable done = walk->next;
    walk->next = walk->now;
    walk->now = done;
    front_table_empty(&walk->next);
    for (size_t i = 0; i < done.count; i++) {
        if (i % POLL_INTERVAL == 0 && task_stopped(walk->task))
            return;
        move(walk, done.fronts[i], done.rows + i * done.lanes);
    }
}

/* A gap's share of the time, roughly: the first has one front, and later ones little to spend. */
static uint64_t gap_units(int gap, int delta)
{
    const uint64_t spare = (uint64_t)(delta + 2 - gap);
    return gap == 1 ? 1 : spare * spare * spare * spare;
}

void walk_run(Walk *walk, const void *rules, Move *const *moves, size_t count)
{
    walk->rules = rules;
    ulong *const ones = front_table_row(&walk->next, walk->task, (Front){0});
    for (size_t i = 0; ones && i < walk->next.lanes; i++)
        ones[i] = 1;
    for (walk->gap = 1; walk->gap <= walk->delta + 1; walk->gap++) {
        for (size_t i = 0; i < count; i++)
            make_move(walk, moves[i]);
        task_advance(walk->task, gap_units(walk->gap, walk->delta));
    }
}

typedef struct {
    const WalkPlan *plan;
    Walk *walks;
} Primes;

static void walk_one_prime(void *shared, size_t index, int worker)
{
    (void)worker;
    const Primes *const primes = shared;
    /* A copy, so that threads do not write to neighbouring cache lines. */
    Walk walk = primes->walks[index];
    front_table_init(&walk.now, primes->plan->lanes);
    front_table_init(&walk.next, primes->plan->lanes);
    primes->plan->run(&walk, primes->plan->parameters);
    front_table_clear(&walk.now);
    front_table_clear(&walk.next);
    primes->walks[index].finished = walk.finished;
}

static int compare_totals(const void *left, const void *right)
{
    const ClassTotal *const a = left, *const b = right;
    if (a->delta != b->delta)
        return a->delta - b->delta;
    if (a->kmin != b->kmin)
        return a->kmin - b->kmin;
    return a->ell != b->ell ? a->ell - b->ell : a->eps - b->eps;
}

static void recombine_row(fmpz *values, const Walk *walks, size_t primes, size_t position)
{
    const size_t lanes = walks->finished.lanes;
    fmpz_t modulus;
    fmpz_init_set_ui(modulus, 1);
    for (const Walk *walk = walks; walk < walks + primes; walk++) {
        const ulong *const row = walk->finished.rows + position * lanes;
        for (size_t i = 0; i < lanes; i++)
            if (walk == walks)
                fmpz_set_ui_smod(values + i, row[i], walk->mod.n);
            else
                fmpz_CRT_ui(values + i, values + i, modulus, row[i], walk->mod.n, 1);
        fmpz_mul_ui(modulus, modulus, walk->mod.n);
    }
    fmpz_clear(modulus);
}

static void recombine(ClassTotals *totals, Task *task, const Walk *walks, size_t primes)
{
    const FrontTable *const classes = &walks->finished;
    totals->items = memory_alloc(classes->count, sizeof(ClassTotal));
    for (size_t i = 0; i < classes->count && !task_stopped(task); i++) {
        const Front front = classes->fronts[i];
        fmpz *const values = _fmpz_vec_init((slong)totals->lanes);
        recombine_row(values, walks, primes, i);
        totals->items[totals->count++] =
            (ClassTotal){front.cost, front.kmin, front.ell, !front.heavy, values};
    }
    qsort(totals->items, totals->count, sizeof(ClassTotal), compare_totals);
}

static ulong prime_below(ulong bound)
{
    ulong candidate = bound - 1;
    while (!n_is_prime(candidate))
        candidate--;
    return candidate;
}

bool class_totals_init(ClassTotals *totals, Task *task, const WalkPlan *plan)
{
    *totals = (ClassTotals){.lanes = plan->lanes};
    const double bytes = 2 * front_table_bytes(plan->fronts, plan->lanes);
    if (!task_afford(task, bytes))
        return false;
    const int workers = (int)FLINT_MIN(task->threads, (double)memory_available() / bytes);
    /* The product of the primes exceeds 2^(bits + 1), which leaves room for the sign. */
    const size_t count = plan->bits / PRIME_BITS + 1;
    const int delta = plan->bags->budget;
    Primes primes = {plan, memory_alloc(count, sizeof(Walk))};
    ulong prime = UWORD(2) << PRIME_BITS;
    for (size_t i = 0; i < count; i++) {
        prime = prime_below(prime);
        primes.walks[i] = (Walk){.task = task, .bags = plan->bags, .delta = delta};
        nmod_init(&primes.walks[i].mod, prime);
        front_table_init(&primes.walks[i].finished, plan->lanes);
    }
    uint64_t units = 0;
    for (int gap = 1; gap <= delta + 1; gap++)
        units += gap_units(gap, delta);
    task_begin(task, plan->stage, units * count);
    if (parallel_run(task, workers, count, walk_one_prime, &primes))
        recombine(totals, task, primes.walks, count);
    for (size_t i = 0; i < count; i++)
        front_table_clear(&primes.walks[i].finished);
    memory_free(primes.walks);
    if (!task_stopped(task))
        return true;
    class_totals_clear(totals);
    return false;
}

void class_totals_clear(ClassTotals *totals)
{
    for (size_t i = 0; i < totals->count; i++)
        _fmpz_vec_clear(totals->items[i].lanes, (slong)totals->lanes);
    memory_free(totals->items);
}
