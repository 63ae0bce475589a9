#include <stdio.h>

#include "base/text.h"
#include "explain/marks.h"
#include "ui/widgets/widgets.h"

enum { COLUMNS = 9, ROWS = 5, ARM_DOTS = 6, DIGITS = 4 };

bool axes_fit(const Picture *picture, Rect rect)
{
    return !view_is_tiled(&picture->view) && rect.width >= 3 * COLUMNS && rect.height >= 3 * ROWS;
}

Number axes_viewpoint(const Picture *picture)
{
    const Viewpoint viewpoint = picture_viewpoint(picture);
    Number both;
    snprintf(both.text, sizeof both.text, "%.20s,%.20s",
             number_rounded(viewpoint.azimuth, DIGITS).text,
             number_rounded(viewpoint.elevation, DIGITS).text);
    return both;
}

static void draw_axes(const Picture *picture, Display display, Grid *grid)
{
    const Arm axes[ARMS] = {{{1, 0, 0}, 'x'}, {{0, 1, 0}, 'y'}, {{0, 0, 1}, 'z'}};
    Canvas canvas = display_canvas(display, COLUMNS, ROWS, 1);
    const Point middle = {(canvas.width + 1) / 2.0, (canvas.height + 1) / 2.0};
    mark_arms(&canvas, middle, axes, picture_viewpoint(picture), ARM_DOTS, INK_PLAIN);
    display.pads = false;
    display_show(display, &canvas, picture_palette(picture), grid, grid_rect(grid));
    canvas_free(&canvas);
}

/* It hides no more of the figure than the box around its own ink. */
void axes_show(const Picture *picture, Display display, Grid *grid, Rect rect)
{
    const int bottom = rect.y + rect.height - 1;
    Grid mark = grid_new(COLUMNS, ROWS, grid->ascii);
    draw_axes(picture, display, &mark);
    const Rect used = grid_used(&mark, grid_rect(&mark));
    grid_copy(grid, rect.x + used.x, bottom - ROWS + used.y, &mark, used);
    grid_free(&mark);

    const Number numbers = axes_viewpoint(picture);
    const int spare = MAX(COLUMNS - text_width(slice_of(numbers.text)), 0);
    grid_text(grid, rect.x + spare / 2, bottom, rect.width, slice_of(numbers.text), LOOK_DIM);
}
