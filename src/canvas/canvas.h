/*
 * Square dots, and the lines and fills that light them. A dot keeps the first ink that it is
 * given, so what is in front is drawn first, and whatever is already covered can be skipped.
 * Figures with depth go by solids.h instead.
 */
#ifndef FROND_CANVAS_CANVAS_H
#define FROND_CANVAS_CANVAS_H

#include "canvas/depth_buffer.h"

typedef enum { SLANT_NONE, SLANT_LEVEL, SLANT_RISING, SLANT_UPRIGHT, SLANT_FALLING } Slant;

enum { DENSITY_SOLID = UINT8_MAX }; /* of a dot that is truly covered */

/* Receives the lines and polygons themselves, for output that is not made of dots. */
typedef struct {
    void (*line)(void *context, Point from, Point to, double width, Ink ink);
    void (*polygon)(void *context, const Point *points, size_t count, Ink ink);
    void *context;
    bool exact;       /* wants every line, however short or hidden */
    bool full;        /* has had enough, and drawing may stop */
    bool reversed;    /* set by a figure that draws its last step first */
    bool paints_over; /* set by one that draws in order, and covers what it drew before */

    /* Set by a figure with depth, before each line or polygon. */
    bool is_deep;
    double depth;
    Shading shading;
} Tracer;

/* A letter that stands on the picture. */
typedef struct {
    Point dot;
    int32_t code;
    char ascii;
    Ink ink;
    Point heading; /* a unit vector, if it is a pointer; an image draws it exactly */
} Label;

typedef struct {
    int width, height;
    Ink *inks;         /* row by row, from the bottom */
    uint8_t *slants;   /* of the line that lit each dot; NULL unless it is wanted */
    double line_width; /* of the thinnest line, in dots */
    double weight;     /* a factor on lines that have a width of their own */
    bool has_pixels;   /* it is not for glyphs, so its lines are round and its surfaces are lit */
    Box whole;         /* the picture, which is larger if the canvas is one band of it */
    bool thickens_highlight; /* as no colour will set it apart */
    bool see_through;        /* faces are outlines, as no colour would set them apart */
    bool fills_even_odd;     /* a fill leaves out what its polygon winds round twice */
    DepthBuffer z_buffer;    /* all zeros until something with depth is drawn */
    bool shows_tone;         /* so a figure that can should count its ink */
    uint8_t *densities;      /* how much ink each dot was offered; NULL unless it is counted */
    Tracer *tracer;
    ARRAY(Label) labels;
} Canvas;

Canvas canvas_new(int width, int height);
Canvas canvas_copy(const Canvas *canvas);
void canvas_free(Canvas *canvas);

/* Is it as it was made, with nothing drawn or counted? */
bool canvas_is_blank(const Canvas *canvas);

bool canvas_has_ink(const Canvas *canvas, Ink ink);

/* Starts to keep densities, if they will show. Not for a figure that skips what is covered. */
void canvas_count_ink(Canvas *canvas);

static inline size_t canvas_index(const Canvas *canvas, int x, int y)
{
    return (size_t)y * (size_t)canvas->width + (size_t)x;
}

/* How many dots it has. */
static inline size_t canvas_area(const Canvas *canvas)
{
    return canvas_index(canvas, 0, canvas->height);
}

static inline Ink *canvas_row(const Canvas *canvas, int y)
{
    return canvas->inks + canvas_index(canvas, 0, y);
}

/* Of one of its dots. */
static inline Shading canvas_shading(const Canvas *canvas, const Ink *dot)
{
    if (!canvas->z_buffer.shadings)
        return 0;
    return canvas->z_buffer.shadings[dot - canvas->inks];
}

/* The dot that `place` is in, or the nearest of `count`. */
static inline int nearest_dot(double place, int count)
{
    return place >= count ? count - 1 : place > 0 ? (int)place : 0;
}

static inline bool canvas_misses(const Canvas *canvas, Box box)
{
    return !(box.right >= 0 && box.top >= 0 && box.left < canvas->width &&
             box.bottom < canvas->height);
}

/* Is every dot of the box that is on the canvas lit? */
bool canvas_covers(const Canvas *canvas, Box box);

/* As wide as the thinnest line. */
void canvas_dot(Canvas *canvas, Point at, Ink ink);

/* The same for so many lines, each too short to leave the dot. */
void canvas_speck(Canvas *canvas, Point at, int lines, Ink ink);

/* `width` is in dots; 0 gives the thinnest line. */
void canvas_line(Canvas *canvas, Point from, Point to, double width, Ink ink);

/* A stretch of a longer line, with the dots that the line as a whole has there. */
void canvas_line_part(Canvas *canvas, Segment line, Segment part, double width, Ink ink);

void canvas_outline(Canvas *canvas, const Point *points, size_t count, Ink ink);

/* Lights the dots whose centres the polygon winds round. */
void canvas_fill(Canvas *canvas, const Point *points, size_t count, Ink ink);

void canvas_label(Canvas *canvas, Label label);

/* tone.c */

/*
 * Makes `toned` a copy with the thinner ink of its dense regions left out, for the caller to free.
 * If it `keeps_dots`, that ink is shaded instead. Every dot that goes has one
 * next to it that stays. False, and no copy, if the picture has too few dense regions to need it.
 */
bool tone_canvas(const Canvas *canvas, bool keeps_dots, Canvas *toned);

/* lettering.c */

/* Centred in the box, and as large as suits it. What has no strokes is left blank. */
void lettering_draw(Canvas *canvas, Box box, const char *text, Ink ink);

#endif
