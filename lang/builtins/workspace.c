/* Builtins that list, forget, save and load the user's names. */
#include <string.h>

#include "core/base/memory.h"
#include "lang/builtins/call.h"
#include "lang/builtins/groups.h"
#include "lang/eval/evaluation.h"
#include "lang/text/file.h"
#include "lang/value/function.h"
#include "lang/value/print.h"

static Value *run_vars(Call *call)
{
    Symbol **const defined = symbols_defined(&call->interpreter->symbols);
    Value *names = value_list();
    for (size_t i = 0; names && defined[i]; i++)
        list_push(&names, call->task, value_string(defined[i]->name));
    memory_free(defined);
    return names;
}

static Symbol *symbol_to_clear(const Call *call, size_t index)
{
    const char *const name = call_word(call, index);
    if (!name)
        return NULL;
    Symbol *const symbol = symbols_find(&call->interpreter->symbols, name);
    if (symbol && variable_slot(call->interpreter, symbol) != &symbol->value) {
        call_fail(call, index, "%s is a parameter or a loop variable here", name);
        return NULL;
    }
    if (symbol && (symbol->value || symbol->indeterminate || symbol->builtin))
        return symbol;
    hint_similar_name(call->interpreter, name);
    call_fail(call, index, "there is no variable %.100s", name);
    return NULL;
}

static Value *run_clear(Call *call)
{
    for (size_t i = 0; i < call->count; i++)
        if (!symbol_to_clear(call, i))
            return NULL;
    for (size_t i = 0; i < call->count; i++)
        symbol_assign(symbols_find(&call->interpreter->symbols, call_word(call, i)), NULL);
    return value_nothing();
}

static Value *run_load(Call *call)
{
    Interpreter *const interpreter = call->interpreter;
    const Script *const caller = interpreter->scope.script;
    if (interpreter->load_depth >= MAX_LOAD_DEPTH) {
        call_hint(call, "does the script load itself?");
        return call_fail(call, 0, "scripts may load one another %d deep", MAX_LOAD_DEPTH);
    }
    const char *const name = call_string(call, 0);
    const char *const slash = caller->is_file ? strrchr(caller->name, '/') : NULL;
    Text path = {0};
    if (slash && *name != '/' && *name != '~')
        text_add_bytes(&path, caller->name, (size_t)(slash + 1 - caller->name));
    file_expand_path(&path, name);
    Script *const script = interpreter_parse_file(interpreter, text_string(&path));
    text_clear(&path);
    interpreter->load_depth++;
    const bool done = script && interpreter_run(interpreter, script, ECHO_NOTHING);
    interpreter->load_depth--;
    script_release(script);
    if (done)
        return value_nothing();
    if (report_is_located(&interpreter->report))
        report_caller(&interpreter->report, "loaded", caller, call->span);
    return call_blame(call, 0);
}

/* Whether its text uses an indeterminate or a builtin, which a variable could shadow. */
static bool uses_names(const Value *value)
{
    for (size_t i = 0; value->kind == VALUE_LIST && i < value->list->length; i++)
        if (uses_names(value->list->items[i]))
            return true;
    return value->factors || value->is_polynomial ||
           value_is(value, KIND(QUOTIENT) | KINDS_DRAWN | KIND(CLASS));
}

static void add_definition(Text *text, Task *task, const Symbol *symbol)
{
    if (symbol->value->kind == VALUE_FUNCTION) {
        function_add_definition(text, symbol->value->function, symbol->name);
    } else {
        const bool guarded = uses_names(symbol->value);
        text_printf(text, "%s = %s", symbol->name, guarded ? "@(" : "");
        value_print_faithfully(text, task, symbol->value);
        text_add(text, guarded ? ")" : "");
    }
    text_add_char(text, '\n');
    if (text->length > MAX_FILE_BYTES)
        task_fail(task, TASK_TOO_LARGE,
                  "with %.100s, the file would be past the %s that load reads", symbol->name,
                  memory_size_text(MAX_FILE_BYTES).text);
}

static Value *run_save(Call *call)
{
    if (call->interpreter->in_lesson)
        return call_fail(call, WHOLE_CALL,
                         "a lesson sets your variables aside: leave it first, with q");
    Symbol **const defined = symbols_defined(&call->interpreter->symbols);
    Text text = {0};
    text_add(&text,
             "# Saved by fds. Inside @( ), no variable shadows an indeterminate or a builtin.\n");
    for (size_t i = 0; defined[i] && !text_stopped(&text, call->task); i++)
        add_definition(&text, call->task, defined[i]);
    const bool done = file_write(call->task, call_string(call, 0), &text);
    text_clear(&text);
    memory_free(defined);
    return done ? value_nothing() : call_blame(call, 0);
}

static const Builtin builtins[] = {
    {.name = "vars",
     .signature = "vars()",
     .summary = "the names of your variables and functions",
     .help = "A sorted list of strings.",
     .example = "total = 3; vars()",
     .run = run_vars},
    {.name = "clear",
     .signature = "clear(name, ...)",
     .summary = "forget variables or functions",
     .help = "An indeterminate or a builtin that the name shadowed comes back.",
     .example = "d = 4; clear(d); d^2",
     .parameters = {{.name = "name", .type = TAKES_CODE},
                    {.name = "more", .type = TAKES_CODE, .presence = REPEATED}},
     .run = run_clear},
    {.name = "save",
     .signature = "save(path)",
     .summary = "write your variables and functions to a file",
     .help =
         "The file is a script that load reads back. It is written whole or not at all. A relative path starts at the current directory. _ is not saved.",
     .example = "p = (d - 1)^2; save(\"work.fds\")",
     .parameters = {{.name = "path", .type = TAKES_PATH}},
     .run = run_save},
    {.name = "load",
     .signature = "load(path)",
     .summary = "run a script here",
     .help =
         "What it defines stays defined. In a script, a relative path starts at that script's directory; in the shell, at the current one.",
     .example = "p = (d - 1)^2; save(\"work.fds\")\nclear(p); load(\"work.fds\"); p",
     .parameters = {{.name = "path", .type = TAKES_PATH}},
     .run = run_load},
};

const BuiltinGroup workspace_builtins = {"The shell", builtins, COUNT_OF(builtins)};
