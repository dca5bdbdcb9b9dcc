#include "lang/eval/interpreter.h"

#include <string.h>

#include "core/base/memory.h"
#include "core/base/stack.h"
#include "core/counts/cache.h"
#include "lang/builtins/builtin.h"
#include "lang/eval/evaluation.h"
#include "lang/syntax/encoding.h"
#include "lang/syntax/parser.h"
#include "lang/text/file.h"

Interpreter *interpreter_new(Host *host, int threads)
{
    stack_mark();
    Interpreter *const interpreter = memory_alloc(1, sizeof *interpreter);
    interpreter->host = host;
    interpreter->cache = count_cache_new();
    task_init(&interpreter->task, threads);
    for (Variable variable = 0; variable < VARIABLE_COUNT; variable++)
        symbols_intern(&interpreter->symbols, variable_name(variable))->indeterminate =
            value_variable(variable);
    const Builtin *builtin;
    for (size_t i = 0; (builtin = builtin_at(i)); i++)
        symbols_intern(&interpreter->symbols, builtin->name)->builtin = builtin;
    return interpreter;
}

void interpreter_free(Interpreter *interpreter)
{
    symbols_clear(&interpreter->symbols);
    report_clear(&interpreter->report);
    count_cache_free(interpreter->cache);
    memory_free(interpreter->locals);
    memory_free(interpreter);
}

Host *interpreter_swap_host(Interpreter *interpreter, Host *host)
{
    Host *const former = interpreter->host;
    interpreter->host = host;
    return former;
}

Task *interpreter_task(Interpreter *interpreter)
{
    return &interpreter->task;
}

const Symbols *interpreter_symbols(const Interpreter *interpreter)
{
    return &interpreter->symbols;
}

/* Takes `script`. */
static Script *parse_bytes(Interpreter *interpreter, Script *script, const char *bytes,
                           size_t length)
{
    Task *const task = &interpreter->task;
    if (!task_stopped(task) && encoding_decode(&script->code, task, bytes, length, script->name) &&
        parse_script(script, task, &interpreter->symbols, &interpreter->report))
        return script;
    script_release(script);
    return NULL;
}

Script *interpreter_parse_bytes(Interpreter *interpreter, const char *name, const char *bytes,
                                size_t length)
{
    return parse_bytes(interpreter, script_new(name, false), bytes, length);
}

Script *interpreter_parse(Interpreter *interpreter, const char *name, const char *code)
{
    return interpreter_parse_bytes(interpreter, name, code, strlen(code));
}

/* Takes `script` and `content`. The task has failed if the content could not be read. */
static Script *parse_content(Interpreter *interpreter, Script *script, Text *content)
{
    script = parse_bytes(interpreter, script, text_string(content), content->length);
    text_clear(content);
    return script;
}

Script *interpreter_parse_file(Interpreter *interpreter, const char *path)
{
    Text content = {0};
    file_read(&content, &interpreter->task, path);
    return parse_content(interpreter, script_new(path, true), &content);
}

Script *interpreter_parse_stream(Interpreter *interpreter, const char *name, int descriptor)
{
    Text content = {0};
    file_read_descriptor(&content, &interpreter->task, descriptor, name);
    return parse_content(interpreter, script_new(name, false), &content);
}

Scope enter_scope(Interpreter *interpreter, Script *script)
{
    const Scope outer = interpreter->scope;
    interpreter->scope = (Scope){.script = script, .first_local = interpreter->local_count};
    return outer;
}

bool interpreter_run(Interpreter *interpreter, Script *script, Echo echo)
{
    const Scope outer = enter_scope(interpreter, script);
    bool done = true;
    for (const Node *statement = script->statements; done && statement;
         statement = statement->next) {
        if (echo == ECHO_STATEMENTS)
            echo_statement(interpreter, statement);
        done = execute(interpreter, statement);
    }
    interpreter->scope = outer;
    return done;
}

Value *interpreter_evaluate(Interpreter *interpreter, Script *script, const Value *subject)
{
    const Scope outer = enter_scope(interpreter, script);
    interpreter->scope.subject = subject;
    const Node *const node = script->statements;
    Value *value = NULL;
    if (node && node->kind == NODE_ASSIGNMENT)
        report_hint(&interpreter->report, "to compare, write ==");
    if (node && !node->next && node->kind < NODE_ASSIGNMENT)
        value = evaluate(interpreter, node);
    else
        fail_at(interpreter, (Span){0, 0}, "expected one expression");
    interpreter->scope = outer;
    return value;
}

Value *blame(Interpreter *interpreter, Span span)
{
    report_locate(&interpreter->report, interpreter->scope.script, span);
    return NULL;
}

Value *fail_at(Interpreter *interpreter, Span span, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    task_vfail(&interpreter->task, TASK_INVALID, format, arguments);
    va_end(arguments);
    return blame(interpreter, span);
}

bool interpreter_wants_more(const Interpreter *interpreter)
{
    return interpreter->report.incomplete;
}

bool interpreter_failed_in_code(const Interpreter *interpreter)
{
    return report_is_located(&interpreter->report);
}

const char *interpreter_hint(const Interpreter *interpreter)
{
    return text_string(&interpreter->report.hint);
}

void interpreter_recover(Interpreter *interpreter)
{
    report_clear(&interpreter->report);
    task_reset(&interpreter->task);
}

void interpreter_warn_of_failure(Interpreter *interpreter)
{
    Host *const host = interpreter->host;
    Text message = {0};
    report_write(&message, &interpreter->report, &interpreter->task, host->colors_warnings);
    host->warn(host, text_string(&message));
    text_clear(&message);
    interpreter_recover(interpreter);
}
