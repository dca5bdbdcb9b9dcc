/* What the operators do to values. */
#ifndef FDS_LANG_VALUE_OPERATORS_H
#define FDS_LANG_VALUE_OPERATORS_H

#include "lang/syntax/token.h"
#include "lang/value/value.h"

/* + - * / % */
Value *value_arithmetic(Task *task, TokenKind operation, const Value *a, const Value *b);
Value *value_power(Task *task, const Value *base, const Value *exponent);
Value *value_negate(Task *task, const Value *value);
/* == != < <= > >= in, not in */
bool value_relate(bool *holds, Task *task, TokenKind relation, const Value *a, const Value *b);

/* Both are lists, or both are strings. */
bool value_can_join(const Value *a, const Value *b);
/* a + b in place, for an `a` that nobody else holds; a failure changes nothing. */
bool value_append(Value *a, Task *task, const Value *b);

#endif
