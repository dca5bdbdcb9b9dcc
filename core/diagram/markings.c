/* Identical edges are what an equivalence permutes, so a class of markings is a word in the floors
 * and the bundles of D'. Any word that has begun legally can be finished. */
#include "core/diagram/markings.h"

#include "core/base/memory.h"
#include "core/diagram/diagram.h"
#include "core/graph/list.h"

/* A marking in the making. A letter is the index of a bundle, or their number for a floor. */
typedef struct {
    Graph *unplaced; /* D', counted down */
    Marking *marking;
    int *letters;
    int placed, floors;
    int oldest;              /* every bundle before this one is used up */
    int due[MAX_DEGREE + 2]; /* at [j], the unplaced edges into j */
} Word;

static void word_init(Word *word, const Graph *diagram)
{
    *word = (Word){.unplaced = diagram_with_sinks(diagram)};
    for (int i = 0; i < word->unplaced->bundle_count; i++)
        word->due[word->unplaced->bundles[i].edge.to] += word->unplaced->bundles[i].count;
    const int length = diagram_degree(diagram) + (int)graph_edge_count(word->unplaced);
    word->letters = memory_alloc((size_t)length, sizeof *word->letters);
    word->marking = memory_alloc(1, marking_bytes(length));
    word->marking->degree = diagram_degree(diagram);
    word->marking->length = length;
}

static void word_clear(Word *word)
{
    marking_free(word->marking);
    memory_free(word->letters);
    graph_free(word->unplaced);
}

static int floor_letter(const Word *word)
{
    return word->unplaced->bundle_count;
}

/* The first letter from `least` on that can come next, or -1. */
static int next_letter(const Word *word, int least)
{
    const Bundle *const bundles = word->unplaced->bundles;
    for (int i = FLINT_MAX(least, word->oldest);
         i < floor_letter(word) && bundles[i].edge.from <= word->floors; i++)
        if (bundles[i].count)
            return i;
    const bool floor_fits = word->floors < word->marking->degree && !word->due[word->floors + 1];
    return floor_fits && least <= floor_letter(word) ? floor_letter(word) : -1;
}

static void push_letter(Word *word, int letter)
{
    Mark *const mark = &word->marking->order[word->placed];
    word->letters[word->placed++] = letter;
    if (letter == floor_letter(word)) {
        word->floors++;
        *mark = (Mark){word->floors, word->floors, 0};
        return;
    }
    Bundle *const bundles = word->unplaced->bundles;
    *mark = bundles[letter].edge;
    bundles[letter].count--;
    word->due[mark->to]--;
    while (word->oldest < floor_letter(word) && !bundles[word->oldest].count)
        word->oldest++;
}

static int pop_letter(Word *word)
{
    const int letter = word->letters[--word->placed];
    if (letter == floor_letter(word)) {
        word->floors--;
    } else {
        word->unplaced->bundles[letter].count++;
        word->due[word->unplaced->bundles[letter].edge.to]++;
        word->oldest = FLINT_MIN(word->oldest, letter);
    }
    return letter;
}

static void finish_word(Word *word)
{
    while (word->placed < word->marking->length)
        push_letter(word, next_letter(word, 0));
}

/* From one whole word to the next, if there is one. */
static bool next_word(Word *word)
{
    while (word->placed) {
        const int letter = next_letter(word, pop_letter(word) + 1);
        if (letter >= 0) {
            push_letter(word, letter);
            finish_word(word);
            return true;
        }
    }
    return false;
}

static bool measure_markings(ListSize *size, Task *task, const Graph *diagram, int length)
{
    fmpz_t nu;
    fmpz_init(nu);
    const bool ok = diagram_count_markings(nu, task, diagram);
    size->count = fmpz_cmp_si(nu, MAX_LISTED) > 0 ? MAX_LISTED + 1 : fmpz_get_d(nu);
    size->bytes = size->count * (double)marking_bytes(length);
    fmpz_clear(nu);
    return ok && list_size_check(task, *size, "markings");
}

