/* The turtle on its way: the Turtle tab, and the animation of the Growth tab. */
#include <stdlib.h>

#include "explain/lsystem/tabs.h"
#include "explain/marks.h"
#include "turtle/interpreter.h"

enum { DIGITS = 4, FIELD_ROWS = 5, FIELD_ROWS_3D = 7 };

typedef struct {
    const Spec *spec;
    int generation;
    mpz_srcptr index;
    bool found, flipped;
    Effect effect;
    Buffer symbol, action;
} SymbolInfo;

static bool take_symbol_info(void *context, Module module)
{
    SymbolInfo *info = context;
    info->found = true;
    module_add_text(&info->symbol, info->spec, module, DIGITS);
    if (interpreter_applies(info->spec, info->generation, module, mpz_get_ui(info->index))) {
        buffer_add(&info->action, "interpreted");
        return false;
    }
    info->effect = module_effect(info->spec, module, info->flipped);
    module_add_action(&info->action, info->spec, module, info->flipped);
    return false;
}

static void symbol_info_free(SymbolInfo *info)
{
    buffer_free(&info->symbol);
    buffer_free(&info->action);
}

static Wide distance_along(Pose pose, Vector way)
{
    return wide_add(wide_add(wide_scale(pose.x, way.x), wide_scale(pose.y, way.y)),
                    wide_scale(pose.z, way.z));
}

static Point dot_of(const Transform *transform, Pose pose)
{
    const Projection projection = projection_from(transform->viewpoint);
    return transform_to_dot(transform, distance_along(pose, projection.right),
                            distance_along(pose, projection.up));
}

static Pose advanced(Pose pose, double steps)
{
    const Vector way = vector_scale(pose.orientation.heading, steps);
    pose.x = wide_add(pose.x, wide_scale(pose.step, way.x));
    pose.y = wide_add(pose.y, wide_scale(pose.step, way.y));
    pose.z = wide_add(pose.z, wide_scale(pose.step, way.z));
    return pose;
}

/* Takes the turtle some of the way through the next symbol, so that a long step is seen drawn. */
static bool draw_next_partly(const TabState *state, Pose *pose, Canvas *canvas, Job *job)
{
    const Scene *scene = &state->scene;
    SymbolInfo next = {state->figure->spec, scene->generation, scene->step};
    const bool ok = strings_read(system_of(state)->strings, scene->generation, scene->step,
                                 take_symbol_info, &next, job);
    if (next.found && effect_advances(next.effect)) {
        const Point start = dot_of(&scene->transform, *pose);
        *pose = advanced(*pose, next.effect.amount * state->partial);
        if (next.effect.kind == EFFECT_LINE)
            canvas_line(canvas, start, dot_of(&scene->transform, *pose), 0, INK_HIGHLIGHT);
    }
    symbol_info_free(&next);
    return ok;
}

static void mark_orientation(const Transform *transform, Pose pose, Canvas *canvas)
{
    const Orientation facing = pose.orientation;
    const Arm arms[ARMS] = {{facing.heading, 'H'}, {facing.left, 'L'}, {facing.up, 'U'}};
    const double length = canvas->has_pixels
                              ? MIN(canvas->width, canvas->whole.top - canvas->whole.bottom) / 10
                              : CLAMP(MIN(canvas->width, canvas->height) / 8.0, 8, 16);
    mark_arms(canvas, dot_of(transform, pose), arms, transform->viewpoint, length, INK_TURTLE);
}

static bool mark_turtle(const TabState *state, bool in_detail, Canvas *canvas, Job *job)
{
    const Scene *scene = &state->scene;
    const Transform *transform = &scene->transform;
    const bool is_3d = figure_traits(state->figure)->is_3d;
    TurtleSnapshot snapshot;
    bool ok = drawing_turtle_after(system_of(state)->drawing, scene->generation, scene->step,
                                   &snapshot, job);
    if (ok && state->partial > 0 && !snapshot.cut && !snapshot.next_is_organ)
        ok = draw_next_partly(state, &snapshot.pose, canvas, job);
    const Pose pose = snapshot.pose;
    if (is_3d)
        mark_heading_in_space(canvas, dot_of(transform, pose), pose.orientation.heading,
                              transform->viewpoint);
    else
        mark_heading(canvas, dot_of(transform, pose), pose.heading + transform->turn);
    for (size_t i = in_detail ? snapshot.stack.count : 0; i > 0; i--)
        mark_number_beside(canvas, dot_of(transform, snapshot.stack.items[i - 1]), i);
    if (is_3d && in_detail)
        mark_orientation(transform, pose, canvas);
    free(snapshot.stack.items);
    return ok;
}

