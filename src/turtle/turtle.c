#include "turtle/turtle.h"

#include <stdlib.h>

#define FARTHEST 1e150 /* so that squares of distances are finite too */

void turtle_start(Turtle *turtle, const Spec *spec)
{
    *turtle = (Turtle){spec, spec_leaves_plane(spec), spec_has_action(spec, ACTION_VERTEX)};
    turtle->room = limits()->memory / 4;
    turtle->bends = spec_has_tropism(spec);
    if (turtle->bends)
        turtle->tropism =
            (Vector){spec->tropism.x, spec->tropism.y, turtle->in_space ? spec->tropism.z : 0};
    turtle->now = (TurtleState){
        .heading = fmod(fmod(spec->heading, 360) + 360, 360), .step = 1, .thinning = 1};
    turtle->now.orientation = orientation_in_plane(turtle->now.heading);
    for (size_t i = 0; i < KNOWN_ANGLES; i++)
        turtle->angles[i].way.x = 1;
}

Orientation turtle_orientation(const Turtle *turtle, const TurtleState *state)
{
    return turtle->in_space ? state->orientation : orientation_in_plane(state->heading);
}

void turtle_free(Turtle *turtle)
{
    free(turtle->stack.items);
    free(turtle->vertices.items);
    free(turtle->polygons.items);
}

static TurtleEvent fail(Turtle *turtle, const char *fault)
{
    turtle->fault = fault;
    return TURTLE_FAULT;
}

static inline Point way_of(Turtle *turtle, double degrees)
{
    degrees = fabs(degrees) < 360 ? degrees : fmod(degrees, 360);
    KnownAngle *known = &turtle->angles[(unsigned)((degrees + 360) * 7.3) % KNOWN_ANGLES];
    if (known->degrees != degrees)
        *known = (KnownAngle){degrees, point_towards(degrees)};
    return known->way;
}

static void turn(Turtle *turtle, double degrees)
{
    if (turtle->in_space) {
        orientation_turn_left(&turtle->now.orientation, way_of(turtle, degrees));
        return;
    }
    double heading = turtle->now.heading + (fabs(degrees) < 360 ? degrees : fmod(degrees, 360));
    heading += heading < 0 ? 360 : 0;
    turtle->now.heading = heading >= 360 ? heading - 360 : heading;
}

static Vector heading_of(Turtle *turtle)
{
    if (turtle->in_space)
        return turtle->now.orientation.heading;
    const Point way = way_of(turtle, turtle->now.heading);
    return (Vector){way.x, way.y, 0};
}

static void bend(Turtle *turtle, Vector heading)
{
    if (turtle->in_space)
        orientation_bend(&turtle->now.orientation, turtle->tropism, turtle->spec->bend);
    else
        turn(turtle, turtle->spec->bend * vector_cross(heading, turtle->tropism).z * (180 / PI));
}

/* A vertex outside any polygon marks nothing. */
static TurtleEvent add_vertex(Turtle *turtle, TurtleEvent event)
{
    if (turtle->polygons.count == 0)
        return event;
    if (turtle->vertices.count * sizeof(Vector) > turtle->room / 2)
        return fail(turtle, "a polygon has too many corners for the memory limit");
    ARRAY_PUSH(turtle->vertices, turtle->now.at);
    return event;
}

/*
 * The edges of a polygon do not bend, or it would not close. Where the system marks vertices, G
 * is for the frame of a leaf, as in the book, and is no edge.
 */
static TurtleEvent go(Turtle *turtle, Module module, double steps, TurtleEvent event)
{
    TurtleState *now = &turtle->now;
    const Vector heading = heading_of(turtle);
    turtle->from = now->at;
    now->at = vector_along(now->at, heading, steps * now->step);
    if (!(fabs(now->at.x) + fabs(now->at.y) + fabs(now->at.z) < FARTHEST))
        return fail(turtle, "the turtle goes too far to draw");
    if (turtle->polygons.count == 0) {
        if (turtle->bends)
            bend(turtle, heading);
        return event;
    }
    const char *text = turtle->spec->symbols.items[module.symbol].text;
    const bool is_frame = turtle->has_vertices && text[0] == 'G' && (!text[1] || text[1] == '_');
    return is_frame ? event : add_vertex(turtle, event);
}

