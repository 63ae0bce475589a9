/* `method: maps` with more images than are worth a visit, against drawing every one of them. */
#include <string.h>

#include "../support/dots.h"
#include "../support/figures.h"
#include "figure/ifs/ifs.h"

enum { WIDTH = 160, HEIGHT = 96, TRIALS = 12, MAPS = 3, GENERATION = 11, IMAGES = 177147 };

static double roll(uint64_t *seed, double low, double high)
{
    return low + (high - low) * (double)(mix_bits(++*seed) >> 11) / 0x1p53;
}

static Opened open_overlapping_maps(uint64_t seed)
{
    Buffer text = {0};
    buffer_add(&text, "kind: ifs\nmethod: maps\n");
    for (int i = 0; i < MAPS; i++) {
        const Point way = point_towards(roll(&seed, 0, 360));
        const Point x = point_scale(way, roll(&seed, 0.65, 0.85));
        const Point y = point_scale(way, roll(&seed, 0.5, 0.8));
        buffer_printf(&text, "map: %.3f %.3f %.3f %.3f %d %d\n", x.x, -y.y, x.y, y.x, i % 2, i / 2);
    }
    const Opened opened = open_figure(buffer_text(&text), NO_OVERRIDES);
    buffer_free(&text);
    return opened;
}

static Canvas draw_every_image(const Ifs *ifs, const Scene *scene, int count)
{
    Canvas canvas = canvas_new(WIDTH, HEIGHT);
    for (int number = count - 1; number >= 0; number--) {
        Affine m = ifs_affine_to_dots(&scene->transform);
        for (int place = IMAGES / MAPS; place > 0; place /= MAPS)
            m = affine_after(m, ifs->maps[number / place % MAPS]);
        Point corners[4];
        affine_corners(m, ifs->box, corners);
        canvas_outline(&canvas, corners, 4,
                       ifs_map_ink(scene, (size_t)(number / (IMAGES / MAPS)), MAPS));
    }
    return canvas;
}

static void agrees(uint64_t trial)
{
    Opened opened = open_overlapping_maps(trial * 100);
    Picture picture = picture_at(opened.figure, GENERATION);
    const int count = trial % 3 == 2 ? IMAGES - 9999 - (int)trial * 1234 : IMAGES;
    mpz_t step;
    mpz_init_set_si(step, count);
    picture.step = count < IMAGES ? step : NULL;
    picture.camera = trial % 2 ? (Camera){wide(2.5), {real_of(wide(0.05)), real_of(wide(-0.03))}}
                               : CAMERA_FITTED;
    Scene scene;
    Canvas quick = draw_picture(picture, WIDTH, HEIGHT, &scene);
    Canvas plain = draw_every_image((Ifs *)opened.figure, &scene, count);
    is_near(pictures_differ(&quick, &plain, 1), 0, 0.002, "overlapping images have their dots");
    is_near(colors_differ(&quick, &plain, 0), 0, 0.01, "and their colours");
    is_near((double)count_dots(&quick) / (double)count_dots(&plain), 1, 0.05, "and as many");
    canvas_free(&quick);
    canvas_free(&plain);
    mpz_clear(step);
    close_figure(&opened);
}

/* Too many to draw one by one. A close view, read from masks, is part of a large one from clouds.
 */
static void agrees_from_close_by(uint64_t trial)
{
    enum { SIDE = 800, LEFT = (SIDE - WIDTH) / 2 };
    Opened opened = open_overlapping_maps(trial * 100);
    Scene scene;
    Canvas whole = draw_picture(picture_at(opened.figure, 30), SIDE, SIDE, &scene);
    Canvas part = canvas_new(WIDTH, HEIGHT);
    Canvas close = canvas_new(WIDTH, HEIGHT);
    int bottom = 0; /* of a view across the rim */
    while (bottom < SIDE - HEIGHT && !dot_is_lit(&whole, SIDE / 2, bottom + HEIGHT / 4))
        bottom++;
    for (int y = 0; y < HEIGHT; y++)
        memcpy(canvas_row(&part, y), canvas_row(&whole, bottom + y) + LEFT, WIDTH * sizeof(Ink));
    scene.transform.anchor = point_sub(scene.transform.anchor, (Point){LEFT, bottom});
    Job job = {0};
    must(figure_draw(opened.figure, &scene, &close, &job), &job.error);
    is_near(pictures_differ(&close, &part, 1), 0, 0.01, "a close view has the dots of a large one");
    is_near(colors_differ(&close, &part, 0), 0, 0.02, "and its colours");
    canvas_free(&whole);
    canvas_free(&part);
    canvas_free(&close);
    close_figure(&opened);
}

/* Four maps of nine tenths fill the square between their fixed points. */
static void fills_a_square(void)
{
    Opened opened =
        open_figure("kind: ifs\nmethod: maps\nmap: .9 0 0 .87 0 0\nmap: .88 0 0 .9 .12 0\n"
                    "map: .89 0 0 .86 0 .14\nmap: .85 0 0 .89 .15 .11",
                    NO_OVERRIDES);
    Scene scene;
    Canvas canvas = draw_picture(picture_at(opened.figure, 100), WIDTH, HEIGHT, &scene);
    const double side = ifs_affine_to_dots(&scene.transform).a;
    is_near(sqrt((double)count_dots(&canvas)), side, 1.5, "4^100 images fill their square");
    canvas_free(&canvas);
    close_figure(&opened);
}

int main(void)
{
    for (uint64_t trial = 0; trial < TRIALS; trial++)
        agrees(trial);
    for (uint64_t trial = 0; trial < TRIALS / 2; trial++)
        agrees_from_close_by(trial);
    fills_a_square();
    return tap_done();
}
