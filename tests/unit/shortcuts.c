/* Long strings with parameters or polygons, held against the plain walk of a built string. */
#include "../support/dots.h"
#include "../support/figures.h"
#include "../support/grammars.h"
#include "figure/lsystem/draw/drawing.h"
#include "figure/lsystem/strings/kinds.h"

enum { SYSTEMS = 9, WIDTH = 120, HEIGHT = 88, PATH_SLACK = 3 };

typedef struct {
    Drawing *sides[2]; /* the usual one, and the plain one */
    int generation;
    size_t length;
    Random random;
    Job job;
} Pair;

/* Makes the call for both sides. It may use `side`, and that side's `drawing`. */
#define BOTH(pair, function, subject, ...)                                                         \
    for (int side = 0; side < 2; side++) {                                                         \
        Drawing *drawing = (pair)->sides[side];                                                    \
        must(function(subject, __VA_ARGS__, &(pair)->job), &(pair)->job.error);                    \
    }

static void add_system(Buffer *text, uint64_t seed, Random *random)
{
    const int left = 15 + (int)below(random, 70);
    const int right = 15 + (int)below(random, 70);
    const int ratio = 55 + (int)below(random, 20);
    if (seed % 3 == 0)
        buffer_printf(text, "axiom: A(1)\nA(s) -> F(s)[+(%d)A(s*0.%d)][-(%d)A(s*0.6)]\n", left,
                      ratio, right);
    else if (seed % 3 == 1)
        buffer_printf(text,
                      "axiom: A(0,1)\nA(t,s) : t < 1 -> F(s)A(t+1,s)[-(%d)A(t+1,s*0.%d)]\n"
                      "A(t,s) -> f(s/4)[+(%d)A(0,s/2)]A(0,s*0.75)\nF(s) : s < 1 -> F(s*1.1)\n",
                      right, ratio, left);
    else
        buffer_printf(
            text, "angle: %d\naxiom: X\nX -> F[+XL][-XL]FX\nF -> FF\nL -> {+f-f-f+|+f-f}\n", left);
}

static bool strings_agree(Pair *pair)
{
    const size_t count = pair->sides[0]->strings->spec->symbols.count + 1;
    mpz_t *counts[2] = {counts_new(count), counts_new(count)};
    BOTH(pair, strings_count, drawing->strings, pair->generation, counts[side],
         counts[side][count - 1]);
    Buffer texts[2] = {0};
    mpz_t from;
    mpz_init_set_ui(from, below(&pair->random, pair->length));
    bool agree =
        strcmp(spell_from(pair->sides[0]->strings, pair->generation, from, 200, &texts[0]),
               spell_from(pair->sides[1]->strings, pair->generation, from, 200, &texts[1])) == 0;
    for (size_t i = 0; i < count; i++)
        agree &= mpz_cmp(counts[0][i], counts[1][i]) == 0;
    for (int side = 0; side < 2; side++) {
        counts_free(counts[side], count);
        buffer_free(&texts[side]);
    }
    mpz_clear(from);
    return agree;
}

static bool rewrites_agree(Pair *pair)
{
    Rewrite both[2] = {0};
    mpz_t index;
    mpz_inits(index, both[0].start, both[0].end, both[1].start, both[1].end, NULL);
    bool agree = true;
    for (unsigned long i = 100; i < 140; i++) {
        mpz_set_ui(index, i);
        BOTH(pair, strings_rewrite, drawing->strings, pair->generation, index, &both[side]);
        agree &= both[0].rule == both[1].rule && mpz_cmp(both[0].start, both[1].start) == 0 &&
                 mpz_cmp(both[0].end, both[1].end) == 0;
        for (size_t k = 0; both[1].rule && k < both[1].rule->variable_count; k++)
            agree &= both[0].variables[k] == both[1].variables[k];
    }
    mpz_clears(index, both[0].start, both[0].end, both[1].start, both[1].end, NULL);
    return agree;
}

/* The plain side has built strings, and so no summaries. */
static bool totals_agree(Pair *pair)
{
    Drawing *plain = pair->sides[1];
    Totals a;
    Totals b;
    must(drawing_totals(pair->sides[0], pair->generation, &a, &pair->job) &&
             drawing_totals(plain, pair->generation, &b, &pair->job),
         &pair->job.error);
    return a.depth == b.depth && wide_double(a.segments) == wide_double(b.segments) &&
           fabs(wide_ratio(a.drawn, b.drawn) - 1) < 1e-9;
}

