/* The figures of F. Block, "Computing node polynomials for plane curves", arXiv:1006.0218. */
#ifndef FDS_TESTS_SUPPORT_PAPER_H
#define FDS_TESTS_SUPPORT_PAPER_H

#include "core/base/numbers.h"

#include <flint/fmpq_poly.h>

enum { PAPER_MAX_DELTA = 14, PAPER_MAX_DEGREE = 13, PAPER_LEADING_COUNT = 9 };

/* Appendix A: N_delta(d), from delta = 0. */
void paper_nodepoly(fmpq_poly_t result, int delta);
/* Theorem 3.1: Q_delta(d), from delta = 1. */
void paper_qpoly(fmpq_poly_t result, int delta);
/* Appendix B: N^(degree,delta), from degree 1 and delta = 0. */
void paper_severi(fmpz_t result, int degree, int delta);
/* The number of templates, from delta = 1. */
long paper_template_count(int delta);
/* Theorem 1.2: a polynomial in delta in the bracket, from position 1. */
void paper_leading(fmpq_poly_t result, int position);

#endif
