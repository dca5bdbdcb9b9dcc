/* Split the collections of type tau by the cogenus i of their last template:
 *
 *     C_tau(delta) = sum over i of  M_i(2 delta - i - 1 - def(tau))  C_(tau less i)(delta - i),
 *
 * where "less 1" leaves a type as it is. The matrices are lower triangular, and the diagonal of M_1
 * is 6 over the denominator of the row. So each entry in turn obeys the equation of difference.h,
 * whose q holds the earlier entries and types. Its initial value comes from the nested sums. */
#include "core/leading/vectors.h"

#include <stdlib.h>

#include "core/algebra/polynomials.h"
#include "core/base/memory.h"
#include "core/leading/difference.h"
#include "core/leading/matrix.h"

typedef struct {
    CollectionType type;
    int defect, rows;
    int least, start;          /* the least cogenus, and that of the initial value */
    NestedSum *sums;           /* [cogenus - least] */
    fmpq_poly_struct *entries; /* of C_tau */
} Vector;

typedef struct {
    Task *task;
    int size, rows; /* the terms of N_delta, and the most that are wanted of one vector */
    int top, horizon;
    ClassSteps *steps;
    StepMatrix inner[MAX_CLASS_DELTA + 1], last[MAX_CLASS_DELTA + 1];
    Vector *vectors; /* in the order of their types */
    size_t count;
} Solver;

static void list_types(Solver *solver, const CollectionType *bound)
{
    size_t capacity = 0;
    CollectionType type = {{0}};
    do {
        Vector vector = {.type = type,
                         .defect = collection_type_defect(&type),
                         .least = collection_type_cogenus(&type)};
        vector.rows = FLINT_MIN(solver->rows, solver->size - vector.defect);
        vector.start = FLINT_MAX((vector.defect + vector.rows) / 2, vector.least);
        solver->top = FLINT_MAX(solver->top, collection_type_top(&type));
        solver->horizon = FLINT_MAX(solver->horizon, nested_horizon(vector.start));
        solver->vectors = memory_grow(solver->vectors, &capacity, solver->count + 1, sizeof vector);
        solver->vectors[solver->count++] = vector;
    } while (collection_type_next(&type, bound, solver->size) && !task_stopped(solver->task));
}

static bool solver_init(Solver *solver, Task *task, ClassCache *cache, const CollectionType *bound,
                        int size, int rows)
{
    *solver = (Solver){.task = task, .size = size, .rows = rows};
    list_types(solver, bound);
    const ClassList *const lists = class_lists(task, cache, solver->top);
    solver->steps = lists ? class_steps_new(task, lists, solver->top, solver->horizon) : NULL;
    bool done = solver->steps != NULL;
    for (int i = 1; done && i <= solver->top; i++) {
        const int side = FLINT_MIN(rows, size - (i - 1));
        done = step_matrix_init_step(&solver->inner[i], task, &solver->steps->inner[i], side) &&
               step_matrix_init_step(&solver->last[i], task, &solver->steps->last[i], side);
    }
    task_begin(task, "solving the recursion for each type", solver->count);
    return done;
}

static void solver_clear(Solver *solver)
{
    for (Vector *vector = solver->vectors; vector < solver->vectors + solver->count; vector++) {
        nested_sums_free(vector->sums, vector->start - vector->least + 1);
        polynomials_free(vector->entries, vector->rows);
    }
    memory_free(solver->vectors);
    for (int i = 1; i <= solver->top; i++) {
        step_matrix_clear(&solver->inner[i]);
        step_matrix_clear(&solver->last[i]);
    }
    class_steps_free(solver->steps);
}

static int compare_with_vector(const void *type, const void *vector)
{
    return collection_type_compare(type, &((const Vector *)vector)->type);
}

/* What is left without a last template of cogenus i, or NULL if the type has none. */
static const Vector *without(const Solver *solver, const Vector *vector, int i)
{
    if (i == 1)
        return vector;
    CollectionType type = vector->type;
    if (type.counts[i]-- == 0)
        return NULL;
    return bsearch(&type, solver->vectors, solver->count, sizeof(Vector), compare_with_vector);
}

static bool find_initial_sums(const Solver *solver, Vector *vector)
{
    vector->sums = nested_sums_new(vector->start - vector->least + 1, solver->horizon);
    for (int delta = FLINT_MAX(vector->least, 1); delta <= vector->start; delta++) {
        NestedTerm terms[MAX_CLASS_DELTA];
        int count = 0;
        for (int i = 1; i <= solver->top; i++) {
            const Vector *const rest = without(solver, vector, i);
            if (rest && delta - i >= rest->least)
                terms[count++] =
                    (NestedTerm){&solver->steps->inner[i], &rest->sums[delta - i - rest->least]};
        }
        if (!nested_sum_set(&vector->sums[delta - vector->least], solver->task, terms, count))
            return false;
    }
    return true;
}

/* The coefficient for this row at the starting cogenus, over 3^start / start!. */
static void initial_value(fmpq_t result, const Vector *vector, int row)
{
    const NestedSum *const sum = &vector->sums[vector->start - vector->least];
    fmpq_poly_get_coeff_fmpq(result, sum->polynomial, 2 * vector->start - vector->defect - row);
    for (int delta = 1; delta <= vector->start; delta++) {
        fmpz_mul_si(fmpq_numref(result), fmpq_numref(result), delta);
        fmpz_mul_si(fmpq_denref(result), fmpq_denref(result), 3);
    }
    fmpq_canonicalise(result);
}

/* Adds to totals[row], from `first_row` on, what one entry of a shorter collection gives when a
 * template follows it. The rows' denominators are left out. */
