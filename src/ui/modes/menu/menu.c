#include "ui/modes/menu/menu.h"

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "ui/actions/actions.h"
#include "ui/class/class.h"

enum { LIST_WIDTH = 27, NARROWEST_WITH_PREVIEW = 50, LIST_TOP = 2, BOTTOM_ROWS = 2 };
enum { LONGEST_PASTED_SEARCH = 200 };

typedef struct {
    const Items *items;   /* the catalog's listing */
    unsigned version;     /* of that */
    ARRAY(size_t) shown;  /* those that match the search */
    size_t selected, top; /* among the shown, and among the rows */
    Field search;
    bool searching;
    Preview preview;
    SlideList slides;         /* of the chosen item */
    ARRAY(TaskCount) tallies; /* for each of the items; none until they are needed */
} Menu;

static void release(void *state)
{
    Menu *menu = state;
    free(menu->shown.items);
    free(menu->tallies.items);
    field_free(&menu->search);
    document_close(&menu->preview.document);
    grid_free(&menu->preview.grid);
}

static const Item *shown_item(const Menu *menu, size_t index)
{
    return &menu->items->items[menu->shown.items[index]];
}

/* The first name that starts with the search is chosen. */
static void filter(Menu *menu)
{
    const char *search = buffer_text(&menu->search.text);
    menu->shown.count = menu->top = menu->slides.chosen = 0;
    for (size_t i = 0; i < menu->items->count; i++) {
        Buffer text = {0};
        buffer_printf(&text, "%s %s", menu->items->items[i].name, menu->items->items[i].group);
        if (search_matches(text.bytes, slice_of(search)))
            ARRAY_PUSH(menu->shown, i);
        buffer_free(&text);
    }
    menu->selected = 0;
    for (size_t i = menu->shown.count; i-- > 0;)
        if (slice_starts(slice_of(shown_item(menu, i)->name), search) &&
            (*search || !(item_is_starter(shown_item(menu, i)) || is_course(shown_item(menu, i)))))
            menu->selected = i;
}

/* It starts afresh whenever there is a new listing. */
static Menu *menu_of(Viewer *viewer)
{
    Menu *menu = viewer->mode_states[MODE_MENU];
    if (menu->version != viewer->catalog.version) {
        release(menu);
        *menu = (Menu){&viewer->catalog.listing, viewer->catalog.version};
        filter(menu);
        const Progress *progress = &viewer->progress;
        const bool has_begun = progress->chapter > 0 || progress_slide(progress) > 0;
        if (!progress->visited || (has_begun && progress->chapter + 1 < CHAPTER_COUNT))
            menu->selected = 0; /* the course */
    }
    return menu;
}

static bool is_searching(const Viewer *viewer)
{
    const Menu *menu = viewer->mode_states[MODE_MENU];
    return menu->searching;
}

void menu_search(Viewer *viewer)
{
    viewer->next_mode = MODE_MENU;
    menu_of(viewer)->searching = true;
}

/* The open figure is chosen, if it is listed. */
static void enter(Viewer *viewer)
{
    Menu *menu = menu_of(viewer);
    const Item *open = viewer_in_lesson(viewer) ? &viewer->deck.item : &viewer->pane.document.item;
    menu->tallies.count = menu->slides.chosen = 0;
    for (size_t i = 0; !menu->searching && i < menu->shown.count; i++)
        if (item_is_same(open, shown_item(menu, i)))
            menu->selected = i;
}

static void select_by(Viewer *viewer, int rows)
{
    Menu *menu = menu_of(viewer);
    if (menu->slides.chosen > 0)
        menu->slides.chosen =
            (size_t)CLAMP((long)menu->slides.chosen + rows, 1, (long)menu->slides.count);
    else
        menu->selected = (size_t)CLAMP((long)menu->selected + rows, 0, (long)menu->shown.count - 1);
}

static void turn_page(Viewer *viewer, int amount)
{
    select_by(viewer, amount * MAX(viewer->window.height / 2, 1));
}

static void go_to_end(Viewer *viewer, int amount)
{
    select_by(viewer, amount * (MAX_SLIDES + (int)menu_of(viewer)->shown.count));
}

/* The chosen figure stays chosen. */
static void end_search(Menu *menu)
{
    const size_t chosen = menu->shown.count > 0 ? menu->shown.items[menu->selected] : 0;
    menu->searching = false;
    field_free(&menu->search);
    filter(menu);
    menu->selected = chosen;
}

