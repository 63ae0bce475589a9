#include "canvas/ink.h"

#include <stdlib.h>

#include "page/color.h"

static const uint32_t ORGAN_COLORS[INK_PAINTED_FACE - INK_LEAF] = {0x3FA535, 0xE8609F, 0xD9A010,
                                                                   0xE0383C};

static Color tone_color(int tone, const Palette *palette)
{
    const double place = (double)tone / (TONES - 1) * (double)(palette->count - 1);
    const size_t below = (size_t)place;
    const size_t above = MIN(below + 1, palette->count - 1);
    return RGB(color_blend(palette->colors[below], palette->colors[above], place - (double)below));
}

Color ink_color(Ink ink, const Palette *palette)
{
    if (ink == INK_NONE || ink == INK_PLAIN || ink == INK_TURTLE)
        return COLOR_DEFAULT;
    if (ink <= INK_FAINT)
        return COLOR_DIM;
    if (ink < INK_PEN)
        return tone_color(ink - INK_TONE, palette);
    if (ink < INK_LEAF)
        return RGB(palette->colors[(size_t)(ink - INK_PEN) % palette->count]);
    if (ink < INK_PAINTED_FACE)
        return RGB(ORGAN_COLORS[ink - INK_LEAF]);
    if (ink < INK_HIGHLIGHT)
        return RGB(palette->paints.colors[ink_on_face(ink) - INK_PAINTED_FACE]);
    return COLOR_HIGHLIGHT;
}

Color ink_color_on(Ink ink, const Palette *palette, Color background)
{
    const Color color = ink_color(ink, palette);
    const bool built_in =
        ink >= INK_TONE && ink < INK_PAINTED_FACE && (ink >= INK_LEAF || palette->name);
    if (background == COLOR_DEFAULT || !built_in)
        return color;
    return RGB(color_suited(color & 0xFFFFFF, background & 0xFFFFFF));
}

uint32_t ink_shaded_color(uint32_t rgb, Shading shading)
{
    const uint32_t kept = (uint32_t)(FULL_SHADING - abs(shading));
    const uint32_t added = (uint32_t)MAX(shading, 0) * 255 + FULL_SHADING / 2;
    return ((rgb >> 16 & 255) * kept + added) / FULL_SHADING << 16 |
           ((rgb >> 8 & 255) * kept + added) / FULL_SHADING << 8 |
           ((rgb & 255) * kept + added) / FULL_SHADING;
}
