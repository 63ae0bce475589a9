/* Large figures, whose pictures skip most of their lines, held against drawing every line. */
#include "../support/dots.h"
#include "../support/figures.h"
#include "../support/grammars.h"
#include "figure/lsystem/draw/drawing.h"
#include "figure/lsystem/model/models.h"
#include "figure/lsystem/strings/kinds.h"

enum { WIDTH = 120, HEIGHT = 88, VIEWS = 8, SYSTEMS = 8 };

typedef struct {
    const char *name, *text;
    int generation;
    int reach; /* how many dots astray a dot may be */
} Case;

static const Case CASES[] = {
    {"a random plant", "stochastic-plant", 9, 1},
    {"arguments, widths and polygons",
     "axiom: A(1)\nangle: 31\nA(x) -> !(x/20)F(x)[+A(x*0.7)][-{f+f+f}]F(x/2)[-A(x*0.8)]\n", 14, 1},
    {"a bush with leaves",
     "axiom: A\nturtle: 3d\nangle: 22.5\nA -> [&FLA]/////[&FLA]///////[&FLA]\nF -> S/////F\n"
     "S -> FL\nL -> [^^{-f+f+f-|-f+f+f}]\n",
     10, 0},
    {"a tree with widths",
     "axiom: A(9)\nturtle: 3d\nangle: 25\n"
     "A(w) -> !(w)F(20)[&A(w*0.6)]/(95)[&A(w*0.6)]/(133)[&A(w*0.6)]\n",
     11, 0},
    {"branches that widen",
     "axiom: A(9)\nturtle: 3d\nangle: 25\ntaper: T\n"
     "A(w) -> !(0.01)F(20)T(w*5)[&A(w*0.6)]/(95)[&A(w*0.6)]/(133)[&A(w*0.6)]\n",
     11, 0},
    {"lines of a dot or two in width, all in one plane",
     "axiom: !(0.5)&A\nturtle: 3d\nheading: 90\nangle: 17.5\nA -> [+A]F{f+f+f}FA\n", 15, 0},
};

static const double LINE_WIDTHS[VIEWS] = {1, 1, 1, 1, 2, 1, 1, 3};

static void ignore_line(void *context, Point from, Point to, double width, Ink ink)
{
    (void)context, (void)from, (void)to, (void)width, (void)ink;
}

static void ignore_polygon(void *context, const Point *points, size_t count, Ink ink)
{
    (void)context, (void)points, (void)count, (void)ink;
}

/* A flat drawing skips nothing for a tracer, and a model nothing without its clusters. */
static Canvas draw(Drawing *drawing, const DrawRequest *request, double line_width, bool plainly)
{
    Model none = {0};
    Model *cached = cache_find(&drawing->models, request->generation);
    Model *model = cached ? cached : &none;
    const size_t clusters = model->clusters.count;
    Canvas canvas = canvas_new(WIDTH, HEIGHT);
    Job job = {0};
    Tracer tracer = {.line = ignore_line, .polygon = ignore_polygon};
    canvas.shows_tone = true;
    canvas.line_width = canvas.weight = line_width;
    canvas.tracer = plainly && clusters == 0 ? &tracer : NULL;
    model->clusters.count = plainly ? 0 : clusters;
    must(drawing_draw(drawing, request, &canvas, &job), &job.error);
    model->clusters.count = clusters;
    canvas.tracer = NULL;
    return canvas;
}

/* What is skipped as hidden must not be the nearest thing at any dot. */
static bool depths_agree(const Canvas *a, const Canvas *b)
{
    if (!a->z_buffer.depths || !b->z_buffer.depths)
        return a->z_buffer.depths == b->z_buffer.depths;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        if (a->z_buffer.depths[i] != b->z_buffer.depths[i])
            return false;
    return true;
}

static double ink_of(const Canvas *canvas)
{
    double sum = 0;
    for (int i = 0; i < WIDTH * HEIGHT; i++)
        sum += canvas->densities[i];
    return sum;
}

static bool pictures_agree(Drawing *drawing, const DrawRequest *request, double line_width,
                           int reach, size_t *dots)
{
    Canvas quick = draw(drawing, request, line_width, false);
    Canvas plain = draw(drawing, request, line_width, true);
    const double astray = pictures_differ(&quick, &plain, reach);
    const double miscolored = colors_differ(&quick, &plain, 3);
    const double ink = (ink_of(&quick) + 1) / (ink_of(&plain) + 1);
    const double lost = tone_loses(&quick, &plain, reach + 1);
    const bool is_as_deep = depths_agree(&quick, &plain);
    const bool agree =
        is_as_deep && astray == 0 && lost == 0 && miscolored < 0.02 && fabs(ink - 1) < 0.2;
    if (!agree)
        printf("# astray %g, lost %g, miscolored %g, ink %g, %s depths\n", astray, lost, miscolored,
               ink, is_as_deep ? "same" : "other");
    *dots += count_dots(&plain);
    canvas_free(&quick);
    canvas_free(&plain);
    return agree;
}

