/* Making summaries, each level from the one below. */
#include "figure/lsystem/draw/summary/summary.h"

/* A coordinate this small beside the way travelled is a rounding error, and would be magnified. */
#define NOISE 2e-14

static int32_t pen_in_cycle(const Grammar *grammar, double amount)
{
    return (int32_t)((pen_number(amount) % grammar->pens + grammar->pens) % grammar->pens);
}

static StateChange change_of(const Grammar *grammar, Effect effect, bool flipped)
{
    StateChange change = {.scale = wide(1), .flipped = flipped, .style = SAME_STYLE};
    switch (effect.kind) {
    case EFFECT_TURN: change.turn = grammar_turn(grammar, effect.amount); break;
    case EFFECT_FLIP: change.flipped = !flipped; break;
    case EFFECT_SCALE_STEP: change.scale = wide(effect.amount); break;
    case EFFECT_SET_WIDTH:
    case EFFECT_SCALE_WIDTH: change.style.width = (float)CLAMP(effect.amount, 0, 1e30); break;
    case EFFECT_SET_PEN:
    case EFFECT_SHIFT_PEN: change.style.pen = pen_in_cycle(grammar, effect.amount); break;
    default: break;
    }
    change.style.sets_width = effect.kind == EFFECT_SET_WIDTH;
    change.style.sets_pen = effect.kind == EFFECT_SET_PEN;
    return change;
}

static Summary ground_summary(const Grammar *grammar, const GrammarToken *token, bool flipped)
{
    const Effect effect = module_effect(grammar->spec, token->module, flipped);
    Summary summary = {
        .token = token,
        .flipped = flipped,
        .change = change_of(grammar, effect, flipped),
        .inked = effect.kind == EFFECT_LINE || token->is_edge,
        .straight = effect.kind == EFFECT_LINE || token->is_edge,
        .unbroken = effect.kind != EFFECT_MOVE && effect.kind != EFFECT_PUSH,
    };
    if (!effect_advances(effect))
        return summary;
    const Wide step = wide(effect.amount);
    summary.moves = true;
    summary.unit = wide_ceiling(step);
    summary.end.x = wide_ratio(step, summary.unit);
    if (summary.inked) {
        const SymbolId symbol = token->module.symbol;
        const bool painted = grammar->spec->symbols.items[symbol].paint;
        summary.symbols[LAYER_ALL] = symbol;
        summary.symbols[LAYER_PAINTED] = painted ? symbol : NO_SYMBOL;
        summary.symbols[LAYER_REST] = painted ? NO_SYMBOL : symbol;
        summary.segments = wide(effect.kind == EFFECT_LINE ? 1 : 0);
        summary.drawn = wide_mul(wide_abs(step), summary.segments);
        summary.center.x = summary.end.x / 2;
        summary.reach = summary.longest = fabs(summary.end.x);
        summary.radius = summary.reach / 2;
    }
    return summary;
}

StateChange summary_start_change(const Summaries *summaries, const Summary *summary)
{
    const Grammar *grammar = summaries->grammar;
    const bool is_root = summary->token == &grammar->axiom;
    return (StateChange){is_root ? grammar_turn(grammar, grammar->spec->heading) : 0, wide(1),
                         summary->flipped, SAME_STYLE};
}

/* Takes the turtle past one token of a body, but for moving it. */
static void pass_token(Summaries *summaries, LocalPose *pose, const Summary *child)
{
    if (child->token->action == ACTION_PUSH)
        ARRAY_PUSH(summaries->stack, *pose);
    else if (child->token->action == ACTION_POP)
        *pose = summaries->stack.items[--summaries->stack.count];
    else
        pose->change = change_then(summaries->grammar, pose->change, &child->change);
}

static Summary *child_of(const Summaries *summaries, const Summary *summary, size_t position,
                         const LocalPose *pose)
{
    return summary_of(summaries, body_token(summaries->grammar, summary->token, position),
                      summary->level - 1, pose->change.flipped);
}

static Wide scaled(const Grammar *grammar, Wide value, const LocalPose *pose)
{
    return grammar->scales ? wide_mul(value, pose->change.scale) : value;
}

static void add_symbols(Summary *summary, const Summary *child)
{
    for (Layer layer = 0; layer < LAYER_COUNT; layer++)
        if (!summary->inked || !summary_has_layer(summary, layer))
            summary->symbols[layer] = child->symbols[layer];
    summary->mixed |= child->mixed || child->symbols[LAYER_ALL] != summary->symbols[LAYER_ALL];
}

