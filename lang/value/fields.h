/* What can follow a dot. */
#ifndef FDS_LANG_VALUE_FIELDS_H
#define FDS_LANG_VALUE_FIELDS_H

#include "lang/value/value.h"

typedef struct {
    const char *name;
    ValueKinds owners;
    const char *meaning; /* one line, for help and the manual */
    Value *(*get)(Task *task, const Value *owner);
} Field;

/* All fields in turn; NULL past the last. */
const Field *field_at(size_t index);
/* NULL if values of this kind have no such field. */
const Field *field_find(ValueKind kind, const char *name);

#endif
