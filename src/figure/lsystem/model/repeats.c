/*
 * A run that the turtle meets again in the same state makes the same parts, but for where they
 * stand and face. So it is walked once, and after that its parts are copied.
 */
#include "base/parallel.h"
#include "figure/lsystem/model/builder.h"

enum { MOST_ORIGINALS = 20000, PIECE = 16384 /* elements that a thread copies at a time */ };

#define FARTHEST_COPY 1e100 /* so that it stays about as finite as its original */

/* How far the building had come, at one end of a run. */
typedef struct {
    TurtleState state;
    size_t elements, points, organs, stem, depth, bytes;
    uint64_t index;
    double drawn, branches;
} Checkpoint;

typedef struct Original {
    Checkpoint start, end;
    ptrdiff_t depth; /* of its deepest branch, from its start */
} Original;

typedef struct OpenRun {
    uint64_t key; /* 0 if it cannot be copied */
    Checkpoint start;
    size_t shallowest; /* of the run around it, so far */
    ptrdiff_t deepest; /* likewise */
} OpenRun;

/* Tropism and levelling go by the world's directions, and a taper changes an earlier line. */
bool repeats_suit(const Spec *spec)
{
    return spec_leaves_plane(spec) && !spec_has_tropism(spec) &&
           !spec_has_action(spec, ACTION_LEVEL) && !spec_has_action(spec, ACTION_TAPER);
}

static Checkpoint checkpoint_of(const Walk *walk)
{
    const ModelBuilder *builder = walk->context;
    return (Checkpoint){walk->turtle.now,
                        builder->model->elements.count,
                        builder->model->points.count,
                        builder->organs.count,
                        builder->stem,
                        walk->turtle.stack.count,
                        builder->bytes,
                        walk->index,
                        builder->drawn,
                        builder->branches};
}

static bool is_at_rest(const Turtle *turtle)
{
    return turtle->polygons.count == 0 && !turtle->next_is_organ;
}

static uint64_t key_of(const Walk *walk, SymbolRun run)
{
    const ModelBuilder *builder = walk->context;
    const TurtleState *now = &walk->turtle.now;
    if (!is_at_rest(&walk->turtle) || vector_length(now->at) > FARTHEST_COPY)
        return 0;
    uint64_t key = hash_with(hash_with(0, run.identity), (uint64_t)now->pen);
    key = hash_with(key, 2U * now->flipped + (builder->stem == NO_BRANCH));
    return hash_double(hash_double(hash_double(key, now->step), now->width), now->thinning) | 1;
}

typedef struct {
    ModelBuilder *builder;
    const Original *original;
    Checkpoint start;
    Orientation turn;   /* where the x, y and z axes go */
    size_t first_point; /* of the original, which may be shared with the branch before it */
    size_t pieces;
} RunCopy;

static Orientation turned_orientation(const Orientation *turn, Orientation orientation)
{
    return (Orientation){orientation_to_world(turn, orientation.heading),
                         orientation_to_world(turn, orientation.left),
                         orientation_to_world(turn, orientation.up)};
}

static Orientation turn_between(Orientation from, const Orientation *to)
{
    return turned_orientation(to, (Orientation){{from.heading.x, from.left.x, from.up.x},
                                                {from.heading.y, from.left.y, from.up.y},
                                                {from.heading.z, from.left.z, from.up.z}});
}

static inline Vector moved_point(const RunCopy *copy, Vector point)
{
    return vector_add(
        copy->start.state.at,
        orientation_to_world(&copy->turn, vector_sub(point, copy->original->start.state.at)));
}

static inline Element moved_element(const RunCopy *copy, Element element)
{
    const Checkpoint *from = &copy->original->start;
    element.first += (uint32_t)(copy->start.points - copy->first_point);
    element.index += (uint32_t)(copy->start.index - from->index);
    element.depth = (uint8_t)MIN(element.depth + copy->start.depth - from->depth, UINT8_MAX);
    return element;
}

static inline size_t moved_stem(const RunCopy *copy, size_t stem)
{
    const Checkpoint *from = &copy->original->start;
    if (stem == from->stem)
        return copy->start.stem;
    return stem == NO_BRANCH ? stem : stem + copy->start.elements - from->elements;
}

static void copy_piece(void *context, size_t piece, size_t worker)
{
    const RunCopy copy = *(const RunCopy *)context;
    const ModelBuilder *builder = copy.builder;
    const Model *model = builder->model;
    const size_t first = copy.original->start.elements;
    const size_t elements = copy.original->end.elements - first;
    const size_t points = copy.original->end.points - copy.first_point;
    (void)worker;
    for (size_t i = elements * piece / copy.pieces, end = elements * (piece + 1) / copy.pieces;
         i < end; i++) {
        const size_t to = copy.start.elements + i;
        model->elements.items[to] = moved_element(&copy, model->elements.items[first + i]);
        builder->widths.items[to] = builder->widths.items[first + i];
        builder->stems.items[to] =
            (uint32_t)(moved_stem(&copy, (size_t)builder->stems.items[first + i] - 1) + 1);
    }
    for (size_t i = points * piece / copy.pieces, end = points * (piece + 1) / copy.pieces; i < end;
         i++)
        model->points.items[copy.start.points + i] =
            moved_point(&copy, model->points.items[copy.first_point + i]);
}

