/*
 * A token rewritten k times always draws the same, up to the turtle's pose. A summary holds what
 * is needed to skip over that drawing, and is made from the summaries one level below.
 */
#ifndef FROND_FIGURE_LSYSTEM_DRAW_SUMMARY_SUMMARY_H
#define FROND_FIGURE_LSYSTEM_DRAW_SUMMARY_SUMMARY_H

#include "base/map.h"
#include "figure/lsystem/draw/drawing.h"
#include "figure/lsystem/strings/kinds.h"

/* What some symbols do to the pen, whatever it was before. */
typedef struct {
    int32_t pen;
    bool sets_pen, sets_width; /* rather than add to it, and multiply it */
    float width;
} StyleChange;

#define SAME_STYLE ((StyleChange){.width = 1})

/* What some symbols do to the turtle, but for moving it. */
typedef struct {
    Turn turn;
    Wide scale;
    bool flipped; /* afterwards */
    StyleChange style;
} StateChange;

enum { NO_SYMBOL = UINT16_MAX };

typedef struct Summary Summary;

/* A summary that draws something, where it stands within the one above it. */
typedef struct {
    Summary *summary;
    size_t position;     /* in the body */
    Point at, factor;    /* its point p is at `at + p * factor` */
    double size;         /* the length of `factor` */
    double along, share; /* of the string */
    Turn turn;
    int depth;
    StyleChange style;
} Part;

static inline Point part_point(const Part *part, Point point)
{
    return point_add(part->at, point_mul(point, part->factor));
}

struct Summary {
    const GrammarToken *token;
    int level;
    bool flipped; /* at its start. Some turns ignore a flip, so each state has a summary */

    StateChange change;
    Wide length, segments, drawn;
    int depth;
    bool inked, moves;
    bool straight;                 /* it draws one line, from its start to its end */
    bool unbroken;                 /* no moves and no branches */
    bool mixed;                    /* its lines are not all of one symbol */
    SymbolId symbols[LAYER_COUNT]; /* of its first line in each layer, or NO_SYMBOL */

    /* The turtle starts at 0,0 facing east. All of this is in units, and about 1 at most. */
    Wide unit;
    Point end;
    Point center; /* of a disc around the ink */
    double radius;
    double reach;   /* a bound on the ink's distance from the start */
    double longest; /* straight line */
    double area;

    const Part *parts; /* NULL until they are asked for */
    size_t part_count;
    const struct Hull *hull; /* the same */
    struct LongPose *motion; /* from its start to its end; deep.c keeps track of it */
};

/* The turtle within a summary, measured from its start. */
typedef struct {
    Point at;
    StateChange change;
} LocalPose;

/* Those that cloud.c has made. All zeros is none. */
typedef struct {
    Map numbers;
    ARRAY(const struct Cloud *) clouds;
    Arena arena;
} Clouds;

typedef struct Summaries {
    Strings *strings; /* counted */
    const Grammar *grammar;

    Summary *ground;         /* of each token as it is */
    ARRAY(Summary *) levels; /* from level 1: of each slot */
    ARRAY(Summary *) roots;  /* of the axiom, by generation; NULL until asked for */
    ARRAY(Part) parts;       /* scratch, like the stack */
    ARRAY(LocalPose) stack;
    Arena arena;

    Clouds clouds;
    struct DeepSummaries *deep; /* NULL until a view is deep */
    int fitted;                 /* the generation of `extent`, plus one */
    Extent extent;
} Summaries;

/* The summary of a whole generation, with the start heading already applied. NULL on failure. */
Summary *summary_root(Summaries *summaries, int generation, Job *job);
void summary_find_parts(Summaries *summaries, Summary *summary);

static inline bool summary_has_layer(const Summary *summary, Layer layer)
{
    return summary->symbols[layer] != NO_SYMBOL;
}

/* For a level that a root has already needed. */
static inline Summary *summary_of(const Summaries *summaries, const GrammarToken *token, int level,
                                  bool flipped)
{
    const size_t flip_states = summaries->grammar->flip_states;
    if (token_expands(token, level))
        return &summaries->levels.items[level - 1][token->slot * flip_states + flipped];
    return &summaries->ground[(size_t)(token - summaries->grammar->tokens.items) * flip_states +
                              flipped];
}

static inline StyleChange style_change_then(const Grammar *grammar, StyleChange a, StyleChange b)
{
    const int32_t pen = b.pen + (b.sets_pen ? 0 : a.pen);
    return (StyleChange){pen >= grammar->pens ? pen - (int32_t)grammar->pens : pen,
                         a.sets_pen || b.sets_pen, a.sets_width || b.sets_width,
                         b.sets_width ? b.width : a.width * b.width};
}

static inline StateChange change_then(const Grammar *grammar, StateChange a, const StateChange *b)
{
    return (StateChange){grammar_add(grammar, a.turn, b->turn),
                         grammar->scales ? wide_mul(a.scale, b->scale) : a.scale, b->flipped,
                         style_change_then(grammar, a.style, b->style)};
}

StateChange summary_start_change(const Summaries *summaries, const Summary *summary);

bool summaries_check_memory(const Summaries *summaries, size_t more, int generation, Job *job);

/* suitability.c, for a system that needs no model */
Summed summaries_suit(const Strings *strings);

