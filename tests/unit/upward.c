/* Rules that overlap themselves too much for descent, held against the plain walk. */
#include "../support/dots.h"
#include "../support/figures.h"
#include "figure/lsystem/draw/drawing.h"
#include "figure/lsystem/strings/kinds.h"

enum { WIDTH = 120, HEIGHT = 88, PATH_SLACK = 3 /* tones */ };

static const struct {
    const char *name, *text;
    int generation;
} SYSTEMS[] = {
    {"a folded Koch curve", "axiom: F\nangle: 131\nF -> F+F--F+F\n", 9},
    {"forks", "axiom: X\nangle: 25.7\nX -> F[+X][-X]\n", 17},
    {"a weed", "axiom: X\nangle: 21\nX -> F[+X]G[-X]+X\n", 11},
    {"shrinking forks", "axiom: X\nangle: 23\nscale: @\nX -> F[@(0.98)+X][@(0.93)--X]\n", 17},
};

typedef struct {
    double sum;
    size_t count;
} Average;

typedef struct {
    Drawing *drawings[2]; /* from summaries, and walked */
    const char *name;
    Extent extent;
    Job job;
    Average *miscolored; /* the share of dots, for each ColorBy */
} Pair;

static void test_picture(Pair *pair, DrawRequest request, double zoom, const char *what)
{
    const Transform transform = transform_fit(
        pair->extent, (Frame){WIDTH, HEIGHT, 0.5, 1, {0.5, 0.5}}, (Camera){wide(zoom)});
    request.transform = &transform;
    Canvas canvases[2] = {canvas_new(WIDTH, HEIGHT), canvas_new(WIDTH, HEIGHT)};
    for (int side = 0; side < 2; side++)
        must(drawing_draw(pair->drawings[side], &request, &canvases[side], &pair->job),
             &pair->job.error);
    const double dots = pictures_differ(&canvases[0], &canvases[1], 1);
    const double colors = colors_differ(&canvases[0], &canvases[1],
                                        request.paint.color_by == COLOR_BY_PATH ? PATH_SLACK : 0);
    pair->miscolored[request.paint.color_by].sum += colors;
    pair->miscolored[request.paint.color_by].count++;
    ok(dots <= 0.01, "%s, %s: %.2f%% of dots and %.2f%% of colours differ", pair->name, what,
       100 * dots, 100 * colors);
    canvas_free(&canvases[0]);
    canvas_free(&canvases[1]);
}

static void test_pictures(Pair *pair, int generation)
{
    Strings *strings = pair->drawings[0]->strings;
    Ink inks[MAX_SYMBOLS];
    paint_symbol_inks(strings->spec, COLOR_BY_SYMBOL, palette_of_names(), inks);
    DrawRequest request = {generation, .paint = {COLOR_BY_SYMBOL, .symbols = inks}};
    test_picture(pair, request, 1, "by symbol");
    request.paint = (Paint){COLOR_BY_DEPTH, .depth = generation};
    test_picture(pair, request, 1, "by depth");
    request.paint = (Paint){COLOR_BY_PATH};
    test_picture(pair, request, 1, "by path");
    test_picture(pair, request, 4, "zoomed");
    mpz_t from;
    mpz_t to;
    mpz_inits(from, to, NULL);
    must(strings_length(strings, generation, to, &pair->job), &pair->job.error);
    mpz_fdiv_q_ui(from, to, 13);
    mpz_sub(to, to, from);
    request.from = from;
    request.to = to;
    test_picture(pair, request, 1, "a range");
    mpz_clears(from, to, NULL);
}

/* At most levels x parts x cells, where descent would never end. */
static void test_work(Pair *pair)
{
    Job job = {0};
    Extent extent;
    must(drawing_extent(pair->drawings[0], 60, (Sight){0}, &extent, &job), &job.error);
    const Transform transform =
        transform_fit(extent, (Frame){WIDTH, HEIGHT, 0.5, 1, {0.5, 0.5}}, CAMERA_FITTED);
    const DrawRequest request = {60, .transform = &transform, .paint = {COLOR_BY_PATH}};
    Canvas canvas = canvas_new(WIDTH, HEIGHT);
    must(drawing_draw(pair->drawings[0], &request, &canvas, &job), &job.error);
    ok(count_dots(&canvas) > WIDTH * HEIGHT / 8 &&
           job.work < UINT64_C(60) * 4 * 25 * WIDTH * HEIGHT,
       "%s: generation 60 lights %zu dots in %zu steps", pair->name, (size_t)count_dots(&canvas),
       (size_t)job.work);
    canvas_free(&canvas);
}

/* The tolerances are those of engines.c, which says why they are for averages. */
static void test_average(Average average, double most, const char *name)
{
    const double share = average.sum / (double)average.count;
    ok(share <= most, "by %s, %.2f%% of dots have another colour", name, 100 * share);
}

int main(void)
{
    Average miscolored[COLOR_BY_COUNT] = {0};
    for (size_t i = 0; i < COUNT_OF(SYSTEMS); i++) {
        Spec *spec = spec_from(SYSTEMS[i].text, NO_OVERRIDES);
        Strings *counted = counted_strings_open(spec, EVERY_GENERATION);
        Strings *built = built_strings_open(spec, NULL);
        Pair pair = {{drawing_open(counted), drawing_open(built)},
                     SYSTEMS[i].name,
                     .miscolored = miscolored};
        must(drawing_extent(pair.drawings[1], SYSTEMS[i].generation, (Sight){0}, &pair.extent,
                            &pair.job),
             &pair.job.error);
        test_pictures(&pair, SYSTEMS[i].generation);
        test_work(&pair);
        drawing_close(pair.drawings[0]);
        drawing_close(pair.drawings[1]);
        strings_close(counted);
        strings_close(built);
        spec_free(spec);
    }
    test_average(miscolored[COLOR_BY_PATH], 0.005, "path");
    test_average(miscolored[COLOR_BY_DEPTH], 0.01, "depth");
    test_average(miscolored[COLOR_BY_SYMBOL], 0.01, "symbol");
    return tap_done();
}
