/* What the parts of the evaluator, and the builtins that reach into it, share. */
#ifndef FDS_LANG_EVAL_EVALUATION_H
#define FDS_LANG_EVAL_EVALUATION_H

#include "lang/eval/interpreter.h"
#include "lang/syntax/report.h"

typedef struct CountCache CountCache;

/* A parameter or a loop variable. */
typedef struct {
    const Symbol *symbol;
    Value *value;
} Local;

/* What a call or a load replaces, and puts back afterwards. */
typedef struct {
    Script *script;
    size_t first_local;
    const UserFunction *function;
    const Value *subject; /* whose fields are names */
    bool unshadowed;      /* within @ */
} Scope;

struct Interpreter {
    Host *host;
    Task task;
    Report report;
    Symbols symbols;
    CountCache *cache;
    Scope scope;
    Local *locals;
    size_t local_count, local_capacity;
    int call_depth, load_depth;
    bool in_lesson; /* and then the user's own names are set aside */
};

/* interpreter.c */
/* Returns the scope to put back. */
Scope enter_scope(Interpreter *interpreter, Script *script);
/* Both return NULL. The second is for a failure that the task has already. */
PRINTF_LIKE(3, 4) Value *fail_at(Interpreter *interpreter, Span span, const char *format, ...);
Value *blame(Interpreter *interpreter, Span span);

/* names.c */
/* Takes `value`. */
void push_local(Interpreter *interpreter, const Symbol *symbol, Value *value);
void pop_locals(Interpreter *interpreter, size_t count_to_keep);
/* Where an assignment to this name goes. Valid until anything is evaluated. */
Value **variable_slot(Interpreter *interpreter, Symbol *symbol);
/* The builtin that a node names, if it does and nothing shadows it. */
const Builtin *named_builtin(Interpreter *interpreter, const Node *node);
Value *evaluate_name(Interpreter *interpreter, const Node *node);
/* Adds the closest known name as a hint. */
void hint_similar_name(Interpreter *interpreter, const char *name);

/* expression.c */
Value *evaluate(Interpreter *interpreter, const Node *node);
/* This one may give nothing, as print does. */
Value *evaluate_or_nothing(Interpreter *interpreter, const Node *node);
bool evaluate_condition(bool *holds, Interpreter *interpreter, const Node *node);
/* A failure is put at the operator before `item`. If the caller alone holds `left`, that may grow
 * in place. */
Value *apply_operator(Interpreter *interpreter, TokenKind operation, Value *left,
                      const Value *right, const Node *item);
/* Takes `left`, and applies each item from `item` on with its operator. */
Value *apply_operators(Interpreter *interpreter, Value *left, const Node *item);

/* loops.c */
Value *evaluate_range(Interpreter *interpreter, const Node *node);
/* `v in a..b`, which needs no list. */
bool is_range_test(const Node *comparison);
Value *evaluate_range_test(Interpreter *interpreter, const Node *comparison);
Value *evaluate_comprehension(Interpreter *interpreter, const Node *node);
bool execute_for(Interpreter *interpreter, const Node *node);

/* parts.c */
Value *evaluate_index(Interpreter *interpreter, const Node *node);
Value *evaluate_field(Interpreter *interpreter, const Node *node);
/* Adds the closest field of the owner, or all of them, as a hint. */
void hint_fields(Report *report, const Value *owner, const char *name);
/* A failure is hinted at, and left for the caller to locate. */
Value *field_by_name(Interpreter *interpreter, const Value *owner, const char *name);

/* calls.c */
Value *evaluate_call(Interpreter *interpreter, const Node *node);

/* arguments.c */
Value *call_builtin(Interpreter *interpreter, const Builtin *builtin, const Node *arguments,
                    Span span);

/* statement.c */
bool execute(Interpreter *interpreter, const Node *statement);
bool execute_all(Interpreter *interpreter, const Node *statements);
/* Writes the statement as it would be typed, and returns where that text ends. */
uint32_t echo_statement(Interpreter *interpreter, const Node *statement);

#endif
