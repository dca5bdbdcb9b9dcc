/* The loop over gaps and moves, a prime to a thread, and the Chinese remainder theorem. */
#include "core/classes/walk.h"

#include <math.h>
#include <stdlib.h>

#include <flint/fmpz_vec.h>

#include "core/algebra/primes.h"
#include "core/base/memory.h"
#include "core/base/parallel.h"

/* The primes are just below 2^PRIME_BITS, the most that Shoup's multiplication takes. */
enum { PRIME_BITS = FLINT_BITS - 1, POLL_INTERVAL = 64, ANY_KMIN = -1 };

void walk_add_row(Walk *walk, FrontTable *table, FrontKey key, const ulong *row, ulong factor)
{
    ulong *const sum = front_table_row(table, walk->task, key);
    if (!sum)
        return;
    const size_t lanes = table->lanes;
    const nmod_t mod = walk->mod;
    const Multiplier scale = factor == 1 ? (Multiplier){1, 0} : multiplier_new(factor, mod.n);
    for (size_t i = 0; i < lanes; i++)
        sum[i] =
            _nmod_add(sum[i], factor == 1 ? row[i] : multiplier_apply(scale, row[i], mod.n), mod);
}

void walk_finish(Walk *walk, Front front, const ulong *row, ulong factor)
{
    /* The length takes the place of kappa. */
    const Front item = {
        .cost = front.cost, .kmin = front.kmin, .kappa = walk->gap, .heavy = front.heavy};
    if (front.cost > 0)
        walk_add_row(walk, &walk->finished, front_pack(item), row, factor);
}

/* Returns how many fronts it moved. */
static size_t make_move(Walk *walk, Move *move, const FrontTable *source, int kmin)
{
    size_t moved = 0;
    for (size_t i = 0; i < source->count; i++) {
        if (i % POLL_INTERVAL == 0 && task_stopped(walk->task))
            break;
        const Front front = front_unpack(source->keys[i]);
        if (kmin == ANY_KMIN || front.kmin == kmin) {
            move(walk, front, source->rows + i * source->lanes);
            moved++;
        }
    }
    return moved;
}

/* The work in a gap falls roughly as the fourth power of the cogenus that is left to spend. The
 * first gap has a single front. */
static void report_progress(const Walk *walk, size_t moved, size_t fronts)
{
    if (walk->gap == 1 || moved == 0)
        return;
    const double left = walk->delta + 2 - walk->gap;
    const double share = (pow(left, 5) - pow(left - 1, 5)) / pow(walk->delta, 5);
    task_advance(walk->task, (uint64_t)(share * (double)(walk->units * moved) / (double)fronts));
}

typedef struct {
    FrontTable vertices[2]; /* before and after the gap, by turns */
    FrontTable between[2];  /* before and after a move, by turns */
} Tables;

/* Fronts of different k_min do not merge until the gap closes. So one k_min at a time goes through
 * the moves, at no cost and in a fraction of the memory. */
static void cross_gap(Walk *walk, Tables *tables, Move *const *moves, size_t count)
{
    const FrontTable *const before = &tables->vertices[1 - walk->gap % 2];
    FrontTable *const after = &tables->vertices[walk->gap % 2];
    front_table_empty(after);
    for (int kmin = 0; kmin <= 2 * walk->delta; kmin++) {
        size_t moved = 0;
        for (size_t i = 0; i < count; i++) {
            walk->next = i + 1 < count ? &tables->between[i % 2] : after;
            if (walk->next != after)
                front_table_empty(walk->next);
            if (i == 0)
                moved = make_move(walk, moves[i], before, kmin);
            else
                make_move(walk, moves[i], &tables->between[1 - i % 2], ANY_KMIN);
        }
        report_progress(walk, moved, before->count);
    }
}

void walk_run(Walk *walk, const void *rules, Move *const *moves, size_t count)
{
    const size_t lanes = walk->finished.lanes;
    Tables tables;
    for (int i = 0; i < 2; i++) {
        front_table_init(&tables.vertices[i], lanes);
        front_table_init(&tables.between[i], lanes);
    }
    ulong *const ones = front_table_row(&tables.vertices[0], walk->task, front_pack((Front){0}));
    for (size_t i = 0; ones && i < lanes; i++)
        ones[i] = 1;
    walk->rules = rules;
    for (walk->gap = 1; walk->gap <= walk->delta + 1 && !task_stopped(walk->task); walk->gap++)
        cross_gap(walk, &tables, moves, count);
    walk->next = NULL;
    for (int i = 0; i < 2; i++) {
        front_table_clear(&tables.vertices[i]);
        front_table_clear(&tables.between[i]);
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
    primes->plan->run(&walk, primes->plan->parameters);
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
        const Front front = front_unpack(classes->keys[i]);
        fmpz *const values = _fmpz_vec_init((slong)totals->lanes);
        recombine_row(values, walks, primes, i);
        totals->items[totals->count++] =
            (ClassTotal){front.cost, front.kmin, front.kappa, !front.heavy, values};
    }
    qsort(totals->items, totals->count, sizeof(ClassTotal), compare_totals);
}

bool class_totals_init(ClassTotals *totals, Task *task, const WalkPlan *plan)
{
    *totals = (ClassTotals){.lanes = plan->lanes};
    const double bytes = front_table_bytes(plan->fronts, plan->lanes);
    if (!task_afford(task, bytes))
        return false;
    const int workers = (int)FLINT_MIN(task->threads, (double)memory_available() / bytes);
    /* Their product exceeds 2^(count * PRIME_BITS - 1), and so 2^bits with room for a sign. */
    const size_t count = (plan->bits + 1) / PRIME_BITS + 1;
    const int delta = plan->bags->budget;
    Primes primes = {plan, memory_alloc(count, sizeof(Walk))};
    ulong *const moduli = primes_below(UWORD(1) << PRIME_BITS, count);
    for (size_t i = 0; i < count; i++) {
        primes.walks[i] =
            (Walk){.task = task, .bags = plan->bags, .delta = delta, .units = WALK_UNITS / count};
        nmod_init(&primes.walks[i].mod, moduli[i]);
        front_table_init(&primes.walks[i].finished, plan->lanes);
    }
    memory_free(moduli);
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
