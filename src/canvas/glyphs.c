#include "canvas/glyphs.h"

#include "page/color.h"

enum { BRAILLE_BLANK = 0x2800, QUARTERS = 4 };

const char *const GLYPHS_NAMES[] = {"braille", "blocks", "ascii", NULL};

/* The dots of one cell. Bit 2 * row + column is set if that dot shows; row 0 is the top. */
typedef struct {
    unsigned lit;
    unsigned slanted[SLANT_FALLING + 1];
    Ink ink;
    float depth; /* of the dot that has that ink */
    Shading shading;
} CellDots;

static int dot_rows(Display display, int rows)
{
    return (int)lround(rows * CELL_WIDTH * display.aspect);
}

Frame display_frame(Display display, int columns, int rows)
{
    /* An ASCII lattice has its level lines at the foot of a cell, where "_" is. */
    static const int SNAPS[GLYPHS_COUNT] = {1, 2, CELL_HEIGHT};
    return (Frame){columns * CELL_WIDTH,
                   dot_rows(display, rows),
                   display.glyphs == GLYPHS_ASCII ? 2 : SNAPS[display.glyphs] / 2.0,
                   SNAPS[display.glyphs],
                   {0.5, 0.5}};
}

Canvas display_canvas(Display display, int columns, int rows, double line_width)
{
    Canvas canvas = canvas_new(columns * CELL_WIDTH, dot_rows(display, rows));
    canvas.line_width = MAX(line_width, 1);
    canvas.weight = line_width;
    canvas.thickens_highlight = !display.color && display.glyphs != GLYPHS_ASCII;
    canvas.shows_tone = display.glyphs != GLYPHS_ASCII;
    canvas.see_through = !display.color;
    if (display.glyphs == GLYPHS_ASCII)
        canvas.slants = mem_alloc(canvas_area(&canvas), 1);
    return canvas;
}

double display_grain(Display display)
{
    static const double GRAINS[GLYPHS_COUNT] = {1, 1.6, 3};
    return GRAINS[display.glyphs];
}

/* Fills show as an ordered dither. With no colour to set it back, a faint line is dotted. */
static bool shows(Display display, Ink ink, int x, int y)
{
    static const uint8_t THRESHOLDS[4][4] = {
        {0, 8, 2, 10}, {12, 4, 14, 6}, {3, 11, 1, 9}, {15, 7, 13, 5}};
    if (ink_is_fill(ink))
        return ink - INK_FILL > THRESHOLDS[y % 4][x % 4] && display.glyphs == GLYPHS_BRAILLE;
    if (ink == INK_GRID)
        return (x + y) % 2 == 0 || display.glyphs != GLYPHS_BRAILLE;
    return ink != INK_FAINT || display.color || display.glyphs != GLYPHS_BRAILLE ||
           (x + 2 * y) % 5 % 3 == 0;
}

static int ink_rank(Ink ink)
{
    if (ink_is_painted_line(ink))
        return INK_PAINTED_LINE;
    return ink >= INK_HIGHLIGHT || ink <= INK_PLAIN ? ink : INK_TONE;
}

/* Of inks that rank alike, the nearest gives the cell its colour. */
static inline void offer_ink(CellDots *patch, const Canvas *canvas, const Ink *dot)
{
    const float held = canvas->z_buffer.depths ? canvas->z_buffer.depths[dot - canvas->inks] : 0;
    const float depth = held > 0 ? held : INFINITY;
    const int lead = ink_rank(*dot) - ink_rank(patch->ink);
    if (lead > 0 || (lead == 0 && depth > patch->depth)) {
        patch->ink = *dot;
        patch->depth = depth;
        patch->shading = canvas_shading(canvas, dot);
    }
}

static inline void add_dot(CellDots *patch, Display display, const Canvas *canvas, int x, int y,
                           unsigned bit)
{
    const Ink *dot = canvas_row(canvas, y) + x;
    if (*dot == INK_NONE)
        return;
    offer_ink(patch, canvas, dot);
    if (!shows(display, *dot, x, y))
        return;
    patch->lit |= bit;
    if (canvas->slants)
        patch->slanted[canvas->slants[dot - canvas->inks]] |= bit;
}

/* `edges` holds, for each row of the cell's dots and one more, the canvas row above it. */
static CellDots patch_at(Display display, const Canvas *canvas, int column, const int *edges)
{
    CellDots patch = {0};
    for (int row = 0; row < CELL_HEIGHT; row++) {
        for (int y = MAX(edges[row] - 1, edges[row + 1]); y >= edges[row + 1]; y--) {
            add_dot(&patch, display, canvas, column * CELL_WIDTH, y, 1U << 2 * row);
            add_dot(&patch, display, canvas, column * CELL_WIDTH + 1, y, 2U << 2 * row);
        }
    }
    return patch;
}

