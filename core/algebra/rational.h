/* Arithmetic on rationals that checks domains and sizes first. Arguments may be aliased. */
#ifndef FDS_CORE_ALGEBRA_RATIONAL_H
#define FDS_CORE_ALGEBRA_RATIONAL_H

#include "core/base/numbers.h"
#include "core/base/task.h"

/* At this size one gcd, which cannot be interrupted, still takes well under a second. */
enum { MAX_NUMBER_DIGITS = 1000000, MAX_BERNOULLI_INDEX = 10000 };

typedef bool RationalOperation(fmpq_t result, Task *task, const fmpq_t a, const fmpq_t b);

RationalOperation rational_add, rational_sub, rational_mul, rational_div;
/* a - b * floor(a / b) */
RationalOperation rational_mod;
bool rational_pow(fmpq_t result, Task *task, const fmpq_t base, const fmpz_t exponent);

bool integer_factorial(fmpz_t result, Task *task, const fmpz_t n);
/* n(n - 1)...(n - k + 1) / k! for any integer n, and 0 for k < 0. */
bool integer_binomial(fmpz_t result, Task *task, const fmpz_t n, const fmpz_t k);
/* With B_1 = +1/2. */
void rational_bernoulli(fmpq_t result, ulong index);

/* Fails if a number whose logarithm to base 2 is this would have too many digits. */
bool number_size_allowed(Task *task, double bits);
/* Of the absolute value; 0 for 0. */
double integer_log2(const fmpz_t number);
bool fail_for_zero_divisor(Task *task);

#endif
