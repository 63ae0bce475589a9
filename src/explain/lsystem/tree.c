/* The Tree tab, and the tree as the picture of a system that draws nothing. */
#include "explain/lsystem/tabs.h"

#include "explain/lsystem/derivation.h"
#include "language/write.h"

enum { COUNT_DIGITS = 9, FACT_ROWS = 5, COLUMNS_PER_DESCENDANT = 3 };

bool tree_tab_steps(Figure *figure, int generation, mpz_ptr count, Job *job)
{
    mpz_t length;
    mpz_init(length);
    mpz_set_ui(count, 0);
    bool ok = true;
    for (int i = 0; ok && i <= generation; i++) {
        ok = strings_length(figure_strings(figure), i, length, job);
        mpz_add(count, count, length);
    }
    mpz_clear(length);
    return ok;
}

/* The chosen symbol, or the first if none is. */
typedef struct {
    Strings *strings;
    bool is_chosen;
    int generation;
    mpz_t index;
    mpz_t length;   /* of its generation */
    mpz_t from, to; /* its descendants, as `find_descendants` last found them */
} TreeCursor;

/* Free it even if this fails. */
static bool find_cursor(const TabState *state, TreeCursor *cursor, Job *job)
{
    *cursor = (TreeCursor){figure_strings(state->figure), scene_has_begun(&state->scene)};
    mpz_inits(cursor->index, cursor->length, cursor->from, cursor->to, NULL);
    if (cursor->is_chosen)
        mpz_sub_ui(cursor->index, state->scene.step, 1);
    for (; strings_length(cursor->strings, cursor->generation, cursor->length, job);
         cursor->generation++) {
        if (mpz_cmp(cursor->index, cursor->length) < 0)
            return true;
        if (cursor->generation == state->scene.generation) {
            cursor->is_chosen = false;
            cursor->generation = 0;
            return true;
        }
        mpz_sub(cursor->index, cursor->index, cursor->length);
    }
    return false;
}

static void cursor_free(TreeCursor *cursor)
{
    mpz_clears(cursor->index, cursor->length, cursor->from, cursor->to, NULL);
}

static bool find_descendants(TreeCursor *cursor, int generation, Job *job)
{
    bool ok = true;
    mpz_set(cursor->from, cursor->index);
    mpz_add_ui(cursor->to, cursor->from, 1);
    for (int i = cursor->generation; ok && i < generation; i++)
        ok = strings_children(cursor->strings, i, cursor->from, &cursor->from, 1, job) &&
             strings_children(cursor->strings, i, cursor->to, &cursor->to, 1, job);
    return ok;
}

static const char *move_along(TreeCursor *cursor, int amount)
{
    mpz_ptr index = cursor->index;
    if (amount < 0 && mpz_sgn(index) == 0)
        return "This is the first symbol of its generation.";
    if (amount < 0)
        mpz_sub_ui(index, index, 1);
    else
        mpz_add_ui(index, index, 1);
    return mpz_cmp(index, cursor->length) < 0 ? NULL : "This is the last symbol of its generation.";
}

typedef struct {
    size_t passed, count;
} Siblings;

static bool pass_copied(void *context, RewriteSummary fate)
{
    Siblings *siblings = context;
    siblings->passed += fate.copied;
    return fate.copied && siblings->passed < siblings->count;
}

/* To the first child that a rule rewrites, as the others lead nowhere; or else to the first. */
static bool move_down(TreeCursor *cursor, const char **obstacle, Job *job)
{
    if (!find_descendants(cursor, cursor->generation + 1, job))
        return false;
    mpz_sub(cursor->to, cursor->to, cursor->from);
    Siblings siblings = {0, mpz_get_ui(cursor->to)};
    if (siblings.count == 0) {
        *obstacle = "This symbol has no children.";
        return true;
    }
    cursor->generation++;
    const bool ok = strings_read_rewrites(cursor->strings, cursor->generation + 1, cursor->from,
                                          pass_copied, &siblings, job);
    mpz_add_ui(cursor->index, cursor->from, siblings.passed % siblings.count);
    return ok;
}

