/* The summaries, held against the plain walk of a built string over random grammars. */
#include "../support/dots.h"
#include "../support/figures.h"
#include "../support/grammars.h"
#include "figure/lsystem/draw/drawing.h"
#include "figure/lsystem/strings/kinds.h"

enum { GRAMMARS = 300, MOST_SYMBOLS = 60000, LATEST = 14, WIDTH = 120, HEIGHT = 88 };
enum {
    STYLED_GRAMMARS = 100,
    INTERPRETED_GRAMMARS = 100,
    PROBES = 24,
    PENS = 5,
    PATH_SLACK = 3 /* tones */
};

typedef struct {
    double sum;
    size_t count;
} Average;

typedef struct {
    Drawing *quick, *plain;
    int generation;
    size_t length;
    bool has_widths;
    Random random;
    Job job;
    Average *miscolored; /* the share of dots, for each ColorBy */
} Pair;

/* Makes the call for both sides. It may use `side`, and that side's `drawing`. */
#define BOTH(pair, function, subject, ...)                                                         \
    for (int side = 0; side < 2; side++) {                                                         \
        Drawing *drawing = side ? (pair)->plain : (pair)->quick;                                   \
        must(function(subject, __VA_ARGS__, &(pair)->job), &(pair)->job.error);                    \
    }

static bool counts_agree(Pair *pair)
{
    const size_t count = pair->quick->strings->spec->symbols.count + 2;
    mpz_t *counts[2] = {counts_new(count), counts_new(count)};
    BOTH(pair, strings_count, drawing->strings, pair->generation, counts[side],
         counts[side][count - 2]);
    BOTH(pair, strings_length, drawing->strings, pair->generation, counts[side][count - 1]);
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
        agree &= strcmp(spell_from(pair->quick->strings, pair->generation, from, i ? 50 : SIZE_MAX,
                                   &texts[0]),
                        spell_from(pair->plain->strings, pair->generation, from, i ? 50 : SIZE_MAX,
                                   &texts[1])) == 0;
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
    BOTH(pair, strings_length, drawing->strings, pair->generation - 1, index);
    const bool empty = mpz_sgn(index) == 0;
    if (!empty) {
        mpz_set_ui(index, below(&pair->random, mpz_get_ui(index)));
        BOTH(pair, strings_rewrite, drawing->strings, pair->generation, index, &rewrites[side]);
    }
    const bool agree = rewrites[0].rule == rewrites[1].rule &&
                       mpz_cmp(rewrites[0].start, rewrites[1].start) == 0 &&
                       mpz_cmp(rewrites[0].end, rewrites[1].end) == 0;
    mpz_clears(index, rewrites[0].start, rewrites[0].end, rewrites[1].start, rewrites[1].end, NULL);
    return agree;
}

static bool offspring_agree(Pair *pair)
{
    const size_t count = pair->quick->strings->spec->axiom.count;
    mpz_t *starts[2] = {counts_new(count), counts_new(count)};
    BOTH(pair, strings_offspring, drawing->strings, 0, pair->generation, starts[side], count);
    bool agree = true;
    for (size_t i = 0; i < count; i++)
        agree &= mpz_cmp(starts[0][i], starts[1][i]) == 0;
    counts_free(starts[0], count);
    counts_free(starts[1], count);
    return agree;
}

/* Does the step, from a random place in generation `within`, lead both sides to one index? */
static bool steps_agree(Pair *pair, int within, bool (*step)(Strings *, int, mpz_ptr, Job *))
{
    size_t length;
    must(strings_size(pair->plain->strings, within, &length, &pair->job), &pair->job.error);
    Random random = pair->random; /* a copy, which leaves the other properties their numbers */
    mpz_t *indices = counts_new(2);
    bool agree = true;
    for (int i = 0; length > 0 && i < PROBES; i++) {
        mpz_set_ui(indices[0], i == 0 ? 0 : below(&random, length));
        mpz_set(indices[1], indices[0]);
        BOTH(pair, step, drawing->strings, pair->generation, indices[side]);
        agree &= mpz_cmp(indices[0], indices[1]) == 0;
    }
    counts_free(indices, 2);
    return agree;
}

static bool go_to_parent(Strings *strings, int generation, mpz_ptr index, Job *job)
{
    return strings_parent(strings, generation, index, index, job);
}

