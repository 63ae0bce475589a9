#include "canvas/ink.h"

#include "page/color.h"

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
    if (ink < INK_HIGHLIGHT)
        return RGB(palette->colors[(size_t)(ink - INK_PEN) % palette->count]);
    return COLOR_HIGHLIGHT;
}
