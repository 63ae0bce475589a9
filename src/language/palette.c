#include "language/palette.h"

#include <stdlib.h>

/* Every colour is of middling lightness, so that it reads on black and on white. */
static const Palette PALETTES[] = {
    {"aurora", 5, {0x10A870, 0x109FC8, 0x4F7DF5, 0xA060E8, 0xE8509A}},
    {"forest", 4, {0xA8702E, 0x7F8F22, 0x2F9E44, 0x48AD2A}},
    {"ember", 4, {0xB04FD0, 0xE5406A, 0xEE6A20, 0xC98F00}},
    {"ocean", 4, {0x6A68F0, 0x2F86E8, 0x0CA0C0, 0x12A888}},
    {"rainbow", 6, {0xE8453C, 0x2F86E8, 0xC98F00, 0xA060E8, 0x2FA848, 0xE8509A}},
    {"dusk", 6, {0x3558E0, 0x2F86E8, 0x18A8C8, 0xE0A010, 0xEE6A20, 0xE5407A}},
};

const char *const COLOR_NAMES[] = {"green", "red",    "blue",  "yellow", "purple", "cyan", "pink",
                                   "brown", "orange", "olive", "teal",   "grey",   NULL};
static const Palette NAMED_COLORS = {"distinct",
                                     COUNT_OF(COLOR_NAMES) - 1,
                                     {0x2FA848, 0xE8453C, 0x2F86E8, 0xC9A000, 0xA060E8, 0x0CA8C8,
                                      0xE860B0, 0xA8702E, 0xF07818, 0x7F8F22, 0x129888, 0x868A90}};

const Palette *palette_at(size_t index)
{
    return index < COUNT_OF(PALETTES) ? &PALETTES[index] : NULL;
}

const Palette *palette_named(Slice name)
{
    for (size_t i = 0; i < COUNT_OF(PALETTES); i++)
        if (slice_is_nocase(name, PALETTES[i].name))
            return &PALETTES[i];
    return NULL;
}

const Palette *palette_of_names(void)
{
    return &NAMED_COLORS;
}

const char *color_name(uint32_t rgb)
{
    for (size_t i = 0; COLOR_NAMES[i]; i++)
        if (NAMED_COLORS.colors[i] == rgb)
            return COLOR_NAMES[i];
    return NULL;
}

static bool color_named(Slice name, uint32_t *rgb)
{
    const int index =
        slice_index_nocase(slice_is_nocase(name, "gray") ? slice_of("grey") : name, COLOR_NAMES);
    if (index >= 0)
        *rgb = NAMED_COLORS.colors[index];
    return index >= 0;
}

bool color_parse(Slice text, uint32_t *rgb)
{
    char digits[7] = "";
    if (!slice_take(&text, "#"))
        return color_named(text, rgb);
    const Slice hex = slice_take_span(&text, "0123456789abcdefABCDEF");
    if (!slice_empty(text) || (slice_length(hex) != 6 && slice_length(hex) != 3))
        return false;
    for (size_t i = 0; i < 6; i++)
        digits[i] = hex.start[i * slice_length(hex) / 6];
    *rgb = (uint32_t)strtoul(digits, NULL, 16);
    return true;
}
