/* The lines and fills of one shape. */
#include "figure/shapes/shapes.h"
#include "turtle/turtle.h"

#define ODD_FILL 0.19 /* a light grey */

static double fill_of(const Spec *spec, const Piece *piece, Scope *scope)
{
    if (spec->fill.root)
        return node_value(spec->fill.root, scope);
    return spec->shape == SHAPE_TRIANGLE ? -1 : piece->depth % 2 * ODD_FILL;
}

static Point placed(const Piece *piece, Point point, double unit)
{
    return point_add(piece->at, point_mul(point_scale(point, 1 / unit), piece->factor));
}

static void outline_regular(const Spec *spec, const Piece *piece, Outline *outline)
{
    const double root = sqrt(3);
    const Point square[] = {{-0.5, -0.5}, {0.5, -0.5}, {0.5, 0.5}, {-0.5, 0.5}};
    const Point triangle[] = {{-0.5, -root / 6}, {0.5, -root / 6}, {0, root / 3}};
    const size_t count = spec->shape == SHAPE_SQUARE ? COUNT_OF(square) : COUNT_OF(triangle);
    for (size_t i = 0; i < count; i++)
        ARRAY_PUSH(outline->corners,
                   placed(piece, spec->shape == SHAPE_SQUARE ? square[i] : triangle[i], 1));
    const Point *corners = outline->corners.items;
    for (size_t i = 0; i < count; i++)
        ARRAY_PUSH(outline->lines, (Segment){corners[i], corners[(i + 1) % count]});
    ARRAY_PUSH(outline->ends, count);
}

static Module evaluate(const Term *term, double size, const Spec *spec, Scope *scope,
                       double *arguments)
{
    const Action action = spec->symbols.items[term->symbol].action;
    arguments[0] = size;
    for (size_t i = 0; i < term->count; i++)
        arguments[i] = node_value(term->arguments[i].root, scope);
    const bool goes = action_draws(action) || action == ACTION_MOVE;
    return (Module){term->symbol, (uint8_t)MAX(term->count, goes), arguments};
}

static void walk_word(const Spec *spec, const Piece *piece, Scope *scope, Outline *outline)
{
    Turtle turtle;
    turtle_start(&turtle, spec);
    for (size_t i = 0; i < spec->outline.count && !scope->fault; i++) {
        double arguments[MAX_ARGUMENTS];
        const TurtleEvent event = turtle_act(
            &turtle, evaluate(&spec->outline.terms[i], piece->size, spec, scope, arguments));
        scope->fault = scope->fault ? scope->fault : turtle.fault;
        if (event == TURTLE_LINE)
            ARRAY_PUSH(outline->lines,
                       (Segment){placed(piece, point_of(turtle.from), piece->size),
                                 placed(piece, point_of(turtle.now.at), piece->size)});
        for (size_t k = 0; event == TURTLE_POLYGON && k < turtle.corners; k++)
            ARRAY_PUSH(outline->corners, placed(piece, point_of(turtle.polygon[k]), piece->size));
        if (event == TURTLE_POLYGON)
            ARRAY_PUSH(outline->ends, outline->corners.count);
    }
    turtle_free(&turtle);
    if (!spec->fill.root || spec_has_action(spec, ACTION_FILL_END))
        return;
    /* With no braces in the word, a `fill` is for all that its lines enclose. */
    for (size_t i = 0; i < outline->lines.count; i++) {
        ARRAY_PUSH(outline->corners, outline->lines.items[i].from);
        ARRAY_PUSH(outline->corners, outline->lines.items[i].to);
    }
    ARRAY_PUSH(outline->ends, outline->corners.count);
}

Outline *shapes_outline(Shapes *shapes, const Piece *piece, Job *job)
{
    const Spec *spec = shapes->figure.spec;
    const double variables[] = {piece->size, piece->depth};
    Scope scope = {variables, {piece->seed}, NULL};
    Outline *outline = &shapes->outline;
    outline->lines.count = outline->corners.count = outline->ends.count = 0;
    outline->fill = fill_of(spec, piece, &scope);
    const SettingId blamed = scope.fault ? SETTING_FILL : SETTING_SHAPE;
    if (spec->shape != SHAPE_WORD)
        outline_regular(spec, piece, outline);
    else
        walk_word(spec, piece, &scope, outline);
    if (!(outline->fill >= 0))
        outline->corners.count = outline->ends.count = 0;
    if (scope.fault)
        error_at(&job->error, spec->places[blamed], "%s, at depth %d", scope.fault, piece->depth);
    return scope.fault ? NULL : outline;
}