static void add_column(fmpq_poly_struct *totals, const Vector *vector, const StepMatrix *matrix,
                       const fmpq_poly_t entry, int column, int first_row)
{
    const int i = matrix->delta;
    fmpq_poly_t earlier, term;
    fmpq_t two;
    fmpq_poly_init(earlier);
    fmpq_poly_init(term);
    fmpq_init(two);
    fmpq_set_si(two, 2, 1);
    /* The factor 3^delta / delta! changes along with delta. */
    falling_factorial(term, i, 3);
    polynomial_translate(earlier, entry, -i);
    fmpq_poly_mul(earlier, earlier, term);
    for (int row = first_row; row < vector->rows; row++) {
        step_matrix_numerator(term, matrix, row, column);
        polynomial_translate(term, term, -i - 1 - vector->defect);
        fmpq_poly_rescale(term, term, two);
        fmpq_poly_mul(term, term, earlier);
        fmpq_poly_add(totals + row, totals + row, term);
    }
    fmpq_clear(two);
    fmpq_poly_clear(term);
    fmpq_poly_clear(earlier);
}

/* The terms of the recursion from cogenus `first` on. */
static bool add_terms(fmpq_poly_struct *totals, const Solver *solver, const Vector *vector,
                      const StepMatrix *matrices, int first)
{
    for (int i = first; i <= solver->top; i++) {
        const Vector *const rest = without(solver, vector, i);
        for (int column = 0; rest && column < vector->rows && !task_stopped(solver->task); column++)
            add_column(totals, vector, &matrices[i], rest->entries + column, column, column);
    }
    return !task_stopped(solver->task);
}

static bool report_counterexample(Task *task, const Vector *vector, int row, const char *name)
{
    return task_fail(task, TASK_WRONG,
                     "entry %d of %s for the type %s is not 3^delta/delta! times a polynomial: "
                     "a counterexample to Block's polynomiality conjecture",
                     row + 1, name, collection_type_text(&vector->type).text);
}

/* Each entry first gathers its q, and is then replaced by the solution. */
static bool solve_vector(const Solver *solver, Vector *vector)
{
    fmpq_poly_struct *const entries = vector->entries = polynomials_new(vector->rows);
    bool done =
        find_initial_sums(solver, vector) && add_terms(entries, solver, vector, solver->inner, 2);
    fmpq_t initial;
    fmpq_init(initial);
    for (int row = 0; done && row < vector->rows; row++) {
        initial_value(initial, vector, row);
        if (difference_solve(entries + row, vector->defect + row, entries + row, vector->start,
                             initial))
            add_column(entries, vector, &solver->inner[1], entries + row, row, row + 1);
        else
            report_counterexample(solver->task, vector, row, "C");
        done = !task_stopped(solver->task);
    }
    fmpq_clear(initial);
    task_advance(solver->task, 1);
    return done;
}

/* Adds the entries of C_tau^end to `result`. */
static bool add_end_vector(fmpq_poly_struct *result, const Solver *solver, const Vector *vector)
{
    fmpq_poly_struct *const totals = polynomials_new(vector->rows);
    fmpq_poly_t denominator, entry, remainder;
    fmpq_poly_init(denominator);
    fmpq_poly_init(entry);
    fmpq_poly_init(remainder);
    bool done = add_terms(totals, solver, vector, solver->last, 1);
    for (int row = 0; done && row < vector->rows; row++) {
        fmpq_poly_one(denominator);
        polynomial_mul_linear(denominator, denominator, 2, -vector->defect - row);
        fmpq_poly_divrem(entry, remainder, totals + row, denominator);
        fmpq_poly_add(result + row, result + row, entry);
        if (!fmpq_poly_is_zero(remainder))
            done = report_counterexample(solver->task, vector, row, "C^end");
    }
    fmpq_poly_clear(remainder);
    fmpq_poly_clear(entry);
    fmpq_poly_clear(denominator);
    polynomials_free(totals, vector->rows);
    return done;
}

bool leading_by_types(fmpq_poly_struct *result, Task *task, ClassCache *cache, int size)
{
    if (size > MAX_LEADING_BY_TYPES)
        return task_fail(task, TASK_TOO_LARGE, "the method of types gives %d coefficients, not %d",
                         MAX_LEADING_BY_TYPES, size);
    CollectionType any = {{0}};
    for (int i = 2; i <= MAX_CLASS_DELTA; i++)
        any.counts[i] = size;
    for (int i = 0; i < size; i++)
        fmpq_poly_zero(result + i);
    Solver solver;
    bool done = solver_init(&solver, task, cache, &any, size, size);
    for (Vector *vector = solver.vectors; done && vector < solver.vectors + solver.count; vector++)
        done = solve_vector(&solver, vector) &&
               add_end_vector(result + vector->defect, &solver, vector);
    solver_clear(&solver);
    return done;
}

bool type_vector(fmpq_poly_struct *result, Task *task, ClassCache *cache,
                 const CollectionType *type, bool last, int size)
{
    Solver solver;
    bool done = solver_init(&solver, task, cache, type, size, size - collection_type_defect(type));
    for (size_t i = 0; done && i < solver.count; i++)
        done = solve_vector(&solver, &solver.vectors[i]);
    const Vector *const vector = &solver.vectors[solver.count - 1];
    for (int row = 0; done && row < vector->rows; row++)
        if (last)
            fmpq_poly_zero(result + row);
        else
            fmpq_poly_set(result + row, vector->entries + row);
    done = done && (!last || add_end_vector(result, &solver, vector));
    solver_clear(&solver);
    return done;
}