static bool parents_agree(Pair *pair)
{
    return steps_agree(pair, pair->generation, go_to_parent);
}

static bool skips_agree(Pair *pair)
{
    return steps_agree(pair, pair->generation - 1, strings_skip_copied);
}

static bool is_close(Wide a, Wide b, double size)
{
    return fabs(wide_double(wide_sub(a, b))) <= 1e-6 * (size + fabs(wide_double(b)));
}

static bool turtles_agree(Pair *pair)
{
    TurtleSnapshot snapshots[2];
    Totals totals[2];
    mpz_t count;
    mpz_init_set_ui(count, below(&pair->random, pair->length + 1));
    BOTH(pair, drawing_turtle_after, drawing, pair->generation, count, &snapshots[side]);
    BOTH(pair, drawing_totals, drawing, pair->generation, &totals[side]);
    const Pose a = snapshots[0].pose;
    const Pose b = snapshots[1].pose;
    const bool agree =
        is_close(a.x, b.x, 1) && is_close(a.y, b.y, 1) && is_close(a.step, b.step, 1e-200) &&
        cos_degrees(a.heading - b.heading) > 1 - 1e-12 && a.flipped == b.flipped &&
        snapshots[0].stack.count == snapshots[1].stack.count &&
        totals[0].depth == totals[1].depth && is_close(totals[0].drawn, totals[1].drawn, 1);
    free(snapshots[0].stack.items);
    free(snapshots[1].stack.items);
    mpz_clear(count);
    return agree;
}

static bool extents_agree(Pair *pair)
{
    Extent extents[2];
    BOTH(pair, drawing_extent, drawing, pair->generation, (Sight){0}, &extents[side]);
    const Box a = extents[0].box;
    const Box b = extents[1].box;
    const double unit = wide_double(extents[0].unit);
    if (box_is_empty(a) || box_is_empty(b))
        return box_is_empty(a) == box_is_empty(b);
    /* The summaries leave room for the widest line of the rules, even if it is never drawn. */
    const double room = pair->has_widths ? CLAMP(b.left - a.left * unit, 0, WIDEST_STYLE / 2) : 0;
    return fabs(a.left * unit + room - b.left) + fabs(a.right * unit - room - b.right) +
               fabs(a.top * unit - room - b.top) + fabs(a.bottom * unit + room - b.bottom) <=
           1e-4 * box_size(b) + 1e-9;
}

/* Fitted to the whole of a canvas, or to a larger one of which this is the middle. */
static Transform fitted_view(Pair *pair, double zoom)
{
    Extent extent;
    must(drawing_extent(pair->plain, pair->generation, (Sight){0}, &extent, &pair->job),
         &pair->job.error);
    return transform_fit(extent, (Frame){WIDTH, HEIGHT, 0.5, 1, {0.5, 0.5}}, (Camera){wide(zoom)});
}

