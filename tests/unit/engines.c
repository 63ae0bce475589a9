/* The summaries, held against the plain walk of a built string over random grammars. */
#include "../support/dots.h"
#include "../support/figures.h"
#include "../support/grammars.h"

enum { GRAMMARS = 300, MOST_SYMBOLS = 60000, LATEST = 14, WIDTH = 120, HEIGHT = 88 };

typedef struct {
    Derivation *quick, *plain;
    int generation;
    size_t length;
    Random random;
    Job job;
} Pair;

#define BOTH(pair, function, ...)                                                                  \
    for (int side = 0; side < 2; side++) {                                                         \
        Derivation *each = side ? (pair)->plain : (pair)->quick;                                   \
        must(each->engine->function(each, __VA_ARGS__, &(pair)->job), &(pair)->job.error);         \
    }

static bool counts_agree(Pair *pair)
{
    const size_t count = pair->quick->spec->symbols.count + 2;
    mpz_t *counts[2] = {counts_new(count), counts_new(count)};
    BOTH(pair, count, pair->generation, counts[side], counts[side][count - 2]);
    BOTH(pair, length, pair->generation, counts[side][count - 1]);
    bool agree = true;
    for (size_t i = 0; i < count; i++)
        agree &= mpz_cmp(counts[0][i], counts[1][i]) == 0;
    counts_free(counts[0], count);
    counts_free(counts[1], count);
    return agree;
}

static bool strings_agree(Pair *pair)
{
    Buffer texts[2] = {0};
    mpz_t from;
    mpz_init(from);
    bool agree = true;
    for (int i = 0; i < 3; i++, mpz_set_ui(from, below(&pair->random, pair->length + 1)))
        agree &=
            strcmp(spell_from(pair->quick, pair->generation, from, i ? 50 : SIZE_MAX, &texts[0]),
                   spell_from(pair->plain, pair->generation, from, i ? 50 : SIZE_MAX, &texts[1])) ==
            0;
    buffer_free(&texts[0]);
    buffer_free(&texts[1]);
    mpz_clear(from);
    return agree;
}

static bool rewrites_agree(Pair *pair)
{
    Rewrite rewrites[2] = {0};
    mpz_t index;
    mpz_inits(index, rewrites[0].start, rewrites[0].end, rewrites[1].start, rewrites[1].end, NULL);
    BOTH(pair, length, pair->generation - 1, index);
    const bool empty = mpz_sgn(index) == 0;
    if (!empty) {
        mpz_set_ui(index, below(&pair->random, mpz_get_ui(index)));
        BOTH(pair, rewrite, pair->generation, index, &rewrites[side]);
    }
    const bool agree = rewrites[0].rule == rewrites[1].rule &&
                       mpz_cmp(rewrites[0].start, rewrites[1].start) == 0 &&
                       mpz_cmp(rewrites[0].end, rewrites[1].end) == 0;
    mpz_clears(index, rewrites[0].start, rewrites[0].end, rewrites[1].start, rewrites[1].end, NULL);
    return agree;
}

static bool offspring_agree(Pair *pair)
{
    const size_t count = pair->quick->spec->axiom.count;
    mpz_t *starts[2] = {counts_new(count), counts_new(count)};
    BOTH(pair, offspring, 0, pair->generation, starts[side], count);
    bool agree = true;
    for (size_t i = 0; i < count; i++)
        agree &= mpz_cmp(starts[0][i], starts[1][i]) == 0;
    counts_free(starts[0], count);
    counts_free(starts[1], count);
    return agree;
}

static bool is_close(Wide a, Wide b, double size)
{
    return fabs(wide_double(wide_sub(a, b))) <= 1e-6 * (size + fabs(wide_double(b)));
}

static bool turtles_agree(Pair *pair)
{
    Stance stances[2];
    Totals totals[2];
    mpz_t count;
    mpz_init_set_ui(count, below(&pair->random, pair->length + 1));
    BOTH(pair, stance, pair->generation, count, &stances[side]);
    BOTH(pair, totals, pair->generation, &totals[side]);
    const Pose a = stances[0].pose;
    const Pose b = stances[1].pose;
    const bool agree =
        is_close(a.x, b.x, 1) && is_close(a.y, b.y, 1) && is_close(a.step, b.step, 1e-200) &&
        cos_degrees(a.heading - b.heading) > 1 - 1e-12 && a.flipped == b.flipped &&
        stances[0].stack.count == stances[1].stack.count && totals[0].depth == totals[1].depth &&
        is_close(totals[0].drawn, totals[1].drawn, 1);
    free(stances[0].stack.items);
    free(stances[1].stack.items);
    mpz_clear(count);
    return agree;
}

static bool extents_agree(Pair *pair)
{
    Extent extents[2];
    BOTH(pair, extent, pair->generation, &extents[side]);
    const Box a = extents[0].box;
    const Box b = extents[1].box;
    const double unit = wide_double(extents[0].unit);
    if (box_is_empty(a) || box_is_empty(b))
        return box_is_empty(a) == box_is_empty(b);
    return fabs(a.left * unit - b.left) + fabs(a.right * unit - b.right) +
               fabs(a.top * unit - b.top) + fabs(a.bottom * unit - b.bottom) <=
           1e-4 * box_size(b) + 1e-9;
}

