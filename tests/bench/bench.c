/* The benchmark: prints the Markdown tables of man/performance.md.
 *
 * Usage: bench PROGRAM [--full], where --full adds the run to delta = 70. */
#include <stdlib.h>
#include <string.h>

#include "core/base/machine.h"
#include "core/base/memory.h"
#include "core/counts/gottsche.h"
#include "core/counts/residues.h"
#include "tests/bench/measure.h"
#include "tests/support/textbook.h"

enum { LAST_TEMPLATE_DELTA = 20, KERNEL_DELTA = 46, FULL_DELTA = 70 };

#define MB 1e6
#define GB 1e9

typedef struct {
    const char *code;
    double seconds, bytes; /* the targets; 0 if there is none */
    const char *label;     /* if the code does not speak for itself */
} Target;

/* Long edges that overlap leave the most choices for their midpoints. */
static const char long_diagram[] =
    "diagram(12, [i->i+3 for i in 1..9] + [i->i+2 for i in 4..10] + [i->i+3 for i in 6..9]"
    " + [i->i+1 for i in 9..11]).nu";
static const char long_template[] =
    "template([i->j:w for i in 0..3 for j in i+2..5 for w in 1..2]).P";

static const Target targets[] = {
    {"0", 0.02, 0, "start-up"},
    {"nodepoly(14, method=\"templates\")", 1, 200 * MB, NULL},
    {"nodepoly(20, method=\"templates\")", 60, 0, NULL},
    {"assert(len(templates(10)) == 529755)", 1, 0, "`len(templates(10))`"},
    {long_diagram, 0, 0, "ν of a diagram of degree 12 with 23 edges"},
    {long_template, 0, 0, "P of a template with 20 edges"},
    {"nodepoly(14)", 0.02, 0, NULL},
    {"nodepoly(28)", 0.05, 0, NULL},
    {"nodepoly(50)", 2.5, 0.3 * GB, NULL},
    {"nodepoly(60)", 25, 1.2 * GB, NULL},
    {"severi(16, 28)", 0, 0, NULL},
    {"severi(10^6, 5)", 0, 0, NULL},
    {"gw(200, 0)", 0, 0, NULL},
    {"gw(20, 1)", 0, 0, NULL},
    {"leading(14, method=\"types\")", 10, 0, NULL},
    {"leading(60, method=\"series\")", 1, 0, NULL},
    {"severi(20, 30, fixed=[2, 3], moving=[1, 1, 1, 2, 2, 4, 4])", 1, 0, NULL},
    {"severi(20, 30, moving=[1, 1, 2, 2, 2, 3, 4, 5])", 1, 0, NULL},
    {"severi(30, 4, fixed=[2, 3], moving=[10, 15])", 1, 0, NULL},
    {"severi_hirzebruch(0, 12, 12, 20)", 1, 0, NULL},
    {"welschinger(15)", 5, 0, NULL},
    {"refined_nodepoly(10)", 5, 0, NULL},
    {"refined_gw(12, 0)", 0, 0, NULL},
    {"gottsche_series(50)", 2.5, 0.3 * GB, NULL},
};

static const Target full_target = {"nodepoly(70)", 300, 8 * GB, NULL};

/* What has been measured, so that no table repeats a long run. */
typedef struct {
    const char *program;
    struct {
        char code[200];
        bool one_thread;
        Measure result;
    } runs[100];
    size_t count;
} Bench;

static Measure measure_code(Bench *bench, const char *code, bool one_thread)
{
    for (size_t i = 0; i < bench->count; i++)
        if (!strcmp(bench->runs[i].code, code) && bench->runs[i].one_thread == one_thread)
            return bench->runs[i].result;
    const char *const command[] = {bench->program, "-e", code, one_thread ? "--threads=1" : NULL,
                                   NULL};
    const Measure result = measure((Work){.command = command});
    if (bench->count < COUNT_OF(bench->runs)) {
        snprintf(bench->runs[bench->count].code, sizeof bench->runs->code, "%s", code);
        bench->runs[bench->count].one_thread = one_thread;
        bench->runs[bench->count++].result = result;
    }
    return result;
}

static Measure measure_nodepoly(Bench *bench, int delta, const char *options, bool one_thread)
{
    char code[64];
    snprintf(code, sizeof code, "nodepoly(%d%s)", delta, options);
    return measure_code(bench, code, one_thread);
}

static void print_measure(Measure result)
{
    printf(" %s, %s |", time_text(result.seconds).text, memory_size_text(result.bytes).text);
}

static void print_target(Bench *bench, const Target *target)
{
    const Measure result = measure_code(bench, target->code, false);
    const char *const quote = target->label ? "" : "`";
    printf("| %s%s%s | %s | %s | %s |", quote, target->label ? target->label : target->code, quote,
           time_text(result.seconds).text, time_text(result.processor_seconds).text,
           memory_size_text(result.bytes).text);
    if (target->seconds > 0)
        printf(" %s", time_text(target->seconds).text);
    if (target->bytes > 0)
        printf(", %s", memory_size_text(target->bytes).text);
    const bool missed = (target->seconds > 0 && result.seconds > target->seconds) ||
                        (target->bytes > 0 && result.bytes > target->bytes);
    puts(missed ? " **missed** |" : " |");
}

