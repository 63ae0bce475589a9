/* The keys that go through a tab's steps. */
#include <stdlib.h>

#include "ui/actions/actions.h"
#include "ui/modes/picture/keys.h"

enum { MOST_DOUBLINGS = 8, LONGEST_INDEX = 40000 /* digits */ };

/*
 * Is it known to have just so many steps left after this one, which is NULL for none? Only a
 * picture that has been drawn is quick to count.
 */
static bool has_steps_left(const Viewer *viewer, mpz_srcptr step, unsigned long left)
{
    const Picture *picture = &viewer->pane.picture;
    const Picture *drawn = &viewer->pane.drawn;
    if (!drawn->figure || drawn->tab != picture->tab ||
        (picture_is_surveyed(picture) && viewer->pacer.is_behind) ||
        picture_deeper(drawn).generation != picture_deeper(picture).generation)
        return false;
    Job job = {0};
    mpz_t count;
    mpz_init(count);
    const bool is_counted = picture_steps(picture, count, &job);
    mpz_sub_ui(count, count, left);
    const bool same = is_counted && (step ? mpz_cmp(count, step) : mpz_sgn(count)) == 0;
    mpz_clear(count);
    return same;
}

static const char *why_no_steps(const Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    if (view_is_tiled(&picture->view))
        return "Tiles have no steps. b goes back to one picture.";
    if (!picture->tab->steps)
        return "This view has no steps. Tab goes to the next view.";
    return has_steps_left(viewer, NULL, 0) ? "There are no steps here. n goes on." : NULL;
}

/* Space and Enter then reveal the row that the class has guessed. */
static bool is_predicting(const Viewer *viewer)
{
    return viewer->pane.picture.predicts && viewer->animator.plain;
}

static const char *why_not_play(const Viewer *viewer)
{
    return is_predicting(viewer) ? generation_why_not(viewer, 1) : why_no_steps(viewer);
}

static const char *why_not_step(const Viewer *viewer, int amount)
{
    const Animator *animator = &viewer->animator;
    const char *reason = why_no_steps(viewer);
    if (reason || animator->playing)
        return reason;
    if (amount < 0)
        return animator->stepping && mpz_sgn(animator->step) == 0 ? "This is the start." : NULL;
    const bool at_end = animator->stepping ? has_steps_left(viewer, animator->step, 0)
                                           : has_steps_left(viewer, NULL, 1);
    return at_end ? "This is the last step." : NULL;
}

static const char *why_not_finish(const Viewer *viewer)
{
    if (is_predicting(viewer) && !viewer->animator.stepping)
        return generation_why_not(viewer, 1);
    const char *reason = why_not_step(viewer, 1);
    return reason || viewer->animator.stepping ? reason : "The picture is already finished.";
}

static const char *why_not_rewind(const Viewer *viewer)
{
    return why_not_step(viewer, -1);
}

static const char *why_not_change_speed(const Viewer *viewer, int amount)
{
    const char *reason = why_no_steps(viewer);
    if (reason || viewer->animator.speed != amount * MOST_DOUBLINGS)
        return reason;
    return amount > 0 ? "This is the fastest speed." : "This is the slowest speed.";
}

static void toggle_playing(Viewer *viewer)
{
    if (is_predicting(viewer))
        generation_change(viewer, 1);
    else if (viewer->animator.playing)
        animator_stop_at(viewer_steps(viewer), viewer->animator.step);
    else
        animator_play(viewer_steps(viewer), viewer->pacer.now);
}

static void change_speed(Viewer *viewer, int amount)
{
    Animator *animator = &viewer->animator;
    animator->speed = CLAMP(animator->speed + amount, -MOST_DOUBLINGS, MOST_DOUBLINGS);
    if (animator->playing)
        animator_play(animator, viewer->pacer.now);
    viewer_say(viewer, LOOK_DIM, animator->speed < 0 ? "Speed 1/%d" : "Speed ×%d",
               1 << abs(animator->speed));
}

static void take_step(Viewer *viewer, int amount)
{
    animator_step(viewer_steps(viewer), amount);
}

static void finish_steps(Viewer *viewer)
{
    if (viewer->pane.picture.predicts && !viewer->animator.stepping)
        generation_change(viewer, 1);
    else
        animator_stop_at(viewer_steps(viewer), NULL);
}

static void rewind_steps(Viewer *viewer)
{
    mpz_set_ui(viewer->animator.step, 0);
    animator_stop_at(viewer_steps(viewer), viewer->animator.step);
}

/* index = digits [ "e" digits ] | "10^" digits | number "%" */
static bool parse_index(Viewer *viewer, Slice text, mpz_ptr index)
{
    Wide percent;
    Slice rest = text;
    if (number_take(&rest, &percent) && slice_is(rest, "%")) {
        count_share(index, viewer_steps(viewer)->count, MIN(wide_double(percent) / 100, 1));
        return true;
    }
    const bool is_power = slice_take(&text, "10^");
    const Slice digits = is_power ? slice_of("1") : slice_take_while(&text, is_digit);
    uint64_t zeros = 0;
    if (slice_empty(digits) || ((is_power || slice_take(&text, "e") || !slice_empty(text)) &&
                                (!number_parse_whole(text, &zeros) || zeros > LONGEST_INDEX)))
        return false;
    Buffer whole = {0};
    buffer_add_slice(&whole, digits);
    buffer_repeat(&whole, "0", (int)zeros);
    mpz_set_str(index, whole.bytes, 10);
    buffer_free(&whole);
    return true;
}

