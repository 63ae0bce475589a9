/* Lists of colours. A path blends through one; pens take its colours in turn. */
#ifndef FROND_SPEC_PALETTE_H
#define FROND_SPEC_PALETTE_H

#include "base/limits.h"

typedef struct {
    const char *name; /* NULL for a list of the user's own */
    size_t count;
    uint32_t colors[MAX_COLORS]; /* 0xRRGGBB */
} Palette;

/* The named palettes, in the order that the viewer offers them. NULL past the last. */
const Palette *palette_at(size_t index);
const Palette *palette_named(Slice name);

/* Reads #rrggbb or #rgb. */
bool color_parse(Slice text, uint32_t *rgb);

#endif
