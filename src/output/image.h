/* Pictures as files: what SVG and PNG share. */
#ifndef FROND_OUTPUT_IMAGE_H
#define FROND_OUTPUT_IMAGE_H

#include "output/print.h"

typedef struct {
    int width, height;
    uint32_t background; /* 0xRRGGBB; it decides the plain ink's colour even when transparent */
    bool transparent, animated;
} Image;

#define IMAGE_DEFAULT ((Image){1600, 1200, 0xFFFFFF, false, false})

/* One picture of an image. Rectangles are in pixels, from the top left. */
typedef struct {
    Figure *figure;
    Scene scene; /* its view maps onto the picture's pixels */
    Rect picture, caption;
    char text[sizeof((Tile *)0)->text];
    double line_width; /* of the thinnest line, in pixels */
    double weight;
} Plate;

typedef ARRAY(Plate) Plates;

bool image_plates(const Subject *subject, Image image, Plates *plates, Job *job);

/* Draws with `factor` dots to a pixel onto a canvas whose top is so many dots below the plate's. */
bool plate_draw(const Plate *plate, double factor, int top, Canvas *canvas, Job *job);

uint32_t image_color(Image image, Ink ink, const Palette *palette);

/* The size in cells for which an image's opening generation is judged. */
Rect image_cells(Image image);

bool write_svg(FILE *stream, const Plates *plates, Image image, const char *title, Job *job);
bool write_png(FILE *stream, const Plates *plates, Image image, const char *title, Job *job);

typedef enum { EXPORT_TEXT, EXPORT_SVG, EXPORT_PNG } ExportFormat;

/* By the path's extension. */
bool export_format(const char *path, ExportFormat *format, Error *error);

/* Replaces the file whole, or leaves it as it was. `paper` is for text, `image` for the others. */
bool export_file(const char *path, const Subject *subject, Paper paper, Image image, Job *job);

#endif
