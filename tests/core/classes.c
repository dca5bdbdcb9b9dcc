/* The template route: against the paper, and against listed templates and diagrams. */
#include <criterion/criterion.h>

#include <limits.h>
#include <pthread.h>
#include <sched.h>

#include "core/algebra/polynomials.h"
#include "core/algebra/rational.h"
#include "core/base/memory.h"
#include "core/classes/count.h"
#include "core/classes/nodepoly.h"
#include "core/classes/refined.h"
#include "core/diagram/diagram.h"
#include "core/diagram/enumerate.h"
#include "core/graph/multiplicity.h"
#include "core/template/generate.h"
#include "core/template/template.h"
#include "tests/support/failure.h"
#include "tests/support/paper.h"

static Task task;
static ClassCache *cache;
static fmpq_poly_t found, expected;
static fmpz_t number, other;

static void set_up(void)
{
    task_init(&task, 2);
    cache = class_cache_new();
    fmpq_poly_init(found);
    fmpq_poly_init(expected);
    fmpz_init(number);
    fmpz_init(other);
}

static void tear_down(void)
{
    class_cache_free(cache);
    fmpq_poly_clear(found);
    fmpq_poly_clear(expected);
    fmpz_clear(number);
    fmpz_clear(other);
}

TestSuite(classes, .init = set_up, .fini = tear_down);

static void check_against_paper(int delta)
{
    cr_assert(nodepoly_by_templates(found, &task, cache, delta));
    paper_nodepoly(expected, delta);
    cr_assert(fmpq_poly_equal(found, expected), "N_%d", delta);
    for (int degree = 1; degree <= PAPER_MAX_DEGREE; degree++) {
        fmpz_set_si(other, degree);
        cr_assert(severi_by_templates(number, &task, cache, other, delta));
        paper_severi(other, degree, delta);
        cr_assert(fmpz_equal(number, other), "N^(%d,%d)", degree, delta);
    }
    if (delta == 0)
        return;
    cr_assert(qpoly_by_templates(found, &task, cache, delta));
    paper_qpoly(expected, delta);
    cr_assert(fmpq_poly_equal(found, expected), "Q_%d", delta);
}

Test(classes, one_run_gives_all_figures_of_the_paper)
{
    for (int delta = PAPER_MAX_DELTA; delta >= 0; delta--)
        check_against_paper(delta);
    const ClassList *const list = template_classes(&task, cache, 14);
    cr_assert_eq(list->count, 343);
    fmpz_zero(number);
    for (size_t i = 0; i < list->count; i++)
        fmpz_add(number, number, list->items[i].count);
    cr_assert(fmpz_equal_si(number, paper_template_count(14)));
}

Test(classes, a_growing_cache_on_one_thread_gives_the_same)
{
    task.threads = 1;
    const ClassList *const first = template_classes(&task, cache, 1);
    const TemplateClass *const items = first->items;
    for (int delta = 0; delta <= 11; delta++)
        check_against_paper(delta);
    cr_assert_eq(first->items, items);
}

/* This run takes a third prime, and no published figure is needed to see one missing. */
Test(classes, past_the_paper_the_logarithm_is_quadratic)
{
    cr_assert(qpoly_by_templates(found, &task, cache, 15));
    cr_assert_eq(fmpq_poly_degree(found), 2);
    const ClassList *const list = template_classes(&task, cache, 15);
    cr_assert(template_count(number, &task, 15));
    for (size_t i = 0; i < list->count; i++)
        fmpz_sub(number, number, list->items[i].count);
    cr_assert(fmpz_is_zero(number));
}

Test(classes, a_huge_degree_is_evaluated)
{
    fmpz_set_si(other, 10);
    fmpz_pow_ui(other, other, 40);
    cr_assert(severi_by_templates(number, &task, cache, other, 1));
    fmpz_sub_ui(other, other, 1);
    fmpz_mul(other, other, other);
    fmpz_mul_ui(other, other, 3);
    cr_assert(fmpz_equal(number, other));
    fmpz_pow_ui(other, other, MAX_NUMBER_DIGITS / 100);
    cr_assert_not(severi_by_templates(number, &task, cache, other, 1));
    cr_assert_eq(task.status, TASK_TOO_LARGE);
}

/* Leaves the sum of mu * P in `expected`. */
static long sum_listed(const GraphList *templates, const TemplateClass *item)
{
    long members = 0;
    fmpq_poly_zero(expected);
    for (size_t i = 0; i < templates->count; i++) {
        const Graph *const template = templates->items[i];
        if (template_kmin(template) != item->kmin || template_length(template) != item->ell ||
            template_epsilon(template) != item->eps)
            continue;
        members++;
        cr_assert(template_polynomial(found, &task, template));
        graph_multiplicity(number, template);
        fmpq_poly_scalar_mul_fmpz(found, found, number);
        fmpq_poly_add(expected, expected, found);
    }
    return members;
}

Test(classes, agree_with_listed_templates)
{
    cr_assert_eq(template_classes(&task, cache, 0)->count, 0);
    for (int delta = 1; delta <= 7; delta++) {
        GraphList templates = {0};
        cr_assert(templates_of_cogenus(&templates, &task, delta));
        const ClassList *const list = template_classes(&task, cache, delta);
        long covered = 0;
        for (const TemplateClass *item = list->items; item < list->items + list->count; item++) {
            const long members = sum_listed(&templates, item);
            cr_assert(members > 0 && fmpz_equal_si(item->count, members));
            cr_assert(fmpq_poly_equal(item->sum, expected));
            covered += members;
        }
        cr_assert_eq((size_t)covered, templates.count);
        graph_list_clear(&templates);
    }
}

