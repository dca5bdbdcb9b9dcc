#ifndef FDS_REPL_VERSION_H
#define FDS_REPL_VERSION_H

/* The Makefile reads this line. */
#define FDS_VERSION "1.0.0"

#endif