static void test_case(const Case *tried, Random *random)
{
    Opened opened = open_figure(tried->text, NO_OVERRIDES);
    Drawing *drawing = drawing_open(figure_strings(opened.figure));
    drawing->summed = SUMMED_NEVER;
    mpz_t length, from, to;
    mpz_inits(length, from, to, NULL);
    must(strings_length(drawing->strings, tried->generation, length, &opened.job),
         &opened.job.error);
    bool agree = true;
    size_t dots = 0;
    for (int i = 0; i < VIEWS; i++) {
        const Sight sight = {{tried->reach ? 0 : (double)below(random, 360), tried->reach ? 0 : 15},
                             false};
        Extent extent;
        must(drawing_extent(drawing, tried->generation, sight, &extent, &opened.job),
             &opened.job.error);
        const Camera camera = {wide(1 << i / 2), {real_of(wide((double)below(random, 10) / 100))}};
        const Transform transform = transform_fit(extent, (Frame){WIDTH, HEIGHT, 0.5}, camera);
        mpz_set_ui(from, below(random, mpz_get_ui(length) / 3));
        mpz_sub(to, length, from);
        const DrawRequest request = {tried->generation,
                                     i % 2 ? from : NULL,
                                     i % 2 ? to : NULL,
                                     &transform,
                                     {i % 3 ? COLOR_BY_PATH : COLOR_BY_DEPTH, INK_PLAIN, 5, 8}};
        agree &= pictures_agree(drawing, &request, LINE_WIDTHS[i], tried->reach, &dots);
    }
    ok(agree && dots > 1000, "%s", tried->name);
    mpz_clears(length, from, to, NULL);
    drawing_close(drawing);
    close_figure(&opened);
}

static void test_random_plant(Random *random)
{
    Buffer text = {0};
    add_spatial_grammar(&text, random);
    Opened opened = open_figure(text.bytes, NO_OVERRIDES);
    const Model *model = NULL;
    int generation = generation_of_length(&opened, 50000);
    while ((model = figure_model(opened.figure, generation, &opened.job)) &&
           model->clusters.count == 0)
        generation++;
    must(model != NULL, &opened.job.error);
    close_figure(&opened);
    test_case(&(Case){"a random plant in space", text.bytes, generation, 0}, random);
    buffer_free(&text);
}

static const Case REPEATED[] = {
    {"leaves and pens",
     "axiom: A\nturtle: 3d\nangle: 22.5\nA -> [&FL!A]/////'[&FL!A]///////'[&FL!A]\nF -> S/////F\n"
     "S -> FL\nL -> ['^^{-f+f+f-|-f+f+f}]\n",
     7},
    {"one curve", "axiom: A\nturtle: 3d\nangle: 89\nA -> ^\\AF^\\AFA-F^//AFA&F+//AFA-F/A-/\n", 4},
    {"organs, moves, flips and scales",
     "axiom: A\nturtle: 3d\nangle: 33\nleaf: L\nflower: K\nflip: m\nscale: s\n"
     "A -> F[&s(0.7)AL]f/m[+A~K]mF/A\n",
     7},
    {"arguments and widths",
     "axiom: A(9)\nturtle: 3d\nangle: 25\nA(w) -> "
     "!(w)F(w)[&A(w*0.6)]/(95)[&A(w*0.6)]/(133)A(w*0.6)\n",
     11},
    {"brackets and polygons that other rules close",
     "axiom: [FA]\nturtle: 3d\nangle: 40\nA -> OAPPC/FABE\nO -> [&FD\nC -> D]F\nP -> D]F[D\nB -> "
     "{f+Df\nE -> "
     "f}\nD -> DF+D\n",
     11},
    {"a run that closes a bracket and opens another",
     "axiom: F[&FDP/FP^FP]F\nturtle: 3d\nangle: 37\nP -> D]/F[&D\nD -> DF+D\n", 11},
};

/* Their runs differ from place to place, and so are left for threads to walk. */
static const Case LATE[] = {
    {"a tree that bends",
     "axiom: !(1)F(200)/(45)A\nturtle: 3d\ntropism: 0,-1,0\nbend: 0.22\n"
     "A -> !(1.7)F(50)[&(19)F(50)A]/(95)[&(19)F(50)A]/(133)[&(19)F(50)A]\n"
     "F(l) -> F(l*1.1)\n!(w) -> !(w*1.7)\n",
     10},
    {"levelling, organs, moves and pens",
     "axiom: A\nturtle: 3d\nangle: 33\nleaf: L\nA -> F[&$'LA]f/[+~KA]F[^FA]\n", 9},
    {"polygons that are empty, or have corners twice",
     "axiom: A\nturtle: 3d\nangle: 33\ntropism: 1,0,0\nbend: 0.1\n"
     "A -> [&FA]/[{.f..+f.}A]/[+FA]{}\n",
     9},
    {"polygons that have only one corner where they are first walked",
     "axiom: [s(0)A][A]\nturtle: 3d\nangle: 33\nscale: s\nA -> [&$FA]/[{f+f+f}A]/[+FA]\n", 8},
    {"a flat plant with leaves", "axiom: A\nangle: 21\nleaf: L\nA -> F[+LA][-A]F[A]\n", 9},
};

