#include <stdlib.h>

#include "ui/viewer.h"

enum { COLUMN_WIDTH = 40, MOST_COLUMNS = 4, FOOTER_ROWS = 2 };

/* A place on the card, whose columns run on from page to page. */
typedef struct {
    int column, row;
} Slot;

typedef struct {
    int columns, rows, pages;
} Paging;

static Card card_of(const Viewer *viewer)
{
    const Mode *mode = viewer->mode;
    Card card = {0};
    for (const KeyGroup *const *group = mode->keys; *group; group++) {
        const Binding *bindings = (*group)->bindings;
        if ((*group)->topic)
            card_add(&card, (*group)->topic, NULL);
        for (size_t i = 0; i < (*group)->count; i++)
            if (bindings[i].help && binding_applies(&bindings[i], viewer))
                card_add(&card, bindings[i].keys, bindings[i].help);
    }
    if (mode->add_help)
        mode->add_help(viewer, &card);
    return card;
}

/* Given the slot of the row before. A section is split only if no column could hold it. */
static Slot slot_of(const Card *card, size_t index, Slot before, int rows)
{
    if (index == 0)
        return (Slot){0, 0};
    const bool is_heading = !card->items[index].meaning;
    const int row = before.row + 1 + is_heading;
    const int kept_together = is_heading ? card_section_rows(card, index) : 1;
    return row + kept_together <= rows ? (Slot){before.column, row} : (Slot){before.column + 1, 0};
}

static int columns_needed(const Card *card, int rows)
{
    Slot slot = {0};
    for (size_t i = 0; i < card->count; i++)
        slot = slot_of(card, i, slot, rows);
    return slot.column + 1;
}

static int longest_section(const Card *card)
{
    int longest = 1;
    for (size_t i = 0; i < card->count; i += (size_t)card_section_rows(card, i))
        longest = MAX(longest, card_section_rows(card, i));
    return longest;
}

/* A card that fits one page is spread evenly over its columns. */
static Paging paging_of(const Card *card, int width, int height)
{
    const int columns = CLAMP(width / COLUMN_WIDTH, 1, MOST_COLUMNS);
    const int longest = longest_section(card);
    int rows = MAX(height - FOOTER_ROWS, 1);
    while (rows > longest && columns_needed(card, rows - 1) <= columns)
        rows--;
    const int needed = columns_needed(card, rows);
    return (Paging){MIN(columns, needed), rows, (needed + columns - 1) / columns};
}

void help_open(Viewer *viewer)
{
    viewer->help_page = 1;
}

void help_take(Viewer *viewer, Keystroke key)
{
    Card card = card_of(viewer);
    const int pages = paging_of(&card, viewer->window.width, viewer->window.height).pages;
    const bool more = (key == ' ' || key == PRESS_PAGE_DOWN) && viewer->help_page < pages;
    viewer->help_page = more ? viewer->help_page + 1 : 0;
    free(card.items);
}

static void show_footer(Flow *line, int page, int pages)
{
    if (pages > 1)
        flow_put(line, LOOK_PLAIN, "%d/%d  ", page, pages);
    flow_put(line, LOOK_DIM, "%s",
             page < pages ? "Space shows more; any other key goes back."
                          : "Any key goes back. 'man frond' has the rest.");
}

void help_show(const Viewer *viewer, Grid *grid)
{
    Card card = card_of(viewer);
    const Paging paging = paging_of(&card, grid->width, grid->height);
    const int page = MIN(viewer->help_page, paging.pages);
    const int left = MAX((grid->width - paging.columns * COLUMN_WIDTH) / 2, 0) + 1;
    const int top = MAX((grid->height - paging.rows - FOOTER_ROWS) / 2, 0);
    Slot slot = {0};
    for (size_t i = 0; i < card.count; i++) {
        slot = slot_of(&card, i, slot, paging.rows);
        const int x = left + slot.column % paging.columns * COLUMN_WIDTH;
        if (slot.column / paging.columns + 1 == page)
            card_show_row(&card.items[i], grid,
                          (Rect){x, top + slot.row, MIN(COLUMN_WIDTH - 2, grid->width - x), 1});
    }
    Flow footer = flow_in(grid, (Rect){left, top + paging.rows + 1, grid->width - left, 1});
    show_footer(&footer, page, paging.pages);
    free(card.items);
}
