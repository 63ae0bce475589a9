/* A bitmap in few colours, for formats that have a palette. */
#ifndef FROND_OUTPUT_IMAGE_QUANTIZE_H
#define FROND_OUTPUT_IMAGE_QUANTIZE_H

#include "picture/bitmap.h"

enum { MAX_INDEXED_COLORS = 256, BACKGROUND_INDEX = 0 };

/* Colours that are alike in so many bits of each channel share a key, and count as one. */
enum { KEY_BITS = 6, COLOR_KEYS = 1 << 3 * KEY_BITS };

static inline uint32_t color_key(const uint8_t *pixel)
{
    uint32_t key = 0;
    for (int c = 0; c < 3; c++)
        key = key << KEY_BITS | (uint32_t)pixel[c] >> (8 - KEY_BITS);
    return key;
}

typedef struct {
    int count;
    uint8_t colors[MAX_INDEXED_COLORS][3]; /* red, green and blue */
    uint8_t *indexes;                      /* of each pixel; the caller frees them */
} Indexed;

/*
 * In at most so many colours, from 2 up, and in fewer if the eye could not tell. The background
 * stays exact, and has its index to itself. Nothing is dithered, as that would not compress.
 */
Indexed quantize(const Bitmap *bitmap, int most_colors);

#endif