static bool move_cursor(TreeCursor *cursor, Move move, int last, const char **obstacle, Job *job)
{
    if (move.across != 0)
        *obstacle = move_along(cursor, move.across);
    else if (move.up > 0 && cursor->generation == 0)
        *obstacle = "This symbol is in the axiom, so it has no parent.";
    else if (move.up > 0)
        return strings_parent(cursor->strings, cursor->generation--, cursor->index, cursor->index,
                              job);
    else if (cursor->generation == last)
        *obstacle = "This is the last generation. n adds the next.";
    else
        return move_down(cursor, obstacle, job);
    return true;
}

bool tree_tab_move(const TabState *state, Move move, mpz_ptr step, const char **obstacle, Job *job)
{
    TreeCursor cursor;
    const bool ok =
        find_cursor(state, &cursor, job) &&
        (!cursor.is_chosen || move_cursor(&cursor, move, state->scene.generation, obstacle, job)) &&
        tree_tab_steps(state->figure, cursor.generation - 1, step, job);
    mpz_add(step, step, cursor.index);
    mpz_add_ui(step, step, 1);
    cursor_free(&cursor);
    return ok;
}

bool tree_tab_draw(const TabState *state, Canvas *canvas, Job *job)
{
    LSystem *system = system_of(state);
    const Scene *scene = &state->scene;
    if (!scene_has_begun(scene))
        return drawing_draw_painted(system->drawing, scene, NULL, canvas, job);
    TreeCursor cursor;
    const bool ok = find_cursor(state, &cursor, job) &&
                    find_descendants(&cursor, scene->generation, job) &&
                    drawing_draw_in_ink(system->drawing, scene, cursor.from, cursor.to,
                                        INK_HIGHLIGHT, canvas, job) &&
                    drawing_draw_in_ink(system->drawing, scene, NULL, NULL, INK_FAINT, canvas, job);
    cursor_free(&cursor);
    return ok;
}

bool tree_tab_write(const TabState *state, Flow *flow, Job *job)
{
    const Scene *scene = &state->scene;
    TreeCursor cursor;
    bool ok = find_cursor(state, &cursor, job) && find_descendants(&cursor, scene->generation, job);
    const StringStrip strip = {scene->generation, cursor.is_chosen ? cursor.from : NULL,
                               cursor.is_chosen ? cursor.to : NULL};
    ok = ok && part_strip(state, strip, flow, job);
    cursor_free(&cursor);
    return ok;
}

static bool show_rule(const TreeCursor *cursor, Flow *flow, Job *job)
{
    Rewrite rewrite = {0};
    Buffer text = {0};
    mpz_inits(rewrite.start, rewrite.end, NULL);
    const bool ok =
        strings_rewrite(cursor->strings, cursor->generation + 1, cursor->index, &rewrite, job);
    if (rewrite.rule)
        write_rule(&text, strings_spec(cursor->strings), rewrite.rule, STYLE_SCREEN);
    else
        buffer_add(&text, rewrite.cut ? "none: it is cut off" : "none: it is copied");
    flow_field(flow, "rule", "%s", buffer_text(&text));
    buffer_free(&text);
    mpz_clears(rewrite.start, rewrite.end, NULL);
    return ok;
}

static bool show_facts(TreeCursor *cursor, int last, Flow *flow, Job *job)
{
    mpz_add_ui(cursor->to, cursor->index, 1);
    flow_field(flow, "symbol", "%s of %s in generation %d",
               number_count(cursor->to, COUNT_DIGITS).text,
               number_count(cursor->length, COUNT_DIGITS).text, cursor->generation);
    if (cursor->generation == last)
        return true;
    if (!find_descendants(cursor, last, job))
        return false;
    mpz_sub(cursor->to, cursor->to, cursor->from);
    flow_field(flow, "becomes", "%s in generation %d", number_count(cursor->to, COUNT_DIGITS).text,
               last);
    return show_rule(cursor, flow, job);
}