static bool drawings_agree(Pair *pair, mpz_srcptr from, mpz_srcptr to, double zoom)
{
    const Transform transform = fitted_view(pair, zoom);
    const DrawRequest request = {pair->generation, from, to, &transform, {COLOR_BY_PATH}};
    Canvas canvases[2] = {canvas_new(WIDTH, HEIGHT), canvas_new(WIDTH, HEIGHT)};
    BOTH(pair, drawing_draw, drawing, &request, &canvases[side]);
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

typedef struct {
    Point from, to;
    double width;
    Ink ink;
} TracedLine;

typedef ARRAY(TracedLine) TracedLines;

static void keep_line(void *context, Point from, Point to, double width, Ink ink)
{
    TracedLines *lines = context;
    ARRAY_PUSH(*lines, (TracedLine){from, to, width, ink});
}

/* The line that is seen there, as the first ink stays. NULL if there is none. */
static const TracedLine *first_line_at(const TracedLines *lines, Point at, double reach)
{
    for (size_t i = 0; i < lines->count; i++) {
        const TracedLine *line = &lines->items[i];
        const Point way = point_sub(line->to, line->from);
        const Point offset = point_sub(at, line->from);
        const double along = point_dot(offset, way);
        const double square = point_dot(way, way);
        if (along > 0 && along < square && fabs(point_cross(offset, way)) < reach * sqrt(square))
            return line;
    }
    return NULL;
}

static Canvas draw_with(Pair *pair, Drawing *drawing, Paint paint, Tracer *tracer)
{
    const Transform transform = fitted_view(pair, 1);
    const DrawRequest request = {
        .generation = pair->generation, .transform = &transform, .paint = paint};
    Canvas canvas = canvas_new(WIDTH, HEIGHT);
    canvas.tracer = tracer;
    must(drawing_draw(drawing, &request, &canvas, &pair->job), &pair->job.error);
    canvas.tracer = NULL;
    return canvas;
}

/* Every line, however short, as an SVG has them. The caller frees them. */
static TracedLines trace_with(Pair *pair, Drawing *drawing, Paint paint)
{
    TracedLines lines = {0};
    Tracer tracer = {.line = keep_line, .context = &lines, .exact = true};
    Canvas canvas = draw_with(pair, drawing, paint, &tracer);
    canvas_free(&canvas);
    return lines;
}

/* At random places on the figure, both engines must have one ink and one width. */
static bool lines_agree(Pair *pair, Paint paint, int slack)
{
    const TracedLines quick = trace_with(pair, pair->quick, paint);
    const TracedLines plain = trace_with(pair, pair->plain, paint);
    bool agree = true;
    for (int i = 0; agree && i < PROBES && plain.count > 0; i++) {
        const TracedLine line = plain.items[below(&pair->random, plain.count)];
        const Point way = point_sub(line.to, line.from);
        if (point_length(way) < 0.05)
            continue;
        /* No simple fraction, at which lines might cross. */
        const Point at = point_add(line.from, point_scale(way, 0.4137));
        const TracedLine *got = first_line_at(&quick, at, 1e-4);
        const TracedLine *wanted = first_line_at(&plain, at, 1e-4);
        if (!got) {
            /* The summaries skip a part that falls a fraction of a dot from its twin. */
            agree = first_line_at(&quick, at, 0.25) != NULL;
            continue;
        }
        /* If that part is painted, a line that it would hide is met in its place. */
        if (ink_is_painted_line(wanted->ink) && !ink_is_painted_line(got->ink))
            got = first_line_at(&quick, at, 0.25);
        agree = inks_match(got->ink, wanted->ink, slack) &&
                fabs(got->width - wanted->width) < 1e-6 * wanted->width;
        if (!agree)
            printf("# ink %d and width %g, for %d and %g\n", got->ink, got->width, wanted->ink,
                   wanted->width);
    }
    free(quick.items);
    free(plain.items);
    return agree;
}

/*
 * Where many lines share a dot, the summaries may give it the colour of another of them. So the
 * dots are held only to an average over all the systems.
 */
static bool paints_agree(Pair *pair, Paint paint, int slack)
{
    Canvas quick = draw_with(pair, pair->quick, paint, NULL);
    Canvas plain = draw_with(pair, pair->plain, paint, NULL);
    Average *average = &pair->miscolored[paint.color_by];
    average->sum += colors_differ(&quick, &plain, slack);
    average->count++;
    canvas_free(&quick);
    canvas_free(&plain);
    return lines_agree(pair, paint, slack);
}

static bool path_colors_agree(Pair *pair)
{
    return paints_agree(pair, (Paint){.color_by = COLOR_BY_PATH}, PATH_SLACK);
}

static bool depth_colors_agree(Pair *pair)
{
    Totals totals;
    must(drawing_totals(pair->plain, pair->generation, &totals, &pair->job), &pair->job.error);
    return paints_agree(pair, (Paint){.color_by = COLOR_BY_DEPTH, .depth = totals.depth}, 0);
}

/* Bands begin between symbols, as those of real parents do. */
static bool parent_colors_agree(Pair *pair)
{
    Band bands[PENS];
    for (size_t i = 0; i < PENS; i++) {
        const size_t first = pair->length * i / PENS;
        bands[i] = (Band){(double)first / (double)MAX(pair->length, 1), ink_pen((int64_t)i, PENS)};
    }
    return paints_agree(
        pair, (Paint){.color_by = COLOR_BY_PARENT, .bands = bands, .band_count = PENS}, 0);
}

static bool pen_colors_agree(Pair *pair)
{
    return paints_agree(pair, (Paint){.color_by = COLOR_BY_PEN, .pens = PENS}, 0);
}

static bool symbol_colors_agree(Pair *pair)
{
    Ink inks[MAX_SYMBOLS];
    paint_symbol_inks(pair->quick->strings->spec, COLOR_BY_SYMBOL, palette_of_names(), inks);
    return paints_agree(pair, (Paint){.color_by = COLOR_BY_SYMBOL, .symbols = inks}, 0);
}

static bool plain_colors_agree(Pair *pair)
{
    return paints_agree(pair, (Paint){.color_by = COLOR_BY_NONE, .ink = INK_HIGHLIGHT}, 0);
}

static const struct {
    const char *name;
    bool (*holds)(Pair *pair);
} PROPERTIES[] = {
    {"counts", counts_agree},
    {"strings", strings_agree},
    {"rewrites", rewrites_agree},
    {"descendants", offspring_agree},
    {"parents", parents_agree},
    {"skips past copies", skips_agree},
    {"turtles", turtles_agree},
    {"extents", extents_agree},
    {"pictures", pictures_agree},
    {"pictures of a range", ranges_agree},
    {"zoomed pictures", zooms_agree},
    {"colours by path", path_colors_agree},
    {"colours by depth", depth_colors_agree},
    {"colours by parent", parent_colors_agree},
    {"colours by pen", pen_colors_agree},
    {"colours by symbol, and paints", symbol_colors_agree},
    {"widths, in one colour", plain_colors_agree},
};

typedef struct {
    size_t failures[COUNT_OF(PROPERTIES)];
    Average miscolored[COLOR_BY_COUNT];
} Results;

static void choose_generation(Pair *pair, size_t most)
{
    mpz_t length;
    mpz_init(length);
    for (int next = 1; next <= LATEST; next++) {
        must(strings_length(pair->quick->strings, next, length, &pair->job), &pair->job.error);
        if (next > 1 && mpz_cmp_ui(length, most) > 0)
            break;
        pair->generation = next;
        pair->length = mpz_get_ui(length);
    }
    mpz_clear(length);
}

static bool is_always_summed(const Spec *spec)
{
    Strings *strings = strings_open(spec);
    Drawing *drawing = drawing_open(strings);
    const bool is_summed = drawing->summed == SUMMED_ALWAYS;
    drawing_close(drawing);
    strings_close(strings);
    return is_summed;
}

static void try_system(const char *text, uint64_t seed, size_t most, Results *results)
{
    Spec *spec = spec_from(text, NO_OVERRIDES);
    Strings *counted = counted_strings_open(spec, EVERY_GENERATION);
    Strings *built = built_strings_open(spec, NULL);
    Pair pair = {drawing_open(counted), drawing_open(built), .random = random_stream(seed, 1),
                 .has_widths = strstr(text, "width:") != NULL, .miscolored = results->miscolored};
    if (pair.quick->summed != SUMMED_ALWAYS || pair.plain->summed != SUMMED_NEVER)
        results->failures[0]++; /* so that no method is held against itself */
    choose_generation(&pair, most);
    for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++) {
        if (!PROPERTIES[i].holds(&pair) && results->failures[i]++ < 3) {
            printf("# %s differ at generation %d\n", PROPERTIES[i].name, pair.generation);
            diagnose("of", text);
        }
    }
    drawing_close(pair.quick);
    drawing_close(pair.plain);
    strings_close(counted);
    strings_close(built);
    spec_free(spec);
}

