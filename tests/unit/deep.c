/* Deep views of the Mandelbrot set and of Julia sets, held against direct iteration in GMP. */
#include "../support/dots.h"
#include "../support/figures.h"
#include "figure/escape/escape.h"

enum { WIDTH = 24, HEIGHT = 12, LIMIT = 40000, DIVE = 8, DIVE_LIMIT = 6000 };

/* a becomes ab. */
static void multiply(mpf_t a[2], mpf_t b[2])
{
    mpf_t parts[3];
    for (int i = 0; i < 3; i++) {
        mpf_init2(parts[i], mpf_get_prec(a[0]));
        mpf_mul(parts[i], a[i > 0], b[i < 2]);
    }
    mpf_mul(a[0], a[0], b[0]);
    mpf_sub(a[0], a[0], parts[1]);
    mpf_add(a[1], parts[0], parts[2]);
    mpf_clears(parts[0], parts[1], parts[2], NULL);
}

/* The first step at which |z| > 2, or LIMIT + 1. `c` is the text of a Julia set's, or NULL. */
static int exact_escape_time(const RealPoint *point, const char *const c[2], mp_bitcnt_t bits)
{
    mpf_t numbers[6];
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        mpf_init2(numbers[i], bits);
    mpf_ptr x = numbers[0];
    mpf_ptr y = numbers[1];
    mpf_ptr sum = numbers[4];
    mpf_ptr difference = numbers[5];
    float_set_real(c ? x : numbers[2], &point->x);
    float_set_real(c ? y : numbers[3], &point->y);
    for (int i = 0; c && i < 2; i++)
        mpf_set_str(numbers[2 + i], c[i], 10);
    int step = 0;
    for (; step <= LIMIT && hypot(mpf_get_d(x), mpf_get_d(y)) <= 2; step++) {
        mpf_add(sum, x, y);
        mpf_sub(difference, x, y);
        mpf_mul(y, x, y);
        mpf_mul_ui(y, y, 2);
        mpf_add(y, y, numbers[3]);
        mpf_mul(x, sum, difference);
        mpf_add(x, x, numbers[2]);
    }
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        mpf_clear(numbers[i]);
    return step;
}

static Opened open_set(const char *const c[2], const char *shade)
{
    Buffer text = {0};
    buffer_printf(&text, "shade: %s\ngeneration: %d\n", shade, LIMIT);
    buffer_add(&text, strcmp(shade, "bands") == 0 ? "radius: 2\n" : "");
    if (c)
        buffer_printf(&text, "kind: julia\nc: %s+%si\n", c[0], c[1]);
    else
        buffer_add(&text, "kind: mandelbrot\n");
    const Opened opened = open_figure(text.bytes, NO_OVERRIDES);
    buffer_free(&text);
    return opened;
}

/* Without colour, the bands of odd escape times are lit. */
static Canvas draw_plain(Figure *figure, Camera camera, int limit, Scene *scene)
{
    Picture picture = picture_at(figure, limit);
    picture.camera = camera;
    picture.has_camera = true;
    VIEW_SET(&picture.view, SETTING_COLOR_BY, color_by, COLOR_BY_NONE);
    return draw_picture(picture, WIDTH, HEIGHT, scene);
}

/* Goes in toward one dot of a filament after another. */
static Camera seeded_place(const char *const c[2], int digits, Random *random)
{
    Opened opened = open_set(c, "filaments");
    Camera camera = CAMERA_FITTED;
    while (camera_digits(&camera) < digits) {
        Scene scene;
        Canvas canvas = draw_plain(opened.figure, camera, DIVE_LIMIT, &scene);
        int dot = (int)(random_bits(random) % (uint64_t)(WIDTH * HEIGHT));
        for (int i = 0; i < WIDTH * HEIGHT && !dot_is_lit(&canvas, dot % WIDTH, dot / WIDTH); i++)
            dot = (dot + 1) % (WIDTH * HEIGHT);
        const int row = dot / WIDTH;
        const Wide side = scene.transform.side;
        camera_move(&camera, (WidePoint){wide_div(wide(dot % WIDTH + 0.5 - WIDTH / 2.0), side),
                                         wide_div(wide(row + 0.5 - HEIGHT / 2.0), side)});
        camera.zoom = wide_scale(camera.zoom, DIVE);
        canvas_free(&canvas);
    }
    close_figure(&opened);
    return camera;
}

/*
 * Gives the dots that differ. A dot within 10^-14 of its width from the set is beyond a double, and
 * in the densest places about one in a hundred is so near.
 */
