/* Pictures as plain dots, for comparing one with another. */
#ifndef FROND_TESTS_SUPPORT_DOTS_H
#define FROND_TESTS_SUPPORT_DOTS_H

#include "canvas/canvas.h"

static inline bool dot_is_lit(const Canvas *canvas, int x, int y)
{
    return x >= 0 && y >= 0 && x < canvas->width && y < canvas->height &&
           canvas_row(canvas, y)[x] >= INK_FAINT;
}

static inline size_t count_dots(const Canvas *canvas)
{
    size_t count = 0;
    for (int y = 0; y < canvas->height; y++)
        for (int x = 0; x < canvas->width; x++)
            count += dot_is_lit(canvas, x, y);
    return count;
}

static inline bool is_near_dot(const Canvas *canvas, int x, int y, int reach)
{
    for (int dy = -reach; dy <= reach; dy++)
        for (int dx = -reach; dx <= reach; dx++)
            if (dot_is_lit(canvas, x + dx, y + dy))
                return true;
    return false;
}

static inline double share_astray(const Canvas *from, const Canvas *to, int reach)
{
    size_t astray = 0;
    for (int y = 0; y < from->height; y++)
        for (int x = 0; x < from->width; x++)
            astray += dot_is_lit(from, x, y) && !is_near_dot(to, x, y, reach);
    return (double)astray / (double)MAX(count_dots(from), 1);
}

/* Of either picture's dots, the larger share that are over `reach` dots from any of the other's. */
static inline double pictures_differ(const Canvas *a, const Canvas *b, int reach)
{
    return fmax(share_astray(a, b, reach), share_astray(b, a, reach));
}

#endif