bool growth_tab_draw(const TabState *state, Canvas *canvas, Job *job)
{
    return (!state->scene.step || mark_turtle(state, false, canvas, job)) &&
           panel_draw_figure(state, canvas, job);
}

bool turtle_tab_draw(const TabState *state, Canvas *canvas, Job *job)
{
    LSystem *system = system_of(state);
    const Scene *scene = &state->scene;
    if (!scene->step)
        return panel_draw_figure(state, canvas, job);
    mpz_t last;
    mpz_init(last);
    mpz_sub_ui(last, scene->step, scene_has_begun(scene));
    const bool ok =
        mark_turtle(state, true, canvas, job) &&
        drawing_draw_in_ink(system->drawing, scene, last, scene->step, INK_HIGHLIGHT, canvas,
                            job) &&
        drawing_draw_painted(system->drawing, scene, last, canvas, job) &&
        drawing_draw_in_ink(system->drawing, scene, scene->step, NULL, INK_FAINT, canvas, job);
    mpz_clear(last);
    return ok;
}

bool turtle_tab_pick(const TabState *state, Point dot, mpz_ptr step, Job *job)
{
    const PickRequest request = {state->scene.generation, NULL, &state->scene.transform, dot};
    double distance;
    mpz_t index;
    mpz_init(index);
    const bool ok = drawing_pick(system_of(state)->drawing, request, index, &distance, job);
    if (ok && isfinite(distance))
        mpz_add_ui(step, index, 1);
    mpz_clear(index);
    return ok;
}

/* A rounding error beside the other coordinates, or beside the step, is shown as 0. */
static Number coordinate(Wide value, Pose pose)
{
    const Wide size = wide_max(wide_max(wide_abs(pose.step), wide_abs(pose.z)),
                               wide_max(wide_abs(pose.x), wide_abs(pose.y)));
    return number_wide(wide_less(wide_abs(value), wide_scale(size, 1e-10)) ? wide(0) : value,
                       DIGITS);
}

static void add_position(Buffer *text, Pose pose, bool is_3d)
{
    buffer_printf(text, "%s, %s", coordinate(pose.x, pose).text, coordinate(pose.y, pose).text);
    if (is_3d)
        buffer_printf(text, ", %s", coordinate(pose.z, pose).text);
}

static void show_stack(const TurtleSnapshot *snapshot, bool is_3d, Flow *flow)
{
    const size_t depth = snapshot->stack.count;
    flow_field(flow, "stack", depth == 0 ? "empty" : "%zu saved, newest first", depth);
    for (size_t left = depth; left > 0 && flow_rows_left(flow) > 0; left--) {
        const Pose pose = snapshot->stack.items[left - 1];
        if (panel_sums_up(flow, left))
            return;
        Buffer text = {0};
        add_position(&text, pose, is_3d);
        if (!is_3d)
            buffer_printf(&text, "  facing %s°", number_rounded(pose.heading, DIGITS + 1).text);
        flow_put(flow, LOOK_MARKED, "%zu", left);
        flow_line(flow, LOOK_PLAIN, " %s", text.bytes);
        buffer_free(&text);
    }
}

/* A part of a unit vector, to two places. */
static Number component(double value)
{
    const double hundredths = round(value * 100);
    return number_rounded(hundredths == 0 ? 0 : hundredths / 100, DIGITS);
}

static void show_vector(Flow *flow, const char *label, Vector way)
{
    flow_field(flow, label, "%s, %s, %s", component(way.x).text, component(way.y).text,
               component(way.z).text);
}

