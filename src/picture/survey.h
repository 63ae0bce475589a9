/* Where a picture's ink lies, found by drawing it. Places are in dots from the view's middle. */
#ifndef FROND_PICTURE_SURVEY_H
#define FROND_PICTURE_SURVEY_H

#include "picture/picture.h"

/* A place on the edge of the ink that is near the middle and rich in detail. False for none. */
bool survey_detail(const Picture *picture, Display display, Rect rect, Point *place, Job *job);

/* The way to such a place, for a view that has none. Its length means nothing. */
bool survey_bearing(const Picture *picture, Display display, Rect rect, Point *way, Job *job);

/* False too if the job fails. */
bool survey_is_blank(const Picture *picture, Display display, Rect rect, Job *job);

/* Would lines of this width run together? */
bool survey_lines_merge(const Picture *picture, Display display, Rect rect, double width, Job *job);

#endif
