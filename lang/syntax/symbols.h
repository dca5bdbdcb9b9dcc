/* Names, each stored once with what it means at the top level. */
#ifndef FDS_LANG_SYNTAX_SYMBOLS_H
#define FDS_LANG_SYNTAX_SYMBOLS_H

#include "lang/value/value.h"

typedef struct Builtin Builtin;
typedef struct Symbol Symbol;

struct Symbol {
    char *name;
    Value *value; /* the user's, which shadows the other two */
    Value *indeterminate;
    const Builtin *builtin;
    Symbol *next_in_bucket;
};

/* Start from {0}. */
typedef struct {
    Symbol **all; /* in the order of their first use */
    size_t count, capacity;
    Symbol **buckets; /* as many as `capacity` */
} Symbols;

NEVER_NULL Symbol *symbols_intern(Symbols *symbols, const char *name);
/* NULL if the name was never used. */
Symbol *symbols_find(const Symbols *symbols, const char *name);
void symbols_clear(Symbols *symbols);

/* The user's variables and functions by name, without _, then NULL. Free it with memory_free. */
NEVER_NULL Symbol **symbols_defined(const Symbols *symbols);
/* Takes `value`, which may be NULL. */
void symbol_assign(Symbol *symbol, Value *value);

#endif
