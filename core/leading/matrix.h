/* The matrices M_i(a) and M_i^end(a) of a ClassStep on the coefficients of a polynomial of degree
 * a, highest first. Rows and columns count from 0 here. */
#ifndef FDS_CORE_LEADING_MATRIX_H
#define FDS_CORE_LEADING_MATRIX_H

#include "core/classes/nested.h"

enum { MAX_STEP_MATRIX_SIZE = 100 };

/* Column c is the image of k^(a - c), so one polynomial gives a whole diagonal. */
typedef struct {
    int delta, size;
    fmpq_poly_struct *numerators; /* those of column 0, in a */
} StepMatrix;

/* Of the templates of cogenus delta >= 1. Clear it whether or not this succeeds. */
bool step_matrix_init(StepMatrix *matrix, Task *task, ClassCache *cache, int delta, bool last,
                      int size);
bool step_matrix_init_step(StepMatrix *matrix, Task *task, const ClassStep *step, int size);
void step_matrix_clear(StepMatrix *matrix);

/* An entry is its numerator over a + delta + 1 - row, which is the exponent that the row is for. */
void step_matrix_numerator(fmpq_poly_t result, const StepMatrix *matrix, int row, int column);
void step_matrix_denominator(fmpq_poly_t result, const StepMatrix *matrix, int row);

#endif
