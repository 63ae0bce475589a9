#include "picture/survey.h"
#include "ui/actions/actions.h"
#include "ui/layout.h"
#include "ui/modes/picture/keys.h"

#define DIVE 1.5 /* a zoom about a point so much farther out halves the way to the middle */

enum { MOST_BLIND = 4 }; /* doublings with no look at the ink, which is then still in view */

bool moves_find_transform(Viewer *viewer, Transform *transform)
{
    const Picture *drawn = &viewer->pane.drawn;
    Picture picture = viewer->pane.picture;
    if (viewer->pacer.is_behind && drawn->figure == picture.figure)
        picture_set_generation(&picture, picture_generation(drawn));
    picture.deepens &= !picture_is_surveyed(&picture);
    TabState state;
    if (!picture_state(&picture, layout_frame(viewer), &state, viewer_job(viewer)))
        return false;
    *transform = state.scene.transform;
    return true;
}

WidePoint moves_pan(Viewer *viewer, Point dots)
{
    Transform transform;
    if (!moves_find_transform(viewer, &transform))
        return (WidePoint){{0}};
    const WidePoint by = {wide_div(wide(dots.x), transform.side),
                          wide_div(wide(dots.y), transform.side)};
    camera_move(&viewer->pane.picture.camera, by);
    viewer_pin_generation(viewer);
    return by;
}

const char *moves_why_not_zoom(const Viewer *viewer, double factor)
{
    const Picture *picture = &viewer->pane.picture;
    const Wide wanted = wide_scale(picture->camera.zoom, factor);
    const bool is_bottomless = picture->figure && figure_traits(picture->figure)->is_bottomless;
    if (factor <= 1)
        return wide_double(wanted) < MIN_ZOOM ? "The figure cannot be made smaller. 0 fits it."
                                              : NULL;
    if (!wide_less(camera_most_zoom(is_bottomless), wanted))
        return NULL;
    return is_bottomless ? "This is as deep as frond goes."
                         : "The precision of numbers ends here, at this zoom.";
}

WidePoint moves_zoom(Viewer *viewer, double factor, Point fixed)
{
    Picture *picture = &viewer->pane.picture;
    const int before = picture_deeper(picture).generation;
    const Wide wanted = wide_scale(picture->camera.zoom, factor);
    const char *reason = moves_why_not_zoom(viewer, factor);
    if (reason) {
        viewer_say(viewer, LOOK_NOTICE, "%s", reason);
        return (WidePoint){{0}};
    }
    const WidePoint moved = moves_pan(viewer, point_scale(fixed, 1 - 1 / factor));
    const double octaves = wide_log2(wanted);
    picture->camera.zoom =
        fabs(octaves - round(octaves)) < 1e-9 ? wide_normalize(1, lround(octaves)) : wanted;
    if (picture_deeper(picture).generation != before || picture_is_surveyed(picture))
        viewer_restart_steps(viewer);
    return moved;
}

typedef enum { SEEN_DETAIL, SEEN_NOTHING, NOT_SEEN } Sighting;

/* Unless it insists, it gives up rather than keep the key waiting. */
static Sighting look_for_detail(Viewer *viewer, bool insists, Point *place)
{
    Pane *pane = &viewer->pane;
    Job *job = insists ? viewer_job(viewer) : viewer_optional_job(viewer);
    if (viewer->pacer.is_behind)
        return NOT_SEEN;
    if (!survey_detail(&pane->picture, viewer->display, layout_of(viewer).picture, place, job))
        return job->cancelled ? NOT_SEEN : SEEN_NOTHING;
    pane->drawn = pane->picture; /* so a view that is refused later does not undo the whole dive */
    return SEEN_DETAIL;
}

/* For when there is no time to draw. False if the survey is slow too. */
static bool find_lead(Viewer *viewer, Point *place)
{
    const Picture *picture = &viewer->pane.picture;
    Transform transform;
    ViewSurvey survey;
    Job *job = viewer_optional_job(viewer);
    /* The frames then do the work, so that keys do not pile up. */
    job->cancelled = viewer->pacer.is_behind || viewer->pacer.draft || viewer->pane.trail.blind > 0;
    if (!figure_survey(picture->figure, &picture->camera, &survey, job) ||
        !moves_find_transform(viewer, &transform))
        return false;
    *place = point_scale(survey.lead, wide_ratio(transform.side, picture->camera.zoom));
    return true;
}

void moves_surface(Viewer *viewer)
{
    Camera *camera = &viewer->pane.picture.camera;
    Trail *trail = &viewer->pane.trail;
    const bool retraces = camera_is_same(camera, &trail->end) && trail->moves.count > 0;
    moves_zoom(viewer, 0.5, (Point){0, 0});
    if (retraces) {
        const WidePoint move = trail->moves.items[--trail->moves.count];
        camera_move(camera, (WidePoint){wide_scale(move.x, -1), wide_scale(move.y, -1)});
        trail->end = *camera;
        trail->aim = (Point){0, 0};
        trail->blind -= trail->blind > 0;
    }
}

/* The place comes half way to the middle. */
static void go_down(Viewer *viewer, Point place)
{
    Trail *trail = &viewer->pane.trail;
    const WidePoint move = moves_zoom(viewer, 2, point_scale(place, DIVE));
    ARRAY_PUSH(trail->moves, move);
    trail->aim = point_scale(place, 2 - DIVE);
    trail->end = viewer->pane.picture.camera;
}

static bool is_at_hand(const Viewer *viewer)
{
    return !viewer->pacer.draft &&
           camera_is_same(&viewer->pane.picture.camera, &viewer->pane.drawn.camera);
}

/* The picture is a better guide than the lead. With neither, it goes on for one step and waits. */
static void dive_by_survey(Viewer *viewer)
{
    Trail *trail = &viewer->pane.trail;
    Point place = trail->aim;
    trail->blind = find_lead(viewer, &place) ? 0 : trail->blind + 1;
    if (trail->blind > 1)
        return;
    if (is_at_hand(viewer))
        look_for_detail(viewer, false, &place);
    go_down(viewer, place);
}

/* It stops short of an empty view, and backs out of one that it came to unawares. */
static void dive_by_sight(Viewer *viewer)
{
    Trail *trail = &viewer->pane.trail;
    Point place = trail->aim;
    const bool must_see = trail->blind >= MOST_BLIND;
    const Sighting here = look_for_detail(viewer, must_see && is_at_hand(viewer), &place);
    viewer->pacer.awaits_frame = here == NOT_SEEN && must_see;
    if (viewer->pacer.awaits_frame)
        return;
    if (here == SEEN_NOTHING && trail->blind > 0) {
        moves_surface(viewer);
        return;
    }
    go_down(viewer, place);
    const Sighting next = here == SEEN_DETAIL ? look_for_detail(viewer, false, &place) : here;
    trail->blind = (here == NOT_SEEN ? trail->blind : 0) + (next == NOT_SEEN);
    if (here != SEEN_DETAIL || next != SEEN_NOTHING)
        return;
    const Error error = viewer->job.error;
    moves_surface(viewer);
    if (*error.message)
        viewer_say_error(viewer, &error);
    else
        viewer_say(viewer, LOOK_NOTICE, "There is nothing finer to see here. - goes back.");
}

void moves_dive(Viewer *viewer)
{
    Trail *trail = &viewer->pane.trail;
    if (!camera_is_same(&viewer->pane.picture.camera, &trail->end))
        *trail = (Trail){{trail->moves.items, 0, trail->moves.capacity}};
    if (picture_is_surveyed(&viewer->pane.picture))
        dive_by_survey(viewer);
    else
        dive_by_sight(viewer);
}
