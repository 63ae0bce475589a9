/* The drawing that is made by walking every symbol of a string. */
#include "figure/lsystem/draw/walker.h"

#define LONGEST_SPECKED 0.8 /* dots */

typedef struct {
    Box box;
    double segments, drawn, area, reach, shortest, longest, width;
    size_t depth;
    bool broken, off_lattice;
    Stretches *stretches; /* NULL if none are wanted */
} Survey;

static bool is_whole(Point point)
{
    return point.x == floor(point.x) && point.y == floor(point.y);
}

static void survey_line(Survey *survey, const Turtle *turtle)
{
    const Point from = point_of(turtle->from);
    const Point to = point_of(turtle->now.at);
    const Point way = point_sub(to, from);
    const double length = vector_length(vector_sub(turtle->now.at, turtle->from));
    survey->box = box_with(box_with(survey->box, from), to);
    survey->segments++;
    survey->drawn += length;
    survey->area += point_cross(from, to) / 2;
    survey->reach = MAX(survey->reach, vector_dot(turtle->now.at, turtle->now.at));
    survey->shortest = MIN(survey->shortest, length);
    survey->longest = MAX(survey->longest, length);
    survey->width = MAX(survey->width, turtle->now.width);
    survey->depth = MAX(survey->depth, turtle->stack.count);
    survey->off_lattice = survey->off_lattice || (way.x != 0 && way.y != 0) || !is_whole(to);
}

static bool survey_step(Walk *walk, Module module, TurtleEvent event)
{
    Survey *survey = walk->context;
    const Turtle *turtle = &walk->turtle;
    if (survey->stretches)
        stretches_note(survey->stretches, walk, module.symbol, event);
    if (event == TURTLE_LINE)
        survey_line(survey, turtle);
    for (size_t i = 0; event == TURTLE_POLYGON && i < turtle->corners; i++)
        survey->box = box_with(survey->box, point_of(turtle->polygon[i]));
    survey->broken |= event == TURTLE_MOVE || turtle->stack.count > 0;
    survey->off_lattice |= event == TURTLE_POLYGON;
    return true;
}

static Surveyed sum_up(const Survey *survey, const Walk *walk)
{
    const bool alike = survey->longest > 0 && survey->shortest > survey->longest * (1 - 1e-6);
    const bool returns = vector_length(walk->turtle.now.at) < survey->drawn * 1e-10;
    const double pad = survey->width / 2;
    const Totals totals = {wide((double)walk->index),
                           wide(survey->segments),
                           wide(survey->drawn),
                           wide(survey->area),
                           wide(alike ? sqrt(survey->reach) / survey->longest : 0),
                           returns && !survey->broken,
                           (int)survey->depth};
    const Extent extent = {wide(1), box_padded(survey->box, pad), !survey->off_lattice && pad == 0,
                           survey->drawn / MAX(survey->segments, 1)};
    return (Surveyed){true, totals, extent};
}

/* A generation is walked again if its stretches have made way for another's. */
static bool survey_generation(Drawing *drawing, int generation, bool notes_stretches, Job *job)
{
    while (drawing->surveys.count <= (size_t)generation)
        ARRAY_PUSH(drawing->surveys, (Surveyed){.known = false});
    Survey survey = {.box = EMPTY_BOX, .shortest = INFINITY};
    if (notes_stretches)
        survey.stretches = cache_add(&drawing->stretches, generation, sizeof(Stretches));
    Walk walk = {.watch = survey_step, .context = &survey};
    const bool ok = walk_string(&walk, drawing->strings, generation, job);
    if (ok)
        drawing->surveys.items[generation] = sum_up(&survey, &walk);
    else if (notes_stretches)
        cache_drop(&drawing->stretches, generation);
    return ok;
}

/* A table surveys earlier generations, and must not drop the stretches of the one on show. */
const Surveyed *walker_survey(Drawing *drawing, int generation, DrawMethod method, Job *job)
{
    const bool is_known =
        (size_t)generation < drawing->surveys.count && drawing->surveys.items[generation].known;
    const bool notes =
        method == DRAW_BY_STRETCHES && !cache_has_later(&drawing->stretches, generation);
    if (method == DRAW_REFUSED ||
        (!is_known && !survey_generation(drawing, generation, notes, job)))
        return NULL;
    return &drawing->surveys.items[generation];
}

typedef struct {
    const DrawRequest *request;
    Canvas *canvas;
    PlainTransform plain;
    uint64_t from, to;
    double length;
    ARRAY(Point) corners;
    OpenPolygons polygons;
} WalkPainter;

