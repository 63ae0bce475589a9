/* Pictures as text, for a terminal, a pipe or a file. */
#ifndef FROND_OUTPUT_PRINT_H
#define FROND_OUTPUT_PRINT_H

#include <stdio.h>

#include "output/sheet.h"
#include "page/color.h"

/* What is to be printed or exported: one picture, or a sheet of them. */
typedef struct {
    Sheet sheet;
    bool is_sheet;
} Subject;

typedef struct {
    Display display;
    ColorDepth colors;
    int columns, rows;
} Paper;

/* Without the blanks at the end of each line. */
void print_grid(FILE *stream, const Grid *grid, Rect rect, ColorDepth colors);

/* The part of the paper that the picture gets. */
Rect picture_rect(Paper paper, bool with_table);
bool print_picture(FILE *stream, const Subject *subject, Paper paper, bool with_table, Job *job);

#endif
