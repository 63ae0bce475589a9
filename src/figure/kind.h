/* What a kind of figure provides. */
#ifndef FROND_FIGURE_KIND_H
#define FROND_FIGURE_KIND_H

#include "figure/dimension.h"

/*
 * Each function is like its namesake in figure.h. A kind needs only `size`, `open`, `extent`,
 * `draw`, `steps` and `table`. With no `grow`, `draw` gets a scene that is partly grown, with a
 * transform between the two generations. `deepen` gets the log2 of the zoom.
 */
typedef struct {
    size_t size;             /* of its own struct, which is zeroed but for the kind and the Spec */
    bool doubles;            /* each row of the table has twice the generation of the one before */
    bool ignores_deep_steps; /* a deep view shows all, as no key would reach its few steps */

    bool (*open)(Figure *figure, Job *job);
    void (*close)(Figure *figure); /* frees what it holds, even if `open` has failed */
    bool (*best_generation)(Figure *figure, Display display, Rect rect, int *generation, Job *job);
    bool (*extent)(Figure *figure, int generation, Sight sight, Extent *extent, Job *job);
    bool (*draw)(Figure *figure, const Scene *scene, Canvas *canvas, Job *job);
    bool (*grow)(Figure *figure, const Scene *scene, Canvas *canvas, Job *job);
    bool (*steps)(Figure *figure, int generation, mpz_ptr count, Job *job);
    bool (*table)(Figure *figure, Rows rows, Table *table, Job *job);
    bool (*deepen)(Figure *figure, int generation, double octaves, ZoomLevel *deeper);
    bool (*follow)(Figure *figure, int from, int to, Transform *transform, Job *job);
    bool (*survey)(Figure *figure, const Camera *camera, ViewSurvey *survey, Job *job);
    bool (*related)(const Figure *figure, Point point, Buffer *text);
} FigureKind;

/* For a kind whose generations add finer parts, each at most `scale` times the last, in place. */
bool deepen_in_place(double scale, int generation, double octaves, ZoomLevel *deeper);

/* The first member of each kind's own struct. */
struct Figure {
    const FigureKind *kind;
    const Spec *spec;
    Strings *strings; /* of an L-system; NULL for any other kind */
    Palette painted;  /* the last that `figure_painted_palette` gave */
    FigureTraits traits;
    const char *palette; /* by default */
    const Palette *pens; /* its own colours for COLOR_BY_PEN, or NULL */
    int generation;      /* likewise, for a kind with no `best_generation` */
    bool keeps_pictures;
    uint64_t kept_key; /* of the last picture; 0 if it was not kept */
    Canvas kept;
    BoxCount boxes; /* the last that were counted */
};

extern const FigureKind LSYSTEM_KIND, SHAPES_KIND, IFS_KIND, MANDELBROT_KIND, JULIA_KIND,
    PROGRAM_KIND;

#endif
