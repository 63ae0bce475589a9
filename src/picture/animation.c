#include "picture/animation.h"

#include <string.h>

#include "library/blend.h"

enum {
    DRAW_FRAMES = 100,
    SPIN_FRAMES = 90,
    STAGE_FRAMES = 12, /* from one generation to the next */
    MOST_GROW_FRAMES = 200,
    LEG_SECONDS = 3,      /* from one value of a sweep to the next */
    SURVEYED_FRAMES = 48, /* of a sweep, for its camera */

    FRAME_TICKS = 4,
    FRAME_RATE = TICKS_PER_SECOND / FRAME_TICKS,
    SPIN_TICKS = 6,
    STAGE_REST_TICKS = 45,
    LAST_REST_TICKS = 200,
};

#define LAST_REST_SHARE 0.2 /* at most, of a duration that is given */
#define LEAST_FILL 0.45     /* of a steady view, that a swept figure must always have */

const char *const MOTION_NAMES[] = {"draw", "grow", "spin", "zoom", "sweep", NULL};

static int first_generation(const Picture *picture)
{
    return picture->view.generation.several ? picture->view.generation.first : 0;
}

bool animation_suits(const Picture *picture, Motion motion, Error *error)
{
    if (motion == MOTION_NONE)
        return true;
    if (figure_traits(picture->figure)->is_text)
        return error_with_hint(error, NOWHERE, "Give symbols to 'draw:'.",
                               "no symbol of this system draws, so nothing can move");
    if (motion == MOTION_SWEEP && picture->view.sweep.count < 2)
        return error_with_hint(error, NOWHERE, "For example: --sweep angle=0,60",
                               "there is nothing to move through: give --sweep two values or more");
    if (motion == MOTION_ZOOM && !view_has_camera(&picture->view) &&
        camera_is_fitted(picture->camera))
        return error_with_hint(error, NOWHERE,
                               "Say where with --center, and how close with --zoom or --span.",
                               "the view is of the whole figure, so there is nowhere to zoom to");
    if ((motion != MOTION_SWEEP && picture->view.sweep.count > 0) ||
        (motion != MOTION_GROW && picture->view.generation.several))
        return error_with_hint(error, NOWHERE,
                               "Choose one generation. Only --animate=sweep takes a sweep.",
                               "this animation shows one figure, not a sheet of them");
    if (motion == MOTION_SPIN && !figure_traits(picture->figure)->is_3d)
        return error_with_hint(error, NOWHERE, "Try --animate=grow, or --animate=draw.",
                               "this figure is flat, so it cannot spin");
    if (motion == MOTION_GROW && !generation_word(picture->figure))
        return error_with_hint(error, NOWHERE, "Try --animate=draw.",
                               "a program has no generations to grow through");
    if (motion_is_of_whole(motion) && picture->step)
        return error_with_hint(
            error, NOWHERE, "Leave out --view and --step, or try --animate=draw.",
            "a figure %ss whole, without the steps of a view", MOTION_NAMES[motion - MOTION_DRAW]);
    if (motion == MOTION_GROW && picture_generation(picture) == first_generation(picture))
        return error_with_hint(error, NOWHERE, "Choose a later one, as in -n 4.",
                               "there is only one generation, so nothing can grow");
    return true;
}

static void plan_growth(Animation *animation)
{
    Picture *last = &animation->last;
    const int first = first_generation(last);
    for (int at = picture_generation(last); at > first; animation->stages++)
        at = figure_generation_after(last->figure, at, -1);
    const int each = MIN(MOST_GROW_FRAMES / MAX(animation->stages, 1), STAGE_FRAMES);
    animation->frames = 1 + (each > 0 ? each * animation->stages : MOST_GROW_FRAMES);
    animation->each = MAX(each, 1);
    last->view.generation.several = false;
    if (last->view.lock)
        last->locked = picture_generation(last);
}

