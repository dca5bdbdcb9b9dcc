/* The viewer is a stack of levels: a list, the steps of a decomposition, the editor, a page of
 * help. Each says what goes into the three panes and answers its own keys. Laying the panes out,
 * moving about in them and the commands on the current object are common to all. */
#ifndef FDS_REPL_VIEWER_LEVEL_H
#define FDS_REPL_VIEWER_LEVEL_H

#include "lang/explain/phrases.h"
#include "lang/host.h"
#include "lang/picture/figure.h"
#include "repl/viewer/keys.h"
#include "repl/viewer/pen.h"
#include "repl/viewer/tally.h"

typedef struct Facts Facts;
typedef struct Viewer Viewer;
typedef struct Level Level;

typedef enum { PANE_LIST, PANE_PICTURE, PANE_DATA, PANE_COUNT } Pane;

enum { NO_PLACE = -1 };

/* What a level shows. Phrases are in the notation of lang/explain/page.h. */
typedef struct {
    size_t first_row, row_count; /* of the list, that are on the screen */
    Pen list;                    /* a heading, and those rows */
    Phrase caption;
    Figure figure;
    int pointed; /* the place of a floor to point at and keep in sight, or NO_PLACE */
    Phrase data_title;
    Pen data;
    Text status;
    const char *keys; /* "key meaning|key meaning", the most useful first */
} Scene;

typedef struct {
    void (*compose)(Scene *scene, Viewer *viewer, Level *level);
    /* False if the key is not the level's own. May be NULL. */
    bool (*press)(Viewer *viewer, Level *level, int code);
    /* The object that commands act on, on loan. NULL for a page of text, which has no picture. */
    Value *(*current)(const Level *level);
    /* Frees the level. */
    void (*close)(Level *level);
} LevelKind;

/* The first member of each kind's own struct. */
struct Level {
    const LevelKind *kind;
    Level *below;
    Phrase name;
    bool has_list;
    size_t rows, top;
    size_t cursor; /* equal to `rows` if it is on none */
    Pane focus;
    Point scroll[PANE_COUNT]; /* of the picture and the data, from where they start */
    int followed;             /* the pointed place that was last brought into sight */
    Tally *tally;             /* or NULL */
};

typedef struct {
    Point corner;
    Extent extent;
} Area;

/* Where the last frame put things. A pane that is not shown has an empty area. */
typedef struct {
    Area panes[PANE_COUNT];
    bool is_tall[PANE_COUNT]; /* its content has rows out of sight */
    bool too_small, picture_is_wide;
} Placing;

/* A line being typed. */
typedef struct {
    const char *label;
    Text *line;
    size_t caret; /* in bytes */
} Prompt;

struct Viewer {
    Interpreter *interpreter;
    Task *task; /* the interpreter's, on which commands run */
    Style style;
    Display *display;
    Facts *facts;
    Level *level;
    Level *set_aside; /* the editor that was left last, if it had changes */
    Placing placing;
    bool zoomed;
    const Prompt *prompt; /* or NULL */
    Text message;         /* shown until the next key */
    Role message_role;
    Value *picked;
    bool leaving;
};

/* Without a display, facts or a level as yet. */
Viewer viewer_for(Interpreter *interpreter);

void viewer_push(Viewer *viewer, Level *level);
/* Takes the top level off, and hands it over. */
Level *viewer_pop(Viewer *viewer);
/* NULL is allowed. */
void level_close(Level *level);
/* Puts the cursor on a row, with its picture and data unscrolled. */
void level_go_to(Level *level, size_t row);

PRINTF_LIKE(3, 4) void viewer_say(Viewer *viewer, Role role, const char *format, ...);
/* Says why the viewer's task failed, after `preamble`, and lets it run again. */
void viewer_report(Viewer *viewer, const char *preamble);

#endif