/* The bare names of some actions would not tell a student what happens. */
static void show_action(const TurtleSnapshot *snapshot, const SymbolInfo *info, Flow *flow)
{
    const EffectKind kind = info->effect.kind;
    flow_put(flow, LOOK_MARKED, "%s", info->symbol.bytes);
    if (snapshot->cut)
        flow_line(flow, LOOK_CAPTION, " cut off");
    else if (snapshot->drew_organ)
        flow_line(flow, LOOK_CAPTION, " draw it as an organ");
    else if (kind == EFFECT_NEXT_IS_ORGAN)
        flow_line(flow, LOOK_CAPTION, " the next symbol is an organ");
    else if (kind == EFFECT_ORGAN)
        flow_line(flow, LOOK_CAPTION, " draw a %s", info->action.bytes);
    else if (kind == EFFECT_PITCH)
        flow_line(flow, LOOK_CAPTION, " pitch %s", info->action.bytes);
    else if (kind == EFFECT_LEVEL)
        flow_line(flow, LOOK_CAPTION, " roll until left is level");
    else if (kind == EFFECT_VERTEX)
        flow_line(flow, LOOK_CAPTION, " mark a polygon's vertex");
    else
        flow_line(flow, LOOK_CAPTION, " %s", info->action.bytes);
}

static void show_snapshot(const TurtleSnapshot *snapshot, const SymbolInfo *info, bool is_3d,
                          Flow *flow)
{
    const Pose pose = snapshot->pose;
    Buffer position = {0};
    if (info->found)
        show_action(snapshot, info, flow);
    else
        flow_line(flow, LOOK_DIM, "Press . for the first symbol.");
    add_position(&position, pose, is_3d);
    flow_field(flow, "position", "%s", position.bytes);
    buffer_free(&position);
    if (is_3d) {
        show_vector(flow, "H heading", pose.orientation.heading);
        show_vector(flow, "L left", pose.orientation.left);
        show_vector(flow, "U up", pose.orientation.up);
        if (pose.flipped)
            flow_field(flow, "turns", "flipped");
    } else {
        flow_field(flow, "heading", "%s°%s", number_rounded(pose.heading, DIGITS + 1).text,
                   pose.flipped ? ", flipped" : "");
    }
    if (wide_double(pose.step) != 1)
        flow_field(flow, "step", "%s", number_wide(pose.step, DIGITS).text);
    if (spec_has_action(info->spec, ACTION_PUSH))
        show_stack(snapshot, is_3d, flow);
}

bool turtle_tab_show(const TabState *state, Flow *flow, Job *job)
{
    LSystem *system = system_of(state);
    const Scene *scene = &state->scene;
    mpz_t length;
    mpz_t last;
    mpz_inits(length, last, NULL);
    TurtleSnapshot snapshot = {.cut = false};
    SymbolInfo info = {system->figure.spec, scene->generation, last};
    bool ok = strings_length(system->strings, scene->generation, length, job);
    mpz_srcptr step = scene->step ? scene->step : length;
    mpz_sub_ui(last, step, mpz_sgn(step) > 0);
    ok = ok && drawing_turtle_after(system->drawing, scene->generation, step, &snapshot, job);
    info.flipped = snapshot.pose.flipped;
    ok = ok && (mpz_sgn(step) == 0 || strings_read(system->strings, scene->generation, last,
                                                   take_symbol_info, &info, job));

    if (panel_has(state, PART_LEGEND)) {
        part_legend(system->figure.spec, scene, flow, flow->rect.height / 7);
        flow_gap(flow);
    }
    const bool is_3d = figure_traits(state->figure)->is_3d;
    const int fields = is_3d ? FIELD_ROWS_3D : FIELD_ROWS;
    Flow string = flow_take(flow, MAX((flow_rows_left(flow) - fields) * 2 / 5, 1));
    ok = ok &&
         part_strip(state, (StringStrip){scene->generation, last, step, state->hit}, &string, job);
    flow_gap(flow);
    panel_step(flow, "symbol", step, length);
    show_snapshot(&snapshot, &info, is_3d, flow);
    symbol_info_free(&info);
    free(snapshot.stack.items);
    mpz_clears(length, last, NULL);
    return ok;
}
