/* A model is made by one walk. Its widths and organs are sized afterwards, to suit the whole. */
#include <stdlib.h>

#include "figure/lsystem/model/builder.h"

/* As shares of the figure's size. */
#define WIDEST_TRUNK 0.035
#define THINNEST_STEM 0.006
#define THICKEST_STEM 0.013
#define THICKEST_CURVE 0.05

#define HAIRLINE_PER_STEP 0.3
#define SHARPEST_TAPER 0.5
#define VEIN 0.45 /* of a stem's width */

/* Filled in where it stands: to copy fields that were just written one by one is slow. */
static inline void begin_element(Element *element, const Walk *walk, SymbolId symbol,
                                 ElementKind kind)
{
    const ModelBuilder *builder = walk->context;
    const Turtle *turtle = &walk->turtle;
    const bool in_blade = kind == ELEMENT_FACE || turtle->polygons.count > 0;
    *element = (Element){.first = (uint32_t)builder->model->points.count,
                         .index = (uint32_t)walk->index,
                         .pen = (int32_t)CLAMP(turtle->now.pen, INT32_MIN, INT32_MAX),
                         .symbol = symbol,
                         .depth = (uint8_t)MIN(turtle->stack.count, UINT8_MAX),
                         .kind = (uint8_t)kind,
                         .material = in_blade ? MATERIAL_BLADE : MATERIAL_STEM};
}

static inline Element *next_element(const Walk *walk, SymbolId symbol, ElementKind kind)
{
    Model *model = ((ModelBuilder *)walk->context)->model;
    ARRAY_RESERVE(model->elements, model->elements.count + 1);
    Element *element = &model->elements.items[model->elements.count];
    begin_element(element, walk, symbol, kind);
    return element;
}

static inline void keep_element(ModelBuilder *builder, size_t points, double width, uint32_t stem)
{
    builder->model->elements.items[builder->model->elements.count++].count = (uint32_t)points;
    ARRAY_PUSH(builder->widths, width);
    ARRAY_PUSH(builder->stems, stem);
    builder->bytes += sizeof(Element) + sizeof width + points * sizeof(Vector);
}

static void add_branch(ModelBuilder *builder, Turtle *turtle, Element *branch)
{
    Model *model = builder->model;
    const bool is_hairline = turtle->now.width == 0;
    if (turtle->now.stem != NO_STEM && turtle->now.stem == model->elements.count)
        branch->first--;
    else
        ARRAY_PUSH(model->points, turtle->from);
    ARRAY_PUSH(model->points, turtle->now.at);
    branch->is_hairline = is_hairline;
    keep_element(builder, 2, is_hairline ? turtle->now.thinning : turtle->now.width,
                 turtle->now.stem);
    turtle->now.stem = (uint32_t)model->elements.count;
    builder->drawn += vector_length(vector_sub(turtle->now.at, turtle->from));
    builder->branches++;
    builder->deepest = MAX(builder->deepest, (ptrdiff_t)turtle->stack.count);
    builder->widest = MAX(builder->widest, turtle->now.width);
}

/* A corner that is given twice counts once. */
static void add_face(ModelBuilder *builder, const Turtle *turtle, const Element *face)
{
    Model *model = builder->model;
    for (size_t i = 0; i < turtle->corners; i++) {
        const Vector next = turtle->polygon[(i + 1) % turtle->corners];
        const bool is_only = i + 1 == turtle->corners && model->points.count == face->first;
        if (is_only ||
            vector_length(vector_sub(next, turtle->polygon[i])) > 1e-12 * vector_length(next))
            ARRAY_PUSH(model->points, turtle->polygon[i]);
    }
    keep_element(builder, model->points.count - face->first, 0, NO_STEM);
    builder->dropped += turtle->corners - face->count;
}

static void add_organ(Walk *walk, Module module, bool by_name)
{
    ModelBuilder *builder = walk->context;
    Organ organ = organ_at(&walk->turtle, module, by_name);
    begin_element(&organ.element, walk, module.symbol, ELEMENT_FACE);
    ARRAY_PUSH(builder->organs, organ);
    builder->bytes += sizeof organ + organ_bytes(organ.kind);
}

