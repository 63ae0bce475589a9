#include "figure/turtle.h"

#include <stdlib.h>

#include "spec/settings.h"

#define FARTHEST 1e150 /* so that squares of distances are finite too */

void turtle_start(Turtle *turtle, const Spec *spec)
{
    *turtle = (Turtle){.spec = spec};
    turtle->now = (TurtleState){.heading = fmod(fmod(spec->heading, 360) + 360, 360), .step = 1};
    for (size_t i = 0; i < REMEMBERED_HEADINGS; i++)
        turtle->ways[i].way.x = 1;
}

void turtle_free(Turtle *turtle)
{
    free(turtle->stack.items);
    free(turtle->vertices.items);
    free(turtle->polygons.items);
}

double module_amount(const Spec *spec, Module module)
{
    if (module.count > 0)
        return module.arguments[0];
    switch (spec->symbols.items[module.symbol].action) {
    case ACTION_LEFT:
    case ACTION_RIGHT: return spec->angle;
    case ACTION_AROUND: return 180;
    case ACTION_SCALE: return 0.5;
    case ACTION_WIDTH: return 0.7;
    default: return 1;
    }
}

int64_t pen_number(double amount)
{
    return (int64_t)floor(CLAMP(amount, -1e9, 1e9));
}

static Deed fail(Turtle *turtle, const char *fault)
{
    turtle->fault = fault;
    return DEED_FAULT;
}

static Deed turn(Turtle *turtle, double degrees)
{
    double heading = turtle->now.heading + (fabs(degrees) < 360 ? degrees : fmod(degrees, 360));
    heading += heading < 0 ? 360 : 0;
    turtle->now.heading = heading >= 360 ? heading - 360 : heading;
    return DEED_NONE;
}

static Point way(Turtle *turtle)
{
    const double heading = turtle->now.heading;
    const size_t slot = (size_t)(heading * 7.3) % REMEMBERED_HEADINGS;
    if (turtle->ways[slot].heading != heading) {
        turtle->ways[slot].heading = heading;
        turtle->ways[slot].way = point_towards(heading);
    }
    return turtle->ways[slot].way;
}

static Deed go(Turtle *turtle, double steps, Deed deed)
{
    TurtleState *now = &turtle->now;
    turtle->from = now->at;
    now->at = point_add(now->at, point_scale(way(turtle), steps * now->step));
    if (!(fabs(now->at.x) + fabs(now->at.y) < FARTHEST))
        return fail(turtle, "the turtle goes too far to draw");
    if (turtle->polygons.count > 0) {
        if (turtle->vertices.count * sizeof(Point) > limits()->memory / 8)
            return fail(turtle, "a polygon has too many corners for the memory limit");
        ARRAY_PUSH(turtle->vertices, now->at);
    }
    return deed;
}

static Deed push(Turtle *turtle)
{
    if (turtle->stack.count * sizeof(TurtleState) > limits()->memory / 4)
        return fail(turtle, "the branches are nested too deeply for the memory limit");
    ARRAY_PUSH(turtle->stack, turtle->now);
    return DEED_NONE;
}

static Deed pop(Turtle *turtle)
{
    if (turtle->stack.count == 0)
        return fail(turtle, "a ']' has nothing to restore");
    turtle->now = turtle->stack.items[--turtle->stack.count];
    return DEED_NONE;
}

static Deed begin_polygon(Turtle *turtle)
{
    ARRAY_PUSH(turtle->polygons, turtle->vertices.count);
    return go(turtle, 0, DEED_NONE);
}

static Deed end_polygon(Turtle *turtle)
{
    if (turtle->polygons.count == 0)
        return fail(turtle, "a '}' has nothing to close");
    const size_t first = turtle->polygons.items[--turtle->polygons.count];
    turtle->polygon = turtle->vertices.items + first;
    turtle->corners = turtle->vertices.count - first;
    turtle->vertices.count = first;
    return DEED_POLYGON;
}

static Deed change(Turtle *turtle, Action action, Module module, double amount)
{
    TurtleState *now = &turtle->now;
    if (action == ACTION_SCALE)
        now->step *= amount;
    else if (action == ACTION_FLIP)
        now->flipped = !now->flipped;
    else if (action == ACTION_WIDTH)
        now->width = module.count ? CLAMP(amount, 0, FARTHEST) : now->width * amount;
    else if (action == ACTION_PEN || action == ACTION_PEN_SHIFT)
        now->pen = (action == ACTION_PEN && module.count ? 0 : now->pen) + pen_number(amount);
    else if (action == ACTION_CUT)
        turtle->cutting = 1;
    return DEED_NONE;
}

Deed turtle_act(Turtle *turtle, Module module)
{
    const Action action = turtle->spec->symbols.items[module.symbol].action;
    if (turtle->cutting > 0) {
        turtle->cutting += action == ACTION_PUSH;
        turtle->cutting -= action == ACTION_POP;
        if (turtle->cutting > 0)
            return DEED_CUT;
    }
    const double amount = module_amount(turtle->spec, module);
    switch (action) {
    case ACTION_DRAW: return go(turtle, amount, DEED_LINE);
    case ACTION_BACK: return go(turtle, -amount, DEED_LINE);
    case ACTION_MOVE: return go(turtle, amount, DEED_MOVE);
    case ACTION_LEFT: return turn(turtle, turtle->now.flipped ? -amount : amount);
    case ACTION_RIGHT: return turn(turtle, turtle->now.flipped ? amount : -amount);
    case ACTION_AROUND: return turn(turtle, amount);
    case ACTION_PUSH: return push(turtle);
    case ACTION_POP: return pop(turtle);
    case ACTION_FILL_BEGIN: return begin_polygon(turtle);
    case ACTION_FILL_END: return end_polygon(turtle);
    default: return change(turtle, action, module, amount);
    }
}

void module_add_text(Buffer *out, const Spec *spec, Module module, int digits)
{
    buffer_add(out, spec->symbols.items[module.symbol].text);
    for (size_t i = 0; i < module.count; i++) {
        buffer_add_char(out, i == 0 ? '(' : ',');
        buffer_add(out, number_wide(wide(module.arguments[i]), digits).text);
    }
    if (module.count > 0)
        buffer_add_char(out, ')');
}

void module_add_action(Buffer *out, const Spec *spec, Module module, bool flipped)
{
    Action action = spec->symbols.items[module.symbol].action;
    const bool turns = action == ACTION_LEFT || action == ACTION_RIGHT;
    if (turns && flipped)
        action = action == ACTION_LEFT ? ACTION_RIGHT : ACTION_LEFT;
    buffer_add(out, action_name(action));
    if (turns || (module.count > 0 && action != ACTION_SILENT))
        buffer_printf(out, " %s", number_rounded(module_amount(spec, module), 6).text);
}
