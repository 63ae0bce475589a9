/* Generations side by side, in one row for each value of a swept setting. */
#ifndef FROND_OUTPUT_SHEET_H
#define FROND_OUTPUT_SHEET_H

#include "output/shot.h"

/* The figures that a Spec's sweep gives. All zeros is none. */
typedef struct {
    size_t count;
    Spec *specs[MAX_SWEEP];
    Figure *figures[MAX_SWEEP];
} Variants;

bool variants_open(Variants *variants, const Spec *spec, Sweep sweep, Job *job);
void variants_close(Variants *variants);

typedef struct {
    Shot shot; /* of the last generation */
    int first;
    bool locks; /* every tile has the last generation's step */
    Sweep sweep;
    const Variants *variants;
} Sheet;

typedef struct {
    Shot shot;
    Rect caption, picture;
    char text[96];
} Tile;

typedef ARRAY(Tile) Tiles;

/* Fills a rectangle of cells that are twice as high as wide. The caller frees the tiles. */
bool sheet_lay_out(const Sheet *sheet, Rect rect, Tiles *tiles, Job *job);
bool sheet_show(const Sheet *sheet, Display display, Grid *grid, Rect rect, Job *job);

#endif