static bool pictures_agree(Pair *pair, mpz_srcptr from, mpz_srcptr to, double zoom)
{
    Drawing *plain = pair->sides[1];
    Extent extents[2];
    must(drawing_extent(pair->sides[0], pair->generation, (Sight){0}, &extents[0], &pair->job) &&
             drawing_extent(plain, pair->generation, (Sight){0}, &extents[1], &pair->job),
         &pair->job.error);
    Canvas canvases[2] = {canvas_new(WIDTH, HEIGHT), canvas_new(WIDTH, HEIGHT)};
    for (int side = 0; side < 2; side++) {
        const Transform transform = transform_fit(
            extents[side], (Frame){WIDTH, HEIGHT, 0.5, 1, {0.5, 0.5}}, (Camera){wide(zoom)});
        const DrawRequest request = {pair->generation, from, to, &transform, {COLOR_BY_PATH}};
        must(drawing_draw(pair->sides[side], &request, &canvases[side], &pair->job),
             &pair->job.error);
    }
    const double dots = pictures_differ(&canvases[0], &canvases[1], 1);
    const double colors = colors_differ(&canvases[0], &canvases[1], PATH_SLACK);
    const bool agree = dots <= 0.01 && colors <= 0.02;
    if (!agree)
        printf("# %g of the dots and %g of the colours differ at a zoom of %g\n", dots, colors,
               zoom);
    canvas_free(&canvases[0]);
    canvas_free(&canvases[1]);
    return agree;
}

static void test_system(const char *text, Random random)
{
    Spec *spec = spec_from(text, NO_OVERRIDES);
    Strings *strings[2] = {strings_open(spec), built_strings_open(spec, NULL)};
    Pair pair = {{drawing_open(strings[0]), drawing_open(strings[1])}, .random = random};
    mpz_t from;
    mpz_t to;
    mpz_inits(from, to, NULL);
    while (pair.length <= SHORT_STRING) {
        must(strings_length(strings[1], ++pair.generation, to, &pair.job), &pair.job.error);
        pair.length = mpz_get_ui(to);
    }
    mpz_set_ui(from, below(&pair.random, pair.length / 2));
    mpz_add_ui(to, from, pair.length / 3);
    ok(strings_agree(&pair) && rewrites_agree(&pair), "the strings are as when they are built");
    ok(totals_agree(&pair) &&
           drawing_method(pair.sides[0], (Demand){pair.generation}, &pair.job) ==
               DRAW_BY_SUMMARIES &&
           drawing_method(pair.sides[1], (Demand){pair.generation}, &pair.job) == DRAW_BY_STRETCHES,
       "a shortcut gives the walk's totals");
    ok(pictures_agree(&pair, NULL, NULL, 1) && pictures_agree(&pair, NULL, NULL, 3) &&
           pictures_agree(&pair, from, to, 1),
       "and its pictures: whole, zoomed and in part");
    for (int side = 0; side < 2; side++) {
        drawing_close(pair.sides[side]);
        strings_close(strings[side]);
    }
    mpz_clears(from, to, NULL);
    spec_free(spec);
}

/* A binary tree of n levels has 2^n - 1 branches. */
static void test_far_generation(void)
{
    Opened opened = open_figure("axiom: A(1)\nA(s) -> F(s)[+A(s/2)][-A(s/2)]\n", NO_OVERRIDES);
    Strings *strings = figure_strings(opened.figure);
    const size_t count = strings->spec->symbols.count + 1;
    mpz_t *counts = counts_new(count);
    must(strings_count(strings, 100, counts, counts[count - 1], &opened.job), &opened.job.error);
    ok(mpz_popcount(counts[count - 1]) == 100 && mpz_sizeinbase(counts[count - 1], 2) == 100,
       "generation 100 is counted");
    Extent extent;
    ok(figure_extent(opened.figure, 100, &extent, &opened.job), "and fitted");
    counts_free(counts, count);
    close_figure(&opened);
}

/* Nearly every module differs. Generation n has 8 * 2^n - 7 symbols, which passes 10^8 at 24. */
static void test_early_refusal(void)
{
    Opened opened = open_figure("axiom: A(1)\nA(s) -> F(s)[+A(2*s)][-A(2*s+1)]\n", NO_OVERRIDES);
    Extent extent;
    ok(!figure_extent(opened.figure, 30, &extent, &opened.job), "too many modules are refused");
    is_text(opened.job.error.message, "generation 24 would have over 100000000 symbols",
            "at the first that is too long");
    ok(opened.job.work < 10000000, "before the long strings are built");
    close_figure(&opened);
}

int main(void)
{
    for (uint64_t seed = 0; seed < SYSTEMS; seed++) {
        Buffer text = {0};
        Random random = random_stream(seed, 0);
        add_system(&text, seed, &random);
        test_system(text.bytes, random);
        buffer_free(&text);
    }
    test_far_generation();
    test_early_refusal();
    return tap_done();
}
