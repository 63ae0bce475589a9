/* Where each element of a generation comes from. */
#include <stdlib.h>

#include "figure/lsystem/draw/growth/growth.h"
#include "turtle/walk.h"

enum {
    MOST_SYMBOLS = 400000, /* beyond these, steps are far smaller than a dot */
    MOST_ELEMENTS = 70000,
    MOST_FOLDS = 4,
};

/* A generation, with its elements listed by the symbol of the earlier one that they belong to. */
typedef struct {
    const Model *model;
    ARRAY(Vector) places; /* of the turtle before each symbol, and at the end */
    uint32_t *first, *next;
    bool *is_placed;
} Family;

typedef struct {
    Growth *growth;
    Family old, young;
    size_t parents;
    size_t *starts; /* of each one's offspring */
} Descent;

static bool note_place(Walk *walk, Module module, TurtleEvent event)
{
    Family *family = walk->context;
    (void)module;
    (void)event;
    if (!walk->midway)
        ARRAY_PUSH(family->places, walk->turtle.now.at);
    return true;
}

static bool family_open(Family *family, Drawing *drawing, int generation, size_t parents, Job *job)
{
    const size_t count = family->model->elements.count;
    family->first = mem_alloc(parents + 1, sizeof *family->first);
    family->next = mem_alloc(count + 1, sizeof *family->next);
    family->is_placed = mem_alloc(count + 1, sizeof *family->is_placed);
    for (size_t i = 0; i < parents; i++)
        family->first[i] = NO_ELEMENT;
    ARRAY_PUSH(family->places, (Vector){0, 0, 0});
    Walk walk = {.watch = note_place, .context = family};
    return walk_string(&walk, drawing->strings, generation, job);
}

static void family_free(Family *family)
{
    free(family->places.items);
    free(family->first);
    free(family->next);
    free(family->is_placed);
}

/* Elements are added from the last to the first. */
static void family_add(Family *family, size_t parent, uint32_t element)
{
    family->next[element] = family->first[parent];
    family->first[parent] = element;
}

static const Element *member(const Family *family, uint32_t element)
{
    return &family->model->elements.items[element];
}

static const Vector *points_of(const Family *family, uint32_t element)
{
    return element_points(family->model, member(family, element));
}

static bool find_starts(Descent *descent, Strings *strings, int generation, Job *job)
{
    mpz_t *starts = counts_new(descent->parents + 1);
    const bool ok =
        strings_offspring(strings, generation - 1, generation, starts, descent->parents, job);
    descent->starts = mem_alloc(descent->parents + 1, sizeof *descent->starts);
    for (size_t i = 0; i < descent->parents; i++)
        descent->starts[i] = mpz_get_ui(starts[i]);
    counts_free(starts, descent->parents + 1);
    return ok;
}

static size_t parent_of(const Descent *descent, size_t index)
{
    size_t low = 0;
    for (size_t high = descent->parents; high - low > 1;) {
        const size_t middle = (low + high) / 2;
        if (descent->starts[middle] <= index)
            low = middle;
        else
            high = middle;
    }
    return low;
}

/*
 * In a curve such as the dragon, the new lines come from the silent symbols between the old ones.
 * Yet the eye sees each old line fold into so many new ones. 0 for any other figure.
 */
static size_t folds_of(const Descent *descent, const Spec *spec)
{
    const size_t old = descent->old.model->elements.count;
    const size_t young = descent->young.model->elements.count;
    const bool is_curve = !spec_has_action(spec, ACTION_PUSH) &&
                          !spec_has_action(spec, ACTION_MOVE) &&
                          !spec_has_action(spec, ACTION_FILL_END) && !spec_has_organs(spec) &&
                          spec->interpretations.count == 0;
    const bool is_even = !spec_is_random(spec) && old > 0 && young % old == 0;
    return is_curve && is_even && young / old <= MOST_FOLDS ? young / old : 0;
}

static void list_families(Descent *descent, const Spec *spec)
{
    const size_t folds = folds_of(descent, spec);
    for (uint32_t i = (uint32_t)descent->old.model->elements.count; i-- > 0;)
        family_add(&descent->old, member(&descent->old, i)->index, i);
    for (uint32_t i = (uint32_t)descent->young.model->elements.count; i-- > 0;)
        family_add(&descent->young,
                   folds > 0 ? member(&descent->old, (uint32_t)(i / folds))->index
                             : parent_of(descent, member(&descent->young, i)->index),
                   i);
}

/* Its points are left at their own places at both ends, for the caller to move at one. */
static PointTween *add_tween(Descent *descent, uint32_t earlier, uint32_t later)
{
    Growth *growth = descent->growth;
    const Family *own = later == NO_ELEMENT ? &descent->old : &descent->young;
    const uint32_t element = later == NO_ELEMENT ? earlier : later;
    const ElementTween tween = {earlier, later, (uint32_t)growth->points.count,
                                member(own, element)->count};
    ARRAY_PUSH(growth->tweens, tween);
    for (size_t i = 0; i < tween.count; i++)
        ARRAY_PUSH(growth->points,
                   (PointTween){points_of(own, element)[i], points_of(own, element)[i]});
    if (earlier != NO_ELEMENT)
        descent->old.is_placed[earlier] = true;
    if (later != NO_ELEMENT)
        descent->young.is_placed[later] = true;
    return growth->points.items + tween.first;
}

static void sprout(Descent *descent, uint32_t element, Vector bud)
{
    PointTween *points = add_tween(descent, NO_ELEMENT, element);
    for (size_t i = 0; i < member(&descent->young, element)->count; i++)
        points[i].start = bud;
}