static bool elements_agree(const Model *a, const Model *b, size_t i)
{
    const Element x = a->elements.items[i];
    const Element y = b->elements.items[i];
    bool agree = x.count == y.count && x.index == y.index && x.pen == y.pen &&
                 x.symbol == y.symbol && x.depth == y.depth && x.kind == y.kind &&
                 x.material == y.material && fabsf(x.width - y.width) < 1e-6 &&
                 fabsf(x.end_width - y.end_width) < 1e-6;
    for (size_t k = 0; agree && k < x.count; k++)
        agree = vector_length(vector_sub(element_points(a, &x)[k], element_points(b, &y)[k])) <
                1e-9 * a->size;
    return agree;
}

/* A run that is copied or left for later is passed over, and so costs the job less. */
static void test_repeats(const Case *tried)
{
    Opened opened = open_figure(tried->text, NO_OVERRIDES);
    Strings *strings = figure_strings(opened.figure);
    Model walked, copied;
    Job walking = {0};
    Job copying = {0};
    must(model_build(&walked, strings, tried->generation, false, &walking), &walking.error);
    must(model_build(&copied, strings, tried->generation, true, &copying), &copying.error);
    bool agree = walked.elements.count == copied.elements.count && walked.length == copied.length &&
                 walked.depth == copied.depth && fabs(walked.step / copied.step - 1) < 1e-9 &&
                 fabs(walked.size / copied.size - 1) < 1e-9;
    for (size_t i = 0; agree && i < walked.elements.count; i++)
        agree = elements_agree(&walked, &copied, i);
    ok(agree && copying.work < walking.work / 2, "repeats make the model that the walk makes: %s",
       tried->name);
    model_free(&walked);
    model_free(&copied);
    close_figure(&opened);
}

/* The scale of the second branch takes the turtle too far, within a run that is left for later. */
static void test_late_fault(void)
{
    Opened opened = open_figure("axiom: [A][s(1e149)A]\nturtle: 3d\nangle: 5\nscale: s\n"
                                "A -> FF$[&A][^A]\n",
                                NO_OVERRIDES);
    Job jobs[2] = {0};
    bool built = false;
    for (size_t i = 0; i < COUNT_OF(jobs); i++) {
        Model model;
        built |= model_build(&model, figure_strings(opened.figure), 10, i > 0, &jobs[i]);
        model_free(&model);
    }
    ok(!built && strcmp(jobs[0].error.message, jobs[1].error.message) == 0,
       "a fault in a run that a thread walks is told as the walk tells it");
    close_figure(&opened);
}

/* Polygons of a few dots, some of them over the canvas's edge. */
static void test_small_outlines(Random *random)
{
    Canvas outlined = canvas_new(WIDTH, HEIGHT);
    outlined.shows_tone = true;
    canvas_count_ink(&outlined);
    Canvas lined = canvas_copy(&outlined);
    for (int i = 0; i < 3000; i++) {
        const Point at = {random_unit(random) * (WIDTH + 4) - 3,
                          random_unit(random) * (HEIGHT + 4) - 3};
        const double size = 3 * random_unit(random);
        Point corners[5];
        for (size_t k = 0; k < COUNT_OF(corners); k++)
            corners[k] =
                (Point){at.x + size * random_unit(random), at.y + size * random_unit(random)};
        canvas_outline(&outlined, corners, COUNT_OF(corners), INK_PLAIN);
        for (size_t k = 0; k < COUNT_OF(corners); k++)
            canvas_line(&lined, corners[k], corners[(k + 1) % COUNT_OF(corners)], 0, INK_PLAIN);
    }
    ok(memcmp(outlined.inks, lined.inks, canvas_area(&lined) * sizeof(Ink)) == 0 &&
           memcmp(outlined.densities, lined.densities, canvas_area(&lined)) == 0,
       "a small outline has the dots and the ink of its lines");
    canvas_free(&outlined);
    canvas_free(&lined);
}

int main(void)
{
    Random random = random_stream(1, 1);
    for (size_t i = 0; i < COUNT_OF(CASES); i++)
        test_case(&CASES[i], &random);
    for (int i = 0; i < SYSTEMS; i++)
        test_random_plant(&random);
    for (size_t i = 0; i < COUNT_OF(REPEATED); i++)
        test_repeats(&REPEATED[i]);
    for (size_t i = 0; i < COUNT_OF(LATE); i++)
        test_repeats(&LATE[i]);
    test_late_fault();
    test_small_outlines(&random);
    return tap_done();
}
