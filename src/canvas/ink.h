/* What a dot is lit with. A palette gives inks their colours only when the dots are shown. */
#ifndef FROND_CANVAS_INK_H
#define FROND_CANVAS_INK_H

#include "language/palette.h"
#include "page/grid.h"

typedef uint8_t Ink;

/* How much darker or lighter than its ink a dot is, from -FULL_SHADING to FULL_SHADING. */
typedef int8_t Shading;

enum {
    TONES = 128,
    FILLS = 16,
    FULL_SHADING = 127,

    /* Where inks share a cell, a later kind gives it its colour. */
    INK_NONE = 0,
    INK_FILL = 1, /* opaque, from blank to solid, and so shown as a pattern of dots */
    INK_GRID = INK_FILL + FILLS + 1, /* dotted, so that it stays behind the picture */
    INK_FAINT,                       /* another picture behind it */
    INK_PLAIN,
    INK_TONE,                        /* a place along the palette */
    INK_PEN = INK_TONE + TONES,      /* one of the palette's own colours */
    INK_LEAF = INK_PEN + MAX_COLORS, /* organs have their natural colours, in any palette */
    INK_PETAL,
    INK_HEART,
    INK_BERRY,
    INK_PAINTED_FACE, /* a symbol's own colour, on a polygon or an organ */
    INK_PAINTED_LINE = INK_PAINTED_FACE + MAX_PAINTS, /* the same on a line, which stands out */
    INK_HIGHLIGHT = INK_PAINTED_LINE + MAX_PAINTS,
    INK_TURTLE,
    INK_COUNT
};

_Static_assert(INK_COUNT <= UINT8_MAX + 1, "every ink fits in an Ink");

/* For a share from 0 to 1. */
static inline Ink ink_tone(double share)
{
    const double tone = share * TONES;
    return (Ink)(INK_TONE + (tone >= TONES ? TONES - 1 : tone > 0 ? (int)tone : 0));
}

static inline Ink ink_pen(int64_t pen, size_t pens)
{
    const int64_t index = pen % (int64_t)pens;
    return (Ink)(INK_PEN + (index < 0 ? index + (int64_t)pens : index));
}

static inline Ink ink_fill(double share)
{
    return (Ink)(INK_FILL + (int)(CLAMP(share, 0, 1) * FILLS + 0.5));
}

static inline bool ink_is_fill(Ink ink)
{
    return ink >= INK_FILL && ink <= INK_FILL + FILLS;
}

static inline bool ink_is_painted_line(Ink ink)
{
    return ink >= INK_PAINTED_LINE && ink < INK_HIGHLIGHT;
}

/* The same colour, for what is not a line. */
static inline Ink ink_on_face(Ink ink)
{
    return ink_is_painted_line(ink) ? (Ink)(ink - MAX_PAINTS) : ink;
}

/* How solid a fill is, from 0 to 1. */
static inline double ink_solidity(Ink ink)
{
    return (double)(ink - INK_FILL) / FILLS;
}

Color ink_color(Ink ink, const Palette *palette);

/* Suited to the background, unless that is COLOR_DEFAULT. The user's own colours never change. */
Color ink_color_on(Ink ink, const Palette *palette, Color background);

/* Toward black or white. Both are 0xRRGGBB. */
uint32_t ink_shaded_color(uint32_t rgb, Shading shading);

#endif
