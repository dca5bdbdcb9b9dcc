/* Numbers, polynomials and their quotients as formulas in the language. */
#ifndef FDS_LANG_VALUE_FORMULA_H
#define FDS_LANG_VALUE_FORMULA_H

#include "core/algebra/factor.h"
#include "lang/text/text.h"

/* Both stop early if the task does. */
void formula_add_quotient(Text *text, Task *task, const Quotient *quotient);
void formula_add_factors(Text *text, Task *task, const Factorization *factorization);

#endif
