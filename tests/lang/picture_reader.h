/* Reads a figure back from its text, knowing only what the manual says about pictures. */
#ifndef FDS_TESTS_LANG_PICTURE_READER_H
#define FDS_TESTS_LANG_PICTURE_READER_H

#include "lang/picture/figure.h"

/* Draws the figure in both alphabets and at both sizes, and fails the test unless the text gives
 * back the same vertices, labels and edges. */
void assert_reads_back(const Figure *figure);

#endif