bool diagram_markings(MarkingList *list, Task *task, const Graph *diagram)
{
    *list = (MarkingList){0};
    Word word;
    word_init(&word, diagram);
    ListSize size;
    if (measure_markings(&size, task, diagram, word.marking->length)) {
        task_begin(task, "listing markings", (uint64_t)size.count);
        size_t capacity = 0;
        finish_word(&word);
        do {
            list->items = memory_grow(list->items, &capacity, list->count + 1, sizeof *list->items);
            list->items[list->count++] = marking_copy(word.marking);
            task_advance(task, 1);
        } while (!task_stopped(task) && next_word(&word));
    }
    word_clear(&word);
    if (!task_stopped(task))
        return true;
    marking_list_clear(list);
    return false;
}

void marking_list_clear(MarkingList *list)
{
    for (size_t i = 0; i < list->count; i++)
        marking_free(list->items[i]);
    memory_free(list->items);
    *list = (MarkingList){0};
}

Marking *diagram_first_marking(const Graph *diagram)
{
    Word word;
    word_init(&word, diagram);
    finish_word(&word);
    Marking *const first = marking_copy(word.marking);
    word_clear(&word);
    return first;
}

/* The first unplaced edge into the vertex. */
static Edge edge_due(const Word *word, int vertex)
{
    const Bundle *bundle = word->unplaced->bundles;
    while (bundle->edge.to != vertex || !bundle->count)
        bundle++;
    return bundle->edge;
}

static bool accept_floor(Word *word, Task *task, int floor)
{
    const int place = word->placed + 1, degree = word->marking->degree;
    if (floor < 1 || floor > degree)
        return task_fail(task, TASK_INVALID, "item %d is floor %d, but the floors are 1 to %d",
                         place, floor, degree);
    if (floor <= word->floors)
        return task_fail(task, TASK_INVALID, "item %d repeats floor %d", place, floor);
    if (floor > word->floors + 1)
        return task_fail(task, TASK_INVALID, "item %d is floor %d, but floor %d must come first",
                         place, floor, word->floors + 1);
    if (word->due[floor])
        return task_fail(task, TASK_INVALID,
                         "item %d is floor %d, but the midpoint of an edge %s must come first",
                         place, floor, edge_text(edge_due(word, floor)).text);
    push_letter(word, floor_letter(word));
    return true;
}

static bool accept_edge(Word *word, Task *task, Edge edge)
{
    const int place = word->placed + 1, letter = graph_find(word->unplaced, edge);
    if (letter < 0)
        return task_fail(task, TASK_INVALID, "item %d is %s, but the diagram has no such %s", place,
                         edge_text(edge).text,
                         edge.to == word->marking->degree + 1 ? "sink" : "edge");
    if (!word->unplaced->bundles[letter].count)
        return task_fail(task, TASK_INVALID, "item %d is one %s too many", place,
                         edge_text(edge).text);
    if (edge.from > word->floors)
        return task_fail(task, TASK_INVALID, "item %d is %s, but floor %d must come first", place,
                         edge_text(edge).text, edge.from);
    push_letter(word, letter);
    return true;
}

static bool accept_order(Word *word, Task *task, const Mark *order, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        const bool is_floor = mark_is_floor(order[i]) && order[i].from == order[i].to;
        if (!(is_floor ? accept_floor(word, task, order[i].from)
                       : accept_edge(word, task, order[i])))
            return false;
    }
    const int sink = word->marking->degree + 1;
    if (word->floors + 1 < sink)
        return task_fail(task, TASK_INVALID, "the order lacks floor %d", word->floors + 1);
    if (word->due[sink])
        return task_fail(task, TASK_INVALID,
                         "the order lacks a sink %s: floor j has 1 - div(j) of them",
                         edge_text(edge_due(word, sink)).text);
    return true;
}

Marking *marking_new(Task *task, const Graph *diagram, const Mark *order, size_t length)
{
    Word word;
    word_init(&word, diagram);
    Marking *const marking =
        accept_order(&word, task, order, length) ? marking_copy(word.marking) : NULL;
    word_clear(&word);
    return marking;
}
