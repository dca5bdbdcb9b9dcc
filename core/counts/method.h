/* The three independent routes to a count. "Auto" takes the cheapest proved one, which is never
 * the diagrams or the templates: it sweeps, or evaluates a polynomial that the sweep has found. */
#ifndef FDS_CORE_COUNTS_METHOD_H
#define FDS_CORE_COUNTS_METHOD_H

typedef enum { METHOD_AUTO, METHOD_SWEEP, METHOD_TEMPLATES, METHOD_DIAGRAMS } CountMethod;

#endif
