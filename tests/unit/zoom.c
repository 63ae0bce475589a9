/* Endless zoom: as the generation rises, the figure holds still and stays a fractal. */
#include "../support/dots.h"
#include "../support/figures.h"

enum { SIDE = 160 };

/* Brings the lit dot that is nearest the middle to the middle, as a user would. */
static void steer(Picture *picture)
{
    Scene scene;
    Canvas canvas = draw_picture(*picture, SIDE, SIDE, &scene);
    Point nearest = {SIDE, SIDE};
    for (int y = 0; y < SIDE; y++)
        for (int x = 0; x < SIDE; x++)
            if (dot_is_lit(&canvas, x, y) &&
                hypot(x - SIDE / 2.0, y - SIDE / 2.0) < point_length(nearest))
                nearest = (Point){x + 0.5 - SIDE / 2.0, y + 0.5 - SIDE / 2.0};
    camera_move(&picture->camera, (WidePoint){wide_div(wide(nearest.x), scene.transform.side),
                                              wide_div(wide(nearest.y), scene.transform.side)});
    canvas_free(&canvas);
}

/* The picture just before the generation rises must be the one just after, but for finer detail. */
static void holds_still(const char *preset, int generation)
{
    Opened opened = open_figure(preset, NO_OVERRIDES);
    Picture picture = picture_at(opened.figure, generation);
    picture.deepens = true;
    bool still = figure_deepens(opened.figure);
    while (still && wide_double(picture.camera.zoom) < 1e12) {
        steer(&picture);
        const int before = picture_deeper(&picture).generation;
        Scene scene;
        while (figure_deepen(opened.figure, generation, wide_scale(picture.camera.zoom, 1.001))
                   .generation == before)
            picture.camera.zoom = wide_scale(picture.camera.zoom, 1.001);
        Canvas earlier = draw_picture(picture, SIDE, SIDE, &scene);
        picture.camera.zoom = wide_scale(picture.camera.zoom, 1.001);
        Canvas later = draw_picture(picture, SIDE, SIDE, &scene);
        still = count_dots(&later) > SIDE / 4 && pictures_differ(&earlier, &later, 4) < 0.05;
        canvas_free(&earlier);
        canvas_free(&later);
    }
    if (!ok(still, "%s holds still down to a zoom of 10^12", preset))
        printf("# it moved at %g\n", wide_double(picture.camera.zoom));
    close_figure(&opened);
}

/* Around its apex the Koch curve is the same at every third of the size. */
static void test_apex(void)
{
    Opened opened = open_figure("koch-curve", NO_OVERRIDES);
    Picture picture = picture_at(opened.figure, 4);
    Scene scene;
    picture.deepens = true;
    picture.camera = (Camera){wide(9), {.y = real_of(wide(sqrt(3) / 12))}};
    Canvas near = draw_picture(picture, 320, 192, &scene);
    picture.camera.zoom = wide_power(3, 25);
    Canvas far = draw_picture(picture, 320, 192, &scene);
    ok(scene.generation == 29, "the generation rises once for each factor of 3");
    is_near(pictures_differ(&near, &far, 1), 0, 0.01, "the apex at 3^25 is the apex at 9");
    canvas_free(&near);
    canvas_free(&far);
    close_figure(&opened);
}

static void cannot_align(const char *name, const char *text)
{
    Opened opened = open_figure(text, NO_OVERRIDES);
    ok(figure_cannot_align(opened.figure) &&
           figure_deepen(opened.figure, 3, wide(1000)).generation == 3,
       "%s cannot be aligned", name);
    close_figure(&opened);
}

int main(void)
{
    holds_still("koch-snowflake", 5);
    holds_still("dragon-curve", 14);
    holds_still("sierpinski-arrowhead", 8);
    holds_still("tiles", 6);
    holds_still("hilbert-curve", 7);
    holds_still("peano-gosper-curve", 5);
    holds_still("fractal-plant", 7);
    test_apex();
    cannot_align("a random plant", "stochastic-plant");
    cannot_align("a curve whose turns never repeat", "axiom: F\nangle: 25.7\nF -> F+FF");
    return tap_done();
}