static bool copy_elements(RunCopy *copy)
{
    ModelBuilder *builder = copy->builder;
    Model *model = builder->model;
    const Original *original = copy->original;
    const size_t count = original->end.elements - original->start.elements;
    if (count == 0)
        return true;
    copy->first_point = model->elements.items[original->start.elements].first;
    copy->pieces = 1 + count / PIECE;
    const size_t elements = model->elements.count + count;
    const size_t points = model->points.count + original->end.points - copy->first_point;
    ARRAY_RESERVE(model->elements, elements);
    ARRAY_RESERVE(builder->widths, elements);
    ARRAY_RESERVE(builder->stems, elements);
    ARRAY_RESERVE(model->points, points);
    if (copy->pieces == 1)
        copy_piece(copy, 0, 0);
    else if (!parallel_run(&(Parallel){"making the model", copy->pieces,
                                       parallel_workers(copy->pieces), copy_piece, copy},
                           builder->job))
        return false;
    model->elements.count = builder->widths.count = builder->stems.count = elements;
    model->points.count = points;
    return true;
}

static void copy_organs(const RunCopy *copy)
{
    ModelBuilder *builder = copy->builder;
    for (size_t i = copy->original->start.organs; i < copy->original->end.organs; i++) {
        Organ organ = builder->organs.items[i];
        organ.element = moved_element(copy, organ.element);
        organ.at = moved_point(copy, organ.at);
        organ.orientation = turned_orientation(&copy->turn, organ.orientation);
        ARRAY_PUSH(builder->organs, organ);
    }
}

/* Rounding errors would otherwise multiply, as copies are made of copies. */
static Orientation squared_up(Orientation orientation)
{
    const Vector heading = vector_unit(orientation.heading);
    const Vector up = vector_unit(vector_cross(heading, orientation.left));
    return (Orientation){heading, vector_cross(up, heading), up};
}

static void repeat(Walk *walk, const Original *original)
{
    ModelBuilder *builder = walk->context;
    TurtleState *now = &walk->turtle.now;
    RunCopy copy = {builder, original, checkpoint_of(walk),
                    turn_between(original->start.state.orientation, &now->orientation)};
    builder->bytes += original->end.bytes - original->start.bytes;
    if (builder->bytes > builder->room || !copy_elements(&copy)) {
        builder->room = 0; /* so that the walk stops, and nothing more is copied */
        return;
    }
    copy_organs(&copy);
    builder->stem = moved_stem(&copy, original->end.stem);
    builder->drawn += original->end.drawn - original->start.drawn;
    builder->branches += original->end.branches - original->start.branches;
    builder->deepest = MAX(builder->deepest, original->depth + (ptrdiff_t)copy.start.depth);
    *now = original->end.state;
    now->at = moved_point(&copy, now->at);
    now->orientation = squared_up(turned_orientation(&copy.turn, now->orientation));
}

bool repeats_enter(Walk *walk, SymbolRun run)
{
    ModelBuilder *builder = walk->context;
    const uint64_t key = key_of(walk, run);
    uint32_t number = 0;
    if (key != 0 && map_find(&builder->numbers, key, &number)) {
        repeat(walk, &builder->originals.items[number]);
        return false;
    }
    ARRAY_PUSH(builder->open_runs,
               (OpenRun){key, checkpoint_of(walk), builder->shallowest, builder->deepest});
    builder->shallowest = walk->turtle.stack.count;
    builder->deepest = NO_DEPTH;
    return true;
}

/* A run can be copied later if its brackets and polygons all pair up within it. */
void repeats_leave(Walk *walk)
{
    ModelBuilder *builder = walk->context;
    const OpenRun run = builder->open_runs.items[--builder->open_runs.count];
    const Checkpoint end = checkpoint_of(walk);
    const bool is_whole = run.key != 0 && is_at_rest(&walk->turtle) &&
                          end.depth == run.start.depth && builder->shallowest == end.depth;
    const bool knows_depths = walk->turtle.stack.capacity < UINT8_MAX; /* none was cut to fit */
    if (is_whole && knows_depths && builder->originals.count < MOST_ORIGINALS &&
        map_intern(&builder->numbers, run.key, (uint32_t)builder->originals.count) ==
            builder->originals.count)
        ARRAY_PUSH(builder->originals,
                   (Original){run.start, end, builder->deepest - (ptrdiff_t)end.depth});
    builder->shallowest = MIN(builder->shallowest, run.shallowest);
    builder->deepest = MAX(builder->deepest, run.deepest);
}
