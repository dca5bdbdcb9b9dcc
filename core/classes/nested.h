/* The nested sums of the template formula, as functions of their upper limit n.
 *
 * The lower limits of a collection of templates are a_1 = kmin_1 and a_i = max(kmin_i, a_(i-1) +
 * l_(i-1)), and its sum is one polynomial only from its last limit on. A template of cogenus i has
 * l <= 2i and kmin + l <= 2i + 1, so at total cogenus delta every limit is passed by n = 2 delta.
 * Up to such a horizon a sum is added term by term, each class from its own limit; from there on
 * Faulhaber's formula continues it. That adds up all collections at once, whatever their limits. */
#ifndef FDS_CORE_CLASSES_NESTED_H
#define FDS_CORE_CLASSES_NESTED_H

#include "core/classes/classes.h"

typedef struct {
    int horizon;
    fmpz *values;           /* for n from 0 to the horizon */
    fmpq_poly_t polynomial; /* from the horizon on */
} NestedSum;

/* The operator  f -> sum over templates, and over k from kmin to n - shift, of mu P(k) f(k),  for
 * one cogenus. The shift is l, or l - eps for the last template of a collection. */
typedef struct {
    int delta, horizon;
    int shifts;                    /* they are below this */
    fmpq_poly_struct *polynomials; /* [shift]: the sum of mu P */
    fmpz *values;                  /* [shift * (horizon + 1) + k]: of those with kmin <= k */
} ClassStep;

/* Both kinds of step for each cogenus from 1 to delta. */
typedef struct {
    int delta;
    ClassStep inner[MAX_CLASS_DELTA + 1], last[MAX_CLASS_DELTA + 1];
} ClassSteps;

typedef struct {
    const ClassStep *step;
    const NestedSum *inside;
} NestedTerm;

/* The horizon for collections up to a total cogenus. */
int nested_horizon(int delta);

/* `lists` goes by cogenus. */
ClassSteps *class_steps_new(Task *task, const ClassList *lists, int delta, int horizon);
void class_steps_free(ClassSteps *steps);

/* So many sums of the empty collection, which is 1. */
NestedSum *nested_sums_new(int count, int horizon);
void nested_sums_free(NestedSum *sums, int count);

/* Each step applied to its sum, added up. All have the horizon of `result`, and none is it. */
bool nested_sum_set(NestedSum *result, Task *task, const NestedTerm *terms, int count);

/* N^(n,i) for each i from 0 to delta, by the template formula. */
NestedSum *nested_severi_new(Task *task, const ClassList *lists, int delta);

#endif