static void open_chosen(Viewer *viewer)
{
    Menu *menu = menu_of(viewer);
    if (menu->shown.count == 0)
        return;
    const Item item = *shown_item(menu, menu->selected);
    const size_t slide = menu->slides.chosen;
    end_search(menu);
    if (!viewer->progress.visited) {
        viewer->progress.visited = true;
        progress_write(&viewer->progress);
    }
    if (slide > 0)
        leave_for_slide(viewer, item, slide - 1);
    else if (viewer_in_lesson(viewer) && item_is_same(&viewer->deck.item, &item))
        viewer->next_mode = viewer_usual_mode(viewer);
    else
        leave_for(viewer, item, NO_POSITION);
}

/* The arrows are the search's while its cursor has text to its right. */
static bool is_at_lesson(const Viewer *viewer)
{
    const Menu *menu = viewer->mode_states[MODE_MENU];
    if (menu->version != viewer->catalog.version ||
        menu->search.cursor < menu->search.text.length || menu->shown.count == 0)
        return false;
    return is_course(shown_item(menu, menu->selected)) ||
           item_is_lesson(shown_item(menu, menu->selected));
}

/* Into the chapters of the course or the slides of a lesson, or out again. */
static void go_sideways(Viewer *viewer, int amount)
{
    Menu *menu = menu_of(viewer);
    const Item *item = shown_item(menu, menu->selected);
    const bool is_open = viewer_in_lesson(viewer) && item_is_same(&viewer->deck.item, item);
    Lesson lesson = {.name = NULL};
    if (menu->searching && amount > 0)
        end_search(menu);
    if (menu->searching) {
        field_press(&menu->search, PRESS_LEFT);
    } else if (amount < 0 && menu->slides.chosen == 0 && viewer->catalog.lists_entries) {
        catalog_list_library(&viewer->catalog);
        menu_of(viewer)->selected = 0;
    } else if (amount < 0) {
        menu->slides.chosen = 0;
    } else if (is_course(item)) {
        catalog_list_chapters(&viewer->catalog);
        menu_of(viewer)->selected = viewer->progress.chapter;
    } else if (menu->slides.chosen == 0 && lesson_of_item(&lesson, item, &viewer->job.error)) {
        menu->slides =
            (SlideList){.count = lesson.slides.count, .chosen = is_open ? viewer->deck.at + 1 : 1};
    }
    lesson_free(&lesson);
}

static void go_back(Viewer *viewer)
{
    Menu *menu = menu_of(viewer);
    if (menu->searching)
        end_search(menu);
    else if (menu->slides.chosen > 0)
        menu->slides.chosen = 0;
    else if (viewer->catalog.lists_entries)
        catalog_list_library(&viewer->catalog);
    else if (viewer_has_item(viewer))
        viewer->next_mode = viewer_usual_mode(viewer);
}

/* A new listing has yet to be filtered, so nothing is known against a key. */
static const char *why_none_chosen(const Viewer *viewer)
{
    const Menu *menu = viewer->mode_states[MODE_MENU];
    const bool is_empty = menu->version == viewer->catalog.version && menu->shown.count == 0;
    return is_empty ? "No figure matches. Esc ends the search." : NULL;
}

static const char *why_not_select(const Viewer *viewer, int amount)
{
    const Menu *menu = viewer->mode_states[MODE_MENU];
    if (menu->version != viewer->catalog.version || menu->shown.count == 0)
        return why_none_chosen(viewer);
    const size_t place = menu->slides.chosen > 0 ? menu->slides.chosen : menu->selected + 1;
    if (amount > 0)
        return place == (menu->slides.chosen > 0 ? menu->slides.count : menu->shown.count)
                   ? "This is the end of the list."
                   : NULL;
    return place == 1 ? "This is the top of the list." : NULL;
}

static const char *why_not_sideways(const Viewer *viewer, int amount)
{
    const Menu *menu = viewer->mode_states[MODE_MENU];
    if (amount > 0)
        return menu->slides.chosen > 0 ? "Enter opens this slide." : NULL;
    const bool is_inside =
        menu->searching || menu->slides.chosen > 0 || viewer->catalog.lists_entries;
    return is_inside ? NULL : "This is the whole list.";
}

static const char *why_not_go_back(const Viewer *viewer)
{
    const Menu *menu = viewer->mode_states[MODE_MENU];
    if (menu->searching || menu->slides.chosen > 0 || viewer->catalog.lists_entries ||
        viewer_has_item(viewer))
        return NULL;
    return "There is nothing to go back to. q quits.";
}

