#include "core/base/stack.h"

#include "core/base/machine.h"

/* What the deepest builtin may need on top. */
enum { MARGIN = 1024 * 1024 };

static _Thread_local uintptr_t floor_address;

void stack_mark(void)
{
    const size_t size = machine_stack_size();
    const size_t usable = size / 2 > MARGIN ? size - MARGIN : size / 2;
    floor_address = (uintptr_t)__builtin_frame_address(0) - usable;
}

bool stack_has_room(Task *task)
{
    return (uintptr_t)__builtin_frame_address(0) > floor_address ||
           task_fail(task, TASK_TOO_LARGE, "the recursion is too deep for the stack");
}
