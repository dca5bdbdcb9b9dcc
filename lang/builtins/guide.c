/* The builtins help and lesson. */
#include "lang/builtins/call.h"
#include "lang/builtins/groups.h"
#include "lang/eval/evaluation.h"
#include "lang/help/help.h"
#include "lang/help/lesson.h"

static Value *run_help(Call *call)
{
    const char *const topic = call_has(call, 0) ? call_word(call, 0) : "";
    if (!topic)
        return NULL;
    Output output = call_output(call);
    if (!help_write(&output.text, output.style, &call->interpreter->symbols, topic)) {
        hint_similar_name(call->interpreter, topic);
        call_hint(call, "help alone lists what there is");
        call_fail(call, 0, "there is no help on %.100s", topic);
    }
    return call_finish(&output);
}

static Value *run_lesson(Call *call)
{
    Lessons lessons;
    if (!lessons_find(&lessons, call->task, call->host))
        return NULL;
    if (!call_has(call, 0)) {
        Output output = call_output(call);
        lessons_list(&output.text, call->task, &lessons);
        output_close(&output);
    } else if (call->interpreter->in_lesson) {
        call_fail(call, WHOLE_CALL, "leave this lesson first, with q");
    } else if ((size_t)call_si(call, 0) > lessons.count) {
        call_fail(call, 0, "the last lesson is number %zu", lessons.count);
        call_hint(call, "lesson() lists them");
    } else {
        lesson_teach(call->interpreter, lessons.paths[call_si(call, 0) - 1]);
    }
    lessons_clear(&lessons);
    return task_stopped(call->task) ? NULL : value_nothing();
}

static const Builtin builtins[] = {
    {.name = "help",
     .signature = "help\nhelp name\n?name",
     .summary = "this overview, or the page of one name",
     .help = "The name is a builtin, a field, one of your own, or the word syntax or fields.",
     .example = "help factor",
     .parameters = {{.name = "name", .type = TAKES_CODE, .presence = OPTIONAL}},
     .run = run_help,
     .needs_no_brackets = true},
    {.name = "lesson",
     .signature = "lesson()\nlesson(i)",
     .summary = "list the lessons, or step through one",
     .help =
         "A lesson pauses after each step: Enter goes on, q stops, and anything else is run as code. It sees none of your variables and changes none; its own stay afterwards, unless you have one of that name.",
     .example = "lesson()",
     .parameters =
         {{.name = "i", .type = TAKES_INTEGER, .presence = OPTIONAL, .least = 1, .most = WORD_MAX}},
     .run = run_lesson},
};

const BuiltinGroup guide_builtins = {"The shell", builtins, COUNT_OF(builtins)};
