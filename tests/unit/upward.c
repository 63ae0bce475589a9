/* Rules that overlap themselves too much for descent, held against the plain walk. */
#include "../support/dots.h"
#include "../support/figures.h"
#include "../support/grammars.h"
#include "figure/lsystem/draw/summary/summary.h"
#include "figure/lsystem/strings/kinds.h"

enum { WIDTH = 120, HEIGHT = 88, CLOSE_VIEWS = 8, PATH_SLACK = 3 /* tones */ };

typedef struct {
    const char *name, *text;
    int generation;
} System;

static const System SYSTEMS[] = {
    {"a folded Koch curve", "axiom: F\nangle: 131\nF -> F+F--F+F\n", 9},
    {"forks", "axiom: X\nangle: 25.7\nX -> F[+X][-X]\n", 17},
    {"a weed", "axiom: X\nangle: 21\nX -> F[+X]G[-X]+X\n", 11},
    {"shrinking forks", "axiom: X\nangle: 23\nscale: @\nX -> F[@(0.98)+X][@(0.93)--X]\n", 17},
};

/* These are only seen from close by, where lines are searched for. */
static const System SEARCHED[] = {
    {"a hollow Koch curve", "axiom: F\nangle: 122\nF -> F+F--F+F\n", 9},
    {"a wide Koch curve", "axiom: !(0.02)F\nangle: 137\nwidth: !\nF -> F+F--F+F\n", 8},
    {"wide forks", "axiom: !(0.3)X\nangle: 25.7\nwidth: !\nX -> F[+X][-X]\n", 16},
    {"several widths", "axiom: X\nangle: 47\nwidth: !\nX -> !(0.2)F[+X]!(0.05)G[-X]+X\n", 10},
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
    double line_width;
    bool is_searched;    /* from the start; a case that can be walked would not come to that */
    Average *miscolored; /* the share of dots, for each ColorBy */
} Pair;

static bool draw_by_search(Summaries *summaries, const DrawRequest *request, Canvas *canvas,
                           Job *job)
{
    const Transform *transform = request->transform;
    Summary *root = summary_root(summaries, request->generation, job);
    const Instance whole = instance_of(root, transform_to_dot(transform, wide(0), wide(0)),
                                       wide_ratio(root->unit, transform->unit) * transform->scale);
    const double step = wide_double(transform_step(transform));
    const double widest = grammar_bounds(summaries->grammar, request->generation).widest * step;
    Search search = {summaries,
                     canvas,
                     &request->paint,
                     job,
                     canvas->line_width,
                     step,
                     MAX(widest - canvas->line_width, 0) / 2};
    const bool ok = summary_find_hull(summaries, root, job) && search_draw(&search, &whole);
    free(search.memos);
    return ok;
}

static void test_picture(Pair *pair, DrawRequest request, Camera camera, const char *what)
{
    const Transform transform =
        transform_fit(pair->extent, (Frame){WIDTH, HEIGHT, 0.5, 1, {0.5, 0.5}}, camera);
    request.transform = &transform;
    Canvas canvases[2] = {canvas_new(WIDTH, HEIGHT), canvas_new(WIDTH, HEIGHT)};
    canvases[0].line_width = canvases[1].line_width = pair->line_width;
    for (int side = 0; side < 2; side++)
        must(side == 0 && pair->is_searched
                 ? draw_by_search(pair->drawings[0]->summaries, &request, &canvases[0], &pair->job)
                 : drawing_draw(pair->drawings[side], &request, &canvases[side], &pair->job),
             &pair->job.error);
    const double dots = pictures_differ(&canvases[0], &canvases[1], 1);
    const double colors = colors_differ(&canvases[0], &canvases[1],
                                        request.paint.color_by == COLOR_BY_PATH ? PATH_SLACK : 0);
    pair->miscolored[request.paint.color_by].sum += colors;
    pair->miscolored[request.paint.color_by].count++;
    const double lit = (double)count_dots(&canvases[0]) / MAX((double)count_dots(&canvases[1]), 1);
    ok(dots <= 0.01 && (lit == 0 || fabs(lit - 1) < 0.04),
       "%s, %s: %.3f times the dots; %.2f%% of dots and %.2f%% of colours differ", pair->name, what,
       lit, 100 * dots, 100 * colors);
    canvas_free(&canvases[0]);
    canvas_free(&canvases[1]);
}

