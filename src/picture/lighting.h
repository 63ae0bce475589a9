/*
 * What a tile's shading needs to know of its whole picture, as a raster draws only a band at a
 * time: its ambient occlusion, and the shadow that a plant stands on. Both come from a small draft.
 */
#ifndef FROND_PICTURE_LIGHTING_H
#define FROND_PICTURE_LIGHTING_H

#include "canvas/ambient.h"
#include "picture/image.h"

/* All zeros is that of a flat figure. */
typedef struct {
    double scale; /* the draft's dots to a pixel */
    Ambient ambient;
    ScalarField shadow; /* it has no values if there is no ground */
} Lighting;

/* Free it even if this fails. */
bool lighting_find(Lighting *lighting, const Tile *tile, Job *job);
void lighting_free(Lighting *lighting);

/* The page's colour, with any shadow, at a pixel that counts from the tile's top left. */
uint32_t lighting_ground(const Lighting *lighting, Rect tile, int x, int y, uint32_t page);

#endif
