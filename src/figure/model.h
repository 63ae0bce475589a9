/* One generation of an L-system as things in space: branches, balls and faces. */
#ifndef FROND_FIGURE_MODEL_H
#define FROND_FIGURE_MODEL_H

#include "figure/figure.h"

typedef enum {
    ELEMENT_BRANCH, /* from its first point to its second */
    ELEMENT_BALL,   /* around its one point */
    ELEMENT_FACE,   /* a polygon, which need not be convex, and may have no area */
} ElementKind;

/* What it is a piece of, which gives it its natural colour. */
typedef enum {
    MATERIAL_STEM,
    MATERIAL_BLADE, /* a polygon of the string's own, or a line within one */
    MATERIAL_LEAF,
    MATERIAL_PETAL,
    MATERIAL_HEART,
    MATERIAL_BERRY
} Material;

typedef struct {
    uint32_t first, count; /* among the points */
    uint32_t index;        /* in the string, of the symbol that made it */
    int32_t pen;
    float width, end_width; /* in `Model.size`s; a ball's diameter is both */
    SymbolId symbol;
    uint8_t depth;    /* of brackets, up to 255 */
    uint8_t kind;     /* an ElementKind */
    uint8_t material; /* a Material */
    bool is_hairline; /* the system gave it no width; this one is for where a line needs a body */
} Element;

enum { CLUSTER_ELEMENTS = 8, PACKED_STEPS = 126 };

/*
 * Around each element of a cluster, a capsule: all within a radius of the line between two ends.
 * They count from the cluster's centre, in PACKED_STEPS to its radius.
 */
typedef struct {
    int8_t ends[3][2 * CLUSTER_ELEMENTS]; /* for x, y and z: the first ends, and then the second */
    uint8_t radius[CLUSTER_ELEMENTS];
    uint8_t edges[CLUSTER_ELEMENTS]; /* of a face, up to 255; 0 for any other */
} PackedCapsules;

/* A sphere around the points of a run of elements, or around a run of smaller clusters. */
typedef struct {
    Vector center;
    double radius;
    double length;  /* of its branches and edges, roughly */
    uint32_t lines; /* how many those are */
    uint32_t first, end;
    float width; /* of its widest element that is no hairline */
    bool is_nested;
} Cluster;

typedef struct {
    ARRAY(Element) elements; /* in the order of the string, and then the organs */
    ARRAY(Vector) points;
    ARRAY(Cluster) clusters; /* the last holds all the others; a small model has none */
    PackedCapsules *packed;  /* for each cluster that is not nested; those come first */
    int depth;               /* of brackets around any branch */
    uint64_t length;         /* of the string */
    double size; /* the longest side of the box around its lines and polygons; never 0 */
    double step; /* the mean length of a branch, or else the size of an organ */

    /* An upright cylinder and a sphere that each hold all of it. */
    Vector center;
    double girth, radius;
} Model;

/* Of an L-system. It lasts until the figure is next used. NULL on failure. */
const Model *figure_model(Figure *figure, int generation, Job *job);

/* One for each of the model's elements, as the scene would draw it. The caller frees them. */
Ink *figure_model_inks(Figure *figure, const Scene *scene, Job *job);

static inline const Vector *element_points(const Model *model, const Element *element)
{
    return model->points.items + element->first;
}

#endif
