/* Facts about the terminal. */
#ifndef FDS_REPL_TERMINAL_H
#define FDS_REPL_TERMINAL_H

#include <stdbool.h>

typedef struct {
    int columns, rows;
} TerminalSize;

/* Zero if the descriptor is no terminal. */
TerminalSize terminal_size(int descriptor);
/* A terminal, and not a dumb one. */
bool terminal_is_capable(int descriptor);
bool is_regular_file(int descriptor);
/* Takes the character set, and nothing else, from the user's locale. True if it is UTF-8. */
bool terminal_adopt_locale(void);

#endif