static void taper_stem(ModelBuilder *builder, uint32_t stem, double width)
{
    if (stem == NO_STEM)
        return;
    ARRAY_PUSH(builder->tapers, ((Taper){stem - 1, width}));
    builder->bytes += sizeof(Taper);
    builder->widest = MAX(builder->widest, width);
}

static bool is_full(const ModelBuilder *builder)
{
    return builder->bytes > builder->room;
}

static bool build_step(Walk *walk, Module module, TurtleEvent event)
{
    ModelBuilder *builder = walk->context;
    Turtle *turtle = &walk->turtle;
    if (turtle->polygons.count > 0 || event == TURTLE_POLYGON)
        module.symbol = paint_coloring_symbol(&builder->polygons, turtle, module.symbol, event);
    switch (event) {
    case TURTLE_LINE:
        add_branch(builder, turtle, next_element(walk, module.symbol, ELEMENT_BRANCH));
        break;
    case TURTLE_POLYGON:
        if (turtle->corners > 0)
            add_face(builder, turtle, next_element(walk, module.symbol, ELEMENT_FACE));
        break;
    case TURTLE_ORGAN: add_organ(walk, module, false); break;
    case TURTLE_DEFAULT_ORGAN: add_organ(walk, module, true); break;
    case TURTLE_MOVE: turtle->now.stem = NO_STEM; return true;
    default:
        if (turtle->spec->symbols.items[module.symbol].action != ACTION_TAPER)
            return true;
        taper_stem(builder, turtle->now.stem, turtle->now.width);
    }
    return !is_full(builder);
}

/* From the figure's units to the model's sizes. */
static double width_factor(const ModelBuilder *builder, const Spec *spec)
{
    const double size = builder->model->size;
    if (spec->width_scale != AUTO_WIDTH_SCALE)
        return spec->width_scale / size;
    return MIN(1 / size, WIDEST_TRUNK / MAX(builder->widest, 1e-300));
}

/* A branch that has no taper of its own narrows toward the thickest that grows from its end. */
static void settle_widths(const ModelBuilder *builder, const Spec *spec)
{
    Model *model = builder->model;
    const bool is_plant = spec_has_action(spec, ACTION_PUSH);
    const double factor = width_factor(builder, spec);
    const double by_step = HAIRLINE_PER_STEP * model->step / model->size;
    const double hairline =
        is_plant ? CLAMP(by_step, THINNEST_STEM, THICKEST_STEM) : MIN(by_step, THICKEST_CURVE);
    for (size_t i = 0; i < model->elements.count; i++) {
        Element *element = &model->elements.items[i];
        const double plain = hairline * (element->material == MATERIAL_BLADE ? VEIN : 1);
        element->width =
            (float)MIN(builder->widths.items[i] * (element->is_hairline ? plain : factor), 1e30);
        const bool tapers = is_plant && element->material == MATERIAL_STEM;
        element->end_width = (float)(element->width * (tapers ? SHARPEST_TAPER : 1));
        if (builder->stems.items[i] != NO_STEM) {
            Element *stem = &model->elements.items[builder->stems.items[i] - 1];
            stem->end_width = CLAMP(element->width, stem->end_width, stem->width);
        }
    }
    for (size_t i = 0; i < builder->tapers.count; i++) {
        const Taper taper = builder->tapers.items[i];
        Element *branch = &model->elements.items[taper.branch];
        branch->end_width = (float)MIN(taper.width * factor, 1e30);
        branch->is_hairline &= taper.width == 0;
    }
}

static Cuboid cuboid_with_points(Cuboid cuboid, const Vector *points, size_t first, size_t end)
{
    for (size_t i = first; i < end; i++)
        cuboid = cuboid_with(cuboid, points[i]);
    return cuboid;
}

