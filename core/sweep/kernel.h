/* The steps of the sweep, compiled from steps.h once for each instruction set. Both halves return
 * early, leaving nonsense, if the task stops. */
#ifndef FDS_CORE_SWEEP_KERNEL_H
#define FDS_CORE_SWEEP_KERNEL_H

#include "core/sweep/workspace.h"

#if defined(__x86_64__) && defined(__GNUC__)
#define SWEEP_HAS_X86 1
#else
#define SWEEP_HAS_X86 0
#endif

typedef struct {
    /* Steps 1 and 2: from the level to the crossing. */
    void (*leave_level)(Workspace *work);
    /* Steps 3 and 4: from the crossing to the next level. */
    void (*enter_level)(Workspace *work);
} Kernel;

extern const Kernel kernel_plain;
#if SWEEP_HAS_X86
extern const Kernel kernel_avx2, kernel_avx512;
#endif

#endif