bool tree_tab_show(const TabState *state, Flow *flow, Job *job)
{
    TreeCursor cursor;
    bool ok = find_cursor(state, &cursor, job);
    if (panel_has(state, PART_RULES) &&
        (!cursor.is_chosen || flow_rows_left(flow) > 2 * FACT_ROWS)) {
        part_rules(figure_spec(state->figure), flow,
                   MAX(flow_rows_left(flow) - (cursor.is_chosen ? FACT_ROWS + 1 : 1), 1));
        flow_gap(flow);
    }
    if (cursor.is_chosen)
        ok = ok && show_facts(&cursor, state->scene.generation, flow, job);
    else
        flow_paragraph(flow, LOOK_DIM, "The arrows choose a symbol.");
    cursor_free(&cursor);
    return ok;
}

static int levels_in(const Flow *flow)
{
    return MAX((flow_rows_left(flow) + 1) / 2, 1);
}

/*
 * As far down as leaves room for the chosen symbol's neighbours. It goes by the whole row, so that
 * the depth holds still during a move along it.
 */
static bool find_last_row(const TreeCursor *cursor, int levels, TreeRequest *request, Job *job)
{
    const int chosen = cursor->generation;
    const int deepest = MIN(request->last, MAX(chosen + (levels - 1) / 2, levels - 1));
    mpz_t length;
    mpz_t most;
    mpz_inits(length, most, NULL);
    mpz_mul_ui(most, cursor->length, (unsigned long)request->width / COLUMNS_PER_DESCENDANT);
    bool ok = true;
    for (request->last = deepest; ok && request->last > chosen + 1; request->last--) {
        ok = strings_length(cursor->strings, request->last, length, job);
        if (mpz_cmp(length, most) <= 0 || mpz_cmp_ui(length, (unsigned long)request->width) <= 0)
            break;
    }
    request->first = MAX(request->last - levels + 1, 0);
    mpz_clears(length, most, NULL);
    return ok;
}

static TreeRequest request_for(const TabState *state, const Flow *flow)
{
    const int last = state->scene.generation;
    return (TreeRequest){MAX(last - levels_in(flow) + 1, 0), last,
                         .width = MAX(flow->rect.width - tree_margins(last), 1),
                         .ascii = flow->grid->ascii, .scene = &state->scene};
}

static bool lay_out_and_show(const TabState *state, TreeRequest request, Flow *flow, Job *job)
{
    Tree tree;
    const bool ok = tree_lay_out(&tree, figure_strings(state->figure), request, job);
    if (ok)
        tree_show(&tree, flow);
    tree_free(&tree);
    return ok;
}

bool tree_write(const TabState *state, Flow *flow, Job *job)
{
    return lay_out_and_show(state, request_for(state, flow), flow, job);
}

static void show_heading(TreeRequest request, int generation, Flow *flow)
{
    if (request.first > 0 || request.last < generation)
        flow_put(flow, LOOK_DIM, "─ generations %d to %d of %d ", request.first, request.last,
                 generation);
    while (flow_rows_left(flow) > 0 && flow_columns_left(flow) > 0)
        flow_put(flow, LOOK_DIM, "─");
}

bool tree_tab_show_wide(const TabState *state, Flow *flow, Job *job)
{
    Flow heading = flow_take(flow, 1);
    TreeRequest request = request_for(state, flow);
    TreeCursor cursor;
    bool ok =
        find_cursor(state, &cursor, job) && find_last_row(&cursor, levels_in(flow), &request, job);
    request.focus_generation = cursor.generation;
    request.focus = cursor.is_chosen ? cursor.index : NULL;
    show_heading(request, state->scene.generation, &heading);
    ok = ok && lay_out_and_show(state, request, flow, job);
    cursor_free(&cursor);
    return ok;
}
