/* One picture of a figure: what is shown, from where, and in what colours. */
#ifndef FROND_PICTURE_PICTURE_H
#define FROND_PICTURE_PICTURE_H

#include "explain/explain.h"
#include "language/settings/view_settings.h"

enum { UNLOCKED = -1 };

typedef struct {
    Figure *figure; /* borrowed */
    ViewSettings view;
    const Tab *tab;

    bool has_generation; /* `view` has one, if only the best for the present size */
    bool has_camera;     /* it has been set as `view` says; keys may have moved it since */
    Camera camera;
    int locked;     /* the generation that is fitted in place of the picture's, or UNLOCKED */
    bool deepens;   /* the generation rises with the zoom */
    Wide base_zoom; /* at which it starts to rise; 0 counts as 1 */
    Wide held_zoom; /* at which it stops rising, in a tab that does not deepen */
    bool steady;    /* a 3D figure keeps its size as it turns, and so is not fitted tightly */
    bool grounded;  /* a fitted figure stands at the foot of its frame, not in the middle */
    bool strict; /* a view past the limits of zoom is an error, and not the nearest within them */

    double ungrown; /* the share of its growth from the generation before that is still to come */

    /* For the frames of an animation. All zeros is none of these. */
    ZoomLevel level;  /* what is drawn, whatever the zoom */
    ZoomLevel coming; /* and what an image fades to, */
    double fade;      /* by this share */
    Extent stage;     /* what is fitted, in place of the figure */
    bool glides;      /* its shape changes, so its steps are not snapped */

    /* As in a TabState and its Scene. */
    mpz_srcptr step;
    double partial;
    Point cursor;
    bool predicts, looks_ahead, draft;
    int page;
    bool has_all_parts; /* in its panel, whatever `show` says */
} Picture;

/* The whole of the plain figure, with its Spec's view settings. */
Picture picture_of(Figure *figure);

static inline int picture_generation(const Picture *picture)
{
    return picture->view.generation.last;
}

static inline bool picture_is_plain(const Picture *picture)
{
    return picture->tab == tab_at(picture->figure, 0);
}

/* For its cursor, which is in doubles. */
static inline bool picture_is_too_deep(const Picture *picture)
{
    return wide_double(picture->camera.zoom) > MAX_PLAIN_ZOOM;
}

static inline bool picture_sweeps_camera(const Picture *picture)
{
    return picture->view.sweep.count > 0 && picture->view.sweep.key == SETTING_CAMERA;
}

static inline bool picture_has_chosen_parts(const Picture *picture)
{
    return figure_spec(picture->figure)->given[SETTING_SHOW] && !picture->has_all_parts;
}

/* Those that its panel may have. */
static inline unsigned picture_parts(const Picture *picture)
{
    return picture->figure && picture_has_chosen_parts(picture)
               ? figure_spec(picture->figure)->parts
               : ALL_PARTS;
}

/* Chooses a generation for good. Tiles keep their first, if it is no later. */
void picture_set_generation(Picture *picture, int generation);

/* The new tab shows the generation that the zoom has reached. */
void picture_set_tab(Picture *picture, const Tab *tab);

/* Takes the best for this size, unless it has one. */
bool picture_find_generation(Picture *picture, Display display, Rect rect, Job *job);

/* Of the figure as it is seen, to which the camera is relative. */
bool picture_extent(const Picture *picture, Extent *extent, Job *job);

/* Sets the camera by the centre, span and zoom, unless it has been set. */
bool picture_find_camera(Picture *picture, Frame frame, Job *job);

/* Those that were chosen, or else the figure's own. */
Viewpoint picture_viewpoint(const Picture *picture);
ColorBy picture_color_by(const Picture *picture);
ColorBy picture_color_on(const Picture *picture, Display display); /* which may have no colour */
const Palette *picture_palette(const Picture *picture);

/* The generation that is really drawn, unless it is surveyed. Only its state can tell that. */
ZoomLevel picture_deeper(const Picture *picture);
bool picture_is_surveyed(const Picture *picture);

/* Gives it the generations that its survey would, for good. */
bool picture_pin_survey(Picture *picture, Job *job);

/* Tiles with cameras of their own each have a survey. */
static inline bool picture_surveys_tiles(const Picture *picture)
{
    const Sweep *sweep = &picture->view.sweep;
    return picture->deepens && figure_surveys(picture->figure) && sweep->count > 0 &&
           is_camera_setting(sweep->key);
}

/* How many steps its tab has. */
bool picture_steps(const Picture *picture, mpz_ptr count, Job *job);

/* What to draw in this frame. The state has no cache, and borrows the picture's palette. */
bool picture_state(const Picture *picture, Frame frame, TabState *state, Job *job);

/* As its tab draws it, or growing. */
bool picture_draw(const Picture *picture, const TabState *state, Canvas *canvas, Job *job);

bool picture_show(const Picture *picture, Display display, Grid *grid, Rect rect, Job *job);

/*
 * The settings that would give this picture again in this frame, once the figure is turned by so
 * many degrees. The camera is right to so many digits of the view's width.
 */
bool picture_settings(const Picture *picture, Frame frame, int digits, ViewSettings *view,
                      double *turn, Job *job);

#endif
