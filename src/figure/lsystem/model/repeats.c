/*
 * A run that the turtle meets again in the same state makes the same parts, but for where they
 * stand and face. So it is walked once, and after that its parts are copied. Where its place
 * changes its shape, it still takes the same room. If it ends a branch, the turtle can then leave
 * that room and go on, and threads walk all such runs later.
 */
#include <stdlib.h>

#include "figure/lsystem/model/builder.h"

enum { MOST_ORIGINALS = 20000, PIECE = 16384 /* elements that a thread copies at a time */ };
enum { SHORTEST_LATE = 2000, LONGEST_LATE = 100000 }; /* symbols */

#define FARTHEST_COPY 1e100 /* so that it stays about as finite as its original */

/* How far the building had come, at one end of a run. */
typedef struct {
    TurtleState state;
    size_t elements, points, organs, depth, bytes, dropped;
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

typedef struct LateRun {
    Checkpoint start;
    uint64_t end;      /* in the string */
    size_t end_points; /* of its room */
    double drawn, widest;
    bool is_done;
} LateRun;

/* Tropism and levelling go by the world's directions. */
bool repeats_can_copy(const Spec *spec)
{
    return spec_leaves_plane(spec) && !spec_has_tropism(spec) &&
           !spec_has_action(spec, ACTION_LEVEL);
}

static Checkpoint checkpoint_of(const Walk *walk)
{
    const ModelBuilder *builder = walk->context;
    return (Checkpoint){walk->turtle.now,
                        builder->model->elements.count,
                        builder->model->points.count,
                        builder->organs.count,
                        walk->turtle.stack.count,
                        builder->bytes,
                        builder->dropped,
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
    if (!builder->copies)
        return hash_with(0, run.identity) | 1;
    uint64_t key = hash_with(hash_with(0, run.identity), (uint64_t)now->pen);
    key = hash_with(key, 2U * now->flipped + (now->stem == NO_STEM));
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

static inline uint32_t moved_stem(const RunCopy *copy, uint32_t stem)
{
    const Checkpoint *from = &copy->original->start;
    if (stem == from->state.stem)
        return copy->start.state.stem;
    return stem == NO_STEM ? stem : stem + (uint32_t)(copy->start.elements - from->elements);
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
        builder->stems.items[to] = moved_stem(&copy, builder->stems.items[first + i]);
    }
    for (size_t i = points * piece / copy.pieces, end = points * (piece + 1) / copy.pieces; i < end;
         i++)
        model->points.items[copy.start.points + i] =
            moved_point(&copy, model->points.items[copy.first_point + i]);
}

static void extend(ModelBuilder *builder, size_t elements, size_t points)
{
    Model *model = builder->model;
    model->elements.count = builder->widths.count = builder->stems.count += elements;
    model->points.count += points;
    ARRAY_RESERVE(model->elements, model->elements.count);
    ARRAY_RESERVE(builder->widths, model->elements.count);
    ARRAY_RESERVE(builder->stems, model->elements.count);
    ARRAY_RESERVE(model->points, model->points.count);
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
    extend(builder, count, original->end.points - copy->first_point);
    if (copy->pieces > 1)
        return parallel_run(
            &(Parallel){MAKING, copy->pieces, parallel_workers(copy->pieces), copy_piece, copy},
            builder->job);
    copy_piece(copy, 0, 0);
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

/* False if the job stops. */
static bool copy_run(Walk *walk, const Original *original)
{
    ModelBuilder *builder = walk->context;
    TurtleState *now = &walk->turtle.now;
    RunCopy copy = {builder, original, checkpoint_of(walk),
                    turn_between(original->start.state.orientation, &now->orientation)};
    if (!copy_elements(&copy))
        return false;
    copy_organs(&copy);
    builder->drawn += original->end.drawn - original->start.drawn;
    *now = original->end.state;
    now->stem = moved_stem(&copy, now->stem);
    now->at = moved_point(&copy, now->at);
    now->orientation = squared_up(turned_orientation(&copy.turn, now->orientation));
    return true;
}

/* Unlike its original, it may not share its first point, and may drop no corner. */
static void leave_room(Walk *walk, const Original *original)
{
    ModelBuilder *builder = walk->context;
    const Checkpoint start = checkpoint_of(walk);
    const Checkpoint *from = &original->start;
    const Checkpoint *to = &original->end;
    extend(builder, to->elements - from->elements,
           to->points - from->points + to->dropped - from->dropped + 1);
    builder->organs.count += to->organs - from->organs;
    ARRAY_RESERVE(builder->organs, builder->organs.count);
    ARRAY_PUSH(builder->late_runs, (LateRun){start, start.index + to->index - from->index,
                                             builder->model->points.count});
}

static bool can_wait(const Walk *walk, SymbolRun run, const Original *original)
{
    return run.ends_branch && run.length >= SHORTEST_LATE && run.length <= LONGEST_LATE &&
           original->end.elements > original->start.elements &&
           walk->turtle.stack.count < UINT8_MAX;
}

static void repeat(Walk *walk, const Original *original)
{
    ModelBuilder *builder = walk->context;
    builder->bytes += original->end.bytes - original->start.bytes;
    if (builder->bytes > builder->room || (builder->copies && !copy_run(walk, original)))
        builder->room = 0; /* so that the walk stops, and nothing more is repeated */
    else if (!builder->copies)
        leave_room(walk, original);
    builder->branches += original->end.branches - original->start.branches;
    builder->deepest = MAX(builder->deepest, original->depth + (ptrdiff_t)walk->turtle.stack.count);
}

bool repeats_enter(Walk *walk, SymbolRun run)
{
    ModelBuilder *builder = walk->context;
    const uint64_t key = key_of(walk, run);
    uint32_t number = 0;
    if (key != 0 && map_find(&builder->numbers, key, &number) &&
        (builder->copies || can_wait(walk, run, &builder->originals.items[number]))) {
        repeat(walk, &builder->originals.items[number]);
        return false;
    }
    ARRAY_PUSH(builder->open_runs,
               (OpenRun){key, checkpoint_of(walk), walk->turtle.shallowest, builder->deepest});
    walk->turtle.shallowest = walk->turtle.stack.count;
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
                          end.depth == run.start.depth && walk->turtle.shallowest == end.depth;
    const bool knows_depths = walk->turtle.stack.capacity < UINT8_MAX; /* none was cut to fit */
    if (is_whole && knows_depths && builder->originals.count < MOST_ORIGINALS &&
        map_intern(&builder->numbers, run.key, (uint32_t)builder->originals.count) ==
            builder->originals.count)
        ARRAY_PUSH(builder->originals,
                   (Original){run.start, end, builder->deepest - (ptrdiff_t)end.depth});
    walk->turtle.shallowest = MIN(walk->turtle.shallowest, run.shallowest);
    builder->deepest = MAX(builder->deepest, run.deepest);
}

/* Its builder has the arrays of the whole, as they were at its start. */
static bool walk_late(const ModelBuilder *whole, LateRun *run, Job *job)
{
    const Checkpoint *start = &run->start;
    Model model = *whole->model;
    ModelBuilder builder = {&model, job, whole->strings, whole->generation, .room = SIZE_MAX};
    builder.organs = whole->organs;
    builder.widths = whole->widths;
    builder.stems = whole->stems;
    model.elements.count = builder.widths.count = builder.stems.count = start->elements;
    model.points.count = start->points;
    builder.organs.count = start->organs;
    TurtleState *states = mem_alloc(start->depth + 1, sizeof *states);
    states[start->depth] = start->state;
    Walk walk = {.start = {start->index, states, start->depth}, .end = run->end};
    run->is_done = builder_walk(&builder, &walk, job);
    free(states);
    for (size_t i = model.points.count; run->is_done && i < run->end_points; i++)
        model.points.items[i] = model.points.items[i - 1];
    run->drawn = builder.drawn;
    run->widest = builder.widest;
    return run->is_done;
}

static void walk_piece(void *context, size_t piece, size_t worker)
{
    const ModelBuilder *builder = context;
    (void)worker;
    walk_late(builder, &builder->late_runs.items[piece], &(Job){0});
}

/* A run that failed is walked again, for its error. */
bool repeats_finish(ModelBuilder *builder)
{
    const size_t count = builder->late_runs.count;
    bool ok = parallel_run(&(Parallel){MAKING, count, parallel_workers(count), walk_piece, builder},
                           builder->job);
    for (size_t i = 0; ok && i < count; i++) {
        LateRun *run = &builder->late_runs.items[i];
        ok = run->is_done || walk_late(builder, run, builder->job);
        builder->drawn += run->drawn;
        builder->widest = MAX(builder->widest, run->widest);
    }
    return ok;
}