static bool finish(const ModelBuilder *builder, const Spec *spec)
{
    Model *model = builder->model;
    const size_t own = model->points.count;
    const Cuboid cuboid = cuboid_with_points(EMPTY_CUBOID, model->points.items, 0, own);
    /* Organs count toward the size by where they stand, as a figure may have nothing else. */
    Cuboid sized = cuboid;
    for (size_t i = 0; i < builder->organs.count; i++)
        sized = cuboid_with(sized, builder->organs.items[i].at);
    model->size = cuboid_size(sized) > 1e-150 ? cuboid_size(sized) : 1;
    model->step = builder->drawn / MAX(builder->branches, 1);
    model->depth = (int)builder->deepest;
    if (!job_continue(builder->job, MAKING, 0))
        return false;
    settle_widths(builder, spec);
    model_add_organs(model, builder->organs.items, builder->organs.count, spec_leaves_plane(spec));
    if (!model_find_clusters(model, builder->job))
        return false;
    model_find_bounds(model,
                      cuboid_with_points(cuboid, model->points.items, own, model->points.count));
    return true;
}

/* A large array is slow to grow, so each gets the room that the string's symbols will need. */
static bool make_room(ModelBuilder *builder)
{
    const Spec *spec = strings_spec(builder->strings);
    Model *model = builder->model;
    mpz_t *counts = counts_new(spec->symbols.count + 1);
    mpz_ptr segments = counts[spec->symbols.count];
    double by_action[ACTION_COUNT] = {0};
    const bool ok =
        strings_count(builder->strings, builder->generation, counts, segments, builder->job);
    for (size_t i = 0; i < spec->symbols.count; i++)
        by_action[spec->symbols.items[i].action] += mpz_get_d(counts[i]);
    const double faces = by_action[ACTION_FILL_END];
    const double corners = faces + by_action[ACTION_MOVE] + by_action[ACTION_VERTEX];
    const double lines = mpz_get_d(segments);
    const double elements = lines + faces;
    /* A line has a start of its own after a break, and so may a run that is repeated. */
    const double starts = by_action[ACTION_POP] + by_action[ACTION_MOVE] + faces + lines / 8;
    const double points = lines + MIN(starts, lines) + (faces > 0 ? corners : 0);
    counts_free(counts, spec->symbols.count + 1);
    if (!ok || elements * sizeof(Element) + points * sizeof(Vector) > (double)builder->room)
        return ok;
    return PREPARE(model->elements, elements, builder->job) &&
           PREPARE(model->points, points, builder->job) &&
           PREPARE(builder->widths, elements, builder->job) &&
           PREPARE(builder->stems, elements, builder->job);
}

bool builder_walk(ModelBuilder *builder, Walk *walk, Job *job)
{
    walk->watch = build_step;
    walk->context = builder;
    walk->skips_turns = !spec_has_action(strings_spec(builder->strings), ACTION_TAPER);
    const bool ok = walk_string(walk, builder->strings, builder->generation, job);
    free(builder->polygons.items);
    return ok && !job->cancelled;
}

bool model_build(Model *model, Strings *strings, int generation, bool repeats, Job *job)
{
    const Spec *spec = strings_spec(strings);
    ModelBuilder builder = {model,
                            job,
                            strings,
                            generation,

                            .room = MIN(limits()->memory / 2, UINT32_MAX),
                            .copies = repeats_can_copy(spec)};
    /* A taper changes an earlier line. */
    Walk walk = {.enter = repeats && !spec_has_action(spec, ACTION_TAPER) ? repeats_enter : NULL,
                 .leave = repeats_leave};
    *model = (Model){.length = 0};
    bool ok = (!repeats || spec->interpretations.count > 0 || make_room(&builder)) &&
              builder_walk(&builder, &walk, job);
    if (ok && is_full(&builder)) {
        error_at(&job->error, NOWHERE, "generation %d has too many parts for the memory limit",
                 generation);
        job->error.highest = generation - 1;
        ok = error_hint(&job->error, "Try a lower generation.");
    }
    model->length = walk.index;
    ok = ok && repeats_finish(&builder) && finish(&builder, spec);
    free(builder.organs.items);
    free(builder.widths.items);
    free(builder.stems.items);
    free(builder.tapers.items);
    free(builder.late_runs.items);
    free(builder.originals.items);
    free(builder.open_runs.items);
    map_free(&builder.numbers);
    return ok;
}

void model_free(Model *model)
{
    free(model->elements.items);
    free(model->points.items);
    free(model->clusters.items);
    free(model->packed);
    *model = (Model){.length = 0};
}
