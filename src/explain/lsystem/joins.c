/*
 * Two strings together: each symbol stands over its replacement, and is joined to it. A symbol and
 * its replacement are a family.
 */
#include <stdlib.h>

#include "explain/lsystem/tabs.h"

/* The lines of the screen that one row of families takes. */
enum { LINE_PARENTS, LINE_JOINS, LINE_CHILDREN, LINE_SPARE, LINES_IN_ROW };

/*
 * Parents are wrapped in blocks, each of which starts a new row, so that rows break at the same
 * places whichever is chosen. The chosen parent's block is read, and one on either side.
 */
enum { BLOCKS = 3, MOST_CHILDREN_IN_BLOCK = 50000 };

typedef struct {
    size_t first, end; /* among the children */
    bool copied;
} ChildRange;

typedef struct {
    const TabState *state;
    Joins joins;
    Grid *grid;
    Rect rect; /* of the symbols, with a height in rows of families */
    Excerpt parents, children;
    ARRAY(ChildRange) families; /* one for each parent */
    size_t block, chosen;
    int top, last_row; /* the first row in sight, and the last of all */
} JoinsView;

static size_t block_size(const Spec *spec, Rect room)
{
    size_t longest = 1;
    for (size_t i = 0; i < spec->rules.count; i++)
        longest = MAX(longest, spec->rules.items[i].body.count);
    return CLAMP(MOST_CHILDREN_IN_BLOCK / longest, 1, (size_t)room.width * (size_t)room.height);
}

static bool take_family(void *context, RewriteSummary summary)
{
    JoinsView *view = context;
    const size_t first = view->families.count ? ARRAY_LAST(view->families).end : 0;
    ARRAY_PUSH(view->families, (ChildRange){first, first + summary.children, summary.copied});
    return view->families.count < view->parents.symbols.count;
}

static bool read_families(JoinsView *view, Job *job)
{
    const TabState *state = view->state;
    Strings *strings = figure_strings(state->figure);
    const int generation = state->scene.generation;
    const Flow room = flow_in(view->grid, view->rect);
    view->block = block_size(figure_spec(state->figure), view->rect);
    view->chosen = mpz_fdiv_ui(view->joins.index, view->block);
    if (mpz_cmp_ui(view->joins.index, view->block) >= 0)
        view->chosen += view->block;
    mpz_ptr first = view->parents.first;
    mpz_sub_ui(first, view->joins.index, view->chosen);
    return excerpt_read(&view->parents, state, generation - 1, BLOCKS * view->block, &room, job) &&
           strings_read_rewrites(strings, generation, first, take_family, view, job) &&
           strings_children(strings, generation - 1, first, &view->children.first, 1, job) &&
           excerpt_read(&view->children, state, generation, ARRAY_LAST(view->families).end, &room,
                        job);
}

/* Returns the column after it. Children that fill the row go on in the next. */
static int place_family(JoinsView *view, const ChildRange *family, ShownSymbol *parent, int left)
{
    ShownSymbol *children = view->children.symbols.items;
    int below = 0;
    for (size_t i = family->first; i < family->end; i++)
        below += children[i].width + (i + 1 < family->end ? children[i].gap : 0);
    below = MIN(below, view->rect.width);
    const int width = MAX(below, parent->width);
    if (left + width > view->rect.width) {
        left = 0;
        view->last_row++;
    }
    const int middle = left + (width - 1) / 2;
    parent->x = middle - (parent->width - 1) / 2;
    parent->row = view->last_row;
    int x = middle - (below - 1) / 2;
    int end = left + width;
    for (size_t i = family->first; i < family->end; i++) {
        ShownSymbol *child = &children[i];
        if (x + child->width > view->rect.width) {
            x = 0;
            view->last_row++;
        }
        child->x = x;
        child->row = view->last_row;
        x += child->width + child->gap;
        end = child->row > parent->row ? child->x + child->width : end;
    }
    return end;
}