static int agrees_with_gmp(const char *name, const char *const c[2], Camera camera)
{
    Opened opened = open_set(c, "bands");
    Scene scene;
    Canvas canvas = draw_plain(opened.figure, camera, LIMIT, &scene);
    const int digits = camera_digits(&camera);
    const int needed = real_point_is_zero(&camera.offset) ? 2 * digits : digits;
    int wrong = 0;
    for (int y = 0; y < HEIGHT; y++) {
        for (int x = 0; x < WIDTH; x++) {
            const RealPoint point = transform_place(&scene.transform, (Point){x + 0.5, y + 0.5});
            const int time = exact_escape_time(&point, c, (mp_bitcnt_t)needed * 10 / 3 + 192);
            wrong += (time <= LIMIT && time % 2) != dot_is_lit(&canvas, x, y);
        }
    }
    const size_t lit = count_dots(&canvas);
    ok(wrong <= WIDTH * HEIGHT / 50 && lit > WIDTH && lit < WIDTH * HEIGHT - WIDTH,
       "%s at 10^%d: %d dots differ, and %zu are lit", name, digits, wrong, lit);
    canvas_free(&canvas);
    close_figure(&opened);
    return wrong;
}

static void test_seeded_places(void)
{
    static const char *const JULIA[][2] = {{"-0.8", "0.156"}, {"-0.123", "0.745"}, {"0", "1"}};
    static const int DEPTHS[] = {15, 15, 15, 100, 100, 400};
    int wrong = 0;
    for (size_t i = 0; i < COUNT_OF(DEPTHS); i++) {
        Random random = random_stream(7, i);
        const char *const *c = JULIA[i % COUNT_OF(JULIA)];
        wrong +=
            agrees_with_gmp("the Mandelbrot set", NULL, seeded_place(NULL, DEPTHS[i], &random));
        wrong += agrees_with_gmp("a Julia set", c, seeded_place(c, DEPTHS[i], &random));
    }
    ok(wrong <= 2 * (int)COUNT_OF(DEPTHS) * WIDTH * HEIGHT / 400,
       "in all, under one dot in 400 differs");
}

/* 0 is on this Julia set. Its first step squares every difference, to far below a double. */
static void test_critical_point(void)
{
    agrees_with_gmp("the middle of a dendrite", (const char *const[]){"0", "1"},
                    (Camera){wide_power(10, 200)});
}

/* Newton's method finds the middle of a small copy with this period, next to c = i. */
static RealPoint find_nucleus(int period)
{
    mpf_t numbers[9];
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        mpf_init2(numbers[i], 4 * (mp_bitcnt_t)period);
    mpf_t *c = numbers;
    mpf_t *z = numbers + 2;
    mpf_t *slope = numbers + 4;
    mpf_t *conjugate = numbers + 6;
    mpf_ptr size = numbers[8];
    mpf_set_ui(c[1], 1);
    for (int round = 0; round < 30; round++) {
        for (int i = 2; i < 6; i++)
            mpf_set_ui(numbers[i], 0);
        for (int step = 0; step < period; step++) {
            multiply(slope, z);
            mpf_mul_ui(slope[0], slope[0], 2);
            mpf_mul_ui(slope[1], slope[1], 2);
            mpf_add_ui(slope[0], slope[0], 1);
            multiply(z, z);
            mpf_add(z[0], z[0], c[0]);
            mpf_add(z[1], z[1], c[1]);
        }
        mpf_set(conjugate[0], slope[0]);
        mpf_neg(conjugate[1], slope[1]);
        multiply(z, conjugate);
        multiply(slope, conjugate);
        for (int i = 0; i < 2; i++) {
            mpf_div(size, z[i], slope[0]);
            mpf_sub(c[i], c[i], size);
        }
    }
    const RealPoint nucleus = {real_of_float(c[0]), real_of_float(c[1])};
    for (size_t i = 0; i < COUNT_OF(numbers); i++)
        mpf_clear(numbers[i]);
    return nucleus;
}

static Camera camera_on(RealPoint center, const char *span)
{
    Opened opened = open_figure("mandelbrot", OVERRIDES({SETTING_SPAN, span}));
    Picture picture = picture_of(opened.figure);
    VIEW_SET(&picture.view, SETTING_CENTER, center, center);
    must(picture_find_camera(&picture, (Frame){WIDTH, HEIGHT}, &opened.job), &opened.job.error);
    close_figure(&opened);
    return picture.camera;
}

/* Its dots pass near 0 in every period, where their differences need an exponent of their own. */
static void test_deep_copy(void)
{
    agrees_with_gmp("a small copy of period 420", NULL, camera_on(find_nucleus(420), "5e-315"));
}

static const char SPIRAL[] =
    "-0.775683768009053797469483503934741045728246504615800394794952001400666017222819"
    "589894883159368782255028252297,0.136467368294690124733274409617848765197772111592"
    "467696407800195400835665974815500875448611244178656625706823";
static const char SMALL_COPY[] =
    "-0.743643887037158704752191506114779778215,0.131825904205311970493132056385140678973";

/* The dots that have not escaped, of 32 by 32. `limit` is NULL to leave it to the view. */
static int count_inside(const char *center, const char *span, const char *limit, int *used)
{
    const Override settings[] = {{SETTING_CENTER, center},
                                 {SETTING_SPAN, span},
                                 {SETTING_SHADE, "inside"},
                                 {SETTING_GENERATION, limit}};
    Opened opened = open_figure("mandelbrot", (Overrides){settings, COUNT_OF(settings) - !limit});
    Scene scene;
    Canvas canvas = draw_picture(
        picture_at(opened.figure, limit ? opened.spec->view.generation.last : USUAL_LIMIT), 32, 32,
        &scene);
    const int inside = (int)count_dots(&canvas);
    *used = scene.generation;
    canvas_free(&canvas);
    close_figure(&opened);
    return inside;
}