static TurtleEvent push(Turtle *turtle)
{
    if (turtle->stack.count * sizeof(TurtleState) > turtle->room)
        return fail(turtle, "the branches are nested too deeply for the memory limit");
    ARRAY_PUSH(turtle->stack, turtle->now);
    return TURTLE_NONE;
}

static TurtleEvent pop(Turtle *turtle)
{
    if (turtle->stack.count == 0)
        return fail(turtle, "a ']' has nothing to restore");
    turtle->now = turtle->stack.items[--turtle->stack.count];
    turtle->shallowest = MIN(turtle->shallowest, turtle->stack.count);
    return TURTLE_NONE;
}

static TurtleEvent begin_polygon(Turtle *turtle)
{
    ARRAY_PUSH(turtle->polygons, turtle->vertices.count);
    return turtle->has_vertices ? TURTLE_NONE : add_vertex(turtle, TURTLE_NONE);
}

static TurtleEvent end_polygon(Turtle *turtle)
{
    if (turtle->polygons.count == 0)
        return fail(turtle, "a '}' has nothing to close");
    const size_t first = turtle->polygons.items[--turtle->polygons.count];
    turtle->polygon = turtle->vertices.items + first;
    turtle->corners = turtle->vertices.count - first;
    turtle->vertices.count = first;
    return TURTLE_POLYGON;
}

static bool is_bracket(const Spec *spec, Module module)
{
    const Action action = spec->symbols.items[module.symbol].action;
    return action == ACTION_PUSH || action == ACTION_POP || action == ACTION_FILL_BEGIN ||
           action == ACTION_FILL_END;
}

/* A shift to below zero is ignored, as in L-Py. */
static double shifted_width(double width, double shift)
{
    return width + shift < 0 ? width : MIN(width + shift, FARTHEST);
}

TurtleEvent turtle_act(Turtle *turtle, Module module)
{
    const bool was_cutting = cut_is_open(turtle->cut);
    if (cut_removes(&turtle->cut, turtle->spec->symbols.items[module.symbol].action))
        return was_cutting ? TURTLE_CUT : TURTLE_NONE;
    if (turtle->next_is_organ && !is_bracket(turtle->spec, module)) {
        turtle->next_is_organ = false;
        return TURTLE_DEFAULT_ORGAN;
    }
    turtle->next_is_organ = false;
    TurtleState *now = &turtle->now;
    const Effect effect = module_effect(turtle->spec, module, now->flipped);
    switch (effect.kind) {
    case EFFECT_LINE: return go(turtle, module, effect.amount, TURTLE_LINE);
    case EFFECT_MOVE: return go(turtle, module, effect.amount, TURTLE_MOVE);
    case EFFECT_PUSH: return push(turtle);
    case EFFECT_POP: return pop(turtle);
    case EFFECT_BEGIN_POLYGON: return begin_polygon(turtle);
    case EFFECT_END_POLYGON: return end_polygon(turtle);
    case EFFECT_VERTEX: return add_vertex(turtle, TURTLE_NONE);
    case EFFECT_ORGAN: return TURTLE_ORGAN;
    case EFFECT_NEXT_IS_ORGAN: turtle->next_is_organ = true; break;
    case EFFECT_TURN: turn(turtle, effect.amount); break;
    case EFFECT_PITCH:
        orientation_pitch_down(&now->orientation, way_of(turtle, effect.amount));
        break;
    case EFFECT_ROLL:
        orientation_roll_left(&now->orientation, way_of(turtle, effect.amount));
        break;
    case EFFECT_LEVEL: orientation_level(&now->orientation); break;
    case EFFECT_FLIP: now->flipped = !now->flipped; break;
    case EFFECT_SCALE_STEP: now->step *= effect.amount; break;
    case EFFECT_SET_WIDTH: now->width = CLAMP(effect.amount, 0, FARTHEST); break;
    case EFFECT_SCALE_WIDTH:
        now->width *= effect.amount;
        now->thinning *= effect.amount;
        break;
    case EFFECT_SHIFT_WIDTH: now->width = shifted_width(now->width, effect.amount); break;
    case EFFECT_SET_PEN: now->pen = pen_number(effect.amount); break;
    case EFFECT_SHIFT_PEN: now->pen += pen_number(effect.amount); break;
    case EFFECT_NONE: break;
    }
    return TURTLE_NONE;
}