/* Far past where the dots are full, a square that is filled must have no holes. */
static void test_solid(const char *preset)
{
    Opened opened = open_figure(preset, NO_OVERRIDES);
    Scene scene;
    Canvas canvas = draw_picture(picture_at(opened.figure, 100), 200, 200, &scene);
    is_near((double)count_dots(&canvas), 200 * 200, 20, preset);
    canvas_free(&canvas);
    close_figure(&opened);
}

/* Polygons and unpaired brackets have no summaries, but their strings can still be counted. */
static void test_counted_walk(const char *text)
{
    Spec *spec = spec_from(text, NO_OVERRIDES);
    Strings *counted = strings_open(spec);
    Strings *built = built_strings_open(spec, NULL);
    Pair pair = {drawing_open(counted), drawing_open(built), .random = random_stream(1, 1)};
    ok(strings_any_generation_is_cheap(counted) && pair.quick->summed != SUMMED_ALWAYS,
       "the strings are counted, and their drawing is walked");
    choose_generation(&pair, MOST_SYMBOLS);
    ok(counts_agree(&pair) && strings_agree(&pair) && rewrites_agree(&pair) &&
           offspring_agree(&pair) && turtles_agree(&pair) && pictures_agree(&pair),
       "and both are as when the strings are built");
    drawing_close(pair.quick);
    drawing_close(pair.plain);
    strings_close(counted);
    strings_close(built);
    spec_free(spec);
}

