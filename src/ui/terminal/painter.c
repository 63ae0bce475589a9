#include "ui/terminal/painter.h"

#include <curses.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "base/map.h"
#include "output/terminal/sequences.h"

#define SAVE_CURSOR "\0337"
#define RESTORE_CURSOR "\0338"

/* A terminal that knows these shows nothing of a frame until all of it has come. */
#define BEGIN_FRAME "\033[?2026h"
#define END_FRAME "\033[?2026l"

enum { DIRECT_COLORS = 1 << 24, MOST_PAIRS = 30000, NO_BREAK_SPACE = 0xA0 };

/* Two ids take turns, as sending to one takes its picture off the screen. */
enum { FIRST_ID = 0x46524E, SECOND_ID, CHANNELS = 3 };

static struct {
    ColorDepth colors;
    bool unicode;
    Map pairs; /* by the terminal's number for a colour */
    Screen shown;
    Bitmap bitmap; /* a copy of the pixels that are shown, which that inset points to */
    uint32_t id;   /* by which kitty knows them */
    bool wiped;    /* the window no longer has what was shown */
} painter;

void painter_send(const char *text)
{
    fputs(text, stdout);
    fflush(stdout);
}

/* Apple's curses has none. FROND_SHORT_PAIRS lets the tests do without them on any system. */
static bool has_extended_pairs(void)
{
#ifdef HAVE_INIT_EXTENDED_PAIR
    return !getenv("FROND_SHORT_PAIRS");
#else
    return false;
#endif
}

static bool define_pair(int pair, int color, int background)
{
#ifdef HAVE_INIT_EXTENDED_PAIR
    if (has_extended_pairs())
        return init_extended_pair(pair, color, background) == OK;
#endif
    return init_pair((short)pair, (short)color, (short)background) == OK;
}

/* Where colours are numbered by red, green and blue, a short can name only the first eight. */
static ColorDepth start_colors(bool wanted)
{
    if (!wanted || !has_colors() || start_color() != OK || use_default_colors() != OK || COLORS < 8)
        return COLORS_NONE;
    if (COLORS > 256)
        return COLORS >= DIRECT_COLORS && has_extended_pairs() ? COLORS_TRUE : COLORS_8;
    return COLORS == 256 ? COLORS_256 : COLORS_8;
}

ColorDepth painter_start(bool wants_color, bool unicode)
{
    painter.unicode = unicode;
    painter.colors = start_colors(wants_color);
    return painter.colors;
}

void painter_stop(void)
{
    grid_free(&painter.shown.grid);
    map_free(&painter.pairs);
}

void painter_forget(void)
{
    painter.wiped = true;
    clearok(curscr, TRUE);
}

static int number_of(Color color)
{
    const int number = color_number(color, painter.colors);
    /* The first eight are still the ANSI colours. */
    return number >= 0 && painter.colors == COLORS_TRUE ? MAX(number, 8) : number;
}

/*
 * Pairs are never redefined, as that would repaint the cells that have them. Backgrounds may use
 * only half of them, so that there are some left for text. 0 if there is none to be had.
 */
static int pair_for(Color color, Color background)
{
    const int front = number_of(color);
    const int back = number_of(background);
    const uint64_t key = mix_bits((uint64_t)(back + 1) << 32 | (uint64_t)(front + 1));
    uint32_t pair = 0;
    if (front < 0 && back < 0)
        return 0;
    if (map_find(&painter.pairs, key, &pair))
        return (int)pair;
    const int next = (int)painter.pairs.count + 1;
    if (next >= MIN(COLOR_PAIRS, MOST_PAIRS) / (back < 0 ? 1 : 2) ||
        !define_pair(next, front, back))
        return 0;
    return (int)map_intern(&painter.pairs, key, (uint32_t)next);
}

static bool is_same_cell(const Cell *a, const Cell *b)
{
    return memcmp(a->codes, b->codes, sizeof a->codes) == 0 && a->look.color == b->look.color &&
           a->look.background == b->look.background && a->look.marks == b->look.marks;
}

