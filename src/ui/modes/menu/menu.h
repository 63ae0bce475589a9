/* The menu: figures by group, a search, and a preview of the one that is chosen. */
#ifndef FROND_UI_MODES_MENU_MENU_H
#define FROND_UI_MODES_MENU_MENU_H

#include "ui/viewer.h"

/* Opens the menu, ready for a search to be typed. */
void menu_search(Viewer *viewer);

/* preview.c: a figure's picture, or a lesson's slides and what is solved. */

/* All zeros is none. */
typedef struct {
    Document document;
    Grid grid;
} Preview;

/* The slides of the lesson that is previewed. Each is counted from 1. */
typedef struct {
    size_t count;
    size_t chosen; /* 0 while the keys are for the menu's own list */
    size_t above;  /* how many have scrolled away */
} SlideList;

enum { SLIDE_LIST_TOP = 3 };

/* Fills its blank grid, and counts and scrolls the list. False if a key cut the work short. */
bool preview_draw(Preview *preview, Viewer *viewer, const Item *item, SlideList *list);

/* Of a lesson, or of a file that may be a task. */
TaskCount item_tally(const Item *item, Progress *progress);

/* Fills a line: the name, and at the right a tick or how much is solved. */
void show_tallied(Flow line, const char *name, TaskCount tally, bool is_chosen);

#endif
