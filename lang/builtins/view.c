/* The builtin view. */
#include "lang/builtins/call.h"
#include "lang/builtins/groups.h"
#include "lang/show/gallery.h"

static Value *draw_instead(const Call *call, const char *reason)
{
    Text warning = {0};
    text_printf(&warning, "view: %s, so here are the pictures\n", reason);
    call->host->warn(call->host, text_string(&warning));
    text_clear(&warning);
    Output output = call_output(call);
    show_pictures(&output, call_value(call, 0));
    return call_finish(&output);
}

static Value *run_view(Call *call)
{
    Value *const subject = call_value(call, 0);
    if (subject->kind == VALUE_LIST && subject->list->length == 0)
        return call_fail(call, 0, "the list is empty");
    if (subject->kind == VALUE_LIST && !list_holds_only(subject, KINDS_DRAWN))
        return call_fail(call, 0, "the list must hold diagrams, markings or templates");
    Value *picked = NULL;
    const char *const obstacle =
        call->host->view ? call->host->view(call->host, &picked, call->interpreter, subject)
                         : "there is no terminal";
    if (obstacle)
        return draw_instead(call, obstacle);
    return value_kept_if(picked ? picked : value_nothing(), !task_stopped(call->task));
}

static const Builtin builtins[] = {
    {.name = "view",
     .signature = "view(x)",
     .summary = "browse and edit on the full screen",
     .help =
         "x is a diagram, a marking, a template or a list of them. In the viewer, ? lists the keys and q goes back. p picks the current object, which becomes the result; leaving with q gives no value.\nWithout a usable terminal, view prints the pictures and says why on standard error.",
     .example = "view(diagrams(4, 2))",
     .parameters = {{.name = "x", .kinds = KINDS_DRAWN | KIND(LIST)}},
     .run = run_view},
};

const BuiltinGroup view_builtins = {"Pictures and export", builtins, COUNT_OF(builtins)};
