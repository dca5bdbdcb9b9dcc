/* Text on its way to the user. Add to `text`, and flush now and then if there may be much. */
#ifndef FDS_LANG_TEXT_OUTPUT_H
#define FDS_LANG_TEXT_OUTPUT_H

#include "lang/host.h"

typedef enum { OUTPUT_DIRECT, OUTPUT_PAGED } OutputMode;

typedef struct {
    Text text;
    Style style;
    Task *task;
    Host *host; /* if NULL, everything stays in `text` for the caller to take */
    OutputMode mode;
    bool unwanted;
} Output;

Output output_open(Host *host, Task *task, OutputMode mode);
/* False if the writer should stop: the task has failed, or the reader has seen enough. */
bool output_flush(Output *output);
/* Flushes and frees. False if the task has failed. */
bool output_close(Output *output);

#endif
