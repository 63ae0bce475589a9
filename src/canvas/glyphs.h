/* Dots to cells: braille, blocks or ASCII. */
#ifndef FROND_CANVAS_GLYPHS_H
#define FROND_CANVAS_GLYPHS_H

#include "canvas/canvas.h"
#include "canvas/transform.h"

typedef enum { GLYPHS_BRAILLE, GLYPHS_BLOCKS, GLYPHS_ASCII, GLYPHS_COUNT } Glyphs;

enum { CELL_WIDTH = 2, CELL_HEIGHT = 4 };

extern const char *const GLYPHS_NAMES[];

/* Real pixels, on a terminal that can show them among its cells. */
typedef enum {
    PIXELS_NONE,
    PIXELS_ANY, /* whichever the terminal offers, if it offers any */
    PIXELS_SIXEL,
    PIXELS_KITTY,
    PIXELS_COUNT
} Pixels;

/* What a terminal has said of its pixels. A number that it has not given is 0. */
typedef struct {
    Pixels protocol; /* never PIXELS_ANY */
    int cell_width, cell_height;
    int most_width, most_height, most_colors; /* of a sixel picture */
} Graphics;

/* For a terminal that does not tell: the cell of a VT340. */
enum { USUAL_CELL_WIDTH = 10, USUAL_CELL_HEIGHT = 20 };

/* How a terminal shows pictures. */
typedef struct {
    Glyphs glyphs;
    bool color;
    double aspect;    /* a cell's height over its width; at 2, braille dots are square */
    bool pads;        /* blank cells in a braille picture are U+2800, not spaces */
    Color background; /* RGB(...), or COLOR_DEFAULT, which is 0, if it is not known */
    Pixels pixels;    /* that are wanted. The glyphs are for whatever cannot have them */
    Graphics graphics;
} Display;

#define DISPLAY_DEFAULT ((Display){GLYPHS_BRAILLE, true, 2, false, COLOR_DEFAULT})

static inline bool display_has_pixels(Display display)
{
    return display.pixels != PIXELS_NONE && display.graphics.protocol != PIXELS_NONE;
}

/* For a picture of so many cells. */
Frame display_frame(Display display, int columns, int rows);
Canvas display_canvas(Display display, int columns, int rows, double line_width);

/* The shortest step, in dots, that these glyphs can tell from the next. */
double display_grain(Display display);

void display_show(Display display, const Canvas *canvas, const Palette *palette, Grid *grid,
                  Rect rect);

#endif