static void fill_polygon(WalkPainter *painter, const Turtle *turtle, Ink ink)
{
    painter->corners.count = 0;
    for (size_t i = 0; i < turtle->corners; i++)
        ARRAY_PUSH(painter->corners, plain_to_dot(&painter->plain, point_of(turtle->polygon[i])));
    canvas_fill(painter->canvas, painter->corners.items, painter->corners.count, ink);
    canvas_outline(painter->canvas, painter->corners.items, painter->corners.count, ink);
}

static bool draw_step(Walk *walk, Module module, TurtleEvent event)
{
    WalkPainter *painter = walk->context;
    const Turtle *turtle = &walk->turtle;
    const Paint *paint = &painter->request->paint;
    const SymbolId symbol = paint_coloring_symbol(&painter->polygons, turtle, module.symbol, event);
    if (walk->index >= painter->to || (painter->canvas->tracer && painter->canvas->tracer->full))
        return false;
    if (walk->index < painter->from || (event != TURTLE_LINE && event != TURTLE_POLYGON))
        return true;
    Ink ink = paint_ink(paint, symbol, ((double)walk->index + 0.5) / painter->length,
                        (int)turtle->stack.count, turtle->now.pen);
    if (event == TURTLE_POLYGON || turtle->polygons.count > 0)
        ink = ink_on_face(ink);
    if (ink_is_painted_line(ink) != (paint->layer == LAYER_PAINTED))
        return true;
    if (event == TURTLE_POLYGON && painter->request->lines_only)
        return true;
    if (event == TURTLE_POLYGON)
        fill_polygon(painter, turtle, ink);
    else
        canvas_line(painter->canvas, plain_to_dot(&painter->plain, point_of(turtle->from)),
                    plain_to_dot(&painter->plain, point_of(turtle->now.at)),
                    turtle->now.width * point_length(painter->plain.factor), ink);
    return true;
}

static bool is_in_view(const WalkPainter *painter, const Stretch *stretch)
{
    const Box box = stretch->box;
    if (box_is_empty(box))
        return false;
    const Canvas *canvas = painter->canvas;
    const double scale = point_length(painter->plain.factor);
    const double radius = hypot(box.right - box.left, box.top - box.bottom) / 2 * scale;
    const double pad = stretch->width * scale * canvas->weight + canvas->line_width + 2;
    return !canvas_misses(canvas,
                          box_around(plain_to_dot(&painter->plain, box_center(box)), radius + pad));
}

/* Images take every detail, and a painted line must not be lost among others. */
static bool specks_will_do(const WalkPainter *painter, const Stretch *stretch, const Spec *spec)
{
    const Canvas *canvas = painter->canvas;
    const double scale = point_length(painter->plain.factor);
    return painter->request->quality == QUALITY_CELLS && canvas->line_width <= 1 &&
           spec->paints.count == 0 && painter->request->paint.ink != INK_HIGHLIGHT &&
           stretch->grain * scale <= LONGEST_SPECKED &&
           stretch->width * scale * canvas->weight <= canvas->line_width;
}

/* One that is small, and can light no new dot, only adds to the tone. */
static void draw_speck(const WalkPainter *painter, const Speck *speck, const LineEnd *ends,
                       double along)
{
    Canvas *canvas = painter->canvas;
    const Paint *paint = &painter->request->paint;
    const Point at = plain_to_dot(&painter->plain, speck->at);
    const Point unit = point_scale(painter->plain.factor, speck->unit);
    const Box box = box_around(at, (fabs(unit.x) + fabs(unit.y)) * INT8_MAX);
    if (canvas_misses(canvas, box))
        return;
    const bool is_covered = box_size(box) < 2 && canvas_covers(canvas, box);
    canvas_speck(canvas, at, is_covered ? speck->lines : 1,
                 paint_ink(paint, speck->symbol, along, ends[0].depth, speck->pen));
    const double step = point_length(unit) * INT8_MAX / SPECK_STEPS;
    for (int i = 0; !is_covered && i < speck->lines; i++) {
        const Point end = point_add(at, point_mul((Point){ends[i].x, ends[i].y}, unit));
        if (canvas_misses(canvas, box_around(end, 0)))
            continue;
        const size_t dot = (size_t)(int)end.y * (size_t)canvas->width + (size_t)(int)end.x;
        if (!canvas->inks[dot])
            canvas_dot(canvas, end,
                       paint_ink(paint, speck->symbol, along, ends[i].depth, speck->pen));
        else if (canvas->densities && canvas->densities[dot] < DENSITY_SOLID - 1)
            canvas->densities[dot]++;
        /* A line counts in two dots as often as it is long enough to cross between them. */
        if ((int)((i + 1) * step) > (int)(i * step))
            canvas_dot(canvas, end, canvas->inks[dot]);
    }
}

