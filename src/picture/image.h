/* A sheet in pixels: where its pictures go, and their colours. */
#ifndef FROND_PICTURE_IMAGE_H
#define FROND_PICTURE_IMAGE_H

#include "picture/animation.h"

typedef struct {
    int width, height;
    uint32_t background; /* 0xRRGGBB; it decides the plain ink's colour even when transparent */
    bool transparent;
    Motion motion;
    bool background_chosen; /* by the user, and so in place of the figure's own */
    double seconds;         /* that the motion lasts; 0 for as long as suits it */
    Frame frame;        /* of dots, whose view is enlarged to fill the image; all zeros for none */
    const char *figure; /* the .frond text that the file carries, or NULL */
} ImageOptions;

#define IMAGE_DEFAULT ((ImageOptions){1600, 1200, 0xFFFFFF, false, MOTION_NONE})

enum { LABEL_COLUMNS = 72 };

/* Lines of text under all the pictures. */
typedef struct {
    const Buffer *lines; /* borrowed */
    int count;
} ImageLabel;

typedef struct {
    ImageOptions options;
    Tiles tiles;
    ImageLabel label;
    bool is_cut_out; /* its page will be taken away, so no shadow falls there */
} Image;

/* It borrows the sheet's figures. Free it even if this fails. */
bool image_lay_out(Image *image, const Sheet *sheet, ImageOptions options, Job *job);
void image_free(Image *image);

/* An animation in pixels: an Image for each frame. It borrows all of these. */
typedef struct {
    Animation *animation;
    ImageOptions options;
    ImageLabel label;
} Film;

/* Of the part that is above the label. */
ImageOptions film_picture_options(const Film *film);

/* The image lasts until the next call. Free it even if this fails. */
bool film_lay_out(const Film *film, int frame, Image *image, Job *job);

/* Makes a transform into the frame's dots lead to the rectangle's pixels, middle on middle. */
void image_enlarge(Transform *transform, Frame frame, Rect rect);

Rect image_label_rect(const Image *image, int line);

/* Finds the state of each tile, and drops those that have no room. None may be added after. */
bool image_frame_tiles(Image *image, Job *job);

/* Draws with `factor` dots to a pixel onto a canvas whose top is so many dots below the tile's. */
bool image_tile_draw(const Tile *tile, double factor, int top, Canvas *canvas, Job *job);

uint32_t image_color(ImageOptions options, Ink ink, const Palette *palette);

/* Of a picture that has the image to itself. */
Frame image_frame(ImageOptions options);

/* The size in cells for which an image's generation is chosen. */
Rect image_cells(ImageOptions options);

#endif
