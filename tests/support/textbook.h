/* The recursion of Caporaso and Harris as it is printed, memoised, on GMP integers. It shares
 * nothing with core/, so it is the tests' independent witness and the benchmark's baseline.
 *
 *   N^(d,delta)(alpha, beta) = sum over k of k N^(d,delta)(alpha + e_k, beta - e_k)
 *       + sum of I^(beta' - beta) C(alpha, alpha') C(beta', beta) N^(d-1,delta')(alpha', beta')
 *
 * over alpha' <= alpha and beta' >= beta, where delta - delta' + |beta' - beta| = d - 1. */
#ifndef FDS_TESTS_SUPPORT_TEXTBOOK_H
#define FDS_TESTS_SUPPORT_TEXTBOOK_H

#include <gmp.h>

enum { TEXTBOOK_MAX_DEGREE = 31 };

/* alpha[k] fixed and beta[k] moving contacts of order k; the degree is the sum of the orders. */
typedef struct {
    unsigned char alpha[TEXTBOOK_MAX_DEGREE + 1], beta[TEXTBOOK_MAX_DEGREE + 1];
} Tangency;

typedef struct Textbook Textbook;

Textbook *textbook_new(void);
void textbook_free(Textbook *book);

/* The book owns the results. */
mpz_srcptr textbook_relative(Textbook *book, int delta, const Tangency *tangency);
mpz_srcptr textbook_severi(Textbook *book, int degree, int delta);

#endif
