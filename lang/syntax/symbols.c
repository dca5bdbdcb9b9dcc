#include "lang/syntax/symbols.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"

/* By the FNV-1a hash. */
static Symbol **bucket_of(const Symbols *symbols, const char *name)
{
    uint64_t hash = 0xCBF29CE484222325U;
    for (; *name; name++)
        hash = (hash ^ (unsigned char)*name) * 0x100000001B3U;
    return &symbols->buckets[(hash ^ hash >> 32) % symbols->capacity];
}

static void link_symbol(Symbols *symbols, Symbol *symbol)
{
    Symbol **const bucket = bucket_of(symbols, symbol->name);
    symbol->next_in_bucket = *bucket;
    *bucket = symbol;
}

static void grow(Symbols *symbols)
{
    symbols->all =
        memory_grow(symbols->all, &symbols->capacity, symbols->count + 1, sizeof(Symbol *));
    memory_free(symbols->buckets);
    symbols->buckets = memory_alloc(symbols->capacity, sizeof(Symbol *));
    for (size_t i = 0; i < symbols->count; i++)
        link_symbol(symbols, symbols->all[i]);
}

Symbol *symbols_find(const Symbols *symbols, const char *name)
{
    Symbol *symbol = symbols->count ? *bucket_of(symbols, name) : NULL;
    while (symbol && strcmp(symbol->name, name) != 0)
        symbol = symbol->next_in_bucket;
    return symbol;
}

Symbol *symbols_intern(Symbols *symbols, const char *name)
{
    Symbol *symbol = symbols_find(symbols, name);
    if (symbol)
        return symbol;
    if (symbols->count == symbols->capacity)
        grow(symbols);
    symbol = memory_alloc(1, sizeof *symbol);
    symbol->name = memory_copy_string(name, strlen(name));
    symbols->all[symbols->count++] = symbol;
    link_symbol(symbols, symbol);
    return symbol;
}

void symbols_clear(Symbols *symbols)
{
    for (size_t i = 0; i < symbols->count; i++) {
        value_release(symbols->all[i]->value);
        value_release(symbols->all[i]->indeterminate);
        memory_free(symbols->all[i]->name);
        memory_free(symbols->all[i]);
    }
    memory_free(symbols->all);
    memory_free(symbols->buckets);
    *symbols = (Symbols){0};
}

static int compare_names(const void *a, const void *b)
{
    return strcmp((*(Symbol *const *)a)->name, (*(Symbol *const *)b)->name);
}

Symbol **symbols_defined(const Symbols *symbols)
{
    Symbol **const defined = memory_alloc(symbols->count + 1, sizeof *defined);
    size_t count = 0;
    for (size_t i = 0; i < symbols->count; i++)
        if (symbols->all[i]->value && strcmp(symbols->all[i]->name, "_") != 0)
            defined[count++] = symbols->all[i];
    qsort(defined, count, sizeof *defined, compare_names);
    return defined;
}

void symbol_assign(Symbol *symbol, Value *value)
{
    value_release(symbol->value);
    symbol->value = value;
}
