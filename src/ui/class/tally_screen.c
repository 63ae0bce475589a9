/* What a class adds to the screen: the tally of a question, and a remark. */
#include "ui/class/class.h"
#include "ui/viewer.h"
#include "ui/widgets/widgets.h"

enum { COUNT_COLUMNS = 5 };

static void show_row(const TallyRow *row, int label_columns, size_t most, Flow *flow)
{
    const Look look = row->is_right ? LOOK_ACCENT : LOOK_PLAIN;
    const char *bar = flow->grid->ascii ? "#" : "▆"; /* a full block would touch the next row's */
    flow_put(flow, look, "%s ", !row->is_right ? " " : flow->grid->ascii ? "*" : "✓");
    grid_text(flow->grid, flow->rect.x + flow->x, flow->rect.y + flow->y, label_columns,
              slice_of(row->label), look);
    flow->x += label_columns;
    flow_put(flow, look, "%*zu ", COUNT_COLUMNS, row->count);
    for (size_t left = (row->count * (size_t)flow_columns_left(flow) + most - 1) / most; left > 0;
         left--)
        flow_put(flow, (Look){row->is_right ? COLOR_ACCENT : COLOR_DIM}, "%s", bar);
    flow_newline(flow);
}

static void show_tally(const AnswerTally *tally, int bottom, Grid *grid)
{
    const int rows = MIN(MAX((int)tally->count, 1), grid->height / 2);
    const Rect box = {0, bottom - 1 - rows, grid->width, rows + 1};
    Flow flow = flow_in(grid, (Rect){1, box.y, box.width - 2, box.height});
    int columns = 0;
    for (size_t i = 0; i < tally->count; i++)
        columns = MAX(columns, grid_measure(grid, slice_of(tally->rows[i].label)));
    grid_clear(grid, box);
    flow_put(&flow, LOOK_DIM, "── %zu of %zu answered ", tally->answered, tally->students);
    widget_rule(&flow);
    for (size_t i = 0; i < MIN(tally->count, (size_t)rows); i++)
        show_row(&tally->rows[i], MIN(columns, box.width * 3 / 5), MAX(tally->answered, 1), &flow);
}

/* Shows the remark, and returns what the status line starts with. */
static const char *show_beside_joining(const Room *room, int row, Grid *grid)
{
    const bool is_above = row < grid->height - 2;
    const int x = is_above ? 1 : 1 + grid_measure(grid, buffer_slice(&room->joining)) + ROOM_GAP;
    if (grid->height >= 6) {
        grid_clear(grid, (Rect){0, row, grid->width, 1});
        grid_text(grid, x, row, grid->width - 1 - x, buffer_slice(&room->remark), LOOK_DIM);
    }
    return room->joining.bytes;
}

const char *tally_screen_show(const Viewer *viewer, const char *remark, Grid *grid)
{
    const Room *room = &viewer->room;
    const Live *live = &room->live;
    if (!room_is_live(room) || (viewer->mode->hides_lesson && room->presents))
        return remark;
    if (!room->presents && !room->status.follows)
        return *remark ? remark : "Your teacher is presenting. Ctrl-T follows.";
    const int row = grid->height - 2 - room_remark_rows(room, grid->width);
    if (live->stage >= STAGE_TALLY && grid->height >= 8)
        show_tally(&live->tally, row, grid);
    if (*remark && (live->stage == STAGE_NONE || room->remark.length + room->joining.length == 0))
        return remark;
    if (room->joining.length > 0)
        return show_beside_joining(room, row, grid);
    return room->presents || room->remark.length > 0
               ? buffer_text(&room->remark)
               : "You are following your teacher. Any key lets you look for yourself.";
}
