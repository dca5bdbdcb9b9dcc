/* How text for people should look. */
#ifndef FDS_LANG_TEXT_STYLE_H
#define FDS_LANG_TEXT_STYLE_H

#include <stdbool.h>

typedef struct {
    bool unicode;
    bool color;
    int width; /* of the terminal; 0 if there is none, and then nothing is shortened */
} Style;

#endif
