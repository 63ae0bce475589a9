/* Making and drawing models: what the files of this folder share, and offer to draw/. */
#ifndef FROND_FIGURE_LSYSTEM_MODEL_MODELS_H
#define FROND_FIGURE_LSYSTEM_MODEL_MODELS_H

#include "base/parallel.h"
#include "figure/lsystem/request.h"
#include "figure/model.h"
#include "turtle/turtle.h"

#define MAKING "making the model"

/* Gives an empty array room that is about to be filled. False if the job stops. */
#define PREPARE(array, wanted, job)                                                                \
    parallel_prepare(ARRAY_RESERVE(array, (size_t)(wanted)),                                       \
                     (size_t)(wanted) * sizeof *(array).items, MAKING, job)

/* build.c. With `repeats`, runs that recur are made quickly. Free the model even if this fails. */
bool model_build(Model *model, Strings *strings, int generation, bool repeats, Job *job);
void model_free(Model *model);

/* organs.c */
typedef enum { ORGAN_DOT, ORGAN_LEAF, ORGAN_FLOWER, ORGAN_COUNT } OrganKind;

typedef struct {
    OrganKind kind;
    Element element; /* all that its own elements have in common */
    Vector at;
    Orientation orientation;
    double size; /* negative to suit the figure */
    double age;  /* among others that suit the figure, the oldest is largest; negative for none */
} Organ;

Organ organ_at(const Turtle *turtle, Module module, bool by_name); /* all but its element */
void model_add_organs(Model *model, const Organ *organs, size_t count, bool in_space);
size_t organ_bytes(OrganKind kind); /* that it will take in a model */

/* clusters.c */
enum { CLUSTER_PARTS = 4 };

bool model_find_clusters(Model *model, Job *job);

/* bounds.c */
typedef struct {
    Vector low, high;
} Cuboid;

static inline Cuboid cuboid_with(Cuboid cuboid, Vector point)
{
    return (Cuboid){
        {MIN(cuboid.low.x, point.x), MIN(cuboid.low.y, point.y), MIN(cuboid.low.z, point.z)},
        {MAX(cuboid.high.x, point.x), MAX(cuboid.high.y, point.y), MAX(cuboid.high.z, point.z)}};
}

/* The longest side. */
static inline double cuboid_size(Cuboid cuboid)
{
    const Vector sides = vector_sub(cuboid.high, cuboid.low);
    return MAX(sides.x, MAX(sides.y, sides.z));
}

static inline Vector cuboid_middle(Cuboid cuboid)
{
    return vector_scale(vector_add(cuboid.low, cuboid.high), 0.5);
}

#define EMPTY_CUBOID ((Cuboid){{INFINITY, INFINITY, INFINITY}, {-INFINITY, -INFINITY, -INFINITY}})

void model_find_bounds(Model *model, Cuboid around); /* all its points */
Extent model_extent(const Model *model, Sight sight);

/* render.c */
Ink element_ink(const Model *model, const Element *element, const Paint *paint);
/* `from_front` skips what is hidden, if the model has clusters. */
bool model_draw(const Model *model, const DrawRequest *request, bool from_front, Canvas *canvas,
                Job *job);

typedef struct {
    const Model *model;
    Canvas *canvas;
    PlainTransform plain;
    const DrawRequest *request;
    uint64_t from, to;
    Job *job;
    ARRAY(Vector) corners;
    ARRAY(Point) seen;
} Renderer;

static inline bool is_in_range(const Renderer *renderer, const Element *element)
{
    return element->index >= renderer->from && element->index < renderer->to;
}

/* render.c */
void renderer_draw_element(Renderer *renderer, const Element *element);

/* front.c: for a model with clusters, on a canvas that wants only what shows */
bool renderer_draw_from_front(const Renderer *renderer);

#endif