static void put_cell(const Cell *cell, int x, int y)
{
    const uint8_t marks = cell->look.marks;
    const attr_t attributes = (marks & MARK_BOLD ? A_BOLD : 0) |
                              (marks & MARK_REVERSE ? A_REVERSE : 0) |
                              (marks & MARK_UNDERLINE ? A_UNDERLINE : 0);
    wchar_t text[CELL_CODES + 1] = {' '};
    for (size_t i = 0; i < CELL_CODES && cell->codes[i] > 0; i++)
        text[i] = painter.unicode || cell->codes[i] < 0x80 ? cell->codes[i] : i == 0 ? '?' : 0;
    int pair = cell->codes[0] ? pair_for(cell->look.color, cell->look.background) : 0;
    if (pair == 0 && cell->codes[0] && cell->look.background != COLOR_DEFAULT) {
        pair = pair_for(cell->look.color, COLOR_DEFAULT);
        text[0] = FULL_BLOCK; /* one colour is better than a hole */
    }
    cchar_t glyph;
    setcchar(&glyph, text, attributes, (short)pair, NULL);
    mvadd_wch(y, x, &glyph);
}

/* Curses must not take the cells under a sixel for blanks, which it would feel free to clear. */
static const Cell UNDER_SIXEL = {{NO_BREAK_SPACE}};

static bool is_sixel(const Inset *inset)
{
    return inset->bitmap && inset->graphics.protocol == PIXELS_SIXEL;
}

static bool differs_in(const Grid *grid, Rect rect)
{
    const Grid *old = &painter.shown.grid;
    if (old->width != grid->width || old->height != grid->height)
        return true;
    for (int y = rect.y; y < MIN(rect.y + rect.height, grid->height); y++)
        for (int x = rect.x; x < MIN(rect.x + rect.width, grid->width); x++)
            if (!is_same_cell(grid_cell(grid, x, y), grid_cell(old, x, y)))
                return true;
    return false;
}

/* Beside pixels, rows go one at a time: given several, curses may scroll them, pixels and all. */
static void put_rows(const Screen *screen, bool all, bool with_text_on_sixel)
{
    const Grid *grid = &screen->grid;
    for (int y = 0; y < grid->height; y++) {
        if (!all && !differs_in(grid, (Rect){0, y, grid->width, 1}))
            continue;
        for (int x = 0; x < grid->width; x++) {
            const Cell *cell = grid_cell(grid, x, y);
            if (is_sixel(&screen->inset) && rect_holds(screen->inset.cells, x, y) &&
                (!cell->codes[0] || !with_text_on_sixel))
                put_cell(&UNDER_SIXEL, x, y);
            else if (cell->codes[0] != CELL_COVERED)
                put_cell(cell, x, y);
        }
        if (screen->inset.bitmap && !painter.wiped)
            refresh();
    }
}

static Bitmap copy_part(const Bitmap *whole, Rect rect)
{
    Bitmap part = *whole;
    part.width = MIN(rect.width, whole->width - rect.x);
    part.height = MIN(rect.height, whole->height - rect.y);
    const size_t stride = (size_t)part.width * CHANNELS;
    part.pixels = mem_alloc((size_t)part.height, stride);
    for (int y = 0; y < part.height; y++) {
        const size_t first = (size_t)(rect.y + y) * (size_t)whole->width + (size_t)rect.x;
        memcpy(part.pixels + (size_t)y * stride, whole->pixels + first * CHANNELS, stride);
    }
    return part;
}

static void add_move(Buffer *out, int x, int y)
{
    buffer_printf(out, "\033[%d;%dH", y + 1, x + 1);
}

/* A picture past the terminal's limit goes in parts, each of whole cells and whole sixels. */
static void add_sixels(Buffer *out, const Inset *inset)
{
    const Graphics graphics = inset->graphics;
    const int columns = MAX(sixel_side(graphics.most_width) / graphics.cell_width, 1);
    const int rows =
        MAX(sixel_side(graphics.most_height) / graphics.cell_height / SIXEL_HEIGHT, 1) *
        SIXEL_HEIGHT;
    for (int y = 0; y * graphics.cell_height < inset->bitmap->height; y += rows) {
        for (int x = 0; x * graphics.cell_width < inset->bitmap->width; x += columns) {
            Bitmap part = copy_part(
                inset->bitmap, (Rect){x * graphics.cell_width, y * graphics.cell_height,
                                      columns * graphics.cell_width, rows * graphics.cell_height});
            add_move(out, inset->cells.x + x, inset->cells.y + y);
            sixel_add(out, &part, graphics.most_colors);
            bitmap_free(&part);
        }
    }
}