/* The first pass: all that needs wide numbers. It leaves a unit no smaller than any child's. */
static void add_up(Summaries *summaries, Summary *summary)
{
    const Grammar *grammar = summaries->grammar;
    LocalPose pose = {.change = summary_start_change(summaries, summary)};
    for (size_t i = 0; i < summary->token->count; i++) {
        const Summary *child = child_of(summaries, summary, i, &pose);
        summary->length = wide_add(summary->length, child->length);
        summary->unbroken &= child->unbroken;
        if (child->inked) {
            summary->segments = wide_add(summary->segments, child->segments);
            summary->drawn =
                wide_add(summary->drawn, wide_abs(scaled(grammar, child->drawn, &pose)));
            if (wide_less(wide(0), child->segments))
                summary->depth = MAX(summary->depth, child->depth + (int)summaries->stack.count);
            add_symbols(summary, child);
            summary->inked = true;
        }
        if (child->inked || child->moves)
            summary->unit = wide_max(summary->unit, wide_abs(scaled(grammar, child->unit, &pose)));
        pass_token(summaries, &pose, child);
    }
    summary->change = pose.change;
    summary->unit = wide_ceiling(summary->unit);
}

static bool continues_line(const Summaries *summaries, const Summary *child, const LocalPose *pose,
                           double size)
{
    const StyleChange style = pose->change.style;
    return child->straight && child->end.x * size > 0 && pose->change.turn == 0 &&
           summaries->stack.count == 0 && style.pen == 0 && !style.sets_pen && !style.sets_width &&
           style.width == 1;
}

/* What the second pass finds, in the summary's present unit. */
typedef struct {
    Point end;
    double travelled, area;
    bool straight;
} Path;

/* The second pass: lists the parts in the scratch array. */
static Path place_parts(Summaries *summaries, const Summary *summary)
{
    const Grammar *grammar = summaries->grammar;
    Path path = {.straight = true};
    LocalPose pose = {.change = summary_start_change(summaries, summary)};
    summaries->parts.count = 0;
    for (size_t i = 0; i < summary->token->count; i++) {
        Summary *child = child_of(summaries, summary, i, &pose);
        if (child->inked || child->moves) {
            const double size = wide_ratio(scaled(grammar, child->unit, &pose), summary->unit);
            const Point factor = point_scale(grammar_way(grammar, pose.change.turn), size);
            const Point stride = point_mul(child->end, factor);
            const Turn turn =
                grammar_add(grammar, pose.change.turn, size < 0 ? grammar->circle / 2 : 0);
            if (child->inked)
                ARRAY_PUSH(summaries->parts,
                           (Part){child, i, pose.at, factor, fabs(size), 0, 0, turn,
                                  (int)summaries->stack.count, pose.change.style});
            path.straight = path.straight && continues_line(summaries, child, &pose, size);
            path.area += child->area * size * size + point_cross(pose.at, stride) / 2;
            path.travelled += fabs(stride.x) + fabs(stride.y);
            pose.at = point_add(pose.at, stride);
        }
        pass_token(summaries, &pose, child);
    }
    path.end.x = fabs(pose.at.x) < path.travelled * NOISE ? 0 : pose.at.x;
    path.end.y = fabs(pose.at.y) < path.travelled * NOISE ? 0 : pose.at.y;
    return path;
}

static void enclose_parts(const Part *parts, size_t count, Summary *summary)
{
    Box box = EMPTY_BOX;
    for (const Part *part = parts; part < parts + count; part++)
        box = box_join(box, box_around(part_point(part, part->summary->center),
                                       part->summary->radius * part->size));
    summary->center = box_center(box);
    for (const Part *part = parts; part < parts + count; part++) {
        const Summary *child = part->summary;
        const double apart =
            point_length(point_sub(part_point(part, child->center), summary->center));
        summary->radius = MAX(summary->radius, apart + child->radius * part->size);
        summary->reach = MAX(summary->reach, point_length(part->at) + child->reach * part->size);
        summary->longest = MAX(summary->longest, child->longest * part->size);
    }
    if (summary->straight)
        summary->longest = summary->end.x;
}

/* Changes the unit by a power of two, so that the summary's own numbers stay near 1. */
static void rescale(Summary *summary)
{
    const double size = MAX(summary->reach, MAX(fabs(summary->end.x), fabs(summary->end.y)));
    if (size < 1e-200)
        return;
    const double factor = 1 / wide_double(wide_ceiling(wide(size)));
    summary->unit = wide_scale(summary->unit, 1 / factor);
    summary->end = point_scale(summary->end, factor);
    summary->center = point_scale(summary->center, factor);
    summary->radius *= factor;
    summary->reach *= factor;
    summary->longest *= factor;
    summary->area = summary->unbroken ? summary->area * factor * factor : 0;
}

