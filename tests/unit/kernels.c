/* The vector kernels: against plain loops, and alike for every width and number of threads. */
#include "../support/dots.h"
#include "../support/figures.h"
#include "base/policy.h"
#include "figure/ifs/ifs.h"

enum { WIDTH = 150, HEIGHT = 101 };

static bool stays_inside(Point z, Point c, double radius, int limit)
{
    for (int step = 0; z.x * z.x + z.y * z.y <= radius * radius; step++) {
        if (step == limit)
            return true;
        z = (Point){z.x * z.x - z.y * z.y + c.x, 2 * z.x * z.y + c.y};
    }
    return false;
}

static void agrees_with_plain_loop(const char *name, const char *text, int limit)
{
    Opened opened =
        open_figure(text, OVERRIDES({SETTING_SHADE, "inside"}, {SETTING_GENERATION, "1"}));
    const Spec *spec = opened.spec;
    Scene scene;
    Canvas canvas = draw_picture(picture_at(opened.figure, limit), WIDTH, HEIGHT, &scene);
    const double size = wide_double(spec->view.span) / WIDTH;
    const WidePoint center = real_point_wide(&spec->view.center);
    size_t wrong = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const Point dot = {wide_double(center.x) + (x + 0.5 - WIDTH / 2.0) * size,
                               wide_double(center.y) + (y + 0.5 - HEIGHT / 2.0) * size};
            const bool inside =
                spec->kind == KIND_JULIA
                    ? stays_inside(dot, (Point){spec->c[0], spec->c[1]}, spec->radius, limit)
                    : stays_inside((Point){0, 0}, dot, spec->radius, limit);
            wrong += inside != dot_is_lit(&canvas, x, y);
        }
    }
    if (!ok(wrong == 0 && count_dots(&canvas) > 10, "%s agrees with a plain loop", name))
        printf("# %zu of %zu dots differ\n", wrong, count_dots(&canvas));
    canvas_free(&canvas);
    close_figure(&opened);
}

static void is_always_the_same(const char *name, const char *preset, Overrides overrides,
                               int generation)
{
    static const char *const WIDTHS[] = {"portable", "avx2", "avx512"};
    Opened opened = open_figure(preset, overrides);
    Canvas first = {0};
    bool same = true;
    for (size_t i = 0; i < 2 * COUNT_OF(WIDTHS); i++) {
        Scene scene;
        setenv("FROND_VECTORS", WIDTHS[i / 2], 1);
        setenv("FROND_THREADS", i % 2 ? "8" : "1", 1);
        must(policy_set(&POLICY_OWNER, &opened.job.error), &opened.job.error);
        Canvas canvas =
            draw_picture(picture_at(opened.figure, generation), 3 * WIDTH, 3 * HEIGHT, &scene);
        same &= i == 0 || memcmp(first.inks, canvas.inks, (size_t)9 * WIDTH * HEIGHT) == 0;
        canvas_free(&first);
        first = canvas;
    }
    ok(same && count_dots(&first) > 1000, "%s is the same for any width and number of threads",
       name);
    canvas_free(&first);
    close_figure(&opened);
}

/* The scalar jumps that the Steps view shows are the very points that the kernel plays. */
static void test_jumps(void)
{
    enum { POINTS = 20000 };
    Opened opened = open_figure("barnsley-fern", OVERRIDES({SETTING_POINTS, "20000"}));
    const Ifs *ifs = (Ifs *)opened.figure;
    Scene scene;
    Canvas played = draw_picture(picture_at(opened.figure, 0), 500, 1000, &scene);
    Canvas jumped = canvas_new(500, 1000);
    double taken[4] = {0};
    bool follows = true;
    for (uint64_t i = 0; i < POINTS; i++) {
        const Jump jump = ifs_find_jump(ifs, i);
        taken[jump.map]++;
        follows &=
            point_length(point_sub(affine_point(ifs->maps[jump.map], jump.from), jump.to)) < 1e-5;
        canvas_dot(&jumped, affine_point(ifs_affine_to_dots(&scene.transform), jump.to), INK_PLAIN);
    }
    ok(follows, "each jump goes where its map takes it");
    is_near(pictures_differ(&played, &jumped, 0), 0, 0.001,
            "the jumps are the points of the picture");
    is_near(taken[1] / POINTS, 0.85, 0.0125, "maps are taken by their probabilities");
    canvas_free(&played);
    canvas_free(&jumped);
    close_figure(&opened);
}