/* The lines that carry on where a line was, as against the branches that leave it. */
typedef struct {
    int depth;
    Vector from, to;
    double length;
    bool has_gaps;
} Spine;

static bool is_on_spine(const Element *element, const Spine *spine)
{
    return element->kind == ELEMENT_BRANCH && element->depth == spine->depth;
}

static Spine spine_of(const Family *young, size_t parent, int depth)
{
    Spine spine = {depth};
    for (uint32_t i = young->first[parent]; i != NO_ELEMENT; i = young->next[i]) {
        if (!is_on_spine(member(young, i), &spine))
            continue;
        const Vector *ends = points_of(young, i);
        if (spine.length == 0)
            spine.from = ends[0];
        else
            spine.has_gaps |= vector_length(vector_sub(ends[0], spine.to)) > 0;
        spine.to = ends[1];
        spine.length += vector_length(vector_sub(ends[1], ends[0]));
    }
    return spine;
}

/* A bump rises straight out of its line. Where that cannot be, the line is shared out by length. */
static double share_of_spine(const Spine *spine, Vector point, double length)
{
    const Vector chord = vector_sub(spine->to, spine->from);
    if (spine->has_gaps || vector_length(chord) < spine->length * 1e-3)
        return length / spine->length;
    return CLAMP(vector_dot(vector_sub(point, spine->from), chord) / vector_dot(chord, chord), 0,
                 1);
}

static void spread_along(Descent *descent, size_t parent, uint32_t line)
{
    const Family *young = &descent->young;
    const Vector *ends = points_of(&descent->old, line);
    const Spine spine = spine_of(young, parent, member(&descent->old, line)->depth);
    Vector reached = ends[0];
    double length = 0;
    for (uint32_t i = young->first[parent]; spine.length > 0 && i != NO_ELEMENT;
         i = young->next[i]) {
        if (!is_on_spine(member(young, i), &spine)) {
            if (member(young, i)->material <= MATERIAL_BLADE)
                sprout(descent, i, reached);
            continue;
        }
        PointTween *points = add_tween(descent, line, i);
        length += vector_length(vector_sub(points[1].end, points[0].end));
        points[0].start = reached;
        reached = vector_along(ends[0], vector_sub(ends[1], ends[0]),
                               share_of_spine(&spine, points[1].end, length));
        points[1].start = reached;
    }
}

/* A polygon that gains corners starts with several of them at one of its old ones. */
static void pair_up(Descent *descent, uint32_t earlier, uint32_t later)
{
    const size_t old_count = member(&descent->old, earlier)->count;
    const size_t count = member(&descent->young, later)->count;
    PointTween *points = add_tween(descent, earlier, later);
    for (size_t i = 0; i < count; i++)
        points[i].start = points_of(&descent->old, earlier)[i * old_count / count];
}

static bool can_become(const Element *old, const Element *young)
{
    return old->kind == young->kind && old->material == young->material &&
           old->count <= young->count;
}

static void place_family(Descent *descent, size_t parent)
{
    const Family *old = &descent->old;
    const Family *young = &descent->young;
    uint32_t elder = old->first[parent];
    if (elder != NO_ELEMENT && old->next[elder] == NO_ELEMENT &&
        member(old, elder)->kind == ELEMENT_BRANCH)
        spread_along(descent, parent, elder);
    for (uint32_t i = young->first[parent]; i != NO_ELEMENT; i = young->next[i]) {
        if (young->is_placed[i])
            continue;
        if (elder != NO_ELEMENT && !old->is_placed[elder] &&
            can_become(member(old, elder), member(young, i))) {
            pair_up(descent, elder, i);
            elder = old->next[elder];
        } else {
            sprout(descent, i, old->places.items[parent]);
        }
    }
    for (; elder != NO_ELEMENT; elder = old->next[elder]) {
        PointTween *points = old->is_placed[elder] ? NULL : add_tween(descent, elder, NO_ELEMENT);
        for (size_t i = 0; points && i < member(old, elder)->count; i++)
            points[i].end = young->places.items[descent->starts[parent]];
    }
}

static bool trace_descent(Growth *growth, Drawing *drawing, int generation, Job *job)
{
    const Model *old = drawing_model(drawing, generation - 1, job);
    const Model *young = old ? drawing_model(drawing, generation, job) : NULL;
    if (!young)
        return false;
    Descent descent = {growth, {old}, {young}, old->length};
    const bool ok = family_open(&descent.old, drawing, generation - 1, descent.parents, job) &&
                    family_open(&descent.young, drawing, generation, descent.parents, job) &&
                    find_starts(&descent, drawing->strings, generation, job);
    if (ok)
        list_families(&descent, drawing->spec);
    for (size_t parent = 0; ok && parent < descent.parents; parent++)
        place_family(&descent, parent);
    family_free(&descent.old);
    family_free(&descent.young);
    free(descent.starts);
    return ok;
}

bool growth_find(Growth *growth, Drawing *drawing, int generation, Job *job)
{
    if (growth->generation == generation)
        return true;
    growth_free(growth);
    const double most = (double)MIN(MOST_SYMBOLS, limits()->symbols);
    for (int next = generation - 1; next <= generation; next++) {
        Totals totals;
        if (!drawing_totals(drawing, next, &totals, job))
            return false;
        growth->is_too_large |=
            wide_double(totals.length) > most || wide_double(totals.segments) > MOST_ELEMENTS;
    }
    if (!growth->is_too_large && !trace_descent(growth, drawing, generation, job))
        return false;
    growth->generation = generation;
    return true;
}

void growth_free(Growth *growth)
{
    free(growth->tweens.items);
    free(growth->points.items);
    *growth = (Growth){.generation = 0};
}
