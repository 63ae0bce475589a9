/* A bound on each subtree, and from those the tight box around the figure. */
#include "figure/shapes/shapes.h"

#define LARGEST 1e140
#define TOLERANCE 1e-4 /* of the figure's size */
#define WORD_SLACK 1.3 /* a word is tried at a few sizes only, and may be larger at another */

enum { MOST_VISITS = 400000 };

/* Widens the box to hold one shape. */
static bool box_piece(Shapes *shapes, const Piece *piece, Box *box, Job *job)
{
    const Outline *outline = shapes_outline(shapes, piece, job);
    for (size_t i = 0; outline && i < outline->lines.count; i++)
        *box = box_with(box_with(*box, outline->lines.items[i].from), outline->lines.items[i].to);
    for (size_t i = 0; outline && i < outline->corners.count; i++)
        *box = box_with(*box, outline->corners.items[i]);
    return outline != NULL;
}

/* The radius, in sizes, of one shape whose size is between these. */
static bool own_reach(Shapes *shapes, int depth, double smallest, double largest, double *reach,
                      Job *job)
{
    const Spec *spec = shapes->figure.spec;
    const double sizes[] = {largest, smallest, sqrt(smallest * largest)};
    *reach = spec->shape == SHAPE_SQUARE     ? sqrt(0.5)
             : spec->shape == SHAPE_TRIANGLE ? sqrt(1.0 / 3)
                                             : 0;
    for (size_t i = 0; spec->shape == SHAPE_WORD && i < COUNT_OF(sizes); i++) {
        Box box = {0};
        if (!box_piece(shapes, &(Piece){{0, 0}, {sizes[i], 0}, sizes[i], depth, i}, &box, job))
            return false;
        *reach =
            MAX(*reach, WORD_SLACK * hypot(MAX(box.right, -box.left), MAX(box.top, -box.bottom)) /
                            sizes[i]);
    }
    return true;
}

static bool refuse_growth(const Spec *spec, Job *job)
{
    error_at(&job->error, (Place){&spec->source, NULL}, "the shapes grow too large to draw");
    return error_hint(&job->error, "Lower the generation, or give the children a scale below 1.");
}

bool shapes_measure(Shapes *shapes, int generation, Job *job)
{
    const Spec *spec = shapes->figure.spec;
    const double least = shapes->least_scale;
    const double most = shapes->most_scale;
    if (shapes->measured == generation + 1)
        return true;
    shapes->measured = shapes->deepest = 0;
    shapes->fitted = false;
    while (shapes->deepest < generation &&
           spec->shape_size * pow(most, shapes->deepest + 1) >= SMALLEST_SHAPE)
        shapes->deepest++;
    shapes->reach = mem_resize(shapes->reach, (size_t)shapes->deepest + 1, sizeof *shapes->reach);
    for (int depth = shapes->deepest; depth >= 0; depth--) {
        double *reach = &shapes->reach[depth];
        const double largest = spec->shape_size * pow(most, depth);
        if (largest > LARGEST)
            return refuse_growth(spec, job);
        if (!own_reach(shapes, depth, MAX(spec->shape_size * pow(least, depth), 1), largest, reach,
                       job))
            return false;
        for (size_t i = 0; depth < shapes->deepest && i < spec->children.count; i++) {
            const Child *child = &spec->children.items[i];
            *reach = MAX(*reach, hypot(child->x, child->y) + child->scale * reach[1]);
        }
    }
    if (!(shapes->reach[0] * spec->shape_size < LARGEST))
        return refuse_growth(spec, job);
    shapes->endless_reach = 0;
    for (int depth = 0; depth <= shapes->deepest; depth++)
        shapes->endless_reach = MAX(shapes->endless_reach, shapes->reach[depth]);
    for (size_t i = 0; i < spec->children.count; i++) {
        const Child *child = &spec->children.items[i];
        shapes->endless_reach =
            MAX(shapes->endless_reach, hypot(child->x, child->y) / (1 - child->scale));
    }
    shapes->measured = generation + 1;
    return true;
}

typedef struct {
    Shapes *shapes;
    Job *job;
    Box box;
    double tolerance;
    size_t visits;
} BoundsSearch;

static bool is_within(Box inner, Box outer, double tolerance)
{
    return inner.left >= outer.left - tolerance && inner.right <= outer.right + tolerance &&
           inner.bottom >= outer.bottom - tolerance && inner.top <= outer.top + tolerance;
}

static bool fit_piece(BoundsSearch *search, const Piece *piece)
{
    Shapes *shapes = search->shapes;
    const Spec *spec = shapes->figure.spec;
    if (search->visits > MOST_VISITS || piece->size < SMALLEST_SHAPE ||
        is_within(box_around(piece->at, shapes->reach[piece->depth] * piece->size), search->box,
                  search->tolerance))
        return true;
    search->visits += 1 + spec->children.count / 4 + spec->outline.count / 2;
    bool ok = box_piece(shapes, piece, &search->box, search->job);
    for (size_t i = 0; ok && piece->depth < shapes->deepest && i < spec->children.count; i++) {
        const Piece child = shapes_child(shapes, piece, i);
        ok = fit_piece(search, &child);
    }
    return ok;
}

/* Each search is finer than the last, whose box prunes it. One that is too long is not used. */
bool shapes_extent(Figure *figure, int generation, Sight sight, Extent *extent, Job *job)
{
    (void)sight;
    Shapes *shapes = (Shapes *)figure;
    if (!shapes_measure(shapes, generation, job))
        return false;
    const Piece root = shapes_root(shapes);
    const double radius = shapes->reach[0] * root.size;
    BoundsSearch search = {shapes, job, EMPTY_BOX, radius, 0};
    Box bound = box_around(root.at, radius);
    while (!shapes->fitted && search.visits <= MOST_VISITS) {
        search.tolerance /= 6;
        if (!fit_piece(&search, &root))
            return false;
        const Box box = search.box;
        const double pad =
            search.tolerance <= TOLERANCE * box_size(box) || search.tolerance < 1e-9 * radius
                ? 0
                : search.tolerance;
        if (search.visits <= MOST_VISITS)
            bound = box_padded(box, pad);
        shapes->extent = (Extent){wide(1), bound, false, 0};
        shapes->fitted = pad == 0;
    }
    shapes->extent.detail = root.size * pow(MIN(shapes->most_scale, 1), shapes->deepest);
    shapes->fitted = true;
    *extent = shapes->extent;
    return true;
}
