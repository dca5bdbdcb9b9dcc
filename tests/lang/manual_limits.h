/* The limits that man/fds.5 states, from the constants that enforce them. */
#ifndef FDS_TESTS_LANG_MANUAL_LIMITS_H
#define FDS_TESTS_LANG_MANUAL_LIMITS_H

#include "core/algebra/arithmetic.h"
#include "core/algebra/differences.h"
#include "core/algebra/rational.h"
#include "core/algebra/series.h"
#include "core/classes/count.h"
#include "core/classes/refined.h"
#include "core/counts/hirzebruch.h"
#include "core/counts/kontsevich.h"
#include "core/counts/relative.h"
#include "core/diagram/count.h"
#include "core/graph/multiplicity.h"
#include "core/leading/matrix.h"
#include "core/leading/series.h"
#include "core/leading/vectors.h"
#include "core/sweep/sweep.h"
#include "core/template/collection.h"
#include "core/template/generate.h"
#include "core/template/orders.h"
#include "core/template/template.h"
#include "lang/builtins/counting.h"
#include "lang/eval/interpreter.h"
#include "lang/explain/explain.h"
#include "lang/syntax/parser.h"
#include "lang/text/file.h"
#include "lang/value/list.h"

static const struct {
    long long value;
    const char *meaning;
} stated_limits[] = {
    {MAX_FILE_BYTES, "bytes in a script or a saved file"},
    {MAX_NESTING,
     "levels of nested brackets, operators and blocks; a sum of any length is one level"},
    {MAX_NESTING, "parameters of a function"},
    {MAX_CALL_DEPTH, "nested calls of your functions, if the stack has the usual 8 MB"},
    {MAX_LOAD_DEPTH, "scripts that load one another"},
    {MAX_NUMBER_DIGITS, "digits in a numerator, denominator or coefficient"},
    {MAX_POLYNOMIAL_DEGREE, "for the degree in one indeterminate"},
    {MAX_POLYNOMIAL_BYTES, "bytes in a polynomial, by an estimate made before a product or power"},
    {MAX_STRING_BYTES, "bytes in a string"},
    {MAX_LIST_LENGTH, "items in a list or a range"},
    {MAX_LIST_SIZE, "items in a list, with those of the lists inside"},
    {MAX_LIST_DEPTH, "levels of lists in a list"},
    {MAX_SUMMAND_DEGREE, "for the degree of a summand in sum"},
    {MAX_SUMMED_TERMS, "terms in a sum whose summand is no polynomial"},
    {MAX_SERIES_ORDER, "for the order of series_exp and series_log"},
    {MAX_INTERPOLATION_POINTS, "points in interpolate"},
    {MAX_BINOMIAL_FACTORS, "for j in binomial(top, j), unless top is an integer"},
    {MAX_BERNOULLI_INDEX, "for j in bernoulli(j)"},
    {MAX_EDGE_PART, "for the size of an edge's ends and weight, and of i in coeff"},
    {MAX_DEGREE, "floors in a diagram, and for d in explain(d, delta)"},
    {MAX_LENGTH, "for the length of a template"},
    {MAX_WEIGHT, "for the weight of an edge in a template"},
    {MAX_EDGES, "edges in a diagram or template"},
    {MAX_POLYNOMIAL_EDGES, "edges in a template whose P is asked for"},
    {MAX_ORDER_STEPS,
     "steps for one P or nu; they grow exponentially with the number of distinct long edges that overlap"},
    {MAX_REFINED_DEGREE, "for the degree of refined_mu"},
    {MAX_LISTED, "diagrams, markings or templates listed by one call"},
    {MAX_LISTED_MEGABYTES, "MB in such a list"},
    {MAX_LISTED_COGENUS, "for delta in templates"},
    {MAX_COUNTED_DELTA, "for delta in count_templates"},
    {MAX_SLIDE_STEPS, "steps of Algorithm 2 in templates_of_type"},
    {MAX_TREE_GRAPHS, "graphs in a template_tree"},
    {MAX_TREE_COGENUS, "for the cogenus of a template_tree"},
    {MAX_COLLECTION_COGENUS, "for delta in explain(d, delta)"},
    {MAX_SUMMED_DIAGRAMS, "diagrams in a count with method=\"diagrams\""},
    {MAX_SUMMED_MEGABYTES, "MB of diagrams, one after another, in such a count"},
    {MAX_CLASS_DELTA, "for delta in template_classes and with method=\"templates\""},
    {MAX_NODEPOLY_DELTA, "for delta in a node polynomial from the sweep; memory runs out sooner"},
    {MAX_REFINED_NODEPOLY_DELTA, "for delta in refined_nodepoly"},
    {SWEEP_MAX_FLOORS, "floors in a sweep"},
    {SWEEP_MAX_WIDTH, "for the width of its widest level, which in the plane is the degree"},
    {SWEEP_MAX_COGENUS, "for its cogenus"},
    {SWEEP_MAX_SPREAD, "for the smaller of its width and its cogenus"},
    {SWEEP_MAX_WORK_DIGITS, "digits in the number of coefficients that it computes"},
    {MAX_RELATIVE_DEGREE, "for d in severi with fixed or moving"},
    {MAX_TABLE_SIDE, "for dmax and deltamax in severi_table"},
    {MAX_HIRZEBRUCH_PART, "for m, a and b in severi_hirzebruch"},
    {MAX_KONTSEVICH_DEGREE, "for d in gw(d, 0)"},
    {MAX_LEADING_BY_SERIES, "leading coefficients by series"},
    {MAX_LEADING_BY_TYPES, "leading coefficients by types"},
    {MAX_STEP_MATRIX_SIZE, "rows in a step_matrix"},
    {MAX_TYPE_VECTOR_SIZE, "for m in type_vector"},
};

#endif
