/* A real terminal for a test: a tmux server of its own, 80 by 24, in a scratch directory. It runs
 * sh with the prompt "$ ", where `fds` is the program under test. Use it as
 * TestSuite(name, .init = tmux_start, .fini = tmux_stop). */
#ifndef FDS_TESTS_SUPPORT_TMUX_H
#define FDS_TESTS_SUPPORT_TMUX_H

#include "lang/text/text.h"

void tmux_start(void);
void tmux_stop(void);

/* Keys by tmux's names, separated by spaces: "j Down C-c Enter". */
void tmux_press(const char *keys);
/* The bytes as they are. */
void tmux_type(const char *bytes);
/* Types a line, and presses Enter. */
PRINTF_LIKE(1, 2) void tmux_enter(const char *format, ...);
void tmux_resize(int columns, int rows);
/* Closes the terminal under whatever runs in it, and opens a new one. */
void tmux_hang_up(void);

/* The screen as it is now, plain or with its colour sequences. Valid until the next call. */
const char *tmux_screen(void);
const char *tmux_screen_in_color(void);

/* These wait, and fail the test with the screen if they wait in vain. */
void tmux_expect(const char *text);
void tmux_expect_gone(const char *text);
/* That a format such as "#{alternate_on}" has this value. */
void tmux_expect_state(const char *format, const char *value);

#endif
