#include "ui/layout.h"

#include <stdio.h>

enum {
    NARROWEST_BESIDE = 68,   /* columns, for the panel to stand beside the picture */
    LOWEST_BELOW = 22,       /* rows, for it to go below */
    LOWEST_WITH_MARGIN = 16, /* rows, to spare one between the title and the picture */
    NARROWEST_PANEL = 36,
    WIDEST_PANEL = 64,
    LINES_ABOVE = 5,
    ROWS_FOR_RULES = 5, /* that a slide's text leaves to the panel */
    ROWS_FOR_TABLE = 10,
    WIDEST_TEXT = 72, /* of a slide with no figure */
    SLIDE_FRAME = 2,  /* rows, for its title and its foot */
    ROOMY_SLIDE = 15, /* rows, to spare one above its text and one below */
};

/* The picture keeps two fifths of the height, and text in its place only a few lines. */
static int wide_panel_rows(const Viewer *viewer, int rows)
{
    const Picture *picture = &viewer->pane.picture;
    if (!picture->figure || !picture->tab->wide_panel || viewer->mode->edits ||
        view_is_tiled(&picture->view))
        return 0;
    return rows - MIN(picture->tab->write ? LINES_ABOVE : rows * 2 / 5 + 1, rows / 2);
}

static bool has_second_figure(const Viewer *viewer)
{
    return viewer_in_lesson(viewer) && deck_slide(&viewer->deck)->figures[1].text &&
           !viewer->mode->edits;
}

/* A slide's text stands in the panel's place, even if the panel has nothing. */
static bool wants_panel(const Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    if (viewer->window.panel_hidden || view_is_tiled(&picture->view) || !picture->figure)
        return false;
    if (has_second_figure(viewer) && picture_is_plain(picture))
        return picture_has_chosen_parts(picture) && picture_parts(picture) != 0;
    return picture_parts(picture) != 0 || viewer_in_lesson(viewer);
}

static int rows_over_status(const Viewer *viewer)
{
    const Rect screen = {0, 0, viewer->window.width, viewer->window.height};
    return MAX(prompt_rows(&viewer->status.prompt, screen, viewer->display.glyphs == GLYPHS_ASCII),
               room_remark_rows(&viewer->room, viewer->window.width));
}

/* As if the screen were only so high. */
static Layout figure_layout(const Viewer *viewer, int height)
{
    const Picture *picture = &viewer->pane.picture;
    const int width = viewer->window.width;
    const int top = height >= 6;
    const int rows = height - top - (height >= 6) - (height >= 3) - rows_over_status(viewer);
    const int body = rows - wide_panel_rows(viewer, rows);
    Layout layout = {.title = {1, 0, width - 2, top},
                     .wide_panel = {1, top + body, width - 2, rows - body},
                     .picture = {width > 8, top, width - 2 * (width > 8), body}};
    if (height >= LOWEST_WITH_MARGIN || (picture->figure && picture->tab->write))
        layout.picture = (Rect){layout.picture.x, 2 * top, layout.picture.width, body - top};
    const bool needs_panel = viewer->mode->edits;
    if (!needs_panel && !wants_panel(viewer))
        return layout;
    if (width >= NARROWEST_BESIDE) {
        const int panel = CLAMP(width / 4 + 16, NARROWEST_PANEL, WIDEST_PANEL);
        layout.divider = (Rect){width - panel - 2, 0, 1, top + body};
        layout.picture.width = layout.title.width = layout.divider.x - 1;
        layout.tabs = (Rect){width - panel, 0, panel, top};
        layout.panel = (Rect){width - panel, 2 * top, panel, body - top};
    } else if (height >= LOWEST_BELOW || needs_panel) {
        layout.picture.height = top + body / 2 - layout.picture.y;
        layout.tabs = (Rect){1, top + body / 2, width - 2, 1};
        layout.panel = (Rect){1, layout.tabs.y + 1, width - 2, body - body / 2 - 1};
    }
    return layout;
}

SlideText layout_slide_text(const Viewer *viewer)
{
    return (SlideText){deck_slide(&viewer->deck), viewer->deck.pauses,
                       viewer->display.glyphs == GLYPHS_ASCII};
}

/* Returns its rows. The slide's number stands to its right. */
static int place_title(const Viewer *viewer, Layout *layout, Rect room)
{
    const Deck *deck = &viewer->deck;
    room.width -= snprintf(NULL, 0, " %zu/%zu", deck->at + 1, deck->lesson.slides.count);
    room.width -= deck->task ? 2 : 0; /* for its tick */
    const int rows = slide_title_rows(layout_slide_text(viewer), room.width);
    room.height = CLAMP(rows, 1, room.height / 3);
    layout->slide_title = room;
    return room.height;
}

