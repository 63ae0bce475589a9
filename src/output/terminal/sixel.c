/*
 * A sixel is a column of six pixels. A band of them is painted in passes, each of which gives
 * every column one more of its colours.
 */
#include "output/terminal/sequences.h"

#include <stdlib.h>

#include "output/image/quantize.h"

enum { EMPTY_SIXEL = '?', LONGEST_PLAIN_RUN = 3 };

typedef struct {
    uint8_t color, bits;
} Sixel;

/* What is still to be painted in one column. */
typedef struct {
    Sixel sixels[SIXEL_HEIGHT];
    uint8_t count;
} Pending;

/* There are too many numbers to give each a printf. */
static void add_command(Buffer *out, char command, int number)
{
    char text[16];
    char *start = text + sizeof text;
    *--start = '\0';
    do {
        *--start = (char)('0' + number % 10);
        number /= 10;
    } while (number > 0);
    *--start = command;
    buffer_add(out, start);
}

static void add_run(Buffer *out, int sixel, int length)
{
    if (length > LONGEST_PLAIN_RUN) {
        add_command(out, '!', length);
        length = 1;
    }
    while (length-- > 0)
        buffer_add_char(out, (char)(EMPTY_SIXEL + sixel));
}

static int percent(uint8_t channel)
{
    return (channel * 100 + 127) / 255;
}

/* Returns its count if it has no such colour. */
static int find_color(const Pending *column, int color)
{
    int place = 0;
    while (place < column->count && column->sixels[place].color != color)
        place++;
    return place;
}

static void fill_band(Pending *band, int width, const uint8_t *indexes, int rows)
{
    for (int y = 0; y < rows; y++, indexes += width) {
        for (int x = 0; x < width; x++) {
            if (indexes[x] == BACKGROUND_INDEX)
                continue;
            const int place = find_color(&band[x], indexes[x]);
            if (place == band[x].count)
                band[x].sixels[band[x].count++] = (Sixel){indexes[x], 0};
            band[x].sixels[place].bits |= (uint8_t)(1 << y);
        }
    }
}

/* A change of colour costs bytes. So it keeps `color` if it can, or else takes one that lasts. */
static Sixel take_sixel(Pending *column, const Pending *next, int color)
{
    if (column->count == 0)
        return (Sixel){(uint8_t)color, 0};
    int place = find_color(column, color);
    if (place == column->count) {
        place = column->count - 1;
        while (place > 0 && find_color(next, column->sixels[place].color) == next->count)
            place--;
    }
    const Sixel taken = column->sixels[place];
    column->sixels[place] = column->sixels[--column->count];
    return taken;
}

static void add_pass(Buffer *out, Pending *band, int width)
{
    Sixel run = {BACKGROUND_INDEX, 0};
    int length = 0;
    for (int x = 0; x < width; x++, length++) {
        const Sixel sixel = take_sixel(&band[x], &band[x + 1], run.color);
        if (sixel.color == run.color && sixel.bits == run.bits)
            continue;
        add_run(out, run.bits, length);
        if (sixel.color != run.color)
            add_command(out, '#', sixel.color);
        run = sixel;
        length = 0;
    }
    add_run(out, run.bits, length);
    buffer_add_char(out, '$');
}

void sixel_add(Buffer *out, const Bitmap *bitmap, int colors)
{
    const Indexed image = quantize(bitmap, colors > 0 ? colors : MAX_INDEXED_COLORS);
    Pending *band = mem_alloc((size_t)bitmap->width + 1, sizeof *band); /* with a spare column */
    buffer_printf(out, "\033P0;1;0q\"1;1;%d;%d", bitmap->width, bitmap->height);
    for (int i = 0; i < image.count; i++)
        buffer_printf(out, "#%d;2;%d;%d;%d", i, percent(image.colors[i][0]),
                      percent(image.colors[i][1]), percent(image.colors[i][2]));
    for (int top = 0; top < bitmap->height; top += SIXEL_HEIGHT) {
        const int rows = MIN(SIXEL_HEIGHT, bitmap->height - top);
        if (top > 0)
            buffer_add_char(out, '-');
        if (!bitmap->transparent) { /* one run under all the ink is shorter than the gaps in it */
            add_command(out, '#', BACKGROUND_INDEX);
            add_run(out, (1 << rows) - 1, bitmap->width);
            buffer_add_char(out, '$');
        }
        fill_band(band, bitmap->width, image.indexes + (size_t)top * (size_t)bitmap->width, rows);
        for (int width = bitmap->width; width > 0; width--)
            while (band[width - 1].count > 0)
                add_pass(out, band, width);
    }
    buffer_add(out, "\033\\");
    free(band);
    free(image.indexes);
}
