/* What was typed: a file of plain lines that is only ever appended to, one write to a line, so
 * that shells can share it. Trouble with the file is never an error. */
#ifndef FDS_REPL_HISTORY_H
#define FDS_REPL_HISTORY_H

/* Gives Readline the end of the file. */
void history_recall(void);
void history_record(const char *lines);

#endif