/* Returns the rows taken. They hold what is still to be revealed, so that nothing moves then. */
static int place_slide(const Viewer *viewer, Layout *layout, Rect room, bool spares_rows)
{
    SlideText whole = layout_slide_text(viewer);
    whole.pauses = slide_pauses(whole.slide);
    if (room.height <= SLIDE_FRAME)
        return 0;
    const int more = place_title(viewer, layout, room) - 1;
    room.y += more;
    room.height -= more;
    const int wanted = slide_text_rows(whole, room.width);
    const int gap =
        room.height >= ROOMY_SLIDE || (spares_rows && wanted + SLIDE_FRAME + 2 <= room.height);
    const int rows = MIN(wanted, room.height - SLIDE_FRAME - 2 * gap);
    layout->slide_text = (Rect){room.x, room.y + 1 + gap, room.width, rows};
    layout->slide_foot = (Rect){room.x, room.y + 1 + rows + 2 * gap, room.width, 1};
    return more + rows + SLIDE_FRAME + 2 * gap;
}

static Layout slide_alone(const Viewer *viewer, int rows)
{
    const int wanted = slide_text_columns(layout_slide_text(viewer));
    const int width = CLAMP(viewer->window.width - 2, 1, MAX(wanted, WIDEST_TEXT));
    Rect room = {(viewer->window.width - width) / 2, 0, width, rows};
    Layout layout = {0};
    const int down = (rows - place_slide(viewer, &layout, room, true)) / 3;
    layout.slide_title.y += down;
    layout.slide_text.y += down;
    layout.slide_foot.y += down;
    return layout;
}

/* The editor, and a tab with steps, need half. The first tab can do with what the text leaves. */
static Layout slide_over_panel(const Viewer *viewer, Layout layout, int rows)
{
    const Picture *picture = &viewer->pane.picture;
    const unsigned parts = picture_parts(picture);
    const bool needs_half = viewer->mode->edits || (parts != 0 && !picture_is_plain(picture));
    const int kept = parts == 0                     ? 0
                     : parts & PART_BIT(PART_TABLE) ? ROWS_FOR_TABLE
                                                    : ROWS_FOR_RULES;
    const Rect room = {layout.panel.x, 0, layout.panel.width - 1,
                       needs_half ? rows / 2 : MAX(rows - kept, rows / 2)};
    layout.tabs.y = place_slide(viewer, &layout, room, true);
    layout.panel.y = layout.tabs.y + 1 + (rows >= 2 * ROOMY_SLIDE && (parts & PART_BIT(PART_TABS)));
    layout.panel.height = parts != 0 || viewer->mode->edits ? rows - layout.panel.y : 0;
    return layout;
}

static Layout slide_over_all(const Viewer *viewer, int rows)
{
    const Rect room = {1, 0, viewer->window.width - 2, rows * 2 / 5};
    Layout slide = {0};
    const int taken = place_slide(viewer, &slide, room, false);
    Layout layout = figure_layout(viewer, viewer->window.height - taken);
    Rect *const parts[] = {&layout.title, &layout.picture,    &layout.tabs,
                           &layout.panel, &layout.wide_panel, &layout.divider};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        parts[i]->y += taken;
    layout.slide_title = slide.slide_title;
    layout.slide_text = slide.slide_text;
    layout.slide_foot = slide.slide_foot;
    return layout;
}

static Layout one_figure_layout(const Viewer *viewer)
{
    const Layout layout = figure_layout(viewer, viewer->window.height);
    const int rows = viewer->window.height - 2 - rows_over_status(viewer);
    if (!viewer_in_lesson(viewer))
        return layout;
    if (!deck_slide(&viewer->deck)->figures[0].text)
        return slide_alone(viewer, rows);
    if (layout.divider.width > 0 && layout.wide_panel.height == 0 &&
        slide_text_columns(layout_slide_text(viewer)) < layout.panel.width)
        return slide_over_panel(viewer, layout, rows);
    return slide_over_all(viewer, rows);
}

Layout layout_of(const Viewer *viewer)
{
    Layout layout = one_figure_layout(viewer);
    if (has_second_figure(viewer)) {
        const int half = (layout.picture.width - 2) / 2;
        layout.second = layout.picture;
        layout.second.x += layout.picture.width - half;
        layout.second.width = layout.picture.width = layout.title.width = half;
    }
    return layout;
}

Frame layout_frame(const Viewer *viewer)
{
    const Rect rect = layout_of(viewer).picture;
    return display_frame(viewer->display, MAX(rect.width, 1), MAX(rect.height, 1));
}
