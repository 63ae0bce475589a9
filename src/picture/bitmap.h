/* An image as pixels: drawn several times too large, a band at a time, and averaged down. */
#ifndef FROND_PICTURE_BITMAP_H
#define FROND_PICTURE_BITMAP_H

#include "picture/image.h"

typedef struct Raster Raster;

/* It borrows the image and the job. */
Raster *raster_new(const Image *image, Job *job);
void raster_free(Raster *raster);

/*
 * Red, green and blue, and then alpha if the image is transparent. Rows are asked for from the top
 * down, and each lasts until the next call. NULL on failure.
 */
const uint8_t *raster_row(Raster *raster, int y);

/* All the rows, without alpha: edges are smoothed against the background. */
bool raster_draw(Image image, uint8_t *pixels, Job *job);

/* All zeros is an empty one. */
typedef struct {
    int width, height;
    uint32_t background; /* 0xRRGGBB */
    bool transparent;    /* pixels of just that colour are not to be painted */
    uint8_t *pixels;     /* red, green and blue, row by row from the top */
} Bitmap;

/* It is left empty if this fails. */
bool bitmap_of_sheet(Bitmap *bitmap, const Sheet *sheet, ImageOptions options, Job *job);
void bitmap_free(Bitmap *bitmap);

/* Is it drawn, and not written? */
static inline bool bitmap_suits(const Picture *picture)
{
    return !picture->tab->write && !figure_traits(picture->figure)->is_text;
}

#endif
