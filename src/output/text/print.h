/* Pictures as text, for a terminal, a pipe or a file. */
#ifndef FROND_OUTPUT_TEXT_PRINT_H
#define FROND_OUTPUT_TEXT_PRINT_H

#include "output/caption.h"
#include "output/terminal/sequences.h"

typedef struct PrintOptions {
    Display display;
    ColorDepth colors;
    int columns, rows;
    const char *step; /* of the view that was asked for, in digits; NULL for its last */
    /* For real pixels, or else NULL. With a width of 0, they fill the columns and rows. */
    const ImageOptions *image;
} PrintOptions;

static inline Grid print_new_grid(PrintOptions print, int width, int height)
{
    return grid_new(width, height, print.display.glyphs == GLYPHS_ASCII);
}

/* A `view` in a file says where the viewer opens. Only one that was asked for is printed. */
bool print_asks_for_tab(const Spec *spec);

/* Puts the picture in that view, at that step or else the last. It borrows `step`, which is set. */
bool print_enter_tab(Picture *picture, const char *digits, mpz_ptr step, Job *job);

/* The same for the step that is asked for. Without `has_tab`, the view is the plain one. */
bool print_enter_view(Picture *picture, bool has_tab, PrintOptions print, mpz_ptr step, Job *job);

/* The part of the page that the picture gets. */
Rect print_picture_rect(PrintOptions print, bool with_table);

/* The growth table, with so many rows up to generation `last`. */
bool print_growth_table(const TabState *state, int last, int rows, Flow *flow, Job *job);

/* Calls one of a tab's functions, with the cache that it needs. */
bool print_panel(TabState state, bool (*show)(const TabState *, Flow *, Job *), Flow *flow,
                 Job *job);

/* `used` is what to print: all of a view that was asked for, and otherwise no blank margins. */
bool print_draw_picture(const Sheet *sheet, Display display, Grid *grid, Rect *used, Job *job);

typedef enum { BODY_PICTURE, BODY_WITH_TABLE, BODY_WITH_PANEL, BODY_TREE } PrintBody;

/* Lays out the figure's caption, and takes its rows from `print`. Free it even if this fails. */
bool print_fit_caption(Caption *caption, const Figure *figure, PrintOptions *print, Error *error);

/* With the view that was asked for, and the caption. */
bool print_sheet(FILE *stream, const Sheet *sheet, PrintOptions print, PrintBody body, Job *job);

/* `print.image`, with the size that it is to have. */
ImageOptions print_image_options(PrintOptions print);

/* The latest generation, up to the picture's, whose tree is no wider than so many columns. */
bool print_tree_generation(const Picture *picture, int columns, int *generation, Job *job);

/* An L-system's, from generation `first` to the picture's. Says whether any of it was left out. */
bool print_tree(FILE *stream, const Picture *picture, int first, PrintOptions print, bool *is_cut,
                Job *job);

#endif
