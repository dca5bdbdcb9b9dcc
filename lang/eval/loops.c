/* Ranges, for and comprehensions. */
#include "lang/eval/evaluation.h"
#include "lang/value/list.h"
#include "lang/value/print.h"

/* A range is walked without being listed. */
typedef struct {
    Value *source; /* a list, or the first integer of a range */
    size_t length;
} Sequence;

static Value *sequence_item(const Sequence *sequence, size_t index)
{
    if (sequence->source->kind == VALUE_LIST)
        return value_keep(sequence->source->list->items[index]);
    Value *const item = value_si(0);
    fmpz_add_ui(fmpq_numref(item->number), fmpq_numref(sequence->source->number), index);
    return item;
}

static Value *evaluate_limit(Interpreter *interpreter, const Node *node)
{
    Value *const limit = evaluate(interpreter, node);
    if (!limit || value_is_integer(limit))
        return limit;
    fail_at(interpreter, node->span, "a range runs between integers, not %s",
            value_describe(limit).text);
    value_release(limit);
    return NULL;
}

static Sequence open_range(Interpreter *interpreter, const Node *node)
{
    Value *const low = evaluate_limit(interpreter, node->range.low);
    Value *const high = low ? evaluate_limit(interpreter, node->range.high) : NULL;
    Sequence sequence = {0};
    if (high) {
        fmpz_t span;
        fmpz_init(span);
        fmpz_sub(span, fmpq_numref(high->number), fmpq_numref(low->number));
        const double length = fmpz_sgn(span) < 0   ? 0
                              : fmpz_fits_si(span) ? fmpz_get_d(span) + 1
                                                   : 1e30;
        fmpz_clear(span);
        if (list_length_allowed(&interpreter->task, length))
            sequence = (Sequence){value_keep(low), (size_t)length};
        else
            blame(interpreter, node->span);
    }
    value_release(low);
    value_release(high);
    return sequence;
}

/* Its source is NULL on failure. */
static Sequence open_sequence(Interpreter *interpreter, const Node *node)
{
    if (node->kind == NODE_RANGE)
        return open_range(interpreter, node);
    Value *const list = evaluate(interpreter, node);
    if (list && list->kind == VALUE_LIST)
        return (Sequence){list, list->list->length};
    if (list)
        fail_at(interpreter, node->span, "for runs over a list, not %s", value_describe(list).text);
    value_release(list);
    return (Sequence){0};
}

Value *evaluate_range(Interpreter *interpreter, const Node *node)
{
    const Sequence range = open_range(interpreter, node);
    Value *list = range.source ? list_with_room(&interpreter->task, (double)range.length) : NULL;
    for (size_t i = 0; i < range.length && list; i++)
        list_push(&list, &interpreter->task, sequence_item(&range, i));
    value_release(range.source);
    return list;
}

bool is_range_test(const Node *comparison)
{
    const Node *const right = comparison->items->next;
    return right->kind == NODE_RANGE && !right->next &&
           (right->joiner == TOKEN_IN || right->joiner == TOKEN_NOT_IN);
}

Value *evaluate_range_test(Interpreter *interpreter, const Node *comparison)
{
    const Node *const range = comparison->items->next;
    Value *const item = evaluate(interpreter, comparison->items);
    Value *const low = item ? evaluate_limit(interpreter, range->range.low) : NULL;
    Value *const high = low ? evaluate_limit(interpreter, range->range.high) : NULL;
    Value *result = NULL;
    if (high) {
        const bool inside = value_is_integer(item) && fmpq_cmp(low->number, item->number) <= 0 &&
                            fmpq_cmp(item->number, high->number) <= 0;
        result = value_boolean(inside == (range->joiner == TOKEN_IN));
    }
    value_release(item);
    value_release(low);
    value_release(high);
    return result;
}

/* What a comprehension has so far. */
typedef struct {
    const Node *element;
    Value *list;
} Harvest;

static bool run_clauses(Interpreter *interpreter, const Node *clause, Harvest *harvest);

/* A statement runs its body; a clause, which has a harvest, runs the clauses after it. */
static bool run_loop(Interpreter *interpreter, const Node *node, Harvest *harvest)
{
    const Sequence sequence = open_sequence(interpreter, node->loop.source);
    const size_t outer_locals = interpreter->local_count;
    bool done = sequence.source != NULL;
    for (size_t i = 0; done && i < sequence.length; i++) {
        push_local(interpreter, node->loop.variable, sequence_item(&sequence, i));
        done = harvest ? run_clauses(interpreter, node->next, harvest)
                       : execute_all(interpreter, node->loop.body);
        pop_locals(interpreter, outer_locals);
    }
    value_release(sequence.source);
    return done;
}

static bool run_clauses(Interpreter *interpreter, const Node *clause, Harvest *harvest)
{
    for (bool holds = true; clause && clause->kind == NODE_IF; clause = clause->next) {
        if (!evaluate_condition(&holds, interpreter, clause->branch.condition))
            return false;
        if (!holds)
            return true;
    }
    if (clause)
        return run_loop(interpreter, clause, harvest);
    return list_push(&harvest->list, &interpreter->task, evaluate(interpreter, harvest->element));
}

Value *evaluate_comprehension(Interpreter *interpreter, const Node *node)
{
    Harvest harvest = {node->comprehension.element, value_list()};
    const bool done = run_clauses(interpreter, node->comprehension.clauses, &harvest);
    return value_kept_if(harvest.list, done);
}

bool execute_for(Interpreter *interpreter, const Node *node)
{
    return run_loop(interpreter, node, NULL);
}