/* A run of copies stays together. Any other family has a space on either side. */
static void wrap(JoinsView *view)
{
    int x = 0;
    for (size_t i = 0; i < view->families.count; i++) {
        const ChildRange *family = &view->families.items[i];
        ShownSymbol *parent = &view->parents.symbols.items[i];
        if (i > 0 && i % view->block == 0)
            x = view->rect.width;
        else if (i > 0)
            x += !family->copied || !family[-1].copied || parent[-1].gap;
        x = place_family(view, family, parent, x);
    }
}

static bool is_in_sight(const JoinsView *view, int row)
{
    return row >= view->top && row < view->top + view->rect.height;
}

static int line_of(const JoinsView *view, int row, int line)
{
    return view->rect.y + (row - view->top) * LINES_IN_ROW + line;
}

static void put_glyph(const JoinsView *view, int x, int row, int32_t code, char ascii, Look look)
{
    if (is_in_sight(view, row))
        grid_set(view->grid, view->rect.x + x, line_of(view, row, LINE_JOINS),
                 view->grid->ascii ? ascii : code, look);
}

static void put_joint(const JoinsView *view, int x, int row, int ways, Look look)
{
    put_glyph(view, x, row, (int32_t)PANEL_JOINTS[false][ways], " |||-'.+-'.+-+.+"[ways], look);
}

/* A brace over the children, which is open at the end of a row if they go on. */
static void put_brace(const JoinsView *view, const ChildRange *family, int stem, int stem_row,
                      Look look)
{
    const ShownSymbol *first = &view->children.symbols.items[family->first];
    const ShownSymbol *last = &view->children.symbols.items[family->end - 1];
    for (int row = first->row; row <= last->row; row++) {
        const int left = row == first->row ? first->x : 0;
        const int right = row == last->row ? last->x + last->width - 1 : view->rect.width - 1;
        for (int x = left; x <= right; x++) {
            const int before = row == first->row && x == left ? JOINT_DOWN : JOINT_LEFT;
            const int after = row == last->row && x == right ? JOINT_DOWN : JOINT_RIGHT;
            const int above = row == stem_row && x == stem ? JOINT_UP : 0;
            put_joint(view, x, row, before | after | above, look);
        }
    }
}

static void put_join(const JoinsView *view, const ChildRange *family, const ShownSymbol *parent,
                     Look look)
{
    const int x = parent->x + (parent->width - 1) / 2;
    if (family->end == family->first)
        put_glyph(view, x, parent->row, 0xD7, 'x', look);
    else if (family->copied)
        put_glyph(view, x, parent->row, 0x250A, ':', look);
    else if (family->end == family->first + 1)
        put_joint(view, x, parent->row, JOINT_UP | JOINT_DOWN, look);
    else
        put_brace(view, family, x, parent->row, look);
}

/* Contexts are found only in strings that are built, so their indices are small. */
static bool is_context(const JoinsView *view, size_t parent)
{
    const Rewrite *rewrite = view->joins.rewrite;
    for (size_t i = 0; i < rewrite->context_count; i++)
        if (rewrite->context[i] == mpz_get_ui(view->parents.first) + parent)
            return true;
    return false;
}

/* A click on a symbol, or on its join, goes to the step that rewrites the family's parent. */
static void put_symbol(const JoinsView *view, int line, size_t i, size_t family)
{
    const Excerpt *excerpt = line == LINE_PARENTS ? &view->parents : &view->children;
    const ShownSymbol *symbol = &excerpt->symbols.items[i];
    if (!is_in_sight(view, symbol->row))
        return;
    Look look = {symbol->color, 0};
    if (family == view->chosen && scene_has_begun(&view->state->scene))
        look = excerpt_marked_look(symbol);
    else if (line == LINE_PARENTS && is_context(view, i))
        look = (Look){COLOR_ACCENT, MARK_UNDERLINE | MARK_BOLD};
    const int y = line_of(view, symbol->row, line);
    const Rect place = {view->rect.x + symbol->x, y - (line == LINE_CHILDREN), symbol->width, 2};
    excerpt_put(excerpt, i, view->grid, view->rect.x, y, look);
    hit_offer(view->state->hit, place, view->parents.first, family);
}