static bool is_blank(const Canvas *canvas, int column, const int *edges)
{
    unsigned inks = 0;
    for (int y = edges[CELL_HEIGHT]; y < edges[0]; y++)
        inks |= canvas_row(canvas, y)[column * CELL_WIDTH] |
                canvas_row(canvas, y)[column * CELL_WIDTH + 1];
    return inks == INK_NONE;
}

static int32_t braille(unsigned lit)
{
    /* Braille numbers its first six dots down the left column and then the right. */
    const unsigned left = (lit & 1) | (lit >> 1 & 2) | (lit >> 2 & 4);
    const unsigned right = (lit >> 1 & 1) | (lit >> 2 & 2) | (lit >> 3 & 4);
    return (int32_t)(BRAILLE_BLANK | left | right << 3 | (lit & 0xC0));
}

static int32_t quadrants(unsigned lit)
{
    static const int32_t CODES[16] = {' ',    0x2598, 0x259D, 0x2580, 0x2596, 0x258C,
                                      0x259E, 0x259B, 0x2597, 0x259A, 0x2590, 0x259C,
                                      0x2584, 0x2599, 0x259F, 0x2588};
    return CODES[((lit | lit >> 2) & 3) | ((lit >> 4 | lit >> 6) & 3) << 2];
}

enum { TOP_ROW = 0x03, SECOND_ROW = 0x0C, THIRD_ROW = 0x30, FOOT_ROW = 0xC0 };

/* For dots that no line has given a slant: by where they are, and how many. */
static char speck(unsigned lit)
{
    const int count = __builtin_popcount(lit);
    const bool high = lit & (TOP_ROW | SECOND_ROW);
    const bool low = lit & (THIRD_ROW | FOOT_ROW);
    if (high && low)
        return count > 6 ? '%' : count > 4 ? '*' : ':';
    if (high)
        return count > 2 ? '"' : '\'';
    return count > 2 ? 'o' : '.';
}

/* A steep line crosses the second row of just one cell in each row of cells, and is drawn there. */
static char stroke(const CellDots *patch)
{
    static const char STEEP[] = {
        [SLANT_RISING] = '/', [SLANT_UPRIGHT] = '|', [SLANT_FALLING] = '\\'};
    const unsigned level = patch->slanted[SLANT_LEVEL];
    Slant best = SLANT_NONE;
    int most = 0;
    for (Slant slant = SLANT_RISING; slant <= SLANT_FALLING; slant++) {
        const unsigned dots = patch->slanted[slant];
        const int votes = dots & SECOND_ROW ? __builtin_popcount(dots) : 0;
        best = votes > most ? slant : best;
        most = MAX(votes, most);
    }
    if (best != SLANT_NONE)
        return STEEP[best];
    if (level & FOOT_ROW)
        return '_';
    if (level)
        return '-';
    return patch->slanted[SLANT_NONE] ? speck(patch->lit) : ' ';
}

static int32_t glyph_of(Display display, const CellDots *patch)
{
    if (!patch->lit && display.glyphs != GLYPHS_BRAILLE && ink_is_fill(patch->ink))
        return ink_solidity(patch->ink) > 0.6   ? (display.glyphs == GLYPHS_ASCII ? '%' : 0x2592)
               : ink_solidity(patch->ink) > 0.1 ? (display.glyphs == GLYPHS_ASCII ? '.' : 0x2591)
                                                : ' ';
    if (display.glyphs == GLYPHS_BRAILLE)
        return patch->lit || display.pads ? braille(patch->lit) : ' ';
    const bool recedes = !display.color && (patch->ink == INK_FAINT || patch->ink == INK_GRID);
    if (display.glyphs == GLYPHS_BLOCKS)
        return recedes ? 0x2591 : quadrants(patch->lit);
    const char glyph = patch->lit ? stroke(patch) : ' ';
    if (glyph == ' ' || display.color)
        return glyph;
    if (ink_is_painted_line(patch->ink))
        return '@';
    return recedes ? '.' : patch->ink == INK_HIGHLIGHT ? '#' : glyph;
}

static Look look_of(Display display, Ink ink, const Palette *palette)
{
    return (Look){ink_color_on(ink, palette, display.background),
                  ink >= INK_HIGHLIGHT ? MARK_BOLD : 0};
}

/*
 * Toward a haze, in few steps, as colours are few. The grey is dull on black and on white. Some of
 * it stays, so that nothing fades from sight.
 */
