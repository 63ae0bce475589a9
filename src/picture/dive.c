#include "picture/dive.h"

enum {
    RAMP_FRAMES = 25, /* to gather speed, and to lose it */
    FADE_FRAMES = 12, /* from one generation to the next */
    CENTERING_OCTAVES = 5,
    OCTAVES_PER_SECOND = 2,
    LONGEST_SECONDS = 60,
};

#define RISING_STEP 0.125 /* octaves */

/* The target slides from where it stood in the whole figure, straight to the middle. */
static Camera camera_on_the_way(Camera camera, double done)
{
    const double octaves = wide_log2(camera.zoom);
    const double centered = ease(MIN(done * MAX(octaves / CENTERING_OCTAVES, 1), 1));
    const WidePoint target = real_point_wide(&camera.offset);
    camera.zoom = wide_exp2(octaves * done);
    const Wide back = wide_div(wide(centered - 1), camera.zoom);
    camera_move(&camera, (WidePoint){wide_mul(target.x, back), wide_mul(target.y, back)});
    return camera;
}

/* A survey of every frame would flicker. The limit never falls, and never has far to go at last. */
static bool plan_limits(Dive *dive, const Picture *last, Frame frame, Job *job)
{
    TabState state;
    if (!picture_state(last, frame, &state, job))
        return false;
    const double most = state.scene.generation;
    for (int i = 0; i <= DIVE_LEGS; i++) {
        const Camera camera = camera_on_the_way(last->camera, (double)i / DIVE_LEGS);
        const double before = MAX(dive->limits[MAX(i - 1, 0)], 1);
        const double even = i > 0 ? before * pow(most / before, 1.0 / (DIVE_LEGS + 1 - i)) : 0;
        ViewSurvey survey;
        if (!job_begin_part(job, "planning the zoom", i, DIVE_LEGS) ||
            !figure_survey(last->figure, &camera, &survey, job))
            return false;
        dive->limits[i] = MIN(MAX(survey.generation, even), most);
    }
    return true;
}

static ZoomLevel level_at(const Dive *dive, Figure *figure, double octaves)
{
    return figure_deepen(figure, dive->first, wide_exp2(MIN(octaves, dive->rising)));
}

/* A generation that was chosen is reached at the end, or sooner if it is too low for the view. */
static void plan_rise(Dive *dive, Figure *figure, int last)
{
    while (dive->rising > 0 && level_at(dive, figure, INFINITY).generation > last)
        dive->rising -= RISING_STEP;
    while (level_at(dive, figure, INFINITY).generation < last)
        dive->first += 1 + dive->first / MAX_GENERATION;
}

bool dive_plan(Dive *dive, Picture *last, Frame frame, Rect cells, Job *job)
{
    const int generation = picture_generation(last);
    if (!picture_find_camera(last, frame, job))
        return false;
    const double octaves = wide_log2(last->camera.zoom);
    *dive = (Dive){octaves, generation, octaves, {generation, wide(1)}};
    if (figure_surveys(last->figure))
        return plan_limits(dive, last, frame, job);
    if (!figure_deepens(last->figure))
        return true;
    if (!figure_best_generation(last->figure, DISPLAY_DEFAULT, cells, &dive->first, job))
        return false;
    dive->first = MIN(dive->first, generation);
    plan_rise(dive, last->figure, generation);
    dive->last = level_at(dive, last->figure, INFINITY);
    return true;
}

double dive_usual_seconds(const Dive *dive)
{
    return MIN(2 + fabs(dive->octaves) / OCTAVES_PER_SECOND, LONGEST_SECONDS);
}

/* The share of the way that is done. The speed is even, but for a ramp at each end. */
static double progress(int frame, int frames)
{
    const double moves = frames - 1;
    const double ramp = MIN(RAMP_FRAMES, moves / 3);
    const double near = MIN(frame, moves - frame);
    const double way = (near < ramp ? near * near / ramp / 2 : near - ramp / 2) / (moves - ramp);
    return 2 * frame < moves ? way : 1 - way;
}

/* It is held to the last picture's own generation, by which the camera goes. */
static ZoomLevel level_of_frame(const Dive *dive, const Picture *picture, int frame, int frames)
{
    const ZoomLevel at = level_at(dive, picture->figure, dive->octaves * progress(frame, frames));
    return (ZoomLevel){MIN(at.generation, picture_generation(picture)),
                       wide_div(at.growth, dive->last.growth), at.turn - dive->last.turn};
}

/* New detail would pop into view, so it fades in over the frames before it is due. */
static void choose_levels(const Dive *dive, int frame, int frames, Picture *picture)
{
    const ZoomLevel now = level_of_frame(dive, picture, frame, frames);
    int since = MAX(frame - FADE_FRAMES, 0);
    while (level_of_frame(dive, picture, since, frames).generation != now.generation)
        since++;
    for (int due = frame + 1; due < MIN(frame + FADE_FRAMES, frames); due++) {
        picture->coming = level_of_frame(dive, picture, due, frames);
        if (picture->coming.generation == now.generation)
            continue;
        since = MAX(since, due - FADE_FRAMES);
        picture->fade = (double)(frame - since) / (due - since);
        break;
    }
    picture->level = now;
}

void dive_until(const Dive *dive, int frame, int frames, Picture *picture)
{
    const double done = progress(frame, frames);
    const int leg = MIN((int)(done * DIVE_LEGS), DIVE_LEGS - 1);
    if (figure_surveys(picture->figure)) {
        const double limit = lerp(dive->limits[leg], dive->limits[leg + 1], done * DIVE_LEGS - leg);
        picture_set_generation(picture, (int)lround(limit));
        picture->deepens = false;
    } else {
        choose_levels(dive, frame, frames, picture);
    }
    picture->camera = camera_on_the_way(picture->camera, done);
}