static void test_shares(void)
{
    Opened opened = open_figure(
        "kind: ifs\nmap: 0 0 0 .2 0 0\nmap: .6 0 0 .5 0 1\nmap: .2 0 0 .5 1 1", NO_OVERRIDES);
    const double *shares = ((Ifs *)opened.figure)->shares;
    is_near(shares[1] / shares[2], 3, 1e-9, "missing probabilities follow the areas");
    is_near(shares[0], 0.01, 0.001, "a stem still gets a share");
    close_figure(&opened);
}

/* A corner of the gasket is the whole gasket again, however far in. */
static void test_deep_zoom(const char *method, int generation)
{
    Opened whole = open_figure("sierpinski-chaos",
                               OVERRIDES({SETTING_CENTER, "0.5,0.43"}, {SETTING_SPAN, "1"}));
    Opened corner = open_figure("sierpinski-chaos",
                                OVERRIDES({SETTING_CENTER, "2^-31,0.43*2^-30"},
                                          {SETTING_SPAN, "2^-30"}, {SETTING_METHOD, method}));
    Scene scene;
    Canvas a = draw_picture(picture_at(whole.figure, 5), 128, 110, &scene);
    Canvas b = draw_picture(picture_at(corner.figure, generation), 128, 110, &scene);
    ok(pictures_differ(&a, &b, 1) < 0.01, "by the %s method, it is as dense at a zoom of 10^9",
       method);
    canvas_free(&a);
    canvas_free(&b);
    close_figure(&whole);
    close_figure(&corner);
}

int main(void)
{
    agrees_with_plain_loop("the Mandelbrot set", "kind: mandelbrot\ncenter: -0.7,0.01\nspan: 3",
                           150);
    agrees_with_plain_loop("a limit under one stride",
                           "kind: mandelbrot\ncenter: -0.7,0.01\nspan: 6\nradius: 2", 3);
    agrees_with_plain_loop("a close view",
                           "kind: mandelbrot\ncenter: -0.745,0.113\nspan: 0.01\nradius: 2", 203);
    agrees_with_plain_loop("a Julia set", "kind: julia\ncenter: 0,0\nspan: 3", 100);
    agrees_with_plain_loop("a c past the radius",
                           "kind: julia\nc: -2.5\nradius: 2\ncenter: 0,0\nspan: 5", 2);
    test_jumps();
    test_shares();
    test_deep_zoom("random", 5);
    test_deep_zoom("maps", 60);
    is_always_the_same("the Mandelbrot set", "mandelbrot", NO_OVERRIDES, 300);
    is_always_the_same(
        "a deep spiral", "mandelbrot",
        OVERRIDES({SETTING_CENTER, "-0.77568376800905379746948350,0.13646736829469012473327441"},
                  {SETTING_SPAN, "1e-18"}),
        1500);
    is_always_the_same("a Julia set past a double's range",
                       "kind: julia\nc: i\ncenter: 0,0\nspan: 1e-330\nshade: bands", NO_OVERRIDES,
                       3000);
    is_always_the_same("the fern", "barnsley-fern", NO_OVERRIDES, 6);
    is_always_the_same("a large tree",
                       "axiom: A(9)\nturtle: 3d\nangle: 25\nA(w) -> "
                       "F(w)[&A(w*0.8)]/(95)[&A(w*0.8)]/(133)[&A(w*0.8)]\n",
                       NO_OVERRIDES, 11);
    is_always_the_same("the zoomed fern", "barnsley-fern", OVERRIDES({SETTING_ZOOM, "9"}), 6);
    return tap_done();
}
