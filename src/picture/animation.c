#include "picture/animation.h"

enum {
    DRAW_FRAMES = 100,
    SPIN_FRAMES = 90,
    STAGE_FRAMES = 12, /* from one generation to the next */
    MOST_GROW_FRAMES = 200,

    FRAME_TICKS = 4,
    SPIN_TICKS = 6,
    STAGE_REST_TICKS = 45,
    LAST_REST_TICKS = 200,
};

const char *const MOTION_NAMES[] = {"draw", "grow", "spin", NULL};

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
    if (picture->view.sweep.count > 0 || (motion != MOTION_GROW && view_is_tiled(&picture->view)))
        return error_with_hint(error, NOWHERE, "Choose one generation, and no sweep.",
                               "this animation shows one figure, not a sheet of them");
    if (motion == MOTION_SPIN && !figure_traits(picture->figure)->is_3d)
        return error_with_hint(error, NOWHERE, "Try --animate=grow, or --animate=draw.",
                               "this figure is flat, so it cannot spin");
    if (motion == MOTION_GROW && !generation_word(picture->figure))
        return error_with_hint(error, NOWHERE, "Try --animate=draw.",
                               "a program has no generations to grow through");
    if (motion == MOTION_GROW && picture->step)
        return error_with_hint(error, NOWHERE,
                               "Leave out --view and --step, or try --animate=draw.",
                               "a figure grows whole, without the steps of a view");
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

bool animation_open(Animation *animation, const Picture *picture, Motion motion, Job *job)
{
    *animation = (Animation){*picture, motion, .frames = 1};
    mpz_inits(animation->steps, animation->step, NULL);
    if (!animation_suits(picture, motion, &job->error))
        return false;
    switch (motion) {
    case MOTION_NONE: break;
    case MOTION_GROW: plan_growth(animation); break;
    case MOTION_SPIN:
        animation->frames = SPIN_FRAMES;
        animation->last.steady = true;
        break;
    case MOTION_DRAW:
        animation->frames = DRAW_FRAMES;
        if (!picture->step)
            return picture_steps(picture, animation->steps, job);
        mpz_set(animation->steps, picture->step);
    }
    return true;
}

void animation_close(Animation *animation)
{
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

/* The frames left until the next whole generation. */
static int frames_to_stage(const Animation *animation, int frame)
{
    return (animation->frames - 1 - frame) % animation->each;
}

static void grow_until(const Animation *animation, int frame, Picture *picture)
{
    const int moves = animation->frames - 1;
    const int stages_left = (moves - frame) * animation->stages / moves;
    picture_set_generation(
        picture,
        figure_generation_after(picture->figure, picture_generation(picture), -stages_left));
    picture->ungrown = ease((double)frames_to_stage(animation, frame) / animation->each);
}

static void turn_by(double degrees, Picture *picture)
{
    Viewpoint viewpoint = picture_viewpoint(picture);
    viewpoint.azimuth += degrees;
    VIEW_SET(&picture->view, SETTING_CAMERA, viewpoint, viewpoint);
}

Picture animation_picture(Animation *animation, int frame)
{
    Picture picture = animation->last;
    const double share = (frame + 1.0) / animation->frames;
    if (frame == animation->frames - 1)
        return picture;
    if (animation->motion == MOTION_DRAW)
        draw_until(animation, share, &picture);
    else if (animation->motion == MOTION_GROW)
        grow_until(animation, frame, &picture);
    else
        turn_by(360 * share, &picture);
    return picture;
}

/* A spin has no rest, as it ends where it began. */
int animation_ticks(const Animation *animation, int frame)
{
    if (animation->motion == MOTION_SPIN)
        return SPIN_TICKS;
    if (frame == animation->frames - 1)
        return LAST_REST_TICKS;
    if (animation->motion == MOTION_GROW && frames_to_stage(animation, frame) == 0)
        return MAX(STAGE_REST_TICKS * animation->each / STAGE_FRAMES, FRAME_TICKS);
    return FRAME_TICKS;
}