static void test_pictures(Pair *pair, int generation)
{
    Strings *strings = pair->drawings[0]->strings;
    Ink inks[MAX_SYMBOLS];
    paint_symbol_inks(strings->spec, COLOR_BY_SYMBOL, palette_of_names(), inks);
    DrawRequest request = {generation, .paint = {COLOR_BY_SYMBOL, .symbols = inks}};
    test_picture(pair, request, CAMERA_FITTED, "by symbol");
    request.paint = (Paint){COLOR_BY_DEPTH, .depth = generation};
    test_picture(pair, request, CAMERA_FITTED, "by depth");
    request.paint = (Paint){COLOR_BY_PATH};
    test_picture(pair, request, CAMERA_FITTED, "by path");
    test_picture(pair, request, (Camera){wide(4)}, "zoomed");
    mpz_t from;
    mpz_t to;
    mpz_inits(from, to, NULL);
    must(strings_length(strings, generation, to, &pair->job), &pair->job.error);
    mpz_fdiv_q_ui(from, to, 13);
    mpz_sub(to, to, from);
    request.from = from;
    request.to = to;
    test_picture(pair, request, CAMERA_FITTED, "a range");
    mpz_clears(from, to, NULL);
}

/* At seeded places, in lines of one to four dots. */
static void test_close_views(Pair *pair, int generation)
{
    Random random = {28};
    pair->is_searched = true;
    for (int i = 0; i < CLOSE_VIEWS; i++) {
        Camera camera = {wide(4 << i % 4)};
        camera_move(&camera, (WidePoint){wide((double)below(&random, 60) / 100 - 0.3),
                                         wide((double)below(&random, 60) / 100 - 0.3)});
        pair->line_width = i < CLOSE_VIEWS / 2 ? 1 : 2 + i % 3;
        const Paint paint = {i % 3 ? COLOR_BY_PATH : COLOR_BY_DEPTH, .depth = generation};
        test_picture(pair, (DrawRequest){generation, .paint = paint}, camera, "close");
    }
}

/* At most levels x parts x cells, where descent would never end. */
static void test_work(Pair *pair, int generation, double zoom)
{
    Job job = {0};
    Extent extent;
    must(drawing_extent(pair->drawings[0], generation, (Sight){0}, &extent, &job), &job.error);
    const Transform transform =
        transform_fit(extent, (Frame){WIDTH, HEIGHT, 0.5, 1, {0.5, 0.5}}, (Camera){wide(zoom)});
    const DrawRequest request = {generation, .transform = &transform, .paint = {COLOR_BY_PATH}};
    Canvas canvas = canvas_new(WIDTH, HEIGHT);
    must(drawing_draw(pair->drawings[0], &request, &canvas, &job), &job.error);
    ok(count_dots(&canvas) > WIDTH * HEIGHT / 8 &&
           job.work < (uint64_t)generation * 4 * 25 * WIDTH * HEIGHT,
       "%s: generation %d lights %zu dots in %zu steps", pair->name, generation,
       (size_t)count_dots(&canvas), (size_t)job.work);
    canvas_free(&canvas);
}

/* The tolerances are those of engines.c, which says why they are for averages. */
static void test_average(Average average, double most, const char *name)
{
    const double share = average.sum / (double)average.count;
    ok(share <= most, "by %s, %.2f%% of dots have another colour", name, 100 * share);
}

/* With `miscolored` NULL, it is seen only from close by. */
static void test_system(const System *system, Average *miscolored, Average *miscolored_close)
{
    Spec *spec = spec_from(system->text, NO_OVERRIDES);
    Strings *counted = counted_strings_open(spec, EVERY_GENERATION);
    Strings *built = built_strings_open(spec, NULL);
    Pair pair = {{drawing_open(counted), drawing_open(built)},
                 system->name,
                 .line_width = 1,
                 .miscolored = miscolored};
    must(drawing_extent(pair.drawings[1], system->generation, (Sight){0}, &pair.extent, &pair.job),
         &pair.job.error);
    if (miscolored) {
        test_pictures(&pair, system->generation);
        test_work(&pair, 60, 1);
    }
    pair.miscolored = miscolored_close;
    test_close_views(&pair, system->generation);
    test_work(&pair, 25, 10);
    drawing_close(pair.drawings[0]);
    drawing_close(pair.drawings[1]);
    strings_close(counted);
    strings_close(built);
    spec_free(spec);
}

int main(void)
{
    Average miscolored[COLOR_BY_COUNT] = {0};
    Average close[COLOR_BY_COUNT] = {0};
    for (size_t i = 0; i < COUNT_OF(SYSTEMS); i++)
        test_system(&SYSTEMS[i], miscolored, close);
    for (size_t i = 0; i < COUNT_OF(SEARCHED); i++)
        test_system(&SEARCHED[i], NULL, close);
    test_average(miscolored[COLOR_BY_PATH], 0.005, "path");
    test_average(miscolored[COLOR_BY_DEPTH], 0.01, "depth");
    test_average(miscolored[COLOR_BY_SYMBOL], 0.01, "symbol");
    test_average(close[COLOR_BY_PATH], 0.03, "path, from close by");
    test_average(close[COLOR_BY_DEPTH], 0.03, "depth, from close by");
    return tap_done();
}