static void answer_jump(Viewer *viewer, const char *answer)
{
    if (!viewer_prepare(viewer))
        return;
    if (parse_index(viewer, slice_trim(slice_of(answer)), viewer->animator.step))
        animator_stop_at(viewer_steps(viewer), viewer->animator.step);
    else
        viewer_say(viewer, LOOK_ERROR, "'%s' is not an index. Type one such as 12, 3e20 or 50%%.",
                   answer);
}

static void ask_for_step(Viewer *viewer)
{
    status_ask(&viewer->status, answer_jump, NULL, "Jump to step (12, 3e20 or 50%%):");
}

static const char *why_not_skip_copies(const Viewer *viewer)
{
    if (!viewer->pane.picture.tab->skip)
        return "Only the Rewrite view has copied symbols to skip. Tab goes there.";
    return why_not_step(viewer, 1);
}

static void skip_copies(Viewer *viewer)
{
    const Picture *picture = &viewer->pane.picture;
    Job *job = viewer_job(viewer);
    mpz_t step;
    mpz_init_set(step, viewer->animator.step);
    if (!picture->tab->skip(picture->figure, picture_deeper(picture).generation, step, job)) {
        viewer_say_error(viewer, &job->error);
    } else {
        animator_stop_at(viewer_steps(viewer), step);
        if (mpz_cmp(step, viewer->animator.step) > 0)
            viewer_say(viewer, LOOK_DIM, "All the rest are only copied.");
    }
    mpz_clear(step);
}

static void make_move(Viewer *viewer, Move move)
{
    const Picture *picture = &viewer->pane.picture;
    const TabState state = {picture->figure,
                            {picture_deeper(picture).generation, viewer->animator.step}};
    const char *obstacle = NULL;
    mpz_t step;
    mpz_init(step);
    if (!picture->tab->move(&state, move, step, &obstacle, viewer_job(viewer)))
        viewer_say_error(viewer, &viewer->job.error);
    else if (obstacle)
        viewer_say(viewer, LOOK_NOTICE, "%s", obstacle);
    else
        animator_stop_at(viewer_steps(viewer), step);
    mpz_clear(step);
}

static void step_across(Viewer *viewer, int amount)
{
    make_move(viewer, (Move){.across = amount});
}

static void step_up(Viewer *viewer, int amount)
{
    make_move(viewer, (Move){.up = amount});
}

static bool has_steps_to_study(const Viewer *viewer)
{
    return !picture_is_plain(&viewer->pane.picture);
}

/* On a plain 3D figure, the hint for the orbit needs the room. */
static bool invites_play(const Viewer *viewer)
{
    return !viewer_is_3d(viewer) || has_steps_to_study(viewer);
}

static bool tab_takes_arrows(const Viewer *viewer)
{
    return viewer_has_figure(viewer) && viewer->pane.picture.tab->move;
}

/* clang-format off */
static const Binding STEP_ROWS[] = {
    {{'.'}, {','}, "./,", "one step on, back", "step", 1, .act_by = take_step,
     .needs = NEEDS_FIGURE, .why_not_by = why_not_step, .deserves_hint = has_steps_to_study,
     .search = "one step on|one step back"},
    {{' '}, {0}, "space", "play or pause", "play", 2, .act = toggle_playing,
     .needs = NEEDS_FIGURE, .why_not = why_not_play, .deserves_hint = invites_play},
    {{'>'}, {'<'}, "</>", "slower, faster", "speed", 7,
     .act_by = change_speed, .needs = NEEDS_FIGURE, .why_not_by = why_not_change_speed,
     .search = "play faster|play slower"},
    {{PRESS_ENTER, PRESS_END}, {0}, "enter, end", "finish at once",
     .act = finish_steps, .needs = NEEDS_FIGURE, .why_not = why_not_finish},
    {{PRESS_HOME}, {0}, "home", "back to the first step",
     .act = rewind_steps, .needs = NEEDS_FIGURE, .why_not = why_not_rewind},
    {{'u'}, {0}, "u", "skip copied symbols", "skip", 1,
     .act = skip_copies, .needs = NEEDS_FIGURE, .why_not = why_not_skip_copies},
    {{'i'}, {0}, "i", "jump to a typed index",
     .act = ask_for_step, .needs = NEEDS_FIGURE, .why_not = why_no_steps, .takes_index = true},
    {.keys = "click", .help = "find a line's symbol"},
};

static const Binding ARROW_ROWS[] = {
    {{PRESS_RIGHT}, {PRESS_LEFT}, "arrows", "move in the tree; hjkl pan", "move", 1,
     .act_by = step_across, .needs = NEEDS_FIGURE, .why_not = why_no_steps,
     .applies = tab_takes_arrows},
    {{PRESS_UP}, {PRESS_DOWN}, "arrows", .act_by = step_up,
     .needs = NEEDS_FIGURE, .why_not = why_no_steps, .applies = tab_takes_arrows},
};
/* clang-format on */

const KeyGroup STEP_KEYS = {NULL, STEP_ROWS, COUNT_OF(STEP_ROWS)};
const KeyGroup ARROW_KEYS = {"Look around", ARROW_ROWS, COUNT_OF(ARROW_ROWS)};
