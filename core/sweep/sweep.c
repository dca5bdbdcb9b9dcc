/* Runs the passes of a sweep: picks the kernel and the number of threads, and climbs the levels. */
#include "core/sweep/sweep.h"

#include <math.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/base/parallel.h"
#include "core/sweep/kernel.h"
#include "core/sweep/top.h"

/* Below this many coefficients, starting a thread costs more than it saves. */
enum { WORK_PER_THREAD = 50000 };

typedef struct {
    const Kernel *kernel;
    const SweepPass *passes;
    Workspace *workspaces;
    uint32_t *results;
} Run;

/* NULL if this processor lacks the instructions. */
static const Kernel *find_kernel(VectorSet vectors)
{
    const bool best = vectors == VECTORS_BEST;
#if SWEEP_HAS_X86
    if ((best || vectors == VECTORS_AVX512) && __builtin_cpu_supports("avx512f"))
        return &kernel_avx512;
    if ((best || vectors == VECTORS_AVX2) && __builtin_cpu_supports("avx2"))
        return &kernel_avx2;
#endif
    return best || vectors == VECTORS_PLAIN ? &kernel_plain : NULL;
}

bool sweep_supports(VectorSet vectors)
{
    return find_kernel(vectors) != NULL;
}

/* The series of the state whose edges are all light, `unmarked` of them unmarked. */
static uint32_t *light_series(const Workspace *work, int unmarked)
{
    return workspace_level_rows(work, HEAVY_EMPTY, HEAVY_EMPTY) +
           (ptrdiff_t)unmarked * (work->plan->sweep->cogenus + 1);
}

/* The edges at the bottom are alike, so there is one way to mark any number of them. */
static void enter_bottom(Workspace *work)
{
    const Sweep *const sweep = work->plan->sweep;
    const int count = heavies_within(&work->plan->heavies, sweep->bottom, sweep->cogenus);
    workspace_lay_out_level(work, sweep->bottom);
    for (int heavy = 0; heavy < count && !task_stopped(work->task); heavy++)
        workspace_zero_blocks(work, heavy);
    for (int unmarked = 0; unmarked <= sweep->bottom; unmarked++)
        light_series(work, unmarked)[0] = 1;
}

static void run_pass(void *shared, size_t index, int worker)
{
    const Run *const run = shared;
    Workspace *const work = &run->workspaces[worker];
    const Sweep *const sweep = work->plan->sweep;
    const size_t length = (size_t)sweep->cogenus + 1;
    uint32_t *series = run->results + index * sweep_result_length(sweep);
    if (sweep->floors == 0) {
        series[0] = 1;
        return;
    }
    workspace_set_pass(work, run->passes[index]);
    enter_bottom(work);
    for (int floor = 1; !task_stopped(work->task); floor++) {
        if (sweep->every_level) {
            memcpy(series, light_series(work, 0), length * sizeof *series);
            series += length;
        }
        workspace_lay_out_crossing(work, floor == sweep->floors);
        run->kernel->leave_level(work);
        if (floor == sweep->floors) {
            sweep_read_top(series, work, run->passes[index]);
            return;
        }
        workspace_lay_out_level(work, sweep_width(sweep, floor));
        run->kernel->enter_level(work);
    }
}

static int count_workers(const Task *task, const SweepCost *cost, size_t passes)
{
    const double fitting = ((double)memory_available() - cost->shared_bytes) / cost->worker_bytes;
    const double useful = fmin((double)passes, cost->work * (double)passes / WORK_PER_THREAD);
    const double most =
        fmax(1, floor(fmin(fmin(task->threads, MAX_THREADS), fmin(fitting, useful))));
    /* The fewest that take no more rounds. */
    return (int)fmax(1, ceil((double)passes / fmax(1, ceil((double)passes / most))));
}

static bool run_passes(Run *run, Task *task, const Sweep *sweep, const SweepCost *cost,
                       size_t count)
{
    const int wanted = count_workers(task, cost, count);
    Plan plan;
    plan_init(&plan, sweep);
    run->workspaces = memory_alloc((size_t)wanted, sizeof *run->workspaces);
    int workers = 0;
    while (workers < wanted && workspace_init(&run->workspaces[workers], task, &plan, cost))
        workers++;
    if (workers < wanted)
        workspace_clear(&run->workspaces[workers]);
    if (workers == 0)
        task_fail(task, TASK_NO_MEMORY, "this needs %s of memory, which the system refused",
                  memory_size_text(cost->worker_bytes).text);
    task_begin(task, "sweeping", (uint64_t)(cost->work * (double)count));
    const bool done = workers > 0 && parallel_run(task, workers, count, run_pass, run);
    for (int worker = 0; worker < workers; worker++)
        workspace_clear(&run->workspaces[worker]);
    memory_free(run->workspaces);
    plan_clear(&plan);
    return done;
}

uint32_t *sweep_run(Task *task, const Sweep *sweep, const SweepPass *passes, size_t count)
{
    Run run = {.kernel = find_kernel(sweep->vectors), .passes = passes};
    SweepCost cost;
    if (!run.kernel) {
        task_fail(task, TASK_INVALID, "this processor lacks the vector instructions asked for");
        return NULL;
    }
    if (!sweep_cost(&cost, task, sweep, count))
        return NULL;
    run.results = task_alloc(task, count, sweep_result_length(sweep) * sizeof *run.results);
    if (run.results && run_passes(&run, task, sweep, &cost, count))
        return run.results;
    memory_free(run.results);
    return NULL;
}
