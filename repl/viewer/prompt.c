#include "repl/viewer/prompt.h"

#include <ctype.h>
#include <string.h>

#include "lang/text/utf8.h"
#include "lang/value/fields.h"
#include "repl/viewer/events.h"
#include "repl/viewer/moves.h"

/* Replaces the bytes from `start` to `end`, and puts the caret after the new ones. */
static void splice(Prompt *prompt, size_t start, size_t end, const char *bytes, size_t length)
{
    const char *const old = text_string(prompt->line);
    if (prompt->line->length - (end - start) + length > MAX_PROMPT_BYTES)
        return;
    Text line = {0};
    text_add_bytes(&line, old, start);
    text_add_bytes(&line, bytes, length);
    text_add(&line, old + end);
    text_clear(prompt->line);
    *prompt->line = line;
    prompt->caret = start + length;
}

static size_t character_before(const Prompt *prompt)
{
    const char *const line = text_string(prompt->line);
    size_t start = 0;
    for (size_t at = 0; at < prompt->caret; at += utf8_decode(line + at).length)
        start = at;
    return start;
}

static size_t character_after(const Prompt *prompt)
{
    const char *const rest = text_string(prompt->line) + prompt->caret;
    return prompt->caret + (*rest ? utf8_decode(rest).length : 0);
}

static size_t name_before(const Prompt *prompt)
{
    const char *const line = text_string(prompt->line);
    size_t start = prompt->caret;
    while (start && (isalnum((unsigned char)line[start - 1]) || line[start - 1] == '_'))
        start--;
    return start;
}

/* As far as the fields that begin so agree. */
static void complete_field(Prompt *prompt, ValueKinds kinds)
{
    const size_t start = name_before(prompt);
    const char *const typed = text_string(prompt->line) + start, *first = NULL;
    size_t common = 0;
    const Field *field;
    for (size_t i = 0; (field = field_at(i)); i++) {
        if (!(field->owners & kinds) || strncmp(field->name, typed, prompt->caret - start) != 0)
            continue;
        if (!first)
            common = strlen(first = field->name);
        while (strncmp(first, field->name, common) != 0)
            common--;
    }
    if (first)
        splice(prompt, start, prompt->caret, first, common);
}

static void edit(Prompt *prompt, Request request, int code)
{
    const size_t caret = prompt->caret, length = prompt->line->length;
    const size_t before = character_before(prompt);
    const char byte = (char)code;
    if (code == PRESS_LEFT)
        prompt->caret = before;
    else if (code == PRESS_RIGHT)
        prompt->caret = character_after(prompt);
    else if (code == PRESS_HOME || code == CONTROL('A'))
        prompt->caret = 0;
    else if (code == PRESS_END || code == CONTROL('E'))
        prompt->caret = length;
    else if (code == PRESS_BACKSPACE)
        splice(prompt, before, caret, "", 0);
    else if (code == PRESS_DELETE || code == CONTROL('D'))
        splice(prompt, caret, character_after(prompt), "", 0);
    else if (code == CONTROL('W'))
        splice(prompt, FLINT_MIN(name_before(prompt), before), caret, "", 0);
    else if (code == CONTROL('U'))
        splice(prompt, 0, caret, "", 0);
    else if (code == CONTROL('K'))
        splice(prompt, caret, length, "", 0);
    else if (code == PRESS_UP && *request.earlier)
        splice(prompt, 0, length, request.earlier, strlen(request.earlier));
    else if (code == '\t')
        complete_field(prompt, request.kinds);
    else if (code >= ' ' && code < PRESS_NONE)
        splice(prompt, caret, caret, &byte, 1);
}

static void trim(Prompt *prompt)
{
    Text *const line = prompt->line;
    splice(prompt, 0, strspn(text_string(line), " "), "", 0);
    while (line->length && line->bytes[line->length - 1] == ' ')
        text_truncate(line, line->length - 1);
}

bool prompt_for_line(Text *line, Viewer *viewer, Request request)
{
    Prompt prompt = {request.label, line, line->length};
    viewer->prompt = &prompt;
    Key key = viewer_await_key(viewer);
    for (; key.code != PRESS_ENTER && key.code != PRESS_ESCAPE && key.code != PRESS_NONE;
         key = viewer_await_key(viewer)) {
        if (viewer->placing.too_small && key.code == 'q')
            break;
        if (!viewer->level->kind->current &&
            (key.code == PRESS_PAGE_UP || key.code == PRESS_PAGE_DOWN))
            moves_press(viewer, key);
        else
            edit(&prompt, request, key.code);
    }
    viewer->prompt = NULL;
    trim(&prompt);
    return key.code == PRESS_ENTER;
}