static bool summarise(Summaries *summaries, Summary *summary, Job *job)
{
    summary->unbroken = true;
    add_up(summaries, summary);
    const Path path = place_parts(summaries, summary);
    summary->end = path.end;
    summary->area = path.area;
    summary->moves = path.end.x != 0 || path.end.y != 0;
    summary->straight = path.straight && summary->inked;
    if (summary->inked)
        enclose_parts(summaries->parts.items, summaries->parts.count, summary);
    rescale(summary);
    if (!wide_is_saturated(summary->unit) || summary->unit.exponent < 0)
        return job_spend(job, 8 * summary->token->count + 16, "summing up the rules", 0);
    error_at(&job->error, (Place){&summaries->grammar->spec->source, NULL},
             "the figure's scale grows too large to follow");
    return error_hint(&job->error, "The highest generation that fits is about %d.",
                      summary->level - 2);
}

void summary_find_parts(Summaries *summaries, Summary *summary)
{
    if (summary->parts)
        return;
    place_parts(summaries, summary);
    Part *parts = arena_copy(&summaries->arena, summaries->parts.items, summaries->parts.count,
                             sizeof *parts);
    const size_t count = summaries->parts.count;
    double along = 0;
    for (size_t i = 0, next = 0; next < count; i++) {
        const LocalPose unflipped = {.change.flipped = false};
        const double share =
            wide_ratio(child_of(summaries, summary, i, &unflipped)->length, summary->length);
        if (parts[next].position == i) {
            /* All the parts of an expansion have the place of its one symbol. */
            parts[next].along = summary->level > 0 ? along : 0;
            parts[next].share = summary->level > 0 ? share : 1;
            next++;
        }
        along += share;
    }
    summary->parts = parts;
    summary->part_count = count;
}

bool summaries_check_memory(const Summaries *summaries, size_t more, int generation, Job *job)
{
    if (summaries->arena.bytes + more <= limits()->memory / 2)
        return true;
    return strings_refuse_memory(summaries->grammar->spec, generation, &job->error);
}

static bool add_level(Summaries *summaries, int generation, Job *job)
{
    const Grammar *grammar = summaries->grammar;
    const size_t count = grammar->ruled.count * grammar->flip_states;
    const int level = (int)summaries->levels.count + 1;
    const size_t left = (size_t)(generation - level) + 1;
    if (!summaries_check_memory(summaries, left * count * sizeof(Summary), generation, job))
        return false;
    Summary *row = arena_alloc(&summaries->arena, count, sizeof *row);
    for (size_t i = 0; i < count; i++) {
        row[i] = (Summary){&grammar->tokens.items[grammar->ruled.items[i / grammar->flip_states]],
                           level, i % grammar->flip_states};
        if (!summarise(summaries, &row[i], job))
            return false;
    }
    ARRAY_PUSH(summaries->levels, row);
    return true;
}

static bool add_ground(Summaries *summaries, Job *job)
{
    const Grammar *grammar = summaries->grammar;
    const size_t count = grammar->tokens.count * grammar->flip_states;
    if (!summaries_check_memory(
            summaries, count * sizeof(Summary) + grammar->axiom.count * sizeof(Part) / 2, 0, job))
        return false;
    summaries->ground = arena_alloc(&summaries->arena, count, sizeof(Summary));
    /* From the last, as the tokens that expansions are made of come after the others. */
    for (size_t i = count; summaries->ground && i-- > 0;) {
        const GrammarToken *token = &grammar->tokens.items[i / grammar->flip_states];
        const bool flipped = i % grammar->flip_states;
        Summary *summary = &summaries->ground[i];
        *summary = token->expansion ? (Summary){token->expansion, 0, flipped}
                                    : ground_summary(grammar, token, flipped);
        if (token->expansion && !summarise(summaries, summary, job))
            summaries->ground = NULL;
        summary->length = wide(1);
    }
    return summaries->ground != NULL;
}

Summary *summary_root(Summaries *summaries, int generation, Job *job)
{
    if (!summaries->ground && !add_ground(summaries, job))
        return NULL;
    while (summaries->levels.count < (size_t)generation)
        if (!add_level(summaries, generation, job))
            return NULL;
    while (summaries->roots.count <= (size_t)generation)
        ARRAY_PUSH(summaries->roots, NULL);
    Summary **root = &summaries->roots.items[generation];
    Summary made = {&summaries->grammar->axiom, generation + 1};
    if (!*root && summaries_check_memory(summaries, 0, generation, job) &&
        summarise(summaries, &made, job))
        *root = arena_copy(&summaries->arena, &made, 1, sizeof made);
    return *root;
}
