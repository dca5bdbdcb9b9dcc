#include "lang/export/plate.h"

#include <math.h>

#include "core/base/memory.h"
#include "lang/text/utf8.h"

bool plate_check_count(Task *task, size_t count)
{
    return count <= PLATE_MAX_PICTURES ||
           task_fail(task, TASK_TOO_LARGE,
                     "there are %zu pictures, and the limit is %d; take a part such as L[1..100], "
                     "or use CSV or JSON",
                     count, PLATE_MAX_PICTURES);
}

static void measure_item(Plate *plate, Task *task, Value *item, bool in_list)
{
    Scene scene;
    Text caption = {0};
    if (scene_init(&scene, task, figure_of_value(item)) && in_list)
        caption_add(&caption, task, item, NOTATION_UNICODE);
    const double caption_width =
        DIGIT_WIDTH * (double)utf8_width(text_string(&caption), caption.length);
    plate->cell_width =
        fmax(plate->cell_width, fmax(scene.bounds.right - scene.bounds.left, caption_width));
    plate->captioned |= caption.length > 0;
    text_clear(&caption);
    scene_clear(&scene);
}

bool plate_open(Plate *plate, Task *task, Value *const *value)
{
    const bool is_list = !value_has_figure(*value);
    *plate = (Plate){.items = is_list ? (*value)->list->items : value,
                     .count = is_list ? (*value)->list->length : 1};
    if (!plate_check_count(task, plate->count))
        return false;
    task_begin(task, "drawing", 2 * plate->count);
    for (size_t i = 0; i < plate->count && !task_stopped(task); i++) {
        measure_item(plate, task, plate->items[i], is_list);
        task_advance(task, 1);
    }
    const double fit = floor((PLATE_WIDTH + PLATE_GUTTER) / (plate->cell_width + PLATE_GUTTER));
    plate->across = (size_t)fmax(1, fmin(fit, (double)plate->count));
    return !task_stopped(task);
}

bool plate_row_init(PlateRow *row, Task *task, const Plate *plate, size_t first)
{
    *row = (PlateRow){.scenes = memory_alloc(plate->across, sizeof(Scene)), .first = first};
    while (row->count < plate->across && first + row->count < plate->count) {
        Scene *const scene = &row->scenes[row->count];
        if (!scene_init(scene, task, figure_of_value(plate->items[first + row->count++])))
            return false;
        row->top = fmax(row->top, scene->bounds.top);
        row->bottom = fmin(row->bottom, scene->bounds.bottom);
        task_advance(task, 1);
    }
    row->bottom -= plate->captioned ? CAPTION_HEIGHT : 0;
    return true;
}

void plate_row_clear(PlateRow *row)
{
    for (size_t i = 0; i < row->count; i++)
        scene_clear(&row->scenes[i]);
    memory_free(row->scenes);
    *row = (PlateRow){0};
}