/* The figure at this share of the sweep's time. */
static bool sweep_until(Animation *animation, double share, Picture *picture, Job *job)
{
    const Picture *whole = &animation->sheet->picture;
    const Sweep *sweep = &whole->view.sweep;
    Variants *blend = &animation->blend;
    variants_close(blend);
    blend->count = 1;
    blend->specs[0] =
        spec_blend(figure_spec(whole->figure), sweep, animation->sheet->variants.specs,
                   share * (double)(sweep->count - 1), &job->error);
    blend->figures[0] = blend->specs[0] ? figure_open(blend->specs[0], job) : NULL;
    if (blend->figures[0])
        picture_vary(picture, sweep->key, blend->figures[0]);
    return blend->figures[0] != NULL;
}

/* The camera stands still, with room for all. If the figure would get too small, it follows. */
static bool plan_sweep(Animation *animation, Frame frame, Job *job)
{
    Picture *last = &animation->last;
    Extent stage = {.box = EMPTY_BOX};
    double smallest = INFINITY;
    int generation = 0; /* the highest that any view asks for */
    VIEW_SET(&last->view, SETTING_CAMERA, viewpoint, picture_viewpoint(last));
    last->steady = picture_sweeps_camera(last);
    last->glides = true;
    last->view.sweep.count = 0;
    for (int i = 0; i <= SURVEYED_FRAMES; i++) {
        Picture picture = *last;
        Extent extent;
        TabState state;
        if (!job_begin_part(job, "placing the camera", i, SURVEYED_FRAMES) ||
            !sweep_until(animation, (double)i / SURVEYED_FRAMES, &picture, job) ||
            !picture_extent(&picture, &extent, job) || !picture_state(&picture, frame, &state, job))
            return false;
        generation = MAX(generation, state.scene.generation);
        stage.unit = i == 0 ? extent.unit : stage.unit;
        const double unit = wide_ratio(extent.unit, stage.unit);
        const Box box = extent.box;
        stage.box = box_join(
            stage.box, (Box){box.left * unit, box.bottom * unit, box.right * unit, box.top * unit});
        smallest = MIN(smallest, box_size(box) * unit);
    }
    picture_set_generation(last, generation);
    last->deepens = false;
    if (smallest >= LEAST_FILL * box_size(stage.box))
        last->stage = stage;
    return true;
}

/* From now on all frames stay equally long, but for the rest at the end of a loop. */
static void set_duration(Animation *animation, Showing showing)
{
    double ticks = showing.seconds * TICKS_PER_SECOND;
    for (int frame = 0; showing.seconds == 0 && frame < animation->frames; frame++)
        ticks += animation_ticks(animation, MIN(frame, animation->frames - 2));
    const bool rests = showing.playback == PLAY_LOOP && animation->last_ticks == LAST_REST_TICKS;
    const double moving = ticks - (rests ? MIN(ticks * LAST_REST_SHARE, LAST_REST_TICKS) : 0);
    const int rate = showing.playback == PLAY_VIDEO ? VIDEO_RATE : FRAME_RATE;
    animation->frames = (int)lround(moving * rate / TICKS_PER_SECOND);
    animation->ticks = FRAME_TICKS;
    animation->last_ticks = (int)lround(ticks) - FRAME_TICKS * (animation->frames - 1);
    animation->each = 0;
}

/* They may depend on the camera, which the frames are left to find for themselves. */
static bool count_steps(Animation *animation, Frame frame, Job *job)
{
    Picture aimed = animation->last;
    return picture_find_camera(&aimed, frame, job) && picture_steps(&aimed, animation->steps, job);
}

