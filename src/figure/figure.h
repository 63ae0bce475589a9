/* Any kind of figure, as geometry and numbers. Its users need never ask which kind it is. */
#ifndef FROND_FIGURE_FIGURE_H
#define FROND_FIGURE_FIGURE_H

#include "base/job.h"
#include "canvas/glyphs.h"
#include "language/spec.h"
#include "page/table.h"
#include "turtle/strings.h"

typedef struct Figure Figure;

/* The generation that a scene's own is still growing out of. All zeros is none. */
typedef struct {
    double share; /* of the growth that is still to come: at 1, this generation alone shows */
    int generation;
    Transform transform;
} Earlier;

typedef enum {
    QUALITY_CELLS, /* for a terminal's glyphs: detail that is finer than a dot may be left out */
    QUALITY_IMAGE, /* every detail, and shades */
} Quality;

/* What to draw of a figure, where, and in what colours. */
typedef struct {
    int generation;
    mpz_srcptr step; /* how many of its steps to draw; NULL for all */
    bool marks_step; /* each step is looked at by itself, so the last one stands out */
    Transform transform;
    ColorBy color_by;
    const Palette *palette;
    bool buds;  /* mark them, if it has any */
    bool draft; /* a rough picture will do, if that is quicker */
    Earlier earlier;
    Quality quality;
} Scene;

typedef enum {
    TABLE_FULL,
    TABLE_GROWTH,
    TABLE_MEASURE,
    TABLE_STEPS, /* a row for each; only a program has it */
} TableKind;

typedef struct {
    TableKind kind;
    int first, last; /* generations */

    /* For a table that is of a view: its size in dots, or 0,0 for the whole figure. */
    Point size;
    Transform view;
} Rows;

/* A later generation, and how to hold it so that it looks like an earlier one. */
typedef struct {
    int generation;
    Wide growth;
    double turn; /* in degrees */
} ZoomLevel;

/* What a figure learns from a quick look at one view of itself. */
typedef struct {
    int generation; /* that the view needs */
    Point lead;     /* toward detail that goes on at every depth: a Camera's move, times its zoom */
} ViewSurvey;

/* What a figure's users must know of it. Its kind sets them when it is opened. */
typedef struct {
    bool is_text;      /* it never draws */
    bool is_dots_only; /* it has no lines, shapes or points */
    bool is_points;    /* it has no lines or shapes for a Tracer */
    bool is_3d;        /* it can be seen from any side */
    bool is_shaded;    /* it may give a canvas depths and shadings */
    bool has_drafts;
    bool is_bottomless;      /* it can draw a deep Transform, so its zoom has almost no end */
    bool is_spiral;          /* all its fine detail is at one point */
    bool table_follows_view; /* it uses the rows' view */
    int cheap_rows;   /* of the table, past any generation, that cost little to work out as well */
    ColorBy color_by; /* by default */
    Color page;       /* the background that an image of it should have, if any */
    Viewpoint viewpoint; /* its Spec's, or one that shows that it is solid; 0,0 if it is flat */
} FigureTraits;

/* An L-system's strings without its figure. They borrow the Spec. */
Strings *strings_open(const Spec *spec);

/* A Figure borrows its Spec. Every function with a Job fails with the job's error set. */
Figure *figure_open(const Spec *spec, Job *job);
void figure_close(Figure *figure); /* which may be NULL */

/* A program's figure catches up with its Recording. */
bool figure_reopen(Figure *figure, Job *job);

uint64_t transform_hash(const Transform *to); /* of all that a picture depends on */

/* From now on it keeps its last picture of dots, as a viewer often asks for that again. */
void figure_keep_pictures(Figure *figure);

const Spec *figure_spec(const Figure *figure);
Strings *figure_strings(const Figure *figure); /* NULL if it is not an L-system */

const FigureTraits *figure_traits(const Figure *figure);

/* The one that suits it, for when none is chosen. */
const Palette *figure_default_palette(const Figure *figure, ColorBy color_by);

/* The palette with the figure's own paints. It lasts until the figure is given another. */
const Palette *figure_painted_palette(Figure *figure, const Palette *palette);

/* The generation that looks best in a picture of this size. */
bool figure_best_generation(Figure *figure, Display display, Rect rect, int *generation, Job *job);

/* The generation so many rows of the table later or earlier, within the limits. */
int figure_generation_after(const Figure *figure, int generation, int rows);

/* The first is from the figure's own viewpoint. The sight means nothing to a flat figure. */
bool figure_extent(Figure *figure, int generation, Extent *extent, Job *job);
bool figure_extent_from(Figure *figure, int generation, Sight sight, Extent *extent, Job *job);

bool figure_draw(Figure *figure, const Scene *scene, Canvas *canvas, Job *job);
bool figure_steps(Figure *figure, int generation, mpz_ptr count, Job *job);
bool figure_table(Figure *figure, Rows rows, Table *table, Job *job);

/* Can the generation rise with the zoom, and the figure hold still as it does? */
bool figure_deepens(Figure *figure);
bool figure_cannot_align(Figure *figure); /* others of its kind deepen, but this one does not */
bool figure_deepens_in_print(const Figure *figure);
ZoomLevel figure_deepen(Figure *figure, int generation, Wide zoom);

/* Makes a view of one generation show the same of a deeper one. */
bool figure_follow(Figure *figure, int generation, ZoomLevel deeper, Transform *transform,
                   Job *job);

/*
 * Some kinds deepen by that instead. One that is cancelled goes on when it is asked for again. A
 * job that is already cancelled still gets one that is done.
 */
bool figure_surveys(const Figure *figure);
bool figure_survey(Figure *figure, const Camera *camera, ViewSurvey *survey, Job *job);

/* Appends the .frond text of the figure that belongs to a point, if there is one. */
bool figure_has_related(const Figure *figure);
bool figure_related(const Figure *figure, Point point, Buffer *text);

#endif