/* Only the parents up to the chosen one have been rewritten. */
static void put_families(const JoinsView *view)
{
    for (size_t i = 0; i < view->families.count; i++) {
        const ChildRange *family = &view->families.items[i];
        put_symbol(view, LINE_PARENTS, i, i);
        if (i > view->chosen || !scene_has_begun(&view->state->scene))
            continue;
        put_join(view, family, &view->parents.symbols.items[i],
                 i == view->chosen ? LOOK_CAPTION : LOOK_DIM);
        for (size_t k = family->first; k < family->end; k++)
            put_symbol(view, LINE_CHILDREN, k, i);
    }
}

/* Nothing is joined to the right of the newest symbol yet. Failing room there, it goes below. */
static void put_caption(const JoinsView *view, const ShownSymbol *newest)
{
    const int row = MIN(newest->row, view->top + view->rect.height - 1);
    const int width = grid_measure(view->grid, view->joins.caption);
    const int after = newest->x + newest->width + 1;
    const bool beside = row == newest->row && after + width <= view->rect.width;
    const int x = beside ? after : MAX(MIN(after - 1, view->rect.width) - width, 0);
    grid_text(view->grid, view->rect.x + x, line_of(view, row, beside ? LINE_JOINS : LINE_SPARE),
              view->rect.width - x, view->joins.caption, LOOK_CAPTION);
}

/* The numbers of the two generations, and an ellipsis at an end that is not the string's. */
static void put_margins(const JoinsView *view, const ShownSymbol *newest, Flow *flow)
{
    const int generation = view->state->scene.generation;
    const int bottom = view->top + view->rect.height - 1;
    for (int row = view->top; row <= bottom; row++) {
        Flow margin = flow_take(flow, LINES_IN_ROW);
        flow_line(&margin, LOOK_DIM, "%d", generation - 1);
        flow_newline(&margin);
        if (row <= newest->row)
            flow_line(&margin, LOOK_DIM, "%d", generation);
    }
    if (view->top > 0 || mpz_sgn(view->parents.first) > 0)
        grid_set_ellipsis(view->grid, view->rect.x - 1, view->rect.y, LOOK_DIM);
    if (bottom < view->last_row || view->parents.more)
        grid_set_ellipsis(view->grid, view->rect.x + view->rect.width,
                          line_of(view, bottom, LINE_PARENTS), LOOK_DIM);
}

static void show_families(JoinsView *view, Flow *flow)
{
    const ChildRange *family = &view->families.items[view->chosen];
    const ShownSymbol *parent = &view->parents.symbols.items[view->chosen];
    const ShownSymbol *newest =
        family->end > family->first ? &view->children.symbols.items[family->end - 1] : parent;
    wrap(view);
    view->top = excerpt_top_row(parent->row, newest->row, view->last_row, view->rect.height);
    view->rect.height = MIN(view->rect.height, view->last_row + 1);
    put_families(view);
    put_caption(view, newest);
    put_margins(view, newest, flow);
}

/* The generation's number and two blanks stand on the left, and the last column has an ellipsis. */
int part_joins_width(const Flow *flow, int generation)
{
    return flow->rect.width - panel_digits(generation) - 3;
}

bool part_joins(const TabState *state, Joins joins, Flow *flow, Job *job)
{
    const int width = part_joins_width(flow, state->scene.generation);
    const Rect rect = {flow->rect.x + flow->rect.width - 1 - width, flow->rect.y + flow->y, width,
                       flow_rows_left(flow) / LINES_IN_ROW};
    if (rect.height < 1 || rect.width < 2)
        return true;
    JoinsView view = {.state = state, .joins = joins, .grid = flow->grid, .rect = rect};
    mpz_inits(view.parents.first, view.children.first, NULL);
    const bool ok = read_families(&view, job);
    if (ok)
        show_families(&view, flow);
    excerpt_free(&view.parents);
    excerpt_free(&view.children);
    free(view.families.items);
    return ok;
}
