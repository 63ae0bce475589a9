/* What a pane shows, as a value. Saving, recovery and reloading all go by one. */
#ifndef FROND_UI_STATE_SNAPSHOT_H
#define FROND_UI_STATE_SNAPSHOT_H

#include "picture/picture.h"

/* It borrows from the pane, and is good until that changes. */
typedef struct {
    const char *name; /* of its slide, or else of its figure */
    Slice text;       /* as it was typed */
    Picture picture;  /* of the last good text, with the generation, tab, step and camera */
} Snapshot;

/* The same view of another figure, but for what that figure's text newly says about it. */
Picture snapshot_carry_over(const Snapshot *snapshot, Picture fresh);

/*
 * Sets `text` to a .frond file that opens as the snapshot looks in this frame, and `view` to that
 * file's settings. It changes only the lines that it must. The picture must be prepared.
 */
bool snapshot_write_figure(const Snapshot *snapshot, Frame frame, Buffer *text, ViewSettings *view,
                           Job *job);

/* Appends the text, after comments that hold all the rest, whatever the size of the window. */
void snapshot_encode(const Snapshot *snapshot, Buffer *out);

/* The parts of what `snapshot_encode` wrote. */
typedef struct {
    Slice name, view, text;
} EncodedSnapshot;

EncodedSnapshot snapshot_split(Slice bytes);

/*
 * Gives that view to a picture of the text, as far as it suits. The picture borrows from `values`.
 * Returns the digits of the step, which are none for the whole picture.
 */
Slice snapshot_decode_view(Slice view, Picture *picture, Arena *values);

/* A copy whose values are in the arena, and so outlast their Spec. */
Sweep snapshot_keep_sweep(Sweep sweep, Arena *values);

/* A heading without the digits that turn a figure by under a hundredth of a pixel at this zoom. */
double snapshot_heading(double degrees, const Camera *camera);

#endif
