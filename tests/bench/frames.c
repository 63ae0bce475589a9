/* The slowest frame, from a key to a full grid at 160x48, of a deep zoom, stepping and orbit. */
#include <stdio.h>

#include "../support/viewing.h"

static double time_key(Viewing *viewing, Keystroke key)
{
    const double start = clock_seconds();
    press(viewing, key);
    screen_text(viewing);
    return (clock_seconds() - start) * 1e3;
}

static double slowest_of(Viewing *viewing, Keystroke key, int times)
{
    double slowest = 0;
    for (int i = 0; i < times; i++)
        slowest = fmax(slowest, time_key(viewing, key));
    return slowest;
}

static void zoom_to_apex(void)
{
    Viewing *viewing = viewing_new("koch-curve", 160, 48, (Overrides){0});
    type_keys(viewing, "\r");
    viewing->viewer.pane.picture.camera.offset.y = real_of(wide(sqrt(3) / 12));
    const double slowest = slowest_of(viewing, '+', 40);
    printf("zooming koch-curve at its apex to %.1e, where it is at generation %d: slowest frame "
           "%.1f ms\n",
           wide_double(viewing->viewer.pane.picture.camera.zoom),
           picture_deeper(&viewing->viewer.pane.picture).generation, slowest);
    viewing_free(viewing);
}

/* A pan keeps the generation. A zoom changes it, and the way down is then found again. */
static void go_deep(const char *preset, int doublings)
{
    Viewing *viewing = viewing_new(preset, 160, 48, (Overrides){0});
    type_keys(viewing, "\r");
    const double shallow = slowest_of(viewing, '+', 20);
    slowest_of(viewing, '+', doublings - 40);
    const double deep = slowest_of(viewing, '+', 20);
    printf(
        "%s, %d doublings in: slowest + %.1f ms and pan %.1f ms; in the first 20, + takes %.1f\n",
        preset, doublings, deep, slowest_of(viewing, 'l', 2), shallow);
    viewing_free(viewing);
}

static double step_through(const char *preset)
{
    const Override generation = {SETTING_GENERATION, "100"};
    Viewing *viewing = viewing_new(preset, 160, 48, (Overrides){&generation, 1});
    double slowest = 0;
    for (int view = 0; view < 2; view++) {
        type_keys(viewing, "\ti50%\r");
        screen_text(viewing);
        slowest = fmax(slowest, slowest_of(viewing, '.', 5));
    }
    viewing_free(viewing);
    return slowest;
}

/* A whole turn, and then from pole to pole. 0 for a flat figure. */
static double orbit_round(const char *preset)
{
    Viewing *viewing = viewing_new(preset, 160, 48, (Overrides){0});
    double slowest = 0;
    type_keys(viewing, "\r");
    screen_text(viewing);
    if (viewer_is_3d(&viewing->viewer)) {
        slowest = slowest_of(viewing, PRESS_RIGHT, 36);
        slowest = fmax(slowest, slowest_of(viewing, PRESS_UP, 9));
        slowest = fmax(slowest, slowest_of(viewing, PRESS_DOWN, 18));
    }
    viewing_free(viewing);
    return slowest;
}

static void try_every_preset(const char *what, double (*slowest_frame)(const char *preset))
{
    Viewing *menu = viewing_new(NULL, 160, 48, (Overrides){0});
    const Items *items = &menu->library.items;
    const char *worst = "there is none";
    double slowest = 0;
    int count = 0;
    for (size_t i = 0; i < items->count; i++) {
        const double time = slowest_frame(items->items[i].name);
        count += time > 0;
        worst = time > slowest ? items->items[i].name : worst;
        slowest = fmax(slowest, time);
    }
    printf("%s, over %d presets: slowest frame %.1f ms (%s); the goal is 16\n", what, count,
           slowest, worst);
    viewing_free(menu);
}

/* Into the generation that it opens at, and on into the next. */
static double grow_twice(const char *preset)
{
    Viewing *viewing = viewing_new(preset, 160, 48, (Overrides){0});
    double slowest = 0;
    type_keys(viewing, "\rp");
    screen_text(viewing);
    viewing->viewer.animator.grows = true;
    for (int times = 0; times < 2; times++) {
        press(viewing, 'n');
        screen_text(viewing);
        while (viewing->viewer.animator.transition.on) {
            viewing_wait(viewing, 1.0 / 30);
            const double start = clock_seconds();
            screen_text(viewing);
            slowest = fmax(slowest, (clock_seconds() - start) * 1e3);
        }
    }
    viewing_free(viewing);
    return slowest;
}

static void grow_every_preset(void)
{
    Viewing *menu = viewing_new(NULL, 160, 48, (Overrides){0});
    const Items *items = &menu->library.items;
    size_t met = 0;
    printf("frames of growth over 16 ms:");
    for (size_t i = 0; i < items->count; i++) {
        const double time = grow_twice(items->items[i].name);
        met += time < 16;
        if (time >= 16)
            printf(" %s %.0f", items->items[i].name, time);
    }
    printf("; %zu of %zu presets have none\n", met, items->count);
    viewing_free(menu);
}

/* Down to the last generation, along it, and up again. 0 for a figure with no tree. */
static double climb_tree(const char *preset)
{
    Viewing *viewing = viewing_new(preset, 160, 48, (Overrides){0});
    const Picture *picture = &viewing->viewer.pane.picture;
    double slowest = 0;
    type_keys(viewing, "\r");
    screen_text(viewing);
    if (picture->figure && tab_named(picture->figure, TAB_TREE)) {
        const int depth = picture_generation(picture) + 1;
        time_key(viewing, PRESS_BACKTAB);
        slowest = slowest_of(viewing, PRESS_DOWN, depth);
        slowest = fmax(slowest, slowest_of(viewing, PRESS_RIGHT, 5));
        slowest = fmax(slowest, slowest_of(viewing, PRESS_UP, depth));
    }
    viewing_free(viewing);
    return slowest;
}

int main(int argc, char **argv)
{
    const char *worst = "";
    double slowest = 0;
    zoom_to_apex();
    go_deep("koch-curve", 1000);
    go_deep("sierpinski-shapes", 1000);
    go_deep("sierpinski-chaos", 1000);
    for (int i = 1; i < argc; i++) {
        const double time = step_through(argv[i]);
        worst = time > slowest ? argv[i] : worst;
        slowest = fmax(slowest, time);
    }
    printf("a step of Rewrite or Turtle at generation 100: slowest frame %.1f ms (%s)\n", slowest,
           worst);
    try_every_preset("an orbit in 3D", orbit_round);
    try_every_preset("a step in the tree", climb_tree);
    grow_every_preset();
    return 0;
}
