/* Running the open Python program: its drawing as it comes, its input, and its end. */
#ifndef FROND_UI_ACTIONS_RUNNING_H
#define FROND_UI_ACTIONS_RUNNING_H

#include "ui/viewer.h"

extern const EventSource PROGRAM_SOURCE;

/* Runs it from the start, in place of any earlier run. */
void running_start(Viewer *viewer);

bool running_goes_on(const Viewer *viewer); /* even if it only waits for input */
void running_stop(Viewer *viewer);          /* What it has drawn stays. */

bool running_waits_for_input(const Viewer *viewer);
void running_ask_for_input(Viewer *viewer);

#endif
