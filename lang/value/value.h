/* The values of the language: immutable, shared and counted.
 *
 * A function that returns a Value returns a new reference, or NULL if its task has failed. One
 * that takes a Value borrows it, unless it says that it "takes" it. */
#ifndef FDS_LANG_VALUE_VALUE_H
#define FDS_LANG_VALUE_VALUE_H

#include "core/algebra/factor.h"
#include "core/diagram/marking.h"
#include "lang/text/text.h"

enum { MAX_STRING_BYTES = 100 * 1000 * 1000, MAX_EDGE_PART = 1000 * 1000 * 1000 };

typedef enum {
    VALUE_NOTHING, /* what print returns; never stored */
    VALUE_BOOLEAN,
    VALUE_NUMBER,
    VALUE_QUOTIENT, /* never constant */
    VALUE_STRING,
    VALUE_LIST,
    VALUE_EDGE,
    VALUE_DIAGRAM,
    VALUE_MARKING,
    VALUE_TEMPLATE,
    VALUE_CLASS,
    VALUE_FUNCTION, /* never in a list */
} ValueKind;

/* A set of kinds. */
typedef unsigned ValueKinds;
#define KIND(name) (1U << VALUE_##name)
#define KINDS_ALGEBRAIC (KIND(NUMBER) | KIND(QUOTIENT))
#define KINDS_DRAWN (KIND(DIAGRAM) | KIND(MARKING) | KIND(TEMPLATE))

typedef struct Value Value;
typedef struct UserFunction UserFunction;

typedef struct {
    Value **items;
    size_t length, capacity;
    size_t size; /* the length, with that of the lists inside */
    int depth;
} List;

/* The templates of one cogenus that share k_min, l and epsilon. */
typedef struct {
    int delta, kmin, ell, eps;
    Value *count;
    Value *polynomial; /* the sum of mu * P */
} ClassSummary;

struct Value {
    uint32_t references;
    ValueKind kind : 8;
    /* A number that is a constant polynomial, as N_0 is, can be evaluated; others cannot. */
    bool is_polynomial;
    union {
        bool boolean;
        fmpq_t number;
        Quotient *quotient;
        Text *string;
        List *list;
        Edge edge;
        Graph *graph; /* of a diagram or a template */
        Marking *marking;
        ClassSummary *summary;
        UserFunction *function;
    };
    Factorization *factors; /* if it is to be written factored */
};

NEVER_NULL Value *value_keep(Value *value);
/* NULL is allowed. */
void value_release(Value *value);
/* Takes `value`, and returns it if `done`. */
Value *value_kept_if(Value *value, bool done);

NEVER_NULL Value *value_nothing(void);
NEVER_NULL Value *value_boolean(bool boolean);
NEVER_NULL Value *value_si(slong number);
NEVER_NULL Value *value_fmpz(const fmpz_t number);
NEVER_NULL Value *value_fmpq(const fmpq_t number);
NEVER_NULL Value *value_fmpq_poly(const fmpq_poly_t polynomial, Variable variable);
NEVER_NULL Value *value_variable(Variable variable);
NEVER_NULL Value *value_string(const char *string);
NEVER_NULL Value *value_edge(Edge edge);

/* These take what they are given; a Quotient or a Text is left cleared. Given NULL for a graph or
 * a marking, they return NULL. */
NEVER_NULL Value *value_take_quotient(Quotient *quotient);
/* NULL unless `done`. If constant, a result is a polynomial and an evaluation is a plain number. */
Value *value_take_result(Quotient *quotient, bool done);
Value *value_take_evaluation(Quotient *quotient, bool done);
Value *value_take_text(Task *task, Text *text);
Value *value_take_diagram(Graph *diagram);
Value *value_take_template(Graph *graph);
Value *value_take_marking(Marking *marking);
NEVER_NULL Value *value_take_class(ClassSummary summary);
NEVER_NULL Value *value_take_function(UserFunction *function);
/* An empty list: see list.h. */
NEVER_NULL Value *value_list(void);

/* The same number or quotient, to be written factored or expanded. */
Value *value_factored(Task *task, const Value *value);
NEVER_NULL Value *value_expanded(const Value *value);

bool string_length_allowed(Task *task, size_t length);

static inline bool value_is(const Value *value, ValueKinds kinds)
{
    return (kinds >> value->kind & 1) != 0;
}

bool value_is_integer(const Value *value);
/* True, with `*result` set, for an integer from `least` to `most`. */
bool value_get_si(slong *result, const Value *value, slong least, slong most);
/* Of a number or a quotient. `result` is initialised by the caller. */
void value_get_quotient(Quotient *result, const Value *value);
/* The same in a new quotient, which the caller clears. */
Quotient value_to_quotient(const Value *value);
/* True, with `*result` set, for a bare indeterminate. */
bool value_get_variable(Variable *result, const Value *value);

/* "integer", "polynomial", "template class", ... */
const char *value_type_name(const Value *value);
const char *value_kind_name(ValueKind kind);

#endif
