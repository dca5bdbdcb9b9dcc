#include "lang/text/output.h"

Output output_open(Host *host, Task *task, OutputMode mode)
{
    if (mode == OUTPUT_PAGED && host->begin_page)
        host->begin_page(host);
    return (Output){.style = host->style(host), .task = task, .host = host, .mode = mode};
}

bool output_flush(Output *output)
{
    Text *const text = &output->text;
    if (text_stopped(text, output->task))
        return false;
    if (!output->host)
        return true;
    if (text->length && !output->unwanted)
        output->unwanted =
            !output->host->write(output->host, output->task, text->bytes, text->length);
    text_truncate(text, 0);
    return !output->unwanted;
}

bool output_close(Output *output)
{
    output_flush(output);
    text_clear(&output->text);
    if (output->mode == OUTPUT_PAGED && output->host->end_page)
        output->host->end_page(output->host, output->task);
    return !task_stopped(output->task);
}