/* It leaves the cursor where it was. Text that stands on a sixel is written after it. */
static void paint_pixels(const Screen *screen)
{
    const Inset *inset = &screen->inset;
    const uint32_t old_id = painter.id;
    Buffer out = {0};
    put_rows(screen, true, false);
    refresh();
    painter.wiped = false;
    painter.id = 0;
    buffer_add(&out, SAVE_CURSOR);
    if (is_sixel(inset)) {
        add_sixels(&out, inset);
    } else {
        painter.id = old_id == FIRST_ID ? SECOND_ID : FIRST_ID;
        kitty_add(&out, inset->bitmap, painter.id);
        add_move(&out, inset->cells.x, inset->cells.y);
        kitty_add_place(&out, painter.id);
    }
    if (old_id)
        kitty_add_delete(&out, old_id);
    buffer_add(&out, RESTORE_CURSOR);
    painter_send(out.bytes);
    buffer_free(&out);
    const Bitmap copy = copy_part(inset->bitmap, (Rect){0, 0, INT_MAX, INT_MAX});
    bitmap_free(&painter.bitmap);
    painter.bitmap = copy;
    painter.shown.inset = (Inset){&painter.bitmap, inset->cells, inset->graphics};
}

void painter_erase_pixels(void)
{
    const Rect cells = painter.shown.inset.cells;
    Buffer out = {0};
    if (!painter.shown.inset.bitmap)
        return;
    wredrawln(stdscr, cells.y, cells.height);
    if (painter.id) {
        kitty_add_delete(&out, painter.id);
    } else {
        buffer_add(&out, SAVE_CURSOR);
        for (int y = 0; y < cells.height; y++) {
            add_move(&out, cells.x, cells.y + y);
            buffer_printf(&out, "\033[%dX", cells.width);
        }
        buffer_add(&out, RESTORE_CURSOR);
    }
    painter_send(out.bytes);
    buffer_free(&out);
    bitmap_free(&painter.bitmap);
    painter.shown.inset = (Inset){0};
    painter.id = 0;
}

/* Would it, as sent, cover all of the pixels that the window still has? */
static bool covers_shown(const Inset *inset)
{
    const Inset *shown = &painter.shown.inset;
    return !painter.wiped && inset->bitmap && shown->bitmap &&
           inset->graphics.protocol == shown->graphics.protocol &&
           memcmp(&inset->cells, &shown->cells, sizeof(Rect)) == 0 &&
           inset->bitmap->width == shown->bitmap->width &&
           inset->bitmap->height == shown->bitmap->height;
}

static bool has_new_pixels(const Screen *screen)
{
    const Inset *inset = &screen->inset;
    const size_t bytes = (size_t)painter.bitmap.width * (size_t)painter.bitmap.height * CHANNELS;
    return inset->bitmap && (!covers_shown(inset) ||
                             memcmp(painter.bitmap.pixels, inset->bitmap->pixels, bytes) != 0 ||
                             (is_sixel(inset) && differs_in(&screen->grid, inset->cells)));
}

static void send_screen(const Screen *screen, bool paints, bool erases)
{
    if (paints || erases)
        painter_send(BEGIN_FRAME);
    if (erases)
        painter_erase_pixels();
    idcok(stdscr, !screen->inset.bitmap);
    if (paints)
        paint_pixels(screen);
    put_rows(screen, painter.wiped || paints || erases, true);
    curs_set(screen->cursor_x >= 0);
    wmove(stdscr, screen->cursor_y, MAX(screen->cursor_x, 0));
    refresh();
    if (paints || erases)
        painter_send(END_FRAME);
}

Painted painter_show(Screen screen)
{
    const bool paints = has_new_pixels(&screen);
    const bool erases = painter.shown.inset.bitmap && !covers_shown(&screen.inset);
    const bool sends =
        paints || erases || painter.wiped || differs_in(&screen.grid, grid_rect(&screen.grid)) ||
        screen.cursor_x != painter.shown.cursor_x || screen.cursor_y != painter.shown.cursor_y;
    if (sends)
        send_screen(&screen, paints, erases);
    grid_free(&painter.shown.grid);
    painter.shown = (Screen){screen.grid, screen.cursor_x, screen.cursor_y, painter.shown.inset};
    painter.wiped = false;
    if (paints)
        return PAINTED_PIXELS;
    return sends ? PAINTED_CELLS : PAINTED_NOTHING;
}

Screen painter_last_screen(void)
{
    const Grid *old = &painter.shown.grid;
    Screen screen = {grid_new(COLS, LINES, old->ascii || !old->cells), -1, 0,
                     painter.wiped ? (Inset){0} : painter.shown.inset};
    /* The window may have another size by now, so the old last line is left out. */
    grid_copy(&screen.grid, 0, 0, old, (Rect){0, 0, old->width, old->height - 1});
    return screen;
}