/* Generation n has 2^n + 2 symbols, and 2^26 is the last power of two under 100 million. */
static void test_long_polygon(void)
{
    Opened opened = open_figure("axiom: {F}\nF -> FF\n", NO_OVERRIDES);
    Extent extent;
    mpz_t length;
    mpz_init(length);
    must(strings_length(figure_strings(opened.figure), 100, length, &opened.job),
         &opened.job.error);
    mpz_sub_ui(length, length, 2);
    ok(mpz_popcount(length) == 1 && mpz_scan1(length, 0) == 100,
       "a polygon of generation 100 is counted");
    ok(!figure_extent(opened.figure, 100, &extent, &opened.job), "but it is not drawn");
    is_text(opened.job.error.message, "generation 27 would have over 100000000 symbols",
            "and the error names the first that is too long");
    mpz_clear(length);
    close_figure(&opened);
}

static void test_average(Average average, double most, const char *name)
{
    const double share = average.sum / (double)average.count;
    ok(average.count >= 100 && share <= most, "by %s, %.2f%% of dots differ over %zu systems", name,
       100 * share, average.count);
}

static void try_interpreted_systems(Results *results)
{
    for (uint64_t seed = 0; seed < INTERPRETED_GRAMMARS; seed++) {
        Buffer text = {0};
        Random random = random_stream(seed, 3);
        (seed % 2 ? add_styled_grammar : add_random_grammar)(&text, &random);
        for (const char *head = "FX-"; *head; head++) {
            buffer_printf(&text, "\ninterpret: %c -> ", *head);
            if (seed % 2)
                add_styled_word(&text, &random, 5);
            else
                add_random_word(&text, &random, 5, true);
        }
        try_system(text.bytes, seed, MOST_SYMBOLS / 30, results);
        buffer_free(&text);
    }
}

int main(void)
{
    Results results = {0};
    for (uint64_t seed = 0; seed < GRAMMARS; seed++) {
        Buffer text = {0};
        add_random_grammar(&text, (Random[]){random_stream(seed, 0)});
        buffer_add(&text, seed % 2 ? "\npaint: F = red\n" : "");
        try_system(text.bytes, seed, MOST_SYMBOLS, &results);
        buffer_free(&text);
    }
    /* Short strings have lines that are long enough for their widths to show. */
    for (uint64_t seed = 0; seed < STYLED_GRAMMARS; seed++) {
        Buffer text = {0};
        add_styled_grammar(&text, (Random[]){random_stream(seed, 2)});
        try_system(text.bytes, seed, seed % 2 ? 400 : MOST_SYMBOLS / 4, &results);
        buffer_free(&text);
    }
    try_interpreted_systems(&results);
    for (const Item *preset = PRESETS; preset->name; preset++) {
        Spec *spec = spec_from(preset->name, NO_OVERRIDES);
        if (spec->kind == KIND_LSYSTEM && is_always_summed(spec))
            try_system(preset->name, 0, (size_t)10 * MOST_SYMBOLS, &results);
        spec_free(spec);
    }
    for (size_t i = 0; i < COUNT_OF(PROPERTIES); i++)
        ok(results.failures[i] == 0, "the engines agree on %s", PROPERTIES[i].name);
    test_average(results.miscolored[COLOR_BY_PATH], 0.005, "path");
    test_average(results.miscolored[COLOR_BY_DEPTH], 0.01, "depth");
    test_average(results.miscolored[COLOR_BY_PARENT], 0.003, "parent");
    test_average(results.miscolored[COLOR_BY_PEN], 0.007, "pen");
    test_average(results.miscolored[COLOR_BY_SYMBOL], 0.01, "symbol");
    test_average(results.miscolored[COLOR_BY_NONE], 0.001, "none");
    test_counted_walk("angle: 60\naxiom: {F--F--F}\nF -> F+F--F+F\n");
    test_counted_walk("angle: 30\naxiom: AXB\nA -> A[+F\nB -> ]-FB\nX -> FX\n");
    test_long_polygon();
    test_solid("hilbert-curve");
    test_solid("hilbert-curve-2");
    return tap_done();
}
