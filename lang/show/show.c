#include "lang/show/show.h"

#include "lang/value/print.h"

void show_value(Output *output, const Value *value)
{
    value_print_bare(&output->text, output->task, value);
    text_add_char(&output->text, '\n');
}
