/* FLINT's integers, rationals and residues. Include this before any other FLINT header: FLINT 3
 * declares its stream and GMP functions only if <stdio.h> and <gmp.h> came first. */
#ifndef FDS_CORE_BASE_NUMBERS_H
#define FDS_CORE_BASE_NUMBERS_H

#include <stdio.h>

#include <gmp.h>

#include <flint/flint.h>
#include <flint/fmpq.h>
#include <flint/fmpz.h>
#include <flint/nmod.h>

#endif