Test(classes, templates_are_counted)
{
    for (int delta = 1; delta <= PAPER_MAX_DELTA; delta++) {
        cr_assert(template_count(number, &task, delta));
        cr_assert(fmpz_equal_si(number, paper_template_count(delta)));
    }
    cr_assert(template_count(number, &task, 0) && fmpz_is_zero(number));
    cr_assert(template_count(number, &task, 200) && template_count(other, &task, 201));
    fmpz_mul_ui(other, other, 10);
    fmpz_fdiv_q(other, other, number);
    cr_assert(fmpz_equal_si(other, 42), "the growth stays at 4.2");
}

/* y^delta times the sum of the refined mu * nu. */
static void sum_refined_diagrams(fmpz_poly_t total, int degree, int delta)
{
    GraphList diagrams = {0};
    fmpz_poly_t mu;
    fmpz_poly_init(mu);
    fmpz_poly_zero(total);
    cr_assert(family_list(&diagrams, &task, (Family){.degree = degree, .cogenus = delta}));
    for (size_t i = 0; i < diagrams.count; i++) {
        cr_assert(graph_refined_multiplicity(mu, &task, diagrams.items[i]));
        cr_assert(diagram_count_markings(number, &task, diagrams.items[i]));
        fmpz_poly_shift_left(mu, mu, delta - fmpz_poly_degree(mu) / 2);
        fmpz_poly_scalar_addmul_fmpz(total, mu, number);
    }
    fmpz_poly_clear(mu);
    graph_list_clear(&diagrams);
}

Test(classes, refined_polynomials_agree_with_listed_diagrams)
{
    fmpz_poly_t total;
    fmpq_t value;
    fmpz_poly_init(total);
    fmpq_init(value);
    for (int delta = 0; delta <= 5; delta++) {
        const fmpq_poly_struct *const terms = refined_nodepoly_by_templates(&task, cache, delta);
        for (int degree = delta + 1; degree <= delta + 2; degree++) {
            sum_refined_diagrams(total, degree, delta);
            for (int power = -delta; power <= delta; power++) {
                polynomial_value(value, terms + abs(power), degree);
                fmpz_poly_get_coeff_fmpz(number, total, delta + power);
                cr_assert(fmpq_cmp_fmpz(value, number) == 0, "d = %d, delta = %d", degree, delta);
            }
        }
    }
    fmpq_clear(value);
    fmpz_poly_clear(total);
}

Test(classes, refined_polynomials_at_1_are_those_of_the_paper)
{
    for (int delta = 10; delta >= 0; delta--) {
        const fmpq_poly_struct *const terms = refined_nodepoly_by_templates(&task, cache, delta);
        fmpq_poly_zero(found);
        for (int power = -delta; power <= delta; power++)
            fmpq_poly_add(found, found, terms + abs(power));
        paper_nodepoly(expected, delta);
        cr_assert(fmpq_poly_equal(found, expected));
    }
}

Test(classes, refuses_what_is_out_of_reach)
{
    expect_failure(&task, nodepoly_by_templates(found, &task, cache, MAX_CLASS_DELTA + 1),
                   TASK_TOO_LARGE, "limited to cogenus 30");
    expect_failure(&task, qpoly_by_templates(found, &task, cache, -1), TASK_INVALID,
                   "cannot be negative");
    expect_failure(&task, template_classes(&task, cache, INT_MAX), TASK_TOO_LARGE,
                   "limited to cogenus 30");
    expect_failure(&task, template_count(number, &task, MAX_COUNTED_DELTA + 1), TASK_TOO_LARGE,
                   "up to cogenus 1000");
    expect_failure(&task,
                   refined_nodepoly_by_templates(&task, cache, MAX_REFINED_NODEPOLY_DELTA + 1),
                   TASK_TOO_LARGE, "reach cogenus 24");
    expect_failure(&task, severi_by_templates(number, &task, cache, other, 1), TASK_INVALID,
                   "at least 1");
}

Test(classes, estimates_its_memory_first)
{
    memory_install(20000000);
    cr_assert_not(nodepoly_by_templates(found, &task, cache, 20));
    cr_assert_eq(task.status, TASK_NO_MEMORY);
    cr_assert_eq(task.progress.done, 0);
    task_reset(&task);
    check_against_paper(10);
}

static void *interrupt_once_under_way(void *unused)
{
    while (task.progress.done == 0 && task.status == TASK_RUNNING)
        sched_yield();
    task.interrupt = true;
    return unused;
}

Test(classes, an_interrupt_leaves_the_cache_usable)
{
    check_against_paper(3);
    task.progress.done = 0;
    pthread_t thread;
    cr_assert_eq(pthread_create(&thread, NULL, interrupt_once_under_way, NULL), 0);
    const bool done = nodepoly_by_templates(found, &task, cache, 20);
    pthread_join(thread, NULL);
    expect_failure(&task, done, TASK_INTERRUPTED, "interrupted");
    check_against_paper(3);
    check_against_paper(6);
}
