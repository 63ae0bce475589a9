/*
 * A close view holds little of a cloud. There each dot is taken back through the maps, for as long
 * as it stays near the ink of a mask: a small picture of all the generations that are left.
 */
#include "figure/ifs/ifs.h"

#include <stdlib.h>

enum { SIDE = 256, NEAR = 2, MARGIN = 2 * NEAR }; /* in a mask's dots */
enum { MOST_MASKS = 128 };        /* the last one stands for all later generations */
enum { FINEST_IMAGE = SIDE / 2 }; /* in thinnest lines; a smaller image is read from its mask */

static Affine inverse_of(Affine m)
{
    const double per = 1 / (m.a * m.d - m.b * m.c);
    const Affine back = {m.d * per, -m.b * per, -m.c * per, m.a * per, 0, 0};
    return affine_after(back, (Affine){1, 0, 0, 1, -m.e, -m.f});
}

static void add_image(Canvas *mask, const Canvas *below, Affine m)
{
    for (int y = 0; y < SIDE; y++) {
        for (int x = 0; x < SIDE; x++) {
            if (!canvas_row(below, y)[x])
                continue;
            const Point at = affine_point(m, (Point){x + 0.5, y + 0.5});
            canvas_row(mask, nearest_dot(at.y, SIDE))[nearest_dot(at.x, SIDE)] = INK_PLAIN;
        }
    }
}

ImageMasks image_masks_make(const CloudOrder *order)
{
    const Ifs *ifs = order->ifs;
    const Box bound = order->bound;
    const double scale = (SIDE - 2 * MARGIN) / box_size(bound);
    const Affine onto = {
        scale, 0, 0, scale, MARGIN - bound.left * scale, MARGIN - bound.bottom * scale};
    ImageMasks masks = {ifs, bound, onto};
    for (int left = 1; left < MIN(order->generation, MOST_MASKS); left++) {
        Canvas mask = canvas_new(SIDE, SIDE);
        for (size_t k = 0; k < ifs->count; k++) {
            Point corners[4];
            affine_corners(affine_after(onto, order->newest[k]), ifs->box, corners);
            if (left == 1)
                canvas_outline(&mask, corners, 4, INK_PLAIN);
            else
                add_image(&mask, &ARRAY_LAST(masks.levels),
                          affine_after(affine_after(onto, ifs->maps[k]), inverse_of(onto)));
        }
        ARRAY_PUSH(masks.levels, mask);
    }
    return masks;
}

void image_masks_free(ImageMasks *masks)
{
    for (size_t i = 0; i < masks->levels.count; i++)
        canvas_free(&masks->levels.items[i]);
    free(masks->levels.items);
}

static bool has_ink_near(const Canvas *mask, Point at, int reach)
{
    if (!(at.x >= reach && at.y >= reach && at.x < SIDE - reach && at.y < SIDE - reach))
        return false;
    for (int y = (int)at.y - reach; y <= (int)at.y + reach; y++)
        for (int x = (int)at.x - reach; x <= (int)at.x + reach; x++)
            if (canvas_row(mask, y)[x])
                return true;
    return false;
}

static bool is_inked(const ImageMasks *masks, const Affine *m, int left, Point dot, Job *job)
{
    const Canvas *mask = &masks->levels.items[MIN((size_t)left, masks->levels.count) - 1];
    const Point at = affine_point(masks->onto, affine_point(inverse_of(*m), dot));
    const bool is_last = left == 1 || box_size(affine_box(*m, masks->bound)) < masks->finest;
    if (!has_ink_near(mask, at, 0) && (is_last || !has_ink_near(mask, at, NEAR)))
        return false;
    for (size_t k = 0; !is_last && k < masks->ifs->count && job_spend(job, 12, "drawing", 0); k++) {
        const Affine part = affine_after(*m, masks->ifs->maps[k]);
        if (is_inked(masks, &part, left - 1, dot, job))
            return true;
    }
    return is_last;
}

bool image_masks_draw(ImageMasks masks, Affine to_dots, int left, Ink ink, Canvas *canvas, Job *job)
{
    const int stride = (int)MAX(canvas->line_width, 1);
    masks.finest = FINEST_IMAGE * stride;
    bool ok = true;
    for (int y = 0; ok && y < canvas->height + stride; y += stride) {
        for (int x = 0; x < canvas->width + stride; x += stride) {
            const Point dot = {x + 0.5, y + 0.5};
            if (!canvas_covers(canvas, box_around(dot, (stride - 1) / 2.0)) &&
                is_inked(&masks, &to_dots, left, dot, job))
                canvas_dot(canvas, dot, ink);
        }
        ok = job_report(job, "drawing", 0);
    }
    return ok;
}