/* Fitted to the whole of a canvas, or to a larger one of which this is the middle. */
static bool drawings_agree(Pair *pair, mpz_srcptr from, mpz_srcptr to, double zoom)
{
    Extent extent;
    must(pair->plain->engine->extent(pair->plain, pair->generation, &extent, &pair->job),
         &pair->job.error);
    const View view =
        view_fit(extent, (Frame){WIDTH, HEIGHT, 0.5, 1, {0.5, 0.5}}, (Camera){zoom, {0, 0}});
    const Drawing drawing = {pair->generation, from, to, &view, {COLOR_BY_PATH}};
    Canvas canvases[2] = {canvas_new(WIDTH, HEIGHT), canvas_new(WIDTH, HEIGHT)};
    BOTH(pair, draw, &drawing, &canvases[side]);
    const double difference = pictures_differ(&canvases[0], &canvases[1], 1);
    if (difference > 0.01)
        printf("# %.1f%% of the dots differ, at a zoom of %g\n", 100 * difference, zoom);
    canvas_free(&canvases[0]);
    canvas_free(&canvases[1]);
    return difference <= 0.01;
}

static bool pictures_agree(Pair *pair)
{
    return drawings_agree(pair, NULL, NULL, 1);
}

static bool ranges_agree(Pair *pair)
{
    mpz_t from;
    mpz_t to;
    mpz_init_set_ui(from, below(&pair->random, pair->length + 1));
    mpz_init_set_ui(to,
                    mpz_get_ui(from) + below(&pair->random, pair->length + 1 - mpz_get_ui(from)));
    const bool agree = drawings_agree(pair, from, to, 1);
    mpz_clears(from, to, NULL);
    return agree;
}

static bool zooms_agree(Pair *pair)
{
    return drawings_agree(pair, NULL, NULL, 3);
}

static const struct {
    const char *name;
    bool (*holds)(Pair *pair);
} PROPERTIES[] = {
    {"counts", counts_agree},         {"strings", strings_agree},
    {"rewrites", rewrites_agree},     {"descendants", offspring_agree},
    {"turtles", turtles_agree},       {"extents", extents_agree},
    {"pictures", pictures_agree},     {"pictures of a range", ranges_agree},
    {"zoomed pictures", zooms_agree},
};

static void choose_generation(Pair *pair, size_t most)
{
    mpz_t length;
    mpz_init(length);
    for (int next = 1; next <= LATEST; next++) {
        must(pair->quick->engine->length(pair->quick, next, length, &pair->job), &pair->job.error);
        if (next > 1 && mpz_cmp_ui(length, most) > 0)
            break;
        pair->generation = next;
        pair->length = mpz_get_ui(length);
    }
    mpz_clear(length);
}

static void try_system(const char *text, uint64_t seed, size_t most, size_t *failures)
{
    Spec *spec = spec_from(text, NO_OVERRIDES);
    Pair pair = {summaries_open(spec), built_open(spec), .random = random_stream(seed, 1)};
    choose_generation(&pair, most);
    for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++) {
        if (!PROPERTIES[i].holds(&pair) && failures[i]++ < 3) {
            printf("# %s differ at generation %d\n", PROPERTIES[i].name, pair.generation);
            diagnose("of", text);
        }
    }
    pair.quick->engine->close(pair.quick);
    pair.plain->engine->close(pair.plain);
    spec_free(spec);
}

/* Far past where the dots are full, a square that is filled must have no holes. */
static void test_solid(const char *preset)
{
    Opened opened = open_figure(preset, NO_OVERRIDES);
    Scene scene;
    Canvas canvas = draw_shot(shot_of(opened.figure, 100), 200, 200, &scene);
    is_near((double)count_dots(&canvas), 200 * 200, 20, preset);
    canvas_free(&canvas);
    close_figure(&opened);
}

int main(void)
{
    size_t failures[COUNT_OF(PROPERTIES)] = {0};
    for (uint64_t seed = 0; seed < GRAMMARS; seed++) {
        Buffer text = {0};
        add_random_grammar(&text, (Random[]){random_stream(seed, 0)});
        try_system(text.bytes, seed, MOST_SYMBOLS, failures);
        buffer_free(&text);
    }
    for (const Item *preset = PRESETS; preset->name; preset++) {
        Spec *spec = spec_from(preset->name, NO_OVERRIDES);
        if (spec->kind == KIND_LSYSTEM && has_summaries(spec))
            try_system(preset->name, 0, (size_t)10 * MOST_SYMBOLS, failures);
        spec_free(spec);
    }
    for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++)
        ok(failures[i] == 0, "the engines agree on %s", PROPERTIES[i].name);
    test_solid("hilbert-curve");
    test_solid("hilbert-curve-2");
    return tap_done();
}
