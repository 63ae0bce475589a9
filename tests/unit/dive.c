/* Zooming by keys, and nudging numbers, as they are seen on the screen. */
#include <string.h>

#include "../support/tap.h"
#include "../support/viewing.h"

enum { WIDTH = 80, HEIGHT = 24, DOUBLINGS = 40, PAST_AXES = 12, DEEP = 10000 };

static bool shows_ink(Viewing *viewing)
{
    Screen screen = viewing_render(viewing);
    const Rect ink = grid_used(&screen.grid, (Rect){PAST_AXES, 2, WIDTH - PAST_AXES, HEIGHT - 5});
    grid_free(&screen.grid);
    return ink.width > 0;
}

static Viewing *viewing_picture(const char *name)
{
    Viewing *viewing = viewing_new(name, WIDTH, HEIGHT, (Overrides){0});
    screen_text(viewing);
    type_keys(viewing, item_is_starter(&viewing->viewer.pane.document.item) ? "\033t" : "\rt");
    return viewing;
}

static void test_dive(const char *name)
{
    Viewing *viewing = viewing_picture(name);
    const Picture *picture = &viewing->viewer.pane.picture;
    int depth = 0;
    if (!picture->tab->write) {
        for (; depth < DOUBLINGS; depth++) {
            press(viewing, '+');
            if (!shows_ink(viewing))
                break;
        }
        ok(depth == DOUBLINGS, "%s has ink in view for %d presses of +", name, depth);
        ok(wide_double(picture->camera.zoom) >= DEEP, "which go in by %g",
           wide_double(picture->camera.zoom));
        for (int i = 0; i <= DOUBLINGS && wide_double(picture->camera.zoom) > 1; i++)
            press(viewing, '-');
        ok(camera_is_fitted(picture->camera), "and - comes back to the whole of it");
    }
    viewing_free(viewing);
}

/* As when keys come faster than frames, so that no picture can be searched for detail. */
static void test_hurried_dive(const char *name)
{
    Viewing *viewing = viewing_picture(name);
    type_keys(viewing, "++");
    for (int i = 0; i < 200; i++)
        press(viewing, '+');
    ok(camera_digits(&viewing->viewer.pane.picture.camera) == 60 && shows_ink(viewing),
       "%s is still in view after 200 presses of + with no frame", name);
    viewing_free(viewing);
}

static void test_bearing(const char *keys, const char *way)
{
    Viewing *viewing = viewing_picture("koch-snowflake");
    for (int i = 0; i < 20; i++)
        type_keys(viewing, keys);
    ok(strstr(screen_text(viewing), way), "after many '%s', the figure %s", keys, way);
    viewing_free(viewing);
}

static void test_nudge(const char *name, const char *keys, const char *written)
{
    Viewing *viewing = viewing_picture(name);
    type_keys(viewing, keys);
    screen_text(viewing);
    const Document *document = &viewing->viewer.pane.document;
    ok(!document->broken && strstr(buffer_text(&document->field.text), written),
       "'%s' on %s writes '%s'", keys, name, written);
    viewing_free(viewing);
}

int main(void)
{
    unsetenv("HOME");
    unsetenv("XDG_STATE_HOME");
    for (const Item *preset = PRESETS; preset->name; preset++)
        test_dive(preset->name);
    test_hurried_dive("mandelbrot");
    test_hurried_dive("julia");
    test_bearing("l", "lies to the left");
    test_bearing("j", "lies above");
    test_bearing("hk", "lies down and to the right");
    test_nudge("koch-curve", "))", "angle: 62");
    test_nudge("parametric-tree", ")", "define: long = 0.81");
    test_nudge("parametric-tree", "vv(", "define: short = 0.65");
    test_nudge("parametric-tree", "vvvv)", "[+(36)A(");
    test_nudge("stochastic-plant", "vvv)", "F -> F[+F]F : 0.38");
    test_nudge("julia", "vv(", "c: -0.42+0.595i");
    test_nudge("spiral-squares", ")", "child: scale 0.96, angle 7");
    test_nudge("spiral-squares", "vvv)", "angle 7, x 0.02");
    test_nudge("barnsley-fern", "(", "map:  0.84  0.04");
    return tap_done();
}