static void test_limit(void)
{
    int limit = 0;
    const int truly = count_inside(SMALL_COPY, "3e-32", "2000000", &limit);
    ok(limit == 2000000 && truly > 75, "a limit that is stated stays");
    is_near(count_inside(SMALL_COPY, "3e-32", NULL, &limit), truly, truly / 20.0,
            "with none, the small copy is within 5% of its size");
    /* At c = i a difference grows by 4 root 2 in two steps, so 10^-5000 lasts for 13,288. */
    ok(count_inside("0,1", "1e-5000", NULL, &limit) == 0 && limit < 20000,
       "every dot near c = i escapes, within a low limit");
    ok(count_inside("-0.5,0", "1e-1000", NULL, &limit) == 32 * 32 && limit < 10000,
       "a view that is all inside is soon given up");
}

static double mean_tone(const char *center, double octaves)
{
    Opened opened =
        open_figure("mandelbrot", OVERRIDES({SETTING_CENTER, center}, {SETTING_SHADE, "bands"}));
    Picture picture = picture_at(opened.figure, USUAL_LIMIT);
    picture.view.zoom = wide_exp2(octaves);
    Scene scene;
    Canvas canvas = draw_picture(picture, 96, 64, &scene);
    double sum = 0;
    for (size_t i = 0; i < canvas_area(&canvas); i++)
        sum += canvas.inks[i] ? canvas.inks[i] - ink_tone(0) : 0;
    sum /= (double)canvas_area(&canvas) * (ink_tone(1) - ink_tone(0));
    canvas_free(&canvas);
    close_figure(&opened);
    return sum;
}

/* Over two octaves, in which the view turns deep and the grid of samples is twice renewed. */
static void test_smooth_colors(void)
{
    double before = mean_tone(SPIRAL, 29);
    double most = 0;
    for (int frame = 1; frame <= 40; frame++) {
        const double tone = mean_tone(SPIRAL, 29 + frame / 20.0);
        most = fmax(most, fabs(tone - before));
        before = tone;
    }
    is_near(most, 0, 0.01, "the mean colour changes by under 1% from frame to frame of a dive");
    is_near(mean_tone("0,1", 16000), mean_tone("0,1", 40), 0.03,
            "c = i has the same colours at any depth");
}

/* Somewhere in each octave the grid of samples is renewed. */
static void test_levels_never_jump(void)
{
    const Iteration iteration = {.radius = SMOOTH_RADIUS, .limit = 500};
    Job job = {0};
    double before = 0;
    double most = 0;
    for (int i = 0; i <= 200; i++) {
        const double side = 0.01 * exp2(i / 200.0);
        Levels levels;
        must(levels_survey(&levels, iteration, (Point){-0.745, 0.113}, (Point){side, side}, 0.01,
                           true, &job),
             &job.error);
        const double rank = spread_rank(&levels.times, levels_log_time(&levels, 150));
        most = i > 0 ? fmax(most, fabs(rank - before)) : 0;
        before = rank;
    }
    is_near(most, 0, 0.003, "nor does the colour of one escape time ever jump");
}

/* Of the one dot of a view, by the deep method whatever the span. */
static void escapes_at(const char *name, const char *center, const char *span, int limit, int time)
{
    Opened opened = open_figure("kind: mandelbrot\nradius: 2\n",
                                OVERRIDES({SETTING_CENTER, center}, {SETTING_SPAN, span}));
    const Transform transform = {true, opened.spec->view.center, opened.spec->view.span,
                                 .scale = 1};
    Iteration iteration = iteration_of(opened.spec, limit);
    Plane plane;
    Batch batch = {.x = {0}};
    must(escape_aim((Escape *)opened.figure, &transform, &iteration, &plane, &opened.job),
         &opened.job.error);
    perturb(&iteration, &batch);
    is_near(batch.steps[0], time, 0, name);
    close_figure(&opened);
}

static void test_known_times(void)
{
    escapes_at("the spiral", SPIRAL, "1e-100", 30000, 6453);
    escapes_at("the small copy never escapes", SMALL_COPY, "1e-31", 100000, 100001);
    /* OEIS A097486: the digits of pi. */
    escapes_at("-0.75+0.1i", "-0.75,0.1", "1e-20", 1000000, 33);
    escapes_at("-0.75+0.01i", "-0.75,0.01", "1e-20", 1000000, 315);
    escapes_at("-0.75+0.001i", "-0.75,0.001", "1e-20", 1000000, 3143);
    escapes_at("-0.75+0.0001i", "-0.75,0.0001", "1e-20", 1000000, 31417);
    escapes_at("-0.75+0.00001i", "-0.75,0.00001", "1e-20", 1000000, 314160);
}

int main(void)
{
    test_known_times();
    test_seeded_places();
    test_critical_point();
    test_deep_copy();
    test_limit();
    test_smooth_colors();
    test_levels_never_jump();
    return tap_done();
}