static void print_targets(Bench *bench, bool full)
{
    puts("### Calls\n\n| Call | Time | CPU time | Memory | Target |\n|---|--:|--:|--:|--:|");
    for (size_t i = 0; i < COUNT_OF(targets); i++)
        print_target(bench, &targets[i]);
    if (full)
        print_target(bench, &full_target);
}

/* The Severi degrees that determine N_delta, without the step from there to the polynomial. */
static bool run_textbook(int delta)
{
    Textbook *const book = textbook_new();
    bool positive = true;
    for (int degree = gottsche_threshold(delta); degree <= gottsche_threshold(delta) + 1; degree++)
        for (int nodes = 0; nodes <= delta; nodes++)
            positive &= mpz_sgn(textbook_severi(book, degree, nodes)) > 0;
    return positive;
}

static void print_routes(Bench *bench)
{
    static const int deltas[] = {10, 14, 17, 20, 24, 28};
    puts("\n### The routes to N_δ\n\n"
         "| δ | Textbook | Templates | Sweep, one thread | Sweep, all threads "
         "| Textbook / sweep | Templates / sweep |\n|--:|--:|--:|--:|--:|--:|--:|");
    for (size_t i = 0; i < COUNT_OF(deltas); i++) {
        const int delta = deltas[i];
        const Measure textbook = measure((Work){.function = run_textbook, .argument = delta});
        const Measure sweep = measure_nodepoly(bench, delta, "", false);
        Measure templates = {0};
        printf("| %d |", delta);
        print_measure(textbook);
        if (delta <= LAST_TEMPLATE_DELTA)
            print_measure(templates =
                              measure_nodepoly(bench, delta, ", method=\"templates\"", false));
        else
            printf(" |");
        print_measure(measure_nodepoly(bench, delta, "", true));
        print_measure(sweep);
        printf(" %.1f |", textbook.seconds / sweep.seconds);
        if (delta <= LAST_TEMPLATE_DELTA)
            printf(" %.1f", templates.seconds / sweep.seconds);
        puts(" |");
    }
}

static void print_growth(Bench *bench, int last_delta)
{
    puts(
        "\n### Growth of the sweep\n\n"
        "| δ | One thread | All threads | Speed-up | Time / that of δ - 10 |\n|--:|--:|--:|--:|--:|");
    Measure before = measure_nodepoly(bench, 20, "", false);
    for (int delta = 30; delta <= last_delta; delta += 10) {
        const Measure one = measure_nodepoly(bench, delta, "", true);
        const Measure all = measure_nodepoly(bench, delta, "", false);
        printf("| %d |", delta);
        print_measure(one);
        print_measure(all);
        printf(" %.1f | %.1f |\n", one.seconds / all.seconds, all.seconds / before.seconds);
        before = all;
    }
}

static bool run_kernel(int vectors)
{
    const SweepPass pass = {INT32_MAX, TRACE_COMPLEX};
    const SweepPass passes[] = {pass, pass, pass, pass};
    Sweep sweep = plane_sweep(gottsche_threshold(KERNEL_DELTA) + 1, KERNEL_DELTA);
    sweep.vectors = (VectorSet)vectors;
    Task task;
    task_init(&task, 1);
    return sweep_run(&task, &sweep, passes, COUNT_OF(passes)) != NULL;
}

static void print_kernels(void)
{
    static const char *const names[] = {
        [VECTORS_PLAIN] = "plain C", [VECTORS_AVX2] = "AVX2", [VECTORS_AVX512] = "AVX-512"};
    printf(
        "\n### Instruction sets\n\n| Vectors | Four primes for δ = %d, one thread |\n|---|--:|\n",
        KERNEL_DELTA);
    for (int vectors = VECTORS_PLAIN; vectors <= VECTORS_AVX512; vectors++) {
        if (!sweep_supports((VectorSet)vectors))
            continue;
        const Measure result = measure((Work){.function = run_kernel, .argument = vectors});
        printf("| %s | %s |\n", names[vectors], time_text(result.seconds).text);
    }
}

int main(int count, char **words)
{
    const bool full = count == 3 && !strcmp(words[2], "--full");
    if (count != 2 && !full) {
        fputs("usage: bench PROGRAM [--full]\n", stderr);
        return 2;
    }
    static Bench bench;
    bench.program = words[1];
    double load = 0;
    getloadavg(&load, 1);
    printf("Measured on %d cores, with a load average of %.1f at the start.\n\n", machine_cores(),
           load);
    print_targets(&bench, full);
    print_routes(&bench);
    print_growth(&bench, full ? FULL_DELTA : FULL_DELTA - 10);
    print_kernels();
    return EXIT_SUCCESS;
}