/* They borrow the strings. The rest are like their namesakes in drawing.h. */
Summaries *summaries_open(Strings *counted);
void summaries_close(Summaries *summaries); /* which may be NULL */
bool summaries_totals(Summaries *summaries, int generation, Totals *totals, Job *job);
bool summaries_extent(Summaries *summaries, int generation, Extent *extent, Job *job);
bool summaries_draw(Summaries *summaries, const DrawRequest *request, Canvas *canvas, Job *job);
bool summaries_turtle_after(Summaries *summaries, int generation, mpz_srcptr count,
                            TurtleSnapshot *snapshot, Job *job);
SelfSimilarity summaries_self_similarity(Summaries *summaries);
bool summaries_follow(Summaries *summaries, SelfSimilarity self, int from, int to,
                      Transform *transform, Job *job);

/* deep.c */
bool summaries_draw_deep(Summaries *summaries, const DrawRequest *request, Canvas *canvas,
                         Job *job);
void summaries_free_deep(Summaries *summaries);

/* Multiplies the origin by as much as one ruled token's net motion grows between two levels. */
bool summaries_carry(Summaries *summaries, size_t slot, int from, int to, Transform *transform,
                     Job *job);

/* hull.c */
typedef struct Hull {
    const Point *corners;
    size_t count;
    double slack; /* how far outside it ink may lie, as corners that barely turn are left out */
    Box box;      /* around the corners */
    Point center; /* of a disc around all the ink */
    double radius;
} Hull;

/* Sets `hull` in an inked summary and in all of its parts, however deep. */
bool summary_find_hull(Summaries *summaries, Summary *summary, Job *job);

/* A summary in its place on a canvas, or in a cloud's grid. */
typedef struct Instance {
    Summary *summary;
    Point at, factor;
    double size;
    double along, share;
    int depth;
    StyleChange style;
} Instance;

/* An instance that is all of the drawing, unturned. */
static inline Instance instance_of(Summary *summary, Point at, double size)
{
    return (Instance){.summary = summary,
                      .at = at,
                      .factor = {size, 0},
                      .size = size,
                      .share = 1,
                      .style = SAME_STYLE};
}

static inline Instance instance_part(const Grammar *grammar, const Instance *whole,
                                     const Part *part)
{
    return (Instance){part->summary,
                      point_add(whole->at, point_mul(part->at, whole->factor)),
                      point_mul(part->factor, whole->factor),
                      part->size * whole->size,
                      whole->along + part->along * whole->share,
                      part->share * whole->share,
                      whole->depth + part->depth,
                      style_change_then(grammar, whole->style, part->style)};
}

static inline Point instance_point(const Instance *instance, Point point)
{
    return point_add(instance->at, point_mul(point, instance->factor));
}

/* The mean length of its lines, in dots. */
static inline double instance_mean_line(const Instance *instance)
{
    const Summary *summary = instance->summary;
    return instance->size *
           wide_ratio(wide_div(summary->drawn, wide_max(summary->segments, wide(1))),
                      summary->unit);
}

/* For one that has a single colour, or is too small to show more. */
static inline Ink instance_ink(const Paint *paint, const Instance *instance)
{
    return paint_ink(paint, instance->summary->symbols[paint->layer],
                     instance->along + instance->share / 2, instance->depth, instance->style.pen);
}

/* False if the same summary has been met at the same pose, to within a sixteenth of a dot. */
bool instance_is_new(Map *seen, const Instance *instance);

/*
 * cloud.c. A cloud is a summary's ink, thinned to one point in each cell of a fine grid. Plotting
 * it costs the same however many segments lie in it, and however much they overlap.
 */
enum { FINEST_CLOUD = 26 }; /* cells to the summary's radius */

typedef struct {
    float x, y;
} Sample;

/* What a sample's colour may depend on, from the start of its summary. */
typedef struct {
    float along;
    int32_t depth;
    StyleChange style;
    SymbolId symbol;
} SampleColor;

typedef struct Cloud {
    const Sample *samples;
    const SampleColor *colors;
    size_t count;
    Box box;
} Cloud;

/* It lasts until `clouds_free`. NULL on failure, or if the job's work passes `deadline`. */
const Cloud *cloud_of(Summaries *summaries, Summary *summary, Layer layer, int fineness,
                      uint64_t deadline, Job *job);

void clouds_free(Clouds *clouds);

/* upward.c */
typedef struct Upward Upward;

/* `size` is that of the whole figure's instance, and `cell` is the specks' spacing, in dots. */
Upward *upward_new(Summaries *summaries, const Paint *paint, double size, double cell, Job *job);
void upward_free(Upward *upward);

/* The radius, in cells, of the largest instance that there is memory for. */
double upward_largest_radius(void);

/* In the thinnest lines. The summary must have its hull, and ink in the paint's layer. */
bool upward_draw(Upward *upward, const Instance *instance, Canvas *canvas);

/* search.c. The caller sets the fields down to `spare`, and frees `memos`. */
typedef struct {
    Summaries *summaries;
    Canvas *canvas;
    const Paint *paint;
    Job *job;
    double grain; /* the thinnest line, in dots */
    double step;  /* dots to one of the figure's units */
    double spare; /* how much further the widest line reaches than the thinnest */
    struct Memo *memos;
    size_t capacity, stored;
    double cell, blur; /* the side of the finest cells, in dots; a factor on it */
} Search;

/* In lines of any width. The summary must have its hull, and ink in the paint's layer. */
bool search_draw(Search *search, const Instance *instance);

#endif
