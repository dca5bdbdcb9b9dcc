#include "repl/viewer/facts.h"

#include <string.h>

#include "core/base/memory.h"
#include "core/template/template.h"
#include "repl/viewer/display.h"
#include "repl/viewer/pen.h"
#include "repl/viewer/watch.h"

/* More than twice what a frame shows, so that nothing is forgotten before it is seen. */
enum { REMEMBERED = 8 * MAX_SCREEN_HEIGHT };

typedef struct {
    Value *object;
    const Column *column; /* or NULL for P at k */
    int k;
} Question;

typedef struct {
    Question question; /* holds a reference, so that the address stays the object's */
    Value *value;
    Text text;
} Answer;

struct Facts {
    Answer answers[REMEMBERED];
    size_t count; /* ever given; the oldest make room */
    Style style;
    Task *side;
    bool patient, missing;
};

Facts *facts_new(Style style)
{
    Facts *const facts = memory_alloc(1, sizeof *facts);
    facts->style = style;
    return facts;
}

static void answer_clear(Answer *answer)
{
    value_release(answer->question.object);
    value_release(answer->value);
    text_clear(&answer->text);
}

void facts_free(Facts *facts)
{
    for (size_t i = 0; i < REMEMBERED; i++)
        answer_clear(&facts->answers[i]);
    memory_free(facts);
}

void facts_begin_frame(Facts *facts, bool patient)
{
    facts->side = watch_side_task(PATIENCE_MOMENT);
    facts->patient = patient;
    facts->missing = false;
}

bool facts_are_missing(const Facts *facts)
{
    return facts->missing;
}

static bool may_be_slow(Question question)
{
    return !question.column || question.column->shape == SHAPE_POLYNOMIAL ||
           strcmp(question.column->names[NOTATION_ASCII], "nu") == 0;
}

static Value *count_markings_at(Task *task, const Graph *template, int k)
{
    fmpz_t count;
    fmpz_init(count);
    const bool counted = !task_stopped(task) && template_count_markings(count, task, template, k);
    Value *const value = counted ? value_fmpz(count) : NULL;
    fmpz_clear(count);
    return value;
}

/* False if it was interrupted. */
static bool work_out(Answer *answer, Task *task)
{
    static const Column NUMBER = {.shape = SHAPE_NUMBER};
    const Question question = answer->question;
    const Column *const column = question.column ? question.column : &NUMBER;
    answer->value = question.column ? column_get(task, column, question.object)
                                    : count_markings_at(task, question.object->graph, question.k);
    if (answer->value)
        column_add_text(&answer->text, task, column, answer->value);
    if (task->status == TASK_RUNNING)
        return true;
    value_release(answer->value);
    answer->value = NULL;
    text_clear(&answer->text);
    if (task->status == TASK_INTERRUPTED)
        return false;
    answer->value = value_nothing();
    task_reset(task);
    column_add_text(&answer->text, task, column, answer->value);
    return true;
}

static bool work_out_in_time(Answer *answer, Facts *facts)
{
    if (!may_be_slow(answer->question)) {
        Task task;
        task_init(&task, 1);
        return work_out(answer, &task);
    }
    if (!facts->patient)
        return work_out(answer, facts->side);
    const bool known = work_out(answer, watch_side_task(PATIENCE_UNTIL_KEY));
    facts->patient = false;
    facts->side = watch_side_task(PATIENCE_MOMENT);
    return known;
}

static const Answer *recall(const Facts *facts, Question question)
{
    for (size_t age = 1; age <= facts->count && age <= REMEMBERED / 2; age++) {
        const Answer *const answer = &facts->answers[(facts->count - age) % REMEMBERED];
        const Question asked = answer->question;
        if (asked.object == question.object && asked.column == question.column &&
            asked.k == question.k)
            return answer;
    }
    return NULL;
}

static Fact ask(Facts *facts, Question question)
{
    const Answer *known = recall(facts, question);
    if (!known) {
        Answer answer = {.question = question};
        if (!work_out_in_time(&answer, facts)) {
            facts->missing = true;
            return (Fact){NULL, glyph(facts->style, "…", "...")};
        }
        Answer *const slot = &facts->answers[facts->count++ % REMEMBERED];
        answer.question.object = value_keep(question.object);
        answer_clear(slot);
        *slot = answer;
        known = slot;
    }
    return (Fact){known->value, text_string(&known->text)};
}

Fact fact_of_column(Facts *facts, Value *object, const Column *column)
{
    return ask(facts, (Question){object, column, 0});
}

Fact fact_named(Facts *facts, Value *object, const char *name)
{
    const Column *column = columns_of(object->kind).items;
    while (strcmp(column->names[NOTATION_ASCII], name) != 0)
        column++;
    return fact_of_column(facts, object, column);
}

Fact fact_of_template_at(Facts *facts, Value *template, int k)
{
    return ask(facts, (Question){template, NULL, k});
}
