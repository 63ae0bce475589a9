/* --print with --animate. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <time.h>
#include <unistd.h>

#include "base/policy.h"
#include "cli/run.h"

#define HIDE_CURSOR "\033[?25l"
#define SHOW_CURSOR "\033[?25h"
#define CLEAR_LINE "\033[K"

/* Frames are drawn beforehand, so that they share one margin, or else as they fall due. */
typedef struct {
    Animation *animation;
    PrintOptions print;
    Grid *frames;
    Rect used; /* by any of them */
} Reel;

static Rect rect_around(Rect a, Rect b)
{
    if (a.width < 1 || b.width < 1)
        return a.width < 1 ? b : a;
    const int x = MIN(a.x, b.x);
    const int y = MIN(a.y, b.y);
    return (Rect){x, y, MAX(a.x + a.width, b.x + b.width) - x,
                  MAX(a.y + a.height, b.y + b.height) - y};
}

/* A guest's frond may be ended at any moment, which would leave the cursor hidden. */
static bool is_live(Motion motion)
{
    return (motion == MOTION_ZOOM || motion == MOTION_SWEEP) && !policy()->shares_machine;
}

static bool reel_draw(Reel *reel, int frame, Job *job)
{
    const PrintOptions print = reel->print;
    Grid *grid = &reel->frames[frame];
    Picture picture;
    *grid = print_new_grid(print, print.columns, print.rows);
    const Rect all = grid_rect(grid);
    if (!job_begin_part(job, "animating", frame, reel->animation->frames) ||
        !animation_picture(reel->animation, frame, &picture, job) ||
        !picture_show(&picture, print.display, grid, all, job))
        return false;
    const bool fills = view_has_camera(&picture.view) || picture.glides;
    reel->used = rect_around(reel->used, fills ? all : grid_used(grid, all));
    return true;
}

static void sleep_until(double time)
{
    const double seconds = MAX(time - clock_seconds(), 0);
    nanosleep(&(struct timespec){(time_t)seconds, (long)(fmod(seconds, 1) * 1e9)}, NULL);
}

/* The cursor starts under the frame `before`, if there is one, and ends under this one. */
static void show_frame(const Grid *grid, const Grid *before, Rect rect, ColorDepth colors)
{
    if (before)
        printf("\r\033[%dA", rect.height);
    for (int y = rect.y; y < rect.y + rect.height; y++) {
        if (before && memcmp(grid_cell(grid, rect.x, y), grid_cell(before, rect.x, y),
                             rect.width * sizeof(Cell)) == 0) {
            putchar('\n');
        } else {
            fputs(CLEAR_LINE, stdout);
            print_grid(stdout, grid, (Rect){rect.x, y, rect.width, 1}, colors);
        }
    }
    fflush(stdout);
}

/* A slow link or figure misses frames rather than fall behind. */
static bool reel_show(Reel *reel, Job *job)
{
    const Animation *animation = reel->animation;
    Grid *shown = NULL;
    double due = clock_seconds();
    job->watch = console_watch_quietly;
    for (int frame = 0; frame < animation->frames && !console_is_interrupted(); frame++) {
        const bool is_last = frame == animation->frames - 1;
        due += (double)animation_ticks(animation, frame) / TICKS_PER_SECOND;
        if (!is_last && clock_seconds() > due)
            continue;
        if (is_live(animation->motion) && !reel_draw(reel, frame, job))
            return false;
        show_frame(&reel->frames[frame], shown, reel->used, reel->print.colors);
        if (shown)
            grid_free(shown);
        shown = &reel->frames[frame];
        if (!is_last)
            sleep_until(due);
    }
    return true;
}

/* Ctrl-Z waits until the cursor is back. */
static bool reel_play(Reel *reel, Job *job)
{
    sigset_t held;
    sigset_t usual;
    sigemptyset(&held);
    sigaddset(&held, SIGTSTP);
    sigaddset(&held, SIGQUIT);
    pthread_sigmask(SIG_BLOCK, &held, &usual);
    fputs(HIDE_CURSOR, stdout);
    const bool ok = reel_show(reel, job);
    fputs(SHOW_CURSOR, stdout);
    fflush(stdout);
    pthread_sigmask(SIG_SETMASK, &usual, NULL);
    return ok;
}

static bool play(Animation *animation, PrintOptions print, const Caption *caption, Job *job)
{
    Reel reel = {animation, print, mem_alloc((size_t)animation->frames, sizeof(Grid))};
    const bool live = is_live(animation->motion);
    bool ok = true;
    for (int frame = 0; ok && !live && frame < animation->frames; frame++)
        ok = reel_draw(&reel, frame, job);
    console_clear_progress();
    console_defer_interrupts();
    if (ok && (live || reel.used.height > 0))
        ok = reel_play(&reel, job);
    if (ok)
        caption_write(stdout, caption);
    for (int frame = 0; frame < animation->frames; frame++)
        grid_free(&reel.frames[frame]);
    free(reel.frames);
    return ok;
}

/* NULL if it can be played. */
static const char *why_still(const Run *run, const Animation *animation)
{
    const PrintOptions print = run->print;
    const char *terminal = getenv("TERM");
    struct winsize size;
    if (!run->to_terminal)
        return "only a terminal can play it, so this is its last frame";
    if (run->options->values[OPTION_TABLE] || print.step ||
        print_asks_for_tab(figure_spec(animation->last.figure)))
        return "it plays the picture alone, without --table, --view or --step";
    if (print.image)
        return "real pixels do not play in place; try --glyphs braille, or a .gif file";
    if (terminal && strcmp(terminal, "dumb") == 0)
        return "this terminal cannot move its cursor";
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 &&
        (print.rows >= size.ws_row || print.columns > size.ws_col))
        return "--size is larger than the terminal";
    if (!is_live(animation->motion) &&
        (uint64_t)animation->frames * print.columns * print.rows * sizeof(Cell) >
            limits()->memory / 2)
        return "its frames would take too much memory at this size and duration";
    return NULL;
}

bool run_animation(const Run *run, const Sheet *sheet, PrintBody body, Job *job)
{
    Motion motion = run->options->image.motion;
    Error unfit;
    const char *reason = NULL;
    if (motion == MOTION_DRAW && !animation_suits(&sheet->picture, motion, &unfit)) {
        reason = "it needs a single figure that draws";
        motion = MOTION_NONE;
    }
    PrintOptions print = run->print;
    Caption caption;
    Animation animation;
    Sheet last = *sheet;
    bool ok = print_fit_caption(&caption, sheet->picture.figure, &print, &job->error);
    const Showing showing = {ok ? motion : MOTION_NONE,
                             run->options->image.seconds,
                             PLAY_ONCE,
                             display_frame(print.display, print.columns, print.rows),
                             {0, 0, print.columns, print.rows}};
    ok = animation_open(&animation, sheet, showing, job) && ok;
    if (ok && !reason)
        reason = why_still(run, &animation);
    if (reason)
        console_idle_option("animate", reason);
    if (ok && !reason) {
        ok = play(&animation, print, &caption, job);
    } else if (ok) {
        ok = animation_picture(&animation, animation.frames - 1, &last.picture, job);
        if (motion == MOTION_ZOOM) /* a table beside it would leave it another frame */
            last = *sheet;
        ok = ok && print_sheet(stdout, &last, run->print, body, job);
    }
    animation_close(&animation);
    caption_free(&caption);
    return ok;
}