/* clang-format off */
static const Binding FINDING[] = {
    {{PRESS_DOWN, CONTROL('n'), PRESS_TAB}, {PRESS_UP, CONTROL('p'), PRESS_BACKTAB},
     "up/down", "choose a figure", "choose", 2, .act_by = select_by, .why_not_by = why_not_select},
    {{PRESS_PAGE_DOWN}, {PRESS_PAGE_UP}, "pgdn/pgup", "a page on, or back",
     .act_by = turn_page, .why_not_by = why_not_select},
    {{PRESS_END}, {PRESS_HOME}, "home/end", "the first, the last",
     .act_by = go_to_end, .why_not_by = why_not_select},
    {{PRESS_ENTER}, {0}, "enter", "open it", "open", 1,
     .act = open_chosen, .why_not = why_none_chosen},
    {{PRESS_RIGHT}, {PRESS_LEFT}, "right/left", "into a lesson's slides, out", "in/out", 2,
     .act_by = go_sideways, .why_not_by = why_not_sideways, .applies = is_at_lesson},
    {{'/'}, {0}, "/", "search; or just type", "search", 1, .act = menu_search},
    {{PRESS_ESCAPE}, {0}, "esc", "end the search, or go back", "back", 3,
     .act = go_back, .why_not = why_not_go_back},
};

static const Binding LOOK[] = {
    {{'g'}, {0}, "g", "blocks, ASCII, pixels, ...", "glyphs", 0, .act = glyphs_next},
    {{'G'}, {0}, "G", "keep these glyphs for good", .act = glyphs_keep},
};

static const Binding LEAVING[] = {
    {{'?', PRESS_F1}, {0}, "?", "this help", "help", 0, .act = help_open},
    {{'q'}, {0}, "q", "quit", "quit", 0, .act = leave_program},
};
/* clang-format on */

static const KeyGroup *const KEYS[] = {
    &CLASS_KEYS,
    &(const KeyGroup){"Find a figure", FINDING, COUNT_OF(FINDING)},
    &(const KeyGroup){"Change the look", LOOK, COUNT_OF(LOOK)},
    &(const KeyGroup){"Get out", LEAVING, COUNT_OF(LEAVING)},
    NULL,
};

static bool starts_group(const Menu *menu, size_t index)
{
    return index == 0 ||
           strcmp(shown_item(menu, index)->group, shown_item(menu, index - 1)->group) != 0;
}

/* Each group takes a row for its name, and one before that but for the first. */
static size_t rows_before(const Menu *menu, size_t index)
{
    return starts_group(menu, index) ? 1 + (index > 0) : 0;
}

static bool has_preview(const Viewer *viewer)
{
    return viewer->window.width >= NARROWEST_WITH_PREVIEW;
}

static void click_slide(Viewer *viewer, int y)
{
    SlideList *slides = &menu_of(viewer)->slides;
    const size_t slide = slides->above + (size_t)(y - SLIDE_LIST_TOP) + 1;
    if (y < SLIDE_LIST_TOP || slide > slides->count)
        return;
    if (slides->chosen == slide)
        open_chosen(viewer);
    else
        slides->chosen = slide;
}

static void click(Viewer *viewer, int y)
{
    Menu *menu = menu_of(viewer);
    menu->slides.chosen = 0;
    for (size_t i = 0, row = 0; i < menu->shown.count; i++, row++) {
        row += rows_before(menu, i);
        if ((long)row - (long)menu->top + LIST_TOP != y)
            continue;
        if (menu->selected == i)
            open_chosen(viewer);
        else
            menu->selected = i;
        return;
    }
}

/* During a search, one short line is more to search for. Anything else is a figure. */
static void paste(Viewer *viewer, Slice text)
{
    Menu *menu = menu_of(viewer);
    const Slice line = slice_trim(text);
    const size_t length = slice_length(line);
    if (menu->searching && length <= LONGEST_PASTED_SEARCH && !memchr(line.start, '\n', length)) {
        Buffer safe = {0};
        text_add_safe(&safe, line);
        field_insert(&menu->search, buffer_slice(&safe));
        buffer_free(&safe);
        filter(menu);
        return;
    }
    if (menu->searching)
        end_search(menu);
    leave_for_paste(viewer, text);
}

static void follow_mouse(Viewer *viewer, const Event *event)
{
    if (event->type == EVENT_WHEEL)
        select_by(viewer, -event->amount);
    else if (event->type == EVENT_PRESS && event->x < LIST_WIDTH)
        click(viewer, event->y);
    else if (event->type == EVENT_PRESS && has_preview(viewer))
        click_slide(viewer, event->y);
}

static void press(Viewer *viewer, Keystroke key)
{
    Menu *menu = menu_of(viewer);
    if (field_press(&menu->search, key)) {
        menu->searching = true;
        filter(menu);
    } else {
        viewer_say_idle(viewer, menu->searching ? "F1" : "?");
    }
}

