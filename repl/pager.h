/* Another program that shows long output a screen at a time. */
#ifndef FDS_REPL_PAGER_H
#define FDS_REPL_PAGER_H

#include <stdbool.h>
#include <sys/types.h>
#include <termios.h>

typedef struct {
    pid_t process; /* 0 if none is running */
    int input;
    struct termios terminal;
} Pager;

/* Starts $FDS_PAGER, $PAGER, less or more. False if there is none, or the user wants none. */
bool pager_open(Pager *pager);
/* Waits until the reader leaves it. */
void pager_close(Pager *pager);

#endif