static void draw_specks(const WalkPainter *painter, const Stretches *stretches,
                        const Stretch *stretch)
{
    const LineEnd *ends = stretches->ends.items + stretch->first_end;
    for (size_t i = 0; i < stretch->specks; i++) {
        const Speck *speck = &stretches->specks.items[stretch->first_speck + i];
        draw_speck(painter, speck, ends,
                   ((double)(stretch->start + speck->offset) + 0.5) / painter->length);
        ends += speck->lines;
    }
}

static bool draw_stretches(WalkPainter *painter, const Stretches *stretches, Strings *strings,
                           Job *job)
{
    const int generation = painter->request->generation;
    const uint64_t to = painter->to;
    Walk walk = {.watch = draw_step, .context = painter};
    bool ok = true;
    for (size_t i = 0; ok && i < stretches->list.count && stretches->list.items[i].start < to;
         i++) {
        const Stretch *stretch = &stretches->list.items[i];
        const uint64_t end =
            i + 1 < stretches->list.count ? stretch[1].start : (uint64_t)painter->length;
        if (end <= painter->from || !is_in_view(painter, stretch))
            continue;
        painter->to = MIN(to, end);
        painter->polygons.count = 0;
        if (stretch->start >= painter->from && end <= to &&
            specks_will_do(painter, stretch, strings->spec)) {
            draw_specks(painter, stretches, stretch);
            ok = job_spend(job, 16 * stretch->specks, "drawing", (double)end / painter->length);
        } else {
            walk.start = (Waypoint){stretch->start, stretches->states.items + stretch->first_state,
                                    stretch->depth};
            ok = walk_string(&walk, strings, generation, job);
        }
    }
    return ok;
}

bool walker_draw(Drawing *drawing, DrawMethod method, const DrawRequest *request, Canvas *canvas,
                 Job *job)
{
    const int generation = request->generation;
    size_t length;
    if (!strings_size(drawing->strings, generation, &length, job) ||
        (method == DRAW_BY_STRETCHES && !cache_find(&drawing->stretches, generation) &&
         !survey_generation(drawing, generation, true, job)))
        return false;
    WalkPainter painter = {.request = request,
                           .canvas = canvas,
                           .plain = transform_plain(request->transform),
                           .from = request->from ? mpz_get_ui(request->from) : 0,
                           .to = request->to ? mpz_get_ui(request->to) : UINT64_MAX,
                           .length = (double)length};
    canvas_count_ink(canvas);
    const bool ok =
        method == DRAW_BY_STRETCHES
            ? draw_stretches(&painter, cache_find(&drawing->stretches, generation),
                             drawing->strings, job)
            : walk_string(&(Walk){draw_step, &painter}, drawing->strings, generation, job);
    free(painter.corners.items);
    free(painter.polygons.items);
    return ok;
}

static Pose pose_of(const Turtle *turtle, const TurtleState *state)
{
    const Orientation orientation = turtle_orientation(turtle, state);
    const double seen = atan2(orientation.heading.y, orientation.heading.x) * 180 / PI;
    return (Pose){.x = wide(state->at.x),
                  .y = wide(state->at.y),
                  .z = wide(state->at.z),
                  .step = wide(state->step),
                  .heading = turtle->in_space ? fmod(seen + 360, 360) : state->heading,
                  .flipped = state->flipped,
                  .orientation = orientation};
}

typedef struct {
    uint64_t count;
    TurtleSnapshot *snapshot;
} Stop;

static bool stop_step(Walk *walk, Module module, TurtleEvent event)
{
    const Stop *stop = walk->context;
    (void)module;
    if (walk->midway || walk->index + 1 < stop->count)
        return true;
    stop->snapshot->pose = pose_of(&walk->turtle, &walk->turtle.now);
    stop->snapshot->cut = event == TURTLE_CUT;
    stop->snapshot->drew_organ = event == TURTLE_DEFAULT_ORGAN;
    stop->snapshot->next_is_organ = walk->turtle.next_is_organ;
    for (size_t i = 0; i < walk->turtle.stack.count; i++)
        ARRAY_PUSH(stop->snapshot->stack, pose_of(&walk->turtle, &walk->turtle.stack.items[i]));
    return false;
}

bool walker_turtle_after(Drawing *drawing, int generation, mpz_srcptr count,
                         TurtleSnapshot *snapshot, Job *job)
{
    Stop stop = {mpz_get_ui(count), snapshot};
    Walk walk = {.watch = stop_step, .context = &stop};
    turtle_start(&walk.turtle, drawing->spec);
    *snapshot = (TurtleSnapshot){.pose = pose_of(&walk.turtle, &walk.turtle.now)};
    return stop.count == 0 || walk_string(&walk, drawing->strings, generation, job);
}