static void scroll_to_chosen(Menu *menu, int rows)
{
    size_t row = 0;
    for (size_t i = 0; i <= menu->selected && i < menu->shown.count; i++)
        row += rows_before(menu, i) + (i > 0);
    const size_t margin = MIN(2, (size_t)MAX(rows - 1, 0) / 2);
    menu->top = MIN(menu->top, row - MIN(row, margin));
    if (row + margin >= menu->top + (size_t)MAX(rows, 1))
        menu->top = row + margin + 1 - (size_t)MAX(rows, 1);
}

/* In a narrow window, a lesson's slides take the place of the list while one is being chosen. */
static bool shows_preview(const Viewer *viewer, const Menu *menu)
{
    return menu->shown.count > 0 && (has_preview(viewer) || menu->slides.chosen > 0);
}

static int preview_column(const Viewer *viewer)
{
    return has_preview(viewer) ? LIST_WIDTH + 2 : 0;
}

static Rect list_rect(const Viewer *viewer)
{
    const int width = has_preview(viewer) ? LIST_WIDTH : viewer->window.width;
    return (Rect){1, LIST_TOP, width - 2, viewer->window.height - LIST_TOP - BOTTOM_ROWS};
}

static bool settle(Viewer *viewer)
{
    Menu *menu = menu_of(viewer);
    scroll_to_chosen(menu, list_rect(viewer).height);
    for (size_t i = menu->tallies.count; i < menu->items->count; i++)
        ARRAY_PUSH(menu->tallies, item_tally(&menu->items->items[i], &viewer->progress));
    menu->slides.count = 0;
    if (!shows_preview(viewer, menu))
        return true;
    grid_free(&menu->preview.grid);
    menu->preview.grid =
        grid_new(viewer->window.width - preview_column(viewer) - 1,
                 viewer->window.height - BOTTOM_ROWS, viewer->display.glyphs == GLYPHS_ASCII);
    return preview_draw(&menu->preview, viewer, shown_item(menu, menu->selected), &menu->slides);
}

static void show_list(const Menu *menu, Grid *grid, Rect rect)
{
    long y = -(long)menu->top;
    for (size_t i = 0; i < menu->shown.count && y < rect.height; i++, y++) {
        const Item *item = shown_item(menu, i);
        y += (long)rows_before(menu, i);
        if (starts_group(menu, i) && y >= 1 && y <= rect.height)
            grid_text(grid, rect.x, rect.y + (int)y - 1, rect.width, slice_of(item->group),
                      LOOK_DIM);
        if (y < 0 || y >= rect.height)
            continue;
        const size_t index = menu->shown.items[i];
        show_tallied(flow_in(grid, (Rect){rect.x, rect.y + (int)y, rect.width, 1}), item->name,
                     index < menu->tallies.count ? menu->tallies.items[index] : (TaskCount){0},
                     i == menu->selected && menu->slides.chosen == 0);
    }
    if (menu->shown.count == 0)
        grid_text(grid, rect.x, rect.y, rect.width, slice_of("Nothing matches."), LOOK_DIM);
}

static const char *render(const Viewer *viewer, Screen *screen)
{
    const Menu *menu = viewer->mode_states[MODE_MENU];
    const Rect list = list_rect(viewer);
    Grid *grid = &screen->grid;
    Flow title = flow_in(grid, (Rect){list.x, 0, list.width, 1});
    flow_put(&title, LOOK_ACCENT, "frond  ");
    flow_put(&title, menu->searching ? LOOK_PLAIN : LOOK_DIM, "/%s",
             menu->searching ? buffer_text(&menu->search.text) : " to search");
    if (menu->searching)
        screen->cursor_x = list.x + title.x;
    show_list(menu, grid, list);
    if (has_preview(viewer))
        widget_divider(grid, (Rect){LIST_WIDTH, 0, 1, grid->height - BOTTOM_ROWS});
    if (shows_preview(viewer, menu))
        grid_copy(grid, preview_column(viewer), 0, &menu->preview.grid,
                  grid_rect(&menu->preview.grid));
    if (menu->slides.chosen > 0)
        return "Enter opens this slide.";
    if (chapter_of(&menu->items->items[0]) < CHAPTER_COUNT && !menu->searching)
        return "Enter opens a chapter, and the right arrow its slides. Esc shows all figures.";
    return "";
}

const Mode MENU_MODE = {
    .id = MODE_MENU,
    .title = "In the menu",
    .keys = KEYS,
    .hides_lesson = true,
    .state_size = sizeof(Menu),
    .enter = enter,
    .release = release,
    .takes_text = is_searching,
    .press = press,
    .paste = paste,
    .mouse = follow_mouse,
    .settle = settle,
    .render = render,
};