static bool plan_motion(Animation *animation, Showing showing, Job *job)
{
    Picture *last = &animation->last;
    const Sweep sweep = last->view.sweep;
    switch (animation->motion) {
    case MOTION_NONE: break;
    case MOTION_GROW: plan_growth(animation); break;
    case MOTION_SPIN:
        animation->frames = SPIN_FRAMES;
        animation->ticks = animation->last_ticks = SPIN_TICKS; /* it ends where it began */
        last->steady = true;
        break;
    case MOTION_ZOOM:
        if (!dive_plan(&animation->dive, last, showing.frame, showing.cells, job))
            return false;
        animation->frames = (int)(dive_usual_seconds(&animation->dive) * FRAME_RATE);
        break;
    case MOTION_SWEEP:
        animation->frames = LEG_SECONDS * FRAME_RATE * ((int)sweep.count - 1);
        if (strcmp(sweep.values[0], sweep.values[sweep.count - 1]) == 0)
            animation->last_ticks = FRAME_TICKS;
        return plan_sweep(animation, showing.frame, job);
    case MOTION_DRAW:
        animation->frames = DRAW_FRAMES;
        if (!last->step)
            return count_steps(animation, showing.frame, job);
        mpz_set(animation->steps, last->step);
    }
    return true;
}

bool animation_open(Animation *animation, const Sheet *sheet, Showing showing, Job *job)
{
    *animation = (Animation){sheet->picture,
                             showing.motion,
                             .frames = 1,
                             .ticks = FRAME_TICKS,
                             .last_ticks = LAST_REST_TICKS,
                             .sheet = sheet};
    mpz_inits(animation->steps, animation->step, NULL);
    if (!animation_suits(&sheet->picture, showing.motion, &job->error) ||
        !plan_motion(animation, showing, job))
        return false;
    if (showing.motion != MOTION_NONE && (showing.seconds > 0 || showing.playback == PLAY_VIDEO))
        set_duration(animation, showing);
    return true;
}

void animation_close(Animation *animation)
{
    variants_close(&animation->blend);
    mpz_clears(animation->steps, animation->step, NULL);
}

static void draw_until(Animation *animation, double share, Picture *picture)
{
    const double steps = wide_double(wide_of_count(animation->steps));
    count_share(animation->step, animation->steps, share);
    picture->step = animation->step;
    if (steps < DRAW_FRAMES)
        picture->partial = CLAMP(share * steps - mpz_get_d(animation->step), 0, 1);
}

/* Where no frame can stay longer than another, each stage rests for the first half of its frames.
 */
static void grow_until(const Animation *animation, int frame, Picture *picture)
{
    const int moves = animation->frames - 1;
    const int stages_left = (moves - frame) * animation->stages / moves;
    picture_set_generation(
        picture,
        figure_generation_after(picture->figure, picture_generation(picture), -stages_left));
    const double left = (double)((moves - frame) * animation->stages % moves) / moves;
    if (moves > animation->stages)
        picture->ungrown = ease(animation->each > 0 ? left : MIN(2 * left, 1));
}

static void turn_by(double degrees, Picture *picture)
{
    Viewpoint viewpoint = picture_viewpoint(picture);
    viewpoint.azimuth += degrees;
    VIEW_SET(&picture->view, SETTING_CAMERA, viewpoint, viewpoint);
}

bool animation_picture(Animation *animation, int frame, Picture *picture, Job *job)
{
    const double share = (frame + 1.0) / animation->frames;
    *picture = animation->last;
    if (animation->motion == MOTION_SWEEP)
        return sweep_until(animation, frame / (animation->frames - 1.0), picture, job);
    if (frame == animation->frames - 1)
        return true;
    if (animation->motion == MOTION_DRAW)
        draw_until(animation, share, picture);
    else if (animation->motion == MOTION_GROW)
        grow_until(animation, frame, picture);
    else if (animation->motion == MOTION_ZOOM)
        dive_until(&animation->dive, frame, animation->frames, picture);
    else
        turn_by(360 * share, picture);
    return true;
}

int animation_ticks(const Animation *animation, int frame)
{
    if (frame == animation->frames - 1)
        return animation->last_ticks;
    if (animation->each > 0 && (animation->frames - 1 - frame) % animation->each == 0)
        return MAX(STAGE_REST_TICKS * animation->each / STAGE_FRAMES, FRAME_TICKS);
    return animation->ticks;
}
