/* Time and peak memory of work done from cold, in a child process. */
#ifndef FDS_TESTS_BENCH_MEASURE_H
#define FDS_TESTS_BENCH_MEASURE_H

#include <stdbool.h>

typedef struct {
    double seconds, bytes;
    double processor_seconds; /* over all threads */
} Measure;

/* One of the two is given: a command, ending with NULL, or a function with its argument. */
typedef struct {
    const char *const *command;
    bool (*function)(int argument);
    int argument;
} Work;

/* The fastest of up to five runs, as many as start within two seconds. If the work fails, this
 * ends the program. */
Measure measure(Work work);

typedef struct {
    char text[32];
} TimeText;

/* "4.1 ms", "12 s" */
TimeText time_text(double seconds);

#endif
