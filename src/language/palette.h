/* Lists of colours. A path blends through one; pens take its colours in turn. */
#ifndef FROND_LANGUAGE_PALETTE_H
#define FROND_LANGUAGE_PALETTE_H

#include "base/limits.h"

/* The colours that a system gives to its symbols. */
typedef struct {
    size_t count;
    uint32_t colors[MAX_PAINTS];
} Paints;

typedef struct {
    const char *name; /* NULL for a list of the user's own */
    size_t count;
    uint32_t colors[MAX_COLORS]; /* 0xRRGGBB */
    Paints paints;               /* none, but in the palette of a Scene */
} Palette;

/* The named palettes, in the order that the viewer offers them. NULL past the last. */
const Palette *palette_at(size_t index);
const Palette *palette_named(Slice name);

/* Every colour that has a name. They are as unlike as can be. */
const Palette *palette_of_names(void);
extern const char *const COLOR_NAMES[]; /* ends in NULL */
const char *color_name(uint32_t rgb);   /* NULL if it has none */

/* Reads a name, #rrggbb or #rgb. */
bool color_parse(Slice text, uint32_t *rgb);

#endif
