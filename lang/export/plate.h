/* The pictures of one value on a page: a single one, or a captioned grid of equal cells. */
#ifndef FDS_LANG_EXPORT_PLATE_H
#define FDS_LANG_EXPORT_PLATE_H

#include "lang/export/scene.h"
#include "lang/show/drawn.h"

enum { PLATE_MAX_PICTURES = 100000 };

#define PLATE_WIDTH 450.0 /* the text of an A4 or letter page */
#define PLATE_GUTTER 20.0
#define CAPTION_HEIGHT 15.0

typedef struct {
    Value *const *items;
    size_t count;
    bool captioned;
    double cell_width;
    size_t across;
} Plate;

/* For a value that passes drawn_check, from which it borrows. */
bool plate_open(Plate *plate, Task *task, Value *const *value);
/* Fails, naming the limit, for more pictures than an export may hold. */
bool plate_check_count(Task *task, size_t count);

/* The pictures of one row of the grid. */
typedef struct {
    Scene *scenes;
    size_t first, count;
    double top, bottom; /* around the vertices, with the captions */
} PlateRow;

/* The row that starts at item `first`. Clear it even if this fails. */
bool plate_row_init(PlateRow *row, Task *task, const Plate *plate, size_t first);
void plate_row_clear(PlateRow *row);

#endif
