/* Where things go on the screen. The picture gets the room. */
#include "ui/parts.h"

enum {
    NARROWEST_BESIDE = 68, /* columns, for the panel to stand beside the picture */
    LOWEST_BELOW = 22,     /* rows, for it to go below */
    NARROWEST_PANEL = 36,
    WIDEST_PANEL = 64,
};

Layout layout_of(const Viewer *viewer)
{
    const int width = viewer->width;
    const int height = viewer->height;
    const int top = height >= 6;
    const int body = height - top - (height >= 6) - (height >= 3);
    Layout layout = {.title = {1, 0, width - 2, top},
                     .picture = {width > 8, top, width - 2 * (width > 8), body}};
    if (viewer->document.figure && figure_is_text(viewer->document.figure))
        layout.picture = (Rect){layout.picture.x, 2 * top, layout.picture.width, body - top};
    const bool editing = viewer->mode == MODE_EDITOR;
    if (!editing && (viewer->panel_hidden || viewer->outlook.tiled || !viewer->document.figure))
        return layout;
    if (width >= NARROWEST_BESIDE) {
        const int panel = CLAMP(width / 4 + 16, NARROWEST_PANEL, WIDEST_PANEL);
        layout.rule = (Rect){width - panel - 2, 0, 1, top + body};
        layout.picture.width = layout.title.width = layout.rule.x - 1;
        layout.tabs = (Rect){width - panel, 0, panel, top};
        layout.panel = (Rect){width - panel, 2 * top, panel, body - top};
    } else if (height >= LOWEST_BELOW || editing) {
        layout.picture.height = top + body / 2 - layout.picture.y;
        layout.tabs = (Rect){1, top + body / 2, width - 2, 1};
        layout.panel = (Rect){1, layout.tabs.y + 1, width - 2, body - body / 2 - 1};
    }
    return layout;
}

void show_rule_line(Grid *grid, Rect rect)
{
    for (int y = rect.y; rect.width > 0 && y < rect.y + rect.height; y++)
        grid_text(grid, rect.x, y, 1, slice_of("│"), LOOK_DIM);
}

void show_error(Flow *flow, const Error *error)
{
    Buffer report = {0};
    error_add_report(&report, error, "");
    Slice rest = buffer_slice(&report);
    for (int line = 0; !slice_empty(rest); line++) {
        const Slice text = slice_take_until(&rest, '\n');
        const bool is_quote = *error->quote && (line == 1 || line == 2);
        (is_quote ? flow_line : flow_paragraph)(flow, line == 0 ? LOOK_ERROR : LOOK_PLAIN, "%.*s",
                                                (int)slice_length(text), text.start);
    }
    buffer_free(&report);
}