static Look faded(Display display, Look look, const CellDots *patch)
{
    enum { STEPS = 6, GREY = 0x5C6066 };
    const int steps = -patch->shading * STEPS / FULL_SHADING;
    if (steps <= 0 || look.color == COLOR_DEFAULT || patch->ink >= INK_HIGHLIGHT)
        return look;
    const uint32_t haze =
        display.background == COLOR_DEFAULT ? GREY : color_blend(GREY, display.background, 0.7);
    look.color = RGB(color_blend(look.color, haze, MIN(1.2 * steps / STEPS, 0.7)));
    return look;
}

static bool has_two_colors(Display display)
{
    return display.glyphs == GLYPHS_BLOCKS && display.color;
}

/* False unless every quarter of the cell has a colour that could be a background. */
static bool quarter_colors(Display display, const Canvas *canvas, const Look *looks, int column,
                           const int *edges, Color colors[QUARTERS])
{
    for (int i = 0; i < QUARTERS; i++) {
        const int top = i - i % 2;
        CellDots patch = {0};
        for (int y = MAX(edges[top] - 1, edges[top + 2]); y >= edges[top + 2]; y--)
            add_dot(&patch, display, canvas, column * CELL_WIDTH + i % 2, y, 1);
        colors[i] = faded(display, looks[patch.ink], &patch).color;
        if (!patch.lit || colors[i] == COLOR_DEFAULT)
            return false;
    }
    return true;
}

/* Splits a full block between its own colour and the one that is least like it. */
static int32_t split_block(const Color colors[QUARTERS], Look *look)
{
    enum { LEAST_CONTRAST = 24 }; /* less is not worth a pair of colours, which are few */
    static const unsigned DOTS[QUARTERS] = {0x01, 0x02, 0x10, 0x20};
    Color other = look->color;
    for (int i = 0; i < QUARTERS; i++)
        if (color_distance(colors[i], look->color) > color_distance(other, look->color))
            other = colors[i];
    if (color_distance(other, look->color) < LEAST_CONTRAST)
        return FULL_BLOCK;
    unsigned lit = 0;
    for (int i = 0; i < QUARTERS; i++)
        if (color_distance(colors[i], look->color) <= color_distance(colors[i], other))
            lit |= DOTS[i];
    look->background = lit ? other : COLOR_DEFAULT;
    return lit ? quadrants(lit) : FULL_BLOCK;
}

static void show_labels(Display display, const Canvas *canvas, const Palette *palette, Grid *grid,
                        Rect rect)
{
    for (size_t left = canvas->labels.count; left > 0; left--) {
        const Label *label = &canvas->labels.items[left - 1];
        const int row = rect.height - 1 - (int)(label->dot.y * rect.height / canvas->height);
        Look look = look_of(display, label->ink, palette);
        look.marks |= label->ink == INK_HIGHLIGHT ? MARK_REVERSE : 0;
        grid_set(grid, rect.x + (int)label->dot.x / CELL_WIDTH, rect.y + row,
                 display.glyphs == GLYPHS_ASCII ? label->ascii : label->code, look);
    }
}

static void show_dots(Display display, const Canvas *canvas, const Palette *palette, Grid *grid,
                      Rect rect)
{
    Look looks[INK_COUNT];
    for (int ink = 0; ink < INK_COUNT; ink++)
        looks[ink] = look_of(display, (Ink)ink, palette);
    const int64_t rows = (int64_t)rect.height * CELL_HEIGHT;
    for (int row = 0; row < rect.height; row++) {
        int edges[CELL_HEIGHT + 1];
        for (int i = 0; i <= CELL_HEIGHT; i++)
            edges[i] = (int)((rows - row * CELL_HEIGHT - i) * canvas->height / rows);
        for (int column = 0; column < rect.width; column++) {
            if (!display.pads && is_blank(canvas, column, edges))
                continue;
            const CellDots patch = patch_at(display, canvas, column, edges);
            int32_t glyph = glyph_of(display, &patch);
            Look look = faded(display, looks[patch.ink], &patch);
            Color colors[QUARTERS];
            if (glyph == FULL_BLOCK && has_two_colors(display) &&
                quarter_colors(display, canvas, looks, column, edges, colors))
                glyph = split_block(colors, &look);
            if (glyph != ' ')
                grid_set(grid, rect.x + column, rect.y + row, glyph, look);
        }
    }
}

void display_show(Display display, const Canvas *canvas, const Palette *palette, Grid *grid,
                  Rect rect)
{
    Canvas toned = {0};
    show_dots(display, tone_canvas(canvas, has_two_colors(display), &toned) ? &toned : canvas,
              palette, grid, rect);
    canvas_free(&toned);
    if (rect.width > 0 && rect.height > 0)
        show_labels(display, canvas, palette, grid, rect);
}
