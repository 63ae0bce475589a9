/* A model as triangles, made one element at a time so that they are never all in memory. */
#ifndef FROND_OUTPUT_MESH_MESH_H
#define FROND_OUTPUT_MESH_MESH_H

#include "base/job.h"
#include "figure/model.h"

/* Places in a list of points. It is seen anticlockwise from outside. */
typedef struct {
    uint32_t corners[3];
} Triangle;

typedef ARRAY(Triangle) Triangles;
typedef ARRAY(Vector) Vertices;

typedef struct {
    const Model *model;
    double line_width; /* a factor on the width of every branch */
    double thickness;  /* the least of anything; at 0 a face is an open sheet */
    bool lies_flat;    /* every part of a flat figure rests on z = 0, however thick it is */
} Mesh;

/* The surface of one element. */
typedef struct {
    size_t element;
    Vertices points;
    Triangles triangles;
} Shell;

typedef void ShellVisitor(void *context, const Shell *shell);

/* Leaves out what has no length or no area. */
bool mesh_visit(const Mesh *mesh, ShellVisitor *visit, void *context, Job *job);

typedef struct {
    Vector low, high;
    uint64_t triangles;
} MeshSize;

/* Fails if there are no triangles, or too many. */
bool mesh_measure(const Mesh *mesh, MeshSize *size, Job *job);

/* triangles.c */

/* Removes every corner that is within `tolerance` of the line through its neighbours. */
void polygon_drop_straight_corners(Vertices *polygon, double tolerance);

/*
 * Appends two triangles fewer than the polygon has corners. It goes anticlockwise about `normal`,
 * and need not be convex. If it crosses itself, they overlap, but still meet edge to edge.
 */
bool polygon_triangulate(const Vertices *polygon, Vector normal, Triangles *triangles, Job *job);

#endif
