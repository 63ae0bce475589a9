/* All that a Spec asks to have printed or exported: one picture, or tiles. */
#ifndef FROND_PICTURE_SHEET_H
#define FROND_PICTURE_SHEET_H

#include "picture/picture.h"

/* The figures that a sweep gives: one for each value of a setting. All zeros is none. */
typedef struct {
    size_t count;
    Spec *specs[MAX_SWEEP];
    Figure *figures[MAX_SWEEP];
} Variants;

bool variants_open(Variants *variants, const Spec *spec, Sweep sweep, Job *job);
void variants_close(Variants *variants);

/* It owns its figures, and borrows the Spec. */
typedef struct {
    Picture picture;
    Variants variants;
} Sheet;

/* A Spec without a generation gets the best for this size. Close it even if this fails. */
bool sheet_open(Sheet *sheet, const Spec *spec, Display display, Rect rect, Job *job);
void sheet_close(Sheet *sheet);

/* Gives the picture a figure that has another value of the swept setting. */
void picture_vary(Picture *picture, SettingId key, Figure *variant);

enum { CAPTION_BYTES = 96 };

/* Tiles are generations side by side, in one row for each value of a swept setting. */
typedef struct {
    Picture picture;
    Rect rect, caption; /* in cells, or in an image's pixels from its top left */
    char text[CAPTION_BYTES];

    /* Only in an image. */
    TabState state;    /* it points into `picture`, and its transform leads to the tile's pixels */
    double line_width; /* of the thinnest line, in pixels */
    double fade;       /* above 0, it replaces the tile before it by this share */
} Tile;

typedef ARRAY(Tile) Tiles;

/* Fills a rectangle of cells that are twice as high as wide. The caller frees the tiles. */
bool tiles_lay_out(const Picture *picture, const Variants *variants, Rect rect, Tiles *tiles,
                   Job *job);

void tile_show_caption(Grid *grid, Rect line, const char *text); /* dim, and centred */

/* Shows the tiles, or the one picture if its view is not tiled. */
bool tiles_show(const Picture *picture, const Variants *variants, Display display, Grid *grid,
                Rect rect, Job *job);

#endif
