/*
 * The viewer takes an event, settles, and renders. None of that touches a terminal, and rendering
 * changes nothing.
 */
#ifndef FROND_UI_DISPATCH_H
#define FROND_UI_DISPATCH_H

#include "ui/viewer.h"

/*
 * Set its display, window and job first. It takes over the catalog's running order. In MODE_MENU it
 * opens the first figure of that, if there is one.
 */
void viewer_start(Viewer *viewer, Catalog catalog, ModeId mode);
void viewer_finish(Viewer *viewer);

void viewer_resize(Viewer *viewer, int width, int height);
void viewer_update(Viewer *viewer, const Event *event);

/* Brings all that follows the clock up to `viewer->pacer.now`. True if the screen may have changed.
 */
bool viewer_tick(Viewer *viewer);

/* Does all the work that the next screen needs. False if that gave way to a key. */
bool viewer_settle(Viewer *viewer, bool draft);

/* Of a viewer that has settled, or has tried to in a mode with a pane. The caller frees the grid.
 */
Screen viewer_render(const Viewer *viewer);

const Mode *mode_at(ModeId id);

/* sources.c: what changes the screen besides keys: the clock, files, and other programs. */
enum { MOST_SOURCES = 8 };

/* As in an EventSource, for all the sources at once. The second returns how many it has listed. */
double sources_timeout(const Viewer *viewer);
size_t sources_descriptors(const Viewer *viewer, int descriptors[MOST_SOURCES]);
bool sources_tick(Viewer *viewer);

/* Can any of their descriptors be read? */
bool sources_are_ready(const Viewer *viewer);

#endif
