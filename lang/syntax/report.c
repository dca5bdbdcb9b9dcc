#include "lang/syntax/report.h"

#include <string.h>

#include "lang/text/utf8.h"

/* Of a long line, this many bytes are shown on each side of the place. */
enum { CONTEXT_BYTES = 60, CALLERS_SHOWN = 4 };

void report_clear(Report *report)
{
    Text *const texts[] = {&report->place,   &report->excerpt, &report->caret,
                           &report->details, &report->hint,    &report->callers};
    for (size_t i = 0; i < COUNT_OF(texts); i++)
        text_clear(texts[i]);
    *report = (Report){0};
}

bool report_is_located(const Report *report)
{
    return report->place.length > 0;
}

/* What cannot be shown, or would steer the terminal, becomes a question mark. */
static void add_printable(Text *text, const char *bytes, size_t length)
{
    for (size_t at = 0; at < length;) {
        const Character next = utf8_decode(bytes + at);
        if (next.code == '\t')
            text_add(text, "    ");
        else if (next.code == UTF8_INVALID || (next.code >= 0x7F && next.code < 0xA0) ||
                 (next.code < ' ' && next.code != '\n'))
            text_add_char(text, '?');
        else
            text_add_bytes(text, bytes + at, next.length);
        at += next.length;
    }
}

static void add_place(Text *text, const Script *script, uint32_t position)
{
    const char *const code = text_string(&script->code);
    size_t line = 1, column = 1;
    for (size_t at = 0; at < position; at += utf8_decode(code + at).length) {
        line += code[at] == '\n';
        column = code[at] == '\n' ? 1 : column + 1;
    }
    add_printable(text, script->name, strlen(script->name));
    text_printf(text, ":%zu:%zu", line, column);
}

static uint32_t character_start(const char *code, uint32_t position)
{
    for (int back = 0; back < 3 && position && (code[position] & 0xC0) == 0x80; back++)
        position--;
    return position;
}

static size_t text_width(const Text *text)
{
    return utf8_width(text_string(text), text->length);
}

static void quote_line(Report *report, const Script *script, Span span)
{
    const char *const code = text_string(&script->code);
    const Span line = script_line_at(script, span.start);
    Span shown = line;
    if (line.end - line.start > 2 * CONTEXT_BYTES) {
        if (span.start - line.start > CONTEXT_BYTES)
            shown.start = character_start(code, span.start - CONTEXT_BYTES);
        if (line.end - span.start > CONTEXT_BYTES)
            shown.end = character_start(code, span.start + CONTEXT_BYTES);
    }
    const uint32_t end = span.end < shown.end ? span.end : shown.end;
    Text *const excerpt = &report->excerpt;
    text_add(excerpt, shown.start > line.start ? "..." : "");
    add_printable(excerpt, code + shown.start, span.start - shown.start);
    const size_t before = text_width(excerpt);
    add_printable(excerpt, code + span.start, end - span.start);
    const size_t width = text_width(excerpt) - before;
    add_printable(excerpt, code + end, shown.end - end);
    text_add(excerpt, shown.end < line.end ? "..." : "");
    text_add_repeated(&report->caret, " ", before);
    text_add_char(&report->caret, '^');
    text_add_repeated(&report->caret, "~", width ? width - 1 : 0);
}

void report_locate(Report *report, const Script *script, Span span)
{
    if (report_is_located(report))
        return;
    add_place(&report->place, script, span.start);
    quote_line(report, script, span);
}

void report_hint(Report *report, const char *format, ...)
{
    if (report->hint.length)
        return;
    va_list arguments;
    va_start(arguments, format);
    text_vprintf(&report->hint, format, arguments);
    va_end(arguments);
}

void report_caller(Report *report, const char *verb, const Script *script, Span span)
{
    if (report->caller_count++ >= CALLERS_SHOWN)
        return;
    text_printf(&report->callers, "  %s from ", verb);
    add_place(&report->callers, script, span.start);
    text_add_char(&report->callers, '\n');
}

static void add_colored(Text *text, const char *string, const char *color, bool in_color)
{
    if (in_color)
        text_printf(text, "\033[%sm%s\033[0m", color, string);
    else
        text_add(text, string);
}

void report_write(Text *text, const Report *report, const Task *task, bool in_color)
{
    if (task->status == TASK_INTERRUPTED) {
        text_printf(text, "%s\n", task->cause);
        return;
    }
    text_printf(text, "%s: ", report_is_located(report) ? text_string(&report->place) : "fds");
    add_colored(text, "error:", "1;31", in_color);
    if (report->builtin)
        text_printf(text, " %s:", report->builtin);
    text_add_char(text, ' ');
    add_printable(text, task->cause, strlen(task->cause));
    text_add_char(text, '\n');
    if (report_is_located(report)) {
        text_printf(text, "    %s\n    ", text_string(&report->excerpt));
        add_colored(text, text_string(&report->caret), "1;31", in_color);
        text_add_char(text, '\n');
    }
    add_printable(text, text_string(&report->details), report->details.length);
    if (report->hint.length) {
        add_colored(text, "  hint: ", "36", in_color);
        add_printable(text, report->hint.bytes, report->hint.length);
        text_add_char(text, '\n');
    }
    text_add(text, text_string(&report->callers));
    if (report->caller_count > CALLERS_SHOWN)
        text_printf(text, "  and %zu more\n", report->caller_count - CALLERS_SHOWN);
}
